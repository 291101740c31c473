import { sql } from 'kysely';
import pg from 'pg';
import { describeError } from '../observability/describe-error.ts';
import { UserError } from '../user-error.ts';
import { createDatabase, type Database } from './database.ts';
import { migrate } from './migrate.ts';

const OLDEST_VERSION = 14;

function explain(url: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  const { host, pathname } = new URL(url);
  const { code, message } = describeError(error);
  if (code?.startsWith('28') || message.startsWith('SASL')) {
    return new UserError(`PostgreSQL at ${host} refused the user or password; correct them in DATABASE_URL.`);
  }
  if (code === '3D000') {
    return new UserError(
      `PostgreSQL at ${host} has no database named ${pathname.slice(1)}; create it, or correct DATABASE_URL.`,
    );
  }
  if (code === '42501') {
    return new UserError('The user in DATABASE_URL may not create tables; make it the owner of the database.');
  }
  if (code === '42P07' || code === '42710') {
    return new UserError("The database in DATABASE_URL holds another program's tables; give Rasid an empty one.");
  }
  if (error instanceof pg.DatabaseError) {
    return new UserError(`PostgreSQL at ${host} refused to work (${message}); mend that, or correct DATABASE_URL.`);
  }
  return new UserError(
    `Cannot reach PostgreSQL at ${host} (${code?.startsWith('E') ? code : message}); start it, or correct DATABASE_URL, or unset that to use the embedded database.`,
  );
}

async function checkServer(db: Database): Promise<void> {
  const { rows } = await sql<{ version: number; encoding: string }>`
    select current_setting('server_version_num')::int / 10000 as version, current_setting('server_encoding') as encoding
  `.execute(db);
  const [{ version, encoding }] = rows;
  if (version < OLDEST_VERSION) {
    throw new UserError(`PostgreSQL ${version} is too old; upgrade it to ${OLDEST_VERSION} or later.`);
  }
  if (encoding !== 'UTF8') {
    throw new UserError(
      `The database's encoding is ${encoding}, which cannot hold chat; create it with ENCODING 'UTF8'.`,
    );
  }
}

/** Connects and migrates, or says what to mend. */
export async function connectDatabase(url: string): Promise<Database> {
  const db = createDatabase(url);
  try {
    await checkServer(db);
    await migrate(db);
    return db;
  } catch (error) {
    await db.destroy();
    throw explain(url, error);
  }
}

export async function pingDatabase(db: Database): Promise<void> {
  await sql`select 1`.execute(db);
}
