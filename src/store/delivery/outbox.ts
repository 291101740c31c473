import { sql } from 'kysely';
import type { Database } from '../database.ts';
import type { Lane } from '../schema/delivery.ts';
import { fromNow } from './from-now.ts';

/** A post or copy that may be brought up to date now. */
export interface Errand {
  /** The outbox rows that ask for it. */
  outboxIds: string[];
  guildId: string;
  attempts: number;
  /** The channel that it is bound for. */
  targetId: string;
  /** That channel is parked, and this is its probe. */
  probing: boolean;
}

/** Whether nothing bars the channel that `parked` was left-joined for. */
export const OPEN = sql`(parked.channel_id is null or parked.probe_at <= now())`;

/** A posted copy stays where it is, whatever the settings have become. */
export const COPY_TARGET = sql`case
  when copies.posted_message_id is not null or copies.normalized is null then copies.posted_channel_id
  when copies.mode = 'reply' then copies.channel_id
  else guilds.mirror_channel_id end`;

export const POST_TARGET = sql`case
  when posts.posted_message_id is not null then posts.posted_channel_id else guilds.alert_channel_id end`;

/** A bot that may not post can still delete its own messages, so a removal is tried once even in a parked channel. */
export const COPY_MAY_GO = sql`(${OPEN} or (copies.normalized is null and outbox.attempts = 0))`;

/** The lanes that have something to do and nobody doing it. */
export async function findIdleLanes(db: Database): Promise<{ guildId: string; lane: Lane }[]> {
  const { rows } = await sql<{ guildId: string; lane: Lane }>`
    select distinct outbox.guild_id, work.lane
    from outbox
    join guilds on guilds.id = outbox.guild_id
    left join posts on posts.id = outbox.post_id
    left join copies on (copies.guild_id, copies.message_id) = (outbox.guild_id, outbox.message_id)
    cross join lateral (select
      case outbox.kind when 'copy' then 'copies' else 'alerts' end as lane,
      case outbox.kind when 'copy' then ${COPY_TARGET} else ${POST_TARGET} end as target_id) as work
    left join parked_channels as parked on (parked.guild_id, parked.channel_id) = (outbox.guild_id, work.target_id)
    where outbox.due_at <= now()
      and case outbox.kind when 'copy' then ${COPY_MAY_GO} else work.target_id is not null and ${OPEN} end
      and not exists (select from delivery_leases as lease
        where (lease.guild_id, lease.lane) = (outbox.guild_id, work.lane) and lease.held_until > now())`.execute(db);
  return rows;
}

export async function finishErrands(db: Database, ids: readonly string[]): Promise<void> {
  await sql`delete from outbox where id = any(${ids}::bigint[])`.execute(db);
}

/** With a null delay, sets the rows aside. */
export async function postponeErrands(
  db: Database,
  ids: readonly string[],
  delayMs: number | null,
  attempts: number,
): Promise<void> {
  await db
    .updateTable('outbox')
    .set({ attempts, dueAt: delayMs === null ? null : fromNow(delayMs) })
    .where('id', 'in', ids)
    .execute();
}

/** The number of outbox rows and the age of the oldest, by kind. */
export function measureOutbox(db: Database): Promise<{ kind: string; count: number; oldestSeconds: number }[]> {
  return db
    .selectFrom('outbox')
    .select([
      'kind',
      sql<number>`count(*)::int`.as('count'),
      sql<number>`extract(epoch from now() - min(created_at))::float8`.as('oldestSeconds'),
    ])
    .groupBy('kind')
    .execute();
}
