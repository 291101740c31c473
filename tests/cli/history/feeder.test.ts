import { UnrecoverableError } from 'bullmq';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Feeder } from '../../../src/cli/history/feeder.ts';
import { messageJob } from '../../support/jobs.ts';
import { describeOnEachBackend } from '../../support/redis.ts';
import { createTestDeps, type TestDeps } from '../../support/services.ts';

describeOnEachBackend('the feeder', (backend) => {
  let deps: TestDeps;
  beforeAll(async () => {
    deps = await createTestDeps({ backend });
  });
  afterAll(() => deps.close());

  it('tells a job that was set aside from one that a worker chose not to log', async () => {
    const worker = deps.queues.work('messages', async ({ data }) => {
      if ((data as { text: string }).text === 'bad') throw new UnrecoverableError('refused');
    });
    const fates: string[] = [];
    const feeder = new Feeder(deps, {
      onFate: ({ text }, fate) => fates.push(`${text} ${fate}`),
      onWait: async () => {},
    });
    const [bad, unwanted] = ['bad', 'unwanted'].map((text) => messageJob(text, { source: 'import' }));
    for (const job of [bad, unwanted, unwanted]) await feeder.add(job);
    await feeder.finish().finally(() => worker.close());
    expect(fates).toEqual(['unwanted known', 'bad failed', 'unwanted declined']);
  });

  it('stops reading while the queue is not drained', async () => {
    const feeder = new Feeder(deps, { onFate: () => {}, onWait: () => Promise.reject(new Error('waiting')) });
    const feed = async () => {
      for (let count = 0; count < 5000; count++) await feeder.add(messageJob('salam', { source: 'import' }));
    };
    await expect(feed()).rejects.toThrow('waiting');
    expect(await deps.queues.messages.getJobCountByTypes('prioritized')).toBeLessThan(1500);
  });
});
