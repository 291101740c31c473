import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import pg from 'pg';
import { inject } from 'vitest';
import { connectDatabase } from '../../src/store/connect.ts';
import type { Database } from '../../src/store/database.ts';

/** Runs a statement on the run's server, outside any test's database, and returns the server's address. */
async function administer(statement: string): Promise<string> {
  const response = await fetch(inject('postgresStarter'));
  const answer = await response.text();
  if (!response.ok) throw new Error(answer);
  const client = new pg.Client(answer);
  await client.connect();
  await client.query(statement).finally(() => client.end());
  return answer;
}

/** The address of a new, empty database on the run's server. */
export async function createEmptyDatabase(options = ''): Promise<string> {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  return new URL(`/${name}`, await administer(`create database ${name} ${options}`)).href;
}

export async function createTestDatabase() {
  const url = await createEmptyDatabase();
  const db = await connectDatabase(url);
  return { url, db, close: () => db.destroy() };
}

/** Drops every connection to one database and refuses new ones, until the returned function is called. */
export async function cutOffDatabase(url: string) {
  const name = new URL(url).pathname.slice(1);
  await administer(`alter database ${name} allow_connections false`);
  // Those who wait for a lock go first, or its holder's end would let them through.
  const connections = `select pid from pg_stat_activity where datname = '${name}' order by wait_event_type is distinct from 'Lock'`;
  await administer(`select pg_terminate_backend(pid, 10000) from (${connections}) as doomed`);
  return () => administer(`alter database ${name} allow_connections true`);
}

/** Every row of every table, the queue's included, to look for what should be gone. */
export async function dumpDatabase(db: Database): Promise<string> {
  const { rows: tables } = await sql<{ name: string }>`
    select format('%I.%I', schemaname, relname) as name from pg_stat_user_tables`.execute(db);
  const selects = tables.map(({ name }) => `select '${name} ' || whole::text as line from ${name} as whole`);
  const { rows } = await sql.raw<{ line: string }>(selects.join(' union all ')).execute(db);
  return rows.map(({ line }) => line).join('\n');
}
