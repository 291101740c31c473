import { spawn } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { serverAccount } from '../../../src/store/embedded/account.ts';
import { openEmbeddedPostgres } from '../../../src/store/embedded/embedded-postgres.ts';

// mkdtemp's folder is 0700, like a private home.
const home = mkdtempSync(join(tmpdir(), 'rasid-home-'));
const dataDir = join(home, "Rasid's data", 'راصد');
const pidFile = join(dataDir, 'postgres', 'data', 'postmaster.pid');
afterAll(() => rmSync(home, { recursive: true }));

async function open() {
  const server = await openEmbeddedPostgres(dataDir);
  onTestFinished(() => server.close());
  return server;
}

async function query(url: string, text: string) {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

describe('the embedded database', () => {
  it('is made once by two who race, and stopped by the last to leave', async () => {
    const [first, second] = await Promise.all([open(), open()]);
    expect(second.url).toBe(first.url);
    await first.close();
    expect(await query(second.url, 'select 1 as one')).toEqual([{ one: 1 }]);
    await second.close();
    expect(existsSync(pidFile)).toBe(false);
  });

  it('listens on loopback alone, behind a password that only its owner can read', async () => {
    const { url } = await open();
    expect(await query(url, 'show listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
    expect(await query(url, 'show unix_socket_directories')).toEqual([{ unix_socket_directories: '' }]);
    expect(new URL(url).password).toMatch(/^[\da-f]{48}$/);
    await expect(query(url.replace(/:\w+@/, ':password@'), 'select 1')).rejects.toThrow(/authentication failed/);
    expect(statSync(join(dataDir, 'postgres', 'password')).mode & 0o077).toBe(0);
    expect(statSync(home).mode & 0o077).toBe(0);
  });

  it('comes back at the same address, with its data, when it is killed', async () => {
    const { url } = await open();
    await query(url, 'create table kept as select 7 as number');
    const pid = Number.parseInt(readFileSync(pidFile, 'utf8'), 10);
    process.kill(pid, 'SIGKILL');
    await expect.poll(() => Number.parseInt(readFileSync(pidFile, 'utf8'), 10)).not.toBe(pid);
    await expect.poll(() => query(url, 'select * from kept')).toEqual([{ number: 7 }]);
  });

  it('starts although its old process id now belongs to a stranger, whom it leaves alone', async () => {
    await (await open()).close();
    const account = serverAccount(join(dataDir, 'postgres'));
    const stranger = spawn('sleep', ['600'], { ...account });
    onTestFinished(() => void stranger.kill());
    writeFileSync(pidFile, `${stranger.pid}\n${dataDir}\n0\n`);
    if (account) chownSync(pidFile, account.uid, account.gid);
    const server = await open();
    expect(await query(server.url, 'select 1 as one')).toEqual([{ one: 1 }]);
    await server.close();
    expect(stranger.signalCode).toBeNull();
  });

  it("passes on PostgreSQL's reason for not starting", async () => {
    writeFileSync(join(dataDir, 'postgres', 'data', 'PG_VERSION'), '12\n');
    await expect(open()).rejects.toThrow(
      /did not start \(database files are incompatible with server\); see .*postgres.log/,
    );
  });

  it('names a folder that it cannot use', async () => {
    writeFileSync(join(home, 'file'), '');
    await expect(openEmbeddedPostgres(join(home, 'file', 'data'))).rejects.toThrow(/Cannot keep .*RASID_DATA_DIR/);
  });
});
