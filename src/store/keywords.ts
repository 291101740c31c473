import { type Selectable, sql } from 'kysely';
import type { Database } from './database.ts';
import type { Tables } from './schema/index.ts';
import { storableJson } from './storable.ts';

const COLUMNS = ['id', 'text', 'mode', 'severity', 'allowed'] as const;

export type Keyword = Pick<Selectable<Tables['keywords']>, (typeof COLUMNS)[number]>;

/** Oldest first. */
export function listKeywords(db: Database, guildId: string): Promise<Keyword[]> {
  return db.selectFrom('keywords').select(COLUMNS).where('guildId', '=', guildId).orderBy('id').execute();
}

export function findKeyword(db: Database, guildId: string, id: string): Promise<Keyword | undefined> {
  return db
    .selectFrom('keywords')
    .select(COLUMNS)
    .where((eb) => eb.and({ guildId, id }))
    .executeTakeFirst();
}

/** Adds each keyword, or overwrites the one with the same text, in one statement. */
export async function saveKeywords(
  db: Database,
  guildId: string,
  keywords: readonly Omit<Keyword, 'id'>[],
): Promise<Keyword[]> {
  const { rows } = await sql<Keyword>`
    insert into keywords (guild_id, text, mode, severity, allowed)
    select ${guildId}, text, mode, severity, allowed
    from json_to_recordset(${storableJson(keywords)}::json)
      as given (text text, mode text, severity severity, allowed text[])
    on conflict (guild_id, text) do update
    set mode = excluded.mode, severity = excluded.severity, allowed = excluded.allowed
    returning id, text, mode, severity, allowed`.execute(db);
  return rows;
}

/** Counts those that the guild had. */
export async function deleteKeywords(db: Database, guildId: string, ids: readonly string[]): Promise<number> {
  const { numDeletedRows } = await db
    .deleteFrom('keywords')
    .where('guildId', '=', guildId)
    .where('id', '=', sql<string>`any(${ids})`)
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}

/** The words that never match any of the guild's keywords. */
export async function listAllowedWords(db: Database, guildId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('allowedWords')
    .select('text')
    .where('guildId', '=', guildId)
    .orderBy('text')
    .execute();
  return rows.map(({ text }) => text);
}

export async function insertAllowedWord(db: Database, guildId: string, text: string): Promise<void> {
  await db.insertInto('allowedWords').values({ guildId, text }).execute();
}

export async function deleteAllowedWord(db: Database, guildId: string, text: string): Promise<void> {
  await db
    .deleteFrom('allowedWords')
    .where((eb) => eb.and({ guildId, text }))
    .execute();
}
