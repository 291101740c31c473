import { sql } from 'kysely';
import type { Database } from '../database.ts';
import type { Tables } from '../schema/index.ts';

// Times here are milliseconds since 1970.

export interface MessageKey {
  guildId: string;
  id: string;
}

export interface Erasure {
  guildId: string;
  authorId: string | null;
  erasedAt: number;
}

/** What the log holds about a message: its row, or only a tombstone. */
export interface KnownMessage extends MessageKey {
  logged: boolean;
  editedAt: number | null;
  deletedAt: number | null;
  text: string | null;
  /** The keywords that it has raised alerts for. */
  keywords: string[];
  copyMode: Tables['copies']['mode'] | null;
}

export interface LogState {
  guilds: { id: string; alertsOnly: boolean }[];
  erasures: Erasure[];
  messages: KnownMessage[];
}

const milliseconds = (column: string): unknown => sql.raw(`round(extract(epoch from ${column}) * 1000)`);

/** All that decides how a batch changes the log, in one round trip. */
export async function readLogState(db: Database, keys: readonly MessageKey[]): Promise<LogState> {
  const guildIds = [...new Set(keys.map(({ guildId }) => guildId))];
  const { rows } = await sql<LogState>`select
    (select coalesce(json_agg(guild), '[]') from (
      select id::text, alerts_only as "alertsOnly" from guilds where id = any(${guildIds})
    ) guild) as guilds,
    (select coalesce(json_agg(erasure), '[]') from (
      select guild_id::text as "guildId", author_id::text as "authorId", ${milliseconds('erased_at')} as "erasedAt"
      from erasures where guild_id = any(${guildIds})
    ) erasure) as erasures,
    (select coalesce(json_agg(known), '[]') from (
      select key.guild_id::text as "guildId", key.id::text, message.id is not null as logged, message.text,
        ${milliseconds('message.edited_at')} as "editedAt",
        ${milliseconds('coalesce(message.deleted_at, tombstone.deleted_at)')} as "deletedAt",
        array(
          select keyword from alerts join hits on alert_id = alerts.id
          where guild_id = key.guild_id and message_id = key.id
        ) as keywords,
        (select mode from copies where guild_id = key.guild_id and message_id = key.id) as "copyMode"
      from unnest(${keys.map(({ guildId }) => guildId)}::bigint[], ${keys.map(({ id }) => id)}::bigint[]) as key (guild_id, id)
      -- The limits hold the planner to index lookups while a fast-growing table's statistics are stale.
      left join lateral (select * from messages where guild_id = key.guild_id and id = key.id limit 1) message on true
      left join lateral (select * from tombstones where guild_id = key.guild_id and message_id = key.id limit 1) tombstone on true
      where message.id is not null or tombstone.message_id is not null
    ) known) as messages`.execute(db);
  return rows[0];
}
