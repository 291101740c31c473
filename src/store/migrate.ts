import { sql } from 'kysely';
import { UserError } from '../user-error.ts';
import type { Database } from './database.ts';
import { MIGRATIONS } from './migrations/index.ts';

/**
 * Runs the scripts that have not run, all or none, and returns their names. The lock comes before even the ledger is
 * made, so any number of processes may start together.
 */
export async function migrate(db: Database, scripts: typeof MIGRATIONS = MIGRATIONS): Promise<string[]> {
  return db.transaction().execute(async (transaction) => {
    // Locks with two keys never collide with the guilds' locks, which have one.
    await sql`select pg_advisory_xact_lock(hashtext('rasid'), hashtext('migrate'))`.execute(transaction);
    await sql`create table if not exists migrations (
      name text primary key,
      ran_at timestamptz not null default now()
    )`.execute(transaction);
    const { rows } = await sql<{ name: string }>`select name from migrations`.execute(transaction);
    const done = rows.map(({ name }) => name);
    const unknown = done.find((name) => !(name in scripts));
    if (unknown !== undefined) {
      throw new UserError(`The database was migrated by a newer Rasid (${unknown}); upgrade this installation too.`);
    }
    const pending = Object.keys(scripts)
      .filter((name) => !done.includes(name))
      .sort();
    for (const name of pending) {
      await sql.raw(scripts[name]).execute(transaction);
      await sql`insert into migrations (name) values (${name})`.execute(transaction);
    }
    return pending;
  });
}
