import { setTimeout as sleep } from 'node:timers/promises';
import { Registry } from 'prom-client';
import { limitHeapGrowth } from '../src/cli/heap.ts';
import { loadPipeline } from '../src/models/load-pipeline.ts';
import { Health } from '../src/observability/health.ts';
import { createLogger } from '../src/observability/logger.ts';
import type { Pipeline } from '../src/pipeline/pipeline.ts';
import { parseSettings } from '../src/settings/settings.ts';
import { startWorker } from '../src/workers/worker.ts';
import { type BenchOptions, type Measurement, median } from './support/benchmark.ts';
import { type Messages, readMessages } from './support/messages.ts';
import { type BenchServices, GUILD_IDS, notLogged, setUpGuild, startServices, toJobs } from './support/services.ts';

/** The no-op worker gets whichever of these suits it better. */
const NO_OP_CONCURRENCIES = [50, 400];
const POLL_MS = 10;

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

async function withWorker<Result>(
  { db, queues, env }: BenchServices,
  pipeline: Pipeline,
  work: () => Promise<Result>,
): Promise<Result> {
  const observers = {
    logger: createLogger('error'),
    metrics: new Registry(),
    health: new Health(),
    fail: console.error,
  };
  const worker = await startWorker({ settings: parseSettings(env), db, queues, pipeline, ...observers });
  return work().finally(() => worker.stop());
}

async function* onRedis(pipeline: Pipeline, { all, arabizi }: Messages, rounds: number): AsyncIterable<Measurement> {
  const services = await startServices('redis');
  const rates = { noOp: [] as number[], all: [] as number[], warm: [] as number[], arabizi: [] as number[] };
  try {
    for (const guildId of GUILD_IDS) await setUpGuild(services.db, guildId);
    for (let round = 0; round < rounds; round++) {
      rates.noOp.push(await noOpRate(services, all));
      await withWorker(services, pipeline, async () => {
        pipeline.clearCaches();
        rates.all.push(await drain(services, all));
        rates.warm.push(await drain(services, all));
        pipeline.clearCaches();
        rates.arabizi.push(await drain(services, arabizi));
      });
    }
    yield await notLogged(services.db, rounds * (2 * all.length + arabizi.length));
  } finally {
    await services.close();
  }

  const share = (own: number[]): number => median(own.map((rate, round) => (100 * rate) / rates.noOp[round]));
  yield { name: 'no-op worker', value: median(rates.noOp), unit: 'jobs/s' };
  yield { name: 'Rasid worker, all messages, empty caches', value: median(rates.all), unit: 'messages/s' };
  yield { name: '  as a share of the no-op rate', value: share(rates.all), unit: '%', atLeast: 25 };
  yield { name: 'Rasid worker, all messages again, warm caches', value: median(rates.warm), unit: 'messages/s' };
  yield { name: '  as a share of the no-op rate', value: share(rates.warm), unit: '%', atLeast: 25 };
  yield { name: 'Rasid worker, Arabizi alone with an empty cache', value: median(rates.arabizi), unit: 'messages/s' };
  yield { name: '  as a share of the no-op rate', value: share(rates.arabizi), unit: '%', atLeast: 10 };
}

async function* onPostgres(pipeline: Pipeline, { all }: Messages): AsyncIterable<Measurement> {
  const services = await startServices('postgres');
  try {
    for (const guildId of GUILD_IDS) await setUpGuild(services.db, guildId);
    pipeline.clearCaches();
    const value = await withWorker(services, pipeline, () => drain(services, all));
    yield { name: 'Rasid worker, all messages, queued in PostgreSQL', value, unit: 'messages/s' };
    yield await notLogged(services.db, all.length);
  } finally {
    await services.close();
  }
}

/** One worker, database write included, beside a no-op worker on the same Redis. */
export default async function* benchmarkDrain({ data, quick }: BenchOptions): AsyncIterable<Measurement> {
  limitHeapGrowth();
  const [pipeline, messages] = [loadPipeline(), readMessages(data)];
  yield* onRedis(pipeline, messages, quick ? 1 : 5);
  yield* onPostgres(pipeline, messages);
}
