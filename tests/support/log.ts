import { afterAll, beforeAll, beforeEach } from 'vitest';
import { GuildRulesCache } from '../../src/moderation/guild-rules.ts';
import type { LogJob, MessageJob } from '../../src/queue/jobs.ts';
import { saveGuild } from '../../src/store/guilds.ts';
import { createLogWriter, type LogContext } from '../../src/workers/analyse/log-writer.ts';
import { createWorkerMetrics } from '../../src/workers/analyse/metrics.ts';
import { messageJob } from './jobs.ts';
import { createTestDeps, type TestDeps } from './services.ts';

/** Logs the jobs together, as a worker of its own would. */
export async function writeLog(context: LogContext, jobs: readonly LogJob[]) {
  const write = createLogWriter(context);
  await Promise.all(jobs.map((job) => write(job)));
}

/** Gives each test of a file a guild of its own, with two keywords, whose log it writes as a worker would. */
export function useGuildLog() {
  let context: LogContext;
  let guilds = 0;
  const log = {
    deps: undefined as unknown as TestDeps,
    guildId: '',
    async newGuild() {
      const guildId = `${7_000_000_000 + ++guilds}`;
      await saveGuild(log.deps.db, guildId);
      const keywords = [
        { guildId, text: 'سرق', severity: 'high' as const },
        { guildId, text: 'scam', severity: 'low' as const },
      ];
      await log.deps.db.insertInto('keywords').values(keywords).execute();
      log.guildId = guildId;
    },
    job: (text: string, fields: Partial<MessageJob> = {}) => messageJob(text, { guildId: log.guildId, ...fields }),
    write: (...jobs: LogJob[]) => writeLog(context, jobs),
    rows: (table: 'messages' | 'alerts' | 'outbox' | 'copies' | 'tombstones' | 'activity', guildId?: string) =>
      log.deps.db
        .selectFrom(table)
        .selectAll()
        .where('guildId', '=', guildId ?? log.guildId)
        .orderBy(table === 'messages' || table === 'alerts' ? 'id' : 'guildId')
        .execute(),
  };
  beforeAll(async () => {
    log.deps = await createTestDeps();
    const { db, pipeline, metrics } = log.deps;
    context = { ...log.deps, rulesCache: new GuildRulesCache(db, pipeline), metrics: createWorkerMetrics(metrics) };
  });
  beforeEach(log.newGuild);
  afterAll(() => log.deps.close());
  return log;
}
