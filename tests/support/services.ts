import { Registry } from 'prom-client';
import { loadPipeline } from '../../src/models/load-pipeline.ts';
import { Health } from '../../src/observability/health.ts';
import { createLogger } from '../../src/observability/logger.ts';
import type { Pipeline } from '../../src/pipeline/pipeline.ts';
import { Queues } from '../../src/queue/queues.ts';
import { parseSettings } from '../../src/settings/settings.ts';
import { pingDatabase } from '../../src/store/connect.ts';
import { freePort } from './ports.ts';
import { createTestDatabase } from './postgres.ts';
import { type BackendName, startRedis } from './redis.ts';

let pipeline: Pipeline | undefined;

export type TestDeps = Awaited<ReturnType<typeof createTestDeps>>;

/** A role's dependencies, all real, on a fresh database. `env` points a child process at the same services. */
export async function createTestDeps(options: { backend?: BackendName; env?: Record<string, string> } = {}) {
  const { db, url } = await createTestDatabase();
  const redis = options.backend === 'redis' ? await startRedis() : undefined;
  const env = { DATABASE_URL: url, REDIS_URL: redis?.url ?? '', RASID_PORT: `${await freePort()}`, ...options.env };
  const settings = parseSettings(env);
  const logs: string[] = [];
  const logger = createLogger('info', { write: (line) => logs.push(line) });
  const queues = await Queues.open({ redisUrl: redis?.url, databaseUrl: url }, logger);
  const health = new Health();
  health.add('database', () => pingDatabase(db));
  health.add('queue', () => queues.ping());
  const failures: Error[] = [];
  pipeline ??= loadPipeline();
  return {
    ...{ settings, db, queues, pipeline, logger, health, metrics: new Registry() },
    ...{ env, redis, logs, failures },
    fail: (error: Error) => void failures.push(error),
    async close() {
      await queues.close();
      await db.destroy();
      await redis?.stop();
    },
  };
}
