import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger } from '../../src/observability/logger.ts';
import type { MessageJob } from '../../src/queue/jobs.ts';
import { Queues } from '../../src/queue/queues.ts';
import { connectDatabase } from '../../src/store/connect.ts';
import type { Database } from '../../src/store/database.ts';
import { openEmbeddedPostgres } from '../../src/store/embedded/embedded-postgres.ts';
import { type GuildChanges, saveGuild } from '../../src/store/guilds.ts';
import { UserError } from '../../src/user-error.ts';
import { messageJob } from '../../tests/support/jobs.ts';
import { hasRedis, startRedis } from '../../tests/support/redis-server.ts';
import type { Measurement } from './benchmark.ts';

export interface BenchServices {
  db: Database;
  queues: Queues;
  /** Points a Rasid process at these services. */
  env: { DATABASE_URL: string; REDIS_URL: string };
  close(): Promise<void>;
}

export const GUILD_IDS: string[] = Array.from({ length: 20 }, (_, index) => String(index + 1));
const CHANNELS_PER_GUILD = 5;
const KEYWORDS =
  'سرق قتل كلب حمار كذاب ضرب حرق نصاب وسخ سلاح bhim 7mar kelb zebla connard arnaque idiot scam stupid'.split(' ');

/** A new PostgreSQL and Redis, both as durable as in production. */
export async function startServices(backend: 'redis' | 'postgres'): Promise<BenchServices> {
  if (backend === 'redis' && !hasRedis) throw new UserError('This benchmark needs Redis; install redis-server.');
  const folder = mkdtempSync(join(tmpdir(), 'rasid-bench-'));
  const postgres = await openEmbeddedPostgres(folder);
  const redis = backend === 'redis' ? await startRedis() : undefined;
  const closeServers = async (): Promise<void> => {
    await redis?.stop();
    await postgres.close();
    rmSync(folder, { recursive: true, force: true });
  };
  process.once('SIGINT', () => closeServers().finally(() => process.exit(130)));
  const db = await connectDatabase(postgres.url);
  const queues = await Queues.open({ redisUrl: redis?.url, databaseUrl: postgres.url }, createLogger('error'));
  return {
    db,
    queues,
    env: { DATABASE_URL: postgres.url, REDIS_URL: redis?.url ?? '' },
    async close(): Promise<void> {
      await queues.close();
      await db.destroy();
      await closeServers();
    },
  };
}

export async function setUpGuild(db: Database, guildId: string, changes?: GuildChanges): Promise<void> {
  await saveGuild(db, guildId, changes);
  await db
    .insertInto('keywords')
    .values(KEYWORDS.map((text) => ({ guildId, text })))
    .execute();
}

/** New messages, dealt among the guilds and their channels. */
export function toJobs(texts: readonly string[]): MessageJob[] {
  return texts.map((text, index) => {
    const channelId = String(100 + (Math.floor(index / GUILD_IDS.length) % CHANNELS_PER_GUILD));
    return messageJob(text, {
      guildId: GUILD_IDS[index % GUILD_IDS.length],
      channelId,
      channelName: 'general',
      roleIds: ['7'],
    });
  });
}

export async function countMessages(db: Database): Promise<number> {
  const { count } = await db.selectFrom('messages').select(db.fn.countAll().as('count')).executeTakeFirstOrThrow();
  return Number(count);
}

/** A rate means nothing if messages were lost on the way. */
export async function notLogged(db: Database, sent: number): Promise<Measurement> {
  return { name: 'messages not logged', value: sent - (await countMessages(db)), unit: 'messages', atMost: 0 };
}
