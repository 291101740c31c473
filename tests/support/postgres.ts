import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { inject } from 'vitest';
import { connectDatabase } from '../../src/store/connect.ts';

/** The address of a new, empty database on the run's server. */
export async function createEmptyDatabase(options = ''): Promise<string> {
  const response = await fetch(inject('postgresStarter'));
  const answer = await response.text();
  if (!response.ok) throw new Error(answer);
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const client = new pg.Client(answer);
  await client.connect();
  await client.query(`create database ${name} ${options}`).finally(() => client.end());
  return new URL(`/${name}`, answer).href;
}

export async function createTestDatabase() {
  const url = await createEmptyDatabase();
  const db = await connectDatabase(url);
  return { url, db, close: () => db.destroy() };
}
