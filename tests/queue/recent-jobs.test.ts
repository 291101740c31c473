import { expect, it } from 'vitest';
import { RecentJobs } from '../../src/queue/recent-jobs.ts';
import { messageJob } from '../support/jobs.ts';

it('keeps the last seconds before a silence, but not for ever', () => {
  const recent = new RecentJobs();
  const jobs = [0, 4000, 8000].map((createdAt) => messageJob('hello', { createdAt }));
  for (const job of jobs) recent.add([job], job.createdAt);
  expect(recent.list(600_000)).toEqual(jobs.slice(1));
  expect(recent.list(86_400_000)).toEqual([]);
});
