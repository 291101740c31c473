import { sql } from 'kysely';
import { describe, expect, it, onTestFinished } from 'vitest';
import { connectDatabase } from '../../src/store/connect.ts';
import { createDatabase } from '../../src/store/database.ts';
import { migrate } from '../../src/store/migrate.ts';
import { MIGRATIONS } from '../../src/store/migrations/index.ts';
import { freePort } from '../support/ports.ts';
import { createEmptyDatabase } from '../support/postgres.ts';

function pool(url: string) {
  const db = createDatabase(url);
  onTestFinished(() => db.destroy());
  return db;
}

describe('migrations', () => {
  it('run once when several processes start together', async () => {
    const url = await createEmptyDatabase();
    const ran = await Promise.all([1, 2, 3, 4].map(() => migrate(pool(url))));
    expect(ran.flat()).toEqual(Object.keys(MIGRATIONS));
  });

  it('leave nothing behind when one fails', async () => {
    const db = pool(await createEmptyDatabase());
    await expect(migrate(db, { 1: 'create table first ()', 2: 'nonsense' })).rejects.toThrow(/syntax/);
    expect(await migrate(db, { 1: 'create table first ()' })).toEqual(['1']);
  });

  it('refuse a database from a newer Rasid', async () => {
    const db = pool(await createEmptyDatabase());
    await migrate(db, { 1: 'select', 2: 'select' });
    await expect(migrate(db, { 1: 'select' })).rejects.toThrow(/newer Rasid \(2\); upgrade/);
  });
});

describe('connecting', () => {
  it('names an unreachable server, and not its password', async () => {
    const port = await freePort();
    const error = await connectDatabase(`postgres://me:hunter2@127.0.0.1:${port}/x`).catch((thrown) => thrown);
    expect(error.message).toContain(`Cannot reach PostgreSQL at 127.0.0.1:${port} (ECONNREFUSED)`);
    expect(error.message).not.toContain('hunter2');
  });

  it('names a wrong password, a missing database and foreign tables', async () => {
    const url = await createEmptyDatabase();
    await expect(connectDatabase(url.replace(/:\w+@/, ':wrong@'))).rejects.toThrow(/refused the user or password/);
    await expect(connectDatabase(url.replace(/:\w+@/, '@'))).rejects.toThrow(/refused the user or password/);
    await expect(connectDatabase(new URL('/absent', url).href)).rejects.toThrow(/no database named absent/);
    await sql`create table messages ()`.execute(pool(url));
    await expect(connectDatabase(url)).rejects.toThrow(/another program's tables/);
  });

  it('refuses an encoding that cannot hold Arabic', async () => {
    const url = await createEmptyDatabase("template template0 encoding 'LATIN1' locale_provider libc locale 'C'");
    await expect(connectDatabase(url)).rejects.toThrow(/encoding is LATIN1/);
  });
});
