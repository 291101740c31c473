import { type Insertable, type RawBuilder, sql } from 'kysely';
import type { Database } from '../database.ts';
import { WITHOUT_TEXT } from '../erase.ts';
import type { Tables } from '../schema/index.ts';
import { storableJson } from '../storable.ts';
import type { MessageKey } from './read-state.ts';

export type NewHit = Omit<Insertable<Tables['hits']>, 'alertId'>;

export interface LogChanges {
  /** New messages and newer versions. */
  messages: (Insertable<Tables['messages']> & { channelName?: string })[];
  /** News of a logged message whose version stays. */
  marks: (MessageKey & { flagged: boolean; deletedAt: Date | null; keepsText: boolean })[];
  tombstones: Insertable<Tables['tombstones']>[];
  alerts: (Insertable<Tables['alerts']> & { hits: NewHit[] })[];
  copies: Pick<
    Insertable<Tables['copies']>,
    'guildId' | 'messageId' | 'channelId' | 'mode' | 'authorId' | 'normalized'
  >[];
  removedCopies: MessageKey[];
}

/** Any number of rows as one parameter, which costs far less to build and to plan than a list of values. */
function recordset(rows: readonly object[]): RawBuilder<unknown> {
  return sql`jsonb_to_recordset(${storableJson(rows)})`;
}

function upsertMessages(rows: LogChanges['messages']): RawBuilder<unknown> {
  return sql`
    with new as (
      select * from ${recordset(rows)} as (
        id bigint, "guildId" bigint, "channelId" bigint, "scopeChannelId" bigint, "authorId" bigint,
        "createdAt" timestamptz, "editedAt" timestamptz, "deletedAt" timestamptz, "importedAt" timestamptz,
        "isArabizi" boolean, flagged boolean, dialect text, "authorName" text, text text, normalized text,
        "searchKeys" text[], lemmas text[], "channelName" text
      )
    ), named as (
      insert into channels (guild_id, id, name)
      select * from (
        select "guildId", "channelId", min("channelName") as name from new where "channelName" is not null group by 1, 2
      ) seen
      where name is distinct from (select name from channels where guild_id = "guildId" and id = "channelId")
      on conflict (guild_id, id) do update set name = excluded.name
    )
    insert into messages (
      id, guild_id, channel_id, scope_channel_id, author_id, created_at, edited_at, deleted_at, imported_at,
      is_arabizi, flagged, dialect, author_name, text, normalized, search_keys, lemmas
    )
    select id, "guildId", "channelId", "scopeChannelId", "authorId", "createdAt", "editedAt", "deletedAt", "importedAt",
      "isArabizi", flagged, dialect, "authorName", text, normalized, coalesce("searchKeys", '{}'), coalesce(lemmas, '{}')
    from new
    on conflict (guild_id, id) do update set
      author_id = excluded.author_id, author_name = excluded.author_name, edited_at = excluded.edited_at,
      deleted_at = excluded.deleted_at, is_arabizi = excluded.is_arabizi, flagged = excluded.flagged,
      dialect = excluded.dialect, text = excluded.text, normalized = excluded.normalized,
      search_keys = excluded.search_keys, lemmas = excluded.lemmas`;
}

function markMessages(rows: LogChanges['marks']): RawBuilder<unknown> {
  return sql`
    with mark as (
      select * from ${recordset(rows)} as ("guildId" bigint, id bigint, flagged boolean, "deletedAt" timestamptz, "keepsText" boolean)
    ), emptied as (
      update messages set deleted_at = "deletedAt", ${WITHOUT_TEXT}
      from mark where guild_id = "guildId" and messages.id = mark.id and not "keepsText"
    )
    update messages set deleted_at = "deletedAt", flagged = mark.flagged
    from mark where guild_id = "guildId" and messages.id = mark.id and "keepsText"`;
}

function insertTombstones(rows: LogChanges['tombstones']): RawBuilder<unknown> {
  return sql`
    insert into tombstones (guild_id, message_id, deleted_at)
    select * from ${recordset(rows)} as ("guildId" bigint, "messageId" bigint, "deletedAt" timestamptz)
    on conflict do nothing`;
}

function insertAlerts(rows: LogChanges['alerts']): RawBuilder<unknown> {
  return sql`
    with new as (
      select nextval('alerts_id_seq') as id, * from ${recordset(rows)} as (
        "guildId" bigint, "messageId" bigint, "channelId" bigint, "scopeChannelId" bigint, "authorId" bigint,
        "authorName" text, text text, normalized text, severity severity, source text, edited boolean,
        "createdAt" timestamptz, hits jsonb
      )
    ), alerted as (
      insert into alerts (
        id, guild_id, message_id, channel_id, scope_channel_id, author_id, author_name, text, normalized, severity,
        source, edited, created_at
      ) overriding system value
      select id, "guildId", "messageId", "channelId", "scopeChannelId", "authorId", "authorName", text, normalized,
        severity, source, edited, "createdAt"
      from new
    ), explained as (
      insert into hits (alert_id, keyword, severity, span_start, span_end, text, arabic, confidence, kind, reason)
      select new.id, hit.* from new, jsonb_to_recordset(new.hits) as hit (
        keyword text, severity severity, "spanStart" integer, "spanEnd" integer, text text, arabic text,
        confidence real, kind text, reason text
      )
    )
    insert into outbox (guild_id, kind, alert_id) select "guildId", 'alert', id from new where source = 'live'`;
}

function upsertCopies(rows: LogChanges['copies']): RawBuilder<unknown> {
  return sql`
    with changed as (
      insert into copies (guild_id, message_id, channel_id, mode, author_id, normalized)
      select * from ${recordset(rows)} as (
        "guildId" bigint, "messageId" bigint, "channelId" bigint, mode text, "authorId" bigint, normalized text
      )
      on conflict (guild_id, message_id) do update set author_id = excluded.author_id, normalized = excluded.normalized
      returning guild_id, message_id
    )
    insert into outbox (guild_id, kind, message_id) select guild_id, 'copy', message_id from changed`;
}

function removeCopies(rows: LogChanges['removedCopies']): RawBuilder<unknown> {
  return sql`
    with changed as (
      update copies set author_id = null, normalized = null from ${recordset(rows)} as ("guildId" bigint, id bigint)
      where guild_id = "guildId" and message_id = id returning guild_id, message_id
    )
    insert into outbox (guild_id, kind, message_id) select guild_id, 'copy', message_id from changed`;
}

/** One statement for each kind of change, however large the batch. */
export async function writeLogChanges(transaction: Database, changes: LogChanges): Promise<void> {
  const write = async <Row>(rows: Row[], statement: (rows: Row[]) => RawBuilder<unknown>): Promise<void> => {
    if (rows.length > 0) await statement(rows).execute(transaction);
  };
  await write(changes.messages, upsertMessages);
  await write(changes.marks, markMessages);
  await write(changes.tombstones, insertTombstones);
  await write(changes.alerts, insertAlerts);
  await write(changes.copies, upsertCopies);
  await write(changes.removedCopies, removeCopies);
}
