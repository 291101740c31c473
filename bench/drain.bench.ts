import { setTimeout as sleep } from 'node:timers/promises';
import { Registry } from 'prom-client';
import { loadPipeline } from '../src/models/load-pipeline.ts';
import { Health } from '../src/observability/health.ts';
import { createLogger } from '../src/observability/logger.ts';
import type { Role } from '../src/role.ts';
import { parseSettings } from '../src/settings/settings.ts';
import { startWorker } from '../src/workers/worker.ts';
import { type BenchOptions, type Measurement, median } from './support/benchmark.ts';
import { readMessages } from './support/messages.ts';
import { type BenchServices, countMessages, GUILD_IDS, setUpGuild, startServices, toJobs } from './support/services.ts';

/** The no-op worker gets whichever of these suits it better. */
const NO_OP_CONCURRENCIES = [50, 400];
const POLL_MS = 5;

/** Jobs a second, from resuming a full queue to its being empty. */
async function drain({ queues }: BenchServices, texts: readonly string[]): Promise<number> {
  await queues.messages.pause();
  await queues.addLogJobs(toJobs(texts));
  const started = performance.now();
  await queues.messages.resume();
  while ((await queues.messages.getJobCountByTypes('waiting', 'prioritized', 'active', 'delayed')) > 0)
    await sleep(POLL_MS);
  return texts.length / ((performance.now() - started) / 1000);
}

async function noOpRate(services: BenchServices, texts: readonly string[]): Promise<number> {
  const rates: number[] = [];
  for (const concurrency of NO_OP_CONCURRENCIES) {
    const worker = services.queues.work('messages', async () => {}, { concurrency });
    await worker.waitUntilReady();
    rates.push(await drain(services, texts));
    await worker.close();
  }
  return Math.max(...rates);
}

/** One worker, database write included, beside a no-op worker on the same Redis. Each round starts with empty caches. */
export default async function* benchmarkDrain({ data, quick }: BenchOptions): AsyncIterable<Measurement> {
  const { all, arabizi } = readMessages(data);
  const pipeline = loadPipeline();
  const services = await startServices('redis');
  const { db, queues, env } = services;
  const rates = { noOp: [] as number[], all: [] as number[], arabizi: [] as number[] };
  let worker: Role | undefined;
  try {
    for (const guildId of GUILD_IDS) await setUpGuild(db, guildId);
    const rounds = quick ? 1 : 5;
    for (let round = 0; round < rounds; round++) {
      rates.noOp.push(await noOpRate(services, all));
      const observers = { logger: createLogger('error'), metrics: new Registry(), health: new Health() };
      worker = await startWorker({
        settings: parseSettings(env),
        db,
        queues,
        pipeline,
        ...observers,
        fail: console.error,
      });
      pipeline.clearCaches();
      rates.all.push(await drain(services, all));
      pipeline.clearCaches();
      rates.arabizi.push(await drain(services, arabizi));
      await worker.stop();
    }
    const missing = rounds * (all.length + arabizi.length) - (await countMessages(db));
    yield { name: 'messages not logged', value: missing, unit: 'messages', atMost: 0 };
  } finally {
    await worker?.stop();
    await services.close();
  }

  const share = (own: number[]): number => median(own.map((rate, round) => (100 * rate) / rates.noOp[round]));
  yield { name: 'no-op worker', value: median(rates.noOp), unit: 'jobs/s' };
  yield { name: 'Rasid worker, all messages', value: median(rates.all), unit: 'messages/s' };
  yield { name: '  as a share of the no-op rate', value: share(rates.all), unit: '%', atLeast: 25 };
  yield { name: 'Rasid worker, Arabizi alone with an empty cache', value: median(rates.arabizi), unit: 'messages/s' };
  yield { name: '  as a share of the no-op rate', value: share(rates.arabizi), unit: '%', atLeast: 10 };
}
