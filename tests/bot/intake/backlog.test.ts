import { describe, expect, it } from 'vitest';
import { Backlog } from '../../../src/bot/intake/backlog.ts';
import { createLogger } from '../../../src/observability/logger.ts';
import { messagesQueueJob } from '../../../src/queue/jobs.ts';
import { editJob, messageJob } from '../../support/jobs.ts';

function prepare(limits = { jobs: 2000, characters: 100_000 }) {
  const batches = [];
  const addLogJobs = async (jobs) => void batches.push(jobs.map((job) => messagesQueueJob.parse(job).text));
  const deps = { queues: { addLogJobs }, logger: createLogger('silent') };
  return { batches, backlog: new Backlog(deps, limits, new AbortController().signal) };
}

describe('Backlog', () => {
  it('sends a burst in order, in a few batches', async () => {
    const { backlog, batches } = prepare();
    const texts = Array.from({ length: 600 }, (_, index) => `${index}`);
    for (const text of texts) backlog.offer(messageJob(text));
    await backlog.flushed();
    expect([batches.length, batches.flat()]).toEqual([2, texts]);
  });

  it('is bounded in characters too, and has its room back once it has sent', async () => {
    const { backlog } = prepare({ jobs: 2000, characters: 8000 });
    const long = messageJob('x'.repeat(4000));
    const offers = [long, long, editJob(long, long.text), editJob(long, long.text)];
    expect(offers.map((job) => backlog.offer(job))).toEqual([true, false, true, false]);
    await backlog.flushed();
    expect(backlog.offer(long)).toBe(true);
  });

  it('is not blocked by a job that the queue will never take', async () => {
    const { backlog, batches } = prepare();
    for (const job of [messageJob('a'), messageJob('b', { createdAt: Number.NaN }), messageJob('c')])
      backlog.offer(job);
    await backlog.flushed();
    expect(batches).toEqual([['a', 'c']]);
  });
});
