import { describe } from 'vitest';
import { hasRedis } from './redis-server.ts';

export { startRedis } from './redis-server.ts';

export type BackendName = 'postgres' | 'redis';

/** Skipped, with a word why, where Redis is missing. In CI it runs all the same, and fails. */
export function describeWithRedis(title: string, suite: () => void) {
  if (hasRedis || process.env.CI) return describe(title, suite);
  process.stderr.write(`Skipping "${title}": redis-server is not installed.\n`);
  return describe.skip(title, suite);
}

export function describeOnEachBackend(title: string, suite: (backend: BackendName) => void) {
  describe(`${title}, queued in PostgreSQL`, () => suite('postgres'));
  describeWithRedis(`${title}, queued in Redis`, () => suite('redis'));
}
