import { type Selectable, sql, type Updateable } from 'kysely';
import type { Database } from './database.ts';
import type { Tables } from './schema/index.ts';

export type Guild = Selectable<Tables['guilds']>;
export type GuildChanges = Omit<Updateable<Tables['guilds']>, 'id' | 'revision' | 'joinedAt'>;

export function findGuild(db: Database, id: string): Promise<Guild | undefined> {
  return db.selectFrom('guilds').selectAll().where('id', '=', id).executeTakeFirst();
}

/** Creates the guild if it is new, and applies the changes. */
export function saveGuild(db: Database, id: string, changes: GuildChanges = {}): Promise<Guild> {
  return db
    .insertInto('guilds')
    .values({ ...changes, id })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ ...changes, id }))
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** Makes those who write these guilds' logs take turns, until the transaction ends. */
export async function lockGuildLogs(transaction: Database, ids: readonly string[]): Promise<void> {
  await sql`select pg_advisory_xact_lock(id) from unnest(${ids.toSorted()}::bigint[]) as id`.execute(transaction);
}
