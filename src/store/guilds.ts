import { type Selectable, sql, type Updateable } from 'kysely';
import type { Database } from './database.ts';
import type { Tables } from './schema/index.ts';

export type Guild = Selectable<Tables['guilds']>;
export type GuildChanges = Omit<Updateable<Tables['guilds']>, 'id' | 'revision' | 'joinedAt'>;

export function findGuild(db: Database, id: string): Promise<Guild | undefined> {
  return db.selectFrom('guilds').selectAll().where('id', '=', id).executeTakeFirst();
}

export function findGuilds(db: Database, ids: readonly string[]): Promise<Guild[]> {
  return db.selectFrom('guilds').selectAll().where('id', '=', sql<string>`any(${ids})`).execute();
}

/** Creates a guild first met in a message, unless that message is older than the guild's erasure. */
export async function admitGuild(db: Database, id: string, name: string, seenAt: Date): Promise<void> {
  await sql`
    insert into guilds (id, name) select ${id}, ${name}
    where not exists (select from erasures where guild_id = ${id} and author_id is null and erased_at >= ${seenAt})
    on conflict do nothing`.execute(db);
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

/**
 * Makes those who write these guilds' logs take turns, until the transaction ends. If the holder freezes or its machine
 * vanishes, PostgreSQL ends the transaction, so the others do not wait for ever.
 */
export async function lockGuildLogs(transaction: Database, ids: readonly string[]): Promise<void> {
  await sql`
    select pg_advisory_xact_lock(id), set_config('idle_in_transaction_session_timeout', '15s', true)
    from unnest(${ids.toSorted()}::bigint[]) as id`.execute(transaction);
}
