import { Registry } from 'prom-client';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { createLogger } from '../../src/observability/logger.ts';
import { connectRedis } from '../../src/queue/backend.ts';
import { diagnoseRedis } from '../../src/queue/diagnose.ts';
import type { DeliveryJob, MessageJob } from '../../src/queue/jobs.ts';
import { registerQueueMetrics } from '../../src/queue/metrics.ts';
import { Queues } from '../../src/queue/queues.ts';
import { messageJob } from '../support/jobs.ts';
import { freePort } from '../support/ports.ts';
import { createEmptyDatabase } from '../support/postgres.ts';
import { describeOnEachBackend, describeWithRedis, startRedis } from '../support/redis.ts';

const logger = createLogger('silent');

describeOnEachBackend('the queues', (backend) => {
  let redis: Awaited<ReturnType<typeof startRedis>> | undefined;
  let queues: Queues;
  beforeAll(async () => {
    redis = backend === 'redis' ? await startRedis() : undefined;
    const urls = { redisUrl: redis?.url, databaseUrl: await createEmptyDatabase() };
    // Two processes may set the backend up together.
    const [first, second] = await Promise.all([Queues.open(urls, logger), Queues.open(urls, logger)]);
    await second.close();
    queues = first;
  });
  afterAll(async () => {
    await queues.close();
    await redis?.stop();
  });

  async function take(count: number) {
    const taken: MessageJob[] = [];
    const worker = queues.work('messages', async (job) => void taken.push(job.data as MessageJob));
    await expect.poll(() => taken.length).toBe(count);
    await worker.close();
    return taken;
  }

  it('carry NUL bytes and lone surrogates', async () => {
    await queues.addLogJobs([messageJob('a\0b\ud83d', { authorName: '\0', channelName: '\udc00' })]);
    expect(await take(1)).toMatchObject([{ text: 'a\ufffdb\ufffd', authorName: '\ufffd', channelName: '\ufffd' }]);
  });

  it.each([{ id: 'abc' }, { id: '9223372036854775808' }, { createdAt: Number.NaN }])('refuse %o', async (fields) => {
    await expect(queues.addLogJobs([messageJob('fine'), messageJob('x', fields)])).rejects.toThrow();
    expect(await queues.messages.count()).toBe(0);
  });

  it("put a quiet guild's message before a flood, and an import last", async () => {
    await queues.addLogJobs([messageJob('old', { source: 'import' })]);
    await queues.addLogJobs(Array.from({ length: 200 }, () => messageJob('flood', { guildId: '2' })));
    await queues.addLogJobs([messageJob('quiet', { guildId: '3' })]);
    const texts = (await take(202)).map(({ text }) => text);
    expect(texts.indexOf('quiet')).toBeLessThan(60);
    expect(texts.at(-1)).toBe('old');
  });

  it('report their depth and lag', async () => {
    const registry = new Registry();
    registerQueueMetrics(registry, queues);
    await queues.messages.add('message', {}, { timestamp: Date.now() - 500_000, priority: 3 });
    const text = await registry.metrics();
    expect(text).toContain('rasid_queue_jobs{queue="messages",state="waiting"} 1');
    expect(text).toMatch(/rasid_queue_lag_seconds\{queue="messages"\} 5\d\d/);
    await take(1);
  });

  it('wake each guild once, both in this process and by a job', async () => {
    const woken: string[] = [];
    queues.wakeListeners.add((guildId) => woken.push(guildId));
    const queued = queues.wakeDeliverer(['1', '2', '1']);
    expect(woken).toEqual(['1', '2']);
    await queued;
    const jobs = await queues.deliveries.getJobs();
    expect(jobs.map(({ data }) => (data as DeliveryJob).guildId).sort()).toEqual(['1', '2']);
  });

  it('say when no worker answers the playground, and withdraw the text', async () => {
    await expect(queues.runPlayground({ guildId: '0', text: 'salam' }, 50)).rejects.toThrow(/No worker answered/);
    expect(await queues.messages.count()).toBe(0);
  });
});

it('queue in a database whose address has options of its own', async () => {
  const databaseUrl = `${await createEmptyDatabase()}?options=-c%20statement_timeout%3D60000`;
  const queues = await Queues.open({ databaseUrl }, logger);
  onTestFinished(() => queues.close());
  await queues.addLogJobs([messageJob('hello')]);
  expect(await queues.messages.count()).toBe(1);
});

describeWithRedis('Redis', () => {
  const open = (redisUrl: string) => Queues.open({ redisUrl, databaseUrl: '' }, logger);
  async function start(options: string[] = []) {
    const redis = await startRedis(options);
    onTestFinished(redis.stop);
    return redis;
  }

  it('is named when it is unreachable or refuses the password', async () => {
    await expect(open(`redis://127.0.0.1:${await freePort()}`)).rejects.toThrow(/Cannot reach Redis .*ECONNREFUSED/);
    const { url } = await start(['--requirepass', 'right']);
    await expect(open(url)).rejects.toThrow(/refused the password/);
    await expect(open(url.replace('//', '//:wrong@'))).rejects.toThrow(/refused the password/);
  });

  it('makes a sender fail while it is down, and serves sender and worker again when it is back', async () => {
    const redis = await start();
    const queues = await open(redis.url);
    const texts: string[] = [];
    const worker = queues.work('messages', async (job) => void texts.push((job.data as MessageJob).text));
    await worker.waitUntilReady();
    await redis.kill();
    await expect(queues.addLogJobs([messageJob('during')])).rejects.toThrow();
    await expect(queues.ping()).rejects.toThrow();
    await redis.start();
    await expect.poll(() => queues.ping()).toBeUndefined();
    await queues.addLogJobs([messageJob('after')]);
    await expect.poll(() => texts).toEqual(['after']);
    await worker.close();
    await queues.close();
  });

  it('is given again the live jobs that it lost in a crash', async () => {
    const redis = await start(['--appendonly', 'no']);
    const queues = await open(redis.url);
    await queues.addLogJobs([messageJob('live'), messageJob('old', { source: 'import' })]);
    await redis.kill();
    await redis.start();
    await expect.poll(() => queues.messages.getJobs()).toMatchObject([{ data: { text: 'live' } }]);
    await queues.close();
  });

  it('makes a sender fail when it is full', async () => {
    const redis = await start();
    const queues = await open(redis.url);
    const client = await connectRedis(redis.url);
    await client.config('SET', 'maxmemory', 1).finally(() => client.disconnect());
    await expect(queues.addLogJobs([messageJob('no room')])).rejects.toThrow(/OOM/);
    await queues.close();
  });

  it('is faulted by the doctor for settings that lose jobs', async () => {
    const { url } = await start(['--appendonly', 'no', '--maxmemory-policy', 'allkeys-lru']);
    expect(await diagnoseRedis(url)).toMatchObject([
      { status: 'ok' },
      { status: 'problem', message: expect.stringContaining('noeviction') },
      { status: 'warning', message: expect.stringContaining('appendonly') },
    ]);
  });
});
