import { sql } from 'kysely';
import type { Database } from './database.ts';
import type { CatchUpTables } from './schema/catch-up.ts';

export type Gap = Omit<CatchUpTables['gaps'], 'id'>;

export interface Presence {
  guildId: string;
  botId: string;
  name: string;
  /** This and `messageId` are only a new guild's starting values. */
  locale: string;
  messageId: string;
}

/** Notes that the bot is in a guild. True if that is news, so that there is nothing to catch up on. */
export async function recordPresence(db: Database, presence: Presence): Promise<boolean> {
  const { guildId, botId, name, locale, messageId } = presence;
  const { rows } = await sql<{ isNew: boolean }>`
    with guild as (
      insert into guilds (id, name, locale) values (${guildId}, ${name}, ${locale})
      on conflict (id) do update set name = excluded.name where guilds.name <> excluded.name
    ), cursor as (
      insert into cursors (guild_id, bot_id, message_id) values (${guildId}, ${botId}, ${messageId})
      on conflict (guild_id) do update set bot_id = excluded.bot_id where cursors.bot_id <> excluded.bot_id
    )
    select not exists (select from cursors where guild_id = ${guildId}) as is_new`.execute(db);
  return rows[0].isNew;
}

/** The guilds that this bot was in when it last looked, among those of one shard. */
export async function listGuildsOfShard(db: Database, botId: string, shard: number, count: number): Promise<string[]> {
  const { rows } = await sql<{ guildId: string }>`
    select guild_id from cursors where bot_id = ${botId} and (guild_id >> 22) % ${count} = ${shard}`.execute(db);
  return rows.map(({ guildId }) => guildId);
}

export async function findCursor(db: Database, guildId: string): Promise<string | undefined> {
  const cursor = await db.selectFrom('cursors').select('messageId').where('guildId', '=', guildId).executeTakeFirst();
  return cursor?.messageId;
}

/** By guild. A cursor never moves back, and an erased guild's does not return. */
export async function advanceCursors(db: Database, messageIds: ReadonlyMap<string, bigint>): Promise<void> {
  await sql`
    update cursors set message_id = seen.message_id
    from unnest(${[...messageIds.keys()]}::bigint[], ${[...messageIds.values()].map(String)}::bigint[])
      as seen (guild_id, message_id)
    where cursors.guild_id = seen.guild_id and cursors.message_id < seen.message_id`.execute(db);
}

/** A gap that is met again, by a catch-up that was cut short and repeated, replaces its earlier record. */
export async function recordGap(db: Database, { guildId, channelId, startedAt, endedAt, reason }: Gap): Promise<void> {
  await sql`
    with replaced as (
      delete from gaps where guild_id = ${guildId} and channel_id is not distinct from ${channelId}
        and reason = ${reason} and started_at >= ${startedAt} and ended_at <= ${endedAt}
    )
    insert into gaps (guild_id, channel_id, started_at, ended_at, reason)
    select id, ${channelId}, ${startedAt}, ${endedAt}, ${reason} from guilds where id = ${guildId}`.execute(db);
}

/** Newest first. */
export function listGaps(db: Database, guildId: string, since: Date): Promise<Gap[]> {
  return db
    .selectFrom('gaps')
    .select(['guildId', 'channelId', 'startedAt', 'endedAt', 'reason'])
    .where('guildId', '=', guildId)
    .where('endedAt', '>', since)
    .orderBy('endedAt', 'desc')
    .execute();
}

/** In order, the ids of a channel's messages that are not known to be deleted. */
export async function listStandingMessages(
  db: Database,
  { guildId, channelId }: { guildId: string; channelId: string },
  { after, until, limit, liveOnly }: { after: bigint; until?: bigint; limit?: number; liveOnly?: boolean },
): Promise<string[]> {
  let query = db
    .selectFrom('messages')
    .select('id')
    .where((eb) => eb.and({ guildId, channelId }))
    .where('deletedAt', 'is', null)
    .where('id', '>', String(after))
    .orderBy('id');
  if (liveOnly) query = query.where('importedAt', 'is', null);
  if (until !== undefined) query = query.where('id', '<=', String(until));
  if (limit !== undefined) query = query.limit(limit);
  return (await query.execute()).map(({ id }) => id);
}

/** A channel's public threads, archived ones too, as far as the log knows them. */
export async function listLoggedThreads(db: Database, guildId: string, channelId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('messages')
    .select('channelId')
    .distinct()
    .where((eb) => eb.and({ guildId, scopeChannelId: channelId }))
    .where('channelId', '<>', channelId)
    .execute();
  return rows.map((row) => row.channelId);
}
