import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { createApiToken } from '../../src/store/api-tokens.ts';
import { connectDatabase } from '../../src/store/connect.ts';
import { rasidCommand, spawnRasid, withoutSettings } from '../support/cli.ts';
import { startDiscord } from '../support/discord/index.ts';
import { freePort } from '../support/ports.ts';
import { createEmptyDatabase, createTestDatabase, cutOffDatabase } from '../support/postgres.ts';
import { describeWithRedis, startRedis } from '../support/redis.ts';

function run(...parameters: Parameters<typeof spawnRasid>) {
  const rasid = spawnRasid(...parameters);
  onTestFinished(() => rasid.stop().then(() => {}));
  return rasid;
}

describe('rasid start, with nothing set up', () => {
  const home = mkdtempSync(join(tmpdir(), 'rasid-start-'));
  const pidFile = join(home, 'data', 'postgres', 'data', 'postmaster.pid');
  writeFileSync(join(home, '.env'), 'RASID_DATA_DIR=data\nRASID_PORT=0\n');
  afterAll(() => rmSync(home, { recursive: true }));

  async function start() {
    const rasid = run(['start'], {}, { cwd: home });
    const [, origin, secret] = await rasid.waitFor(/(http:\S+)\/login#(\S+)/);
    let cookie = '';
    const post = (path: string, body: object) =>
      fetch(`${origin}/api/v1/${path}`, {
        method: 'POST',
        headers: { cookie, 'content-type': 'application/json' },
        body: JSON.stringify(body),
      });
    [cookie] = (await post('session', { secret })).headers.getSetCookie()[0].split(';');
    return { rasid, post };
  }

  it('does the job without a token, recovers from SIGKILL, and stops its database on SIGTERM', async () => {
    const first = await start();
    expect(first.rasid.output.stdout).toContain('discord.com/developers/applications');
    await first.post('servers/0/keywords', { text: 'سرق' });
    await first.rasid.stop('SIGKILL');
    expect(existsSync(pidFile)).toBe(true);

    const { rasid, post } = await start();
    expect(await (await post('servers/0/playground', { text: 'hedha sra9 flousi' })).json()).toMatchObject({
      analysis: { normalized: expect.stringContaining('فلوسي') },
      matches: [{ keyword: 'سرق', text: 'sra9' }],
    });

    const beside = await spawnRasid(['database-url'], {}, { cwd: home }).exited;
    const db = await connectDatabase(beside.stdout.trim());
    expect(await db.selectFrom('keywords').select('text').execute()).toEqual([{ text: 'سرق' }]);
    await db.destroy();

    expect(await rasid.stop()).toMatchObject({ code: 0, stderr: '' });
    expect(existsSync(pidFile)).toBe(false);
  }, 180_000);

  it('stops when the shell that npm ran it in is stopped', async () => {
    const env = { ...withoutSettings(process.env), npm_lifecycle_event: 'start' };
    const shell = spawn('sh', ['-c', '"$@" >output; true', 'sh', ...rasidCommand(), 'start'], { cwd: home, env });
    await expect.poll(() => readFileSync(join(home, 'output'), 'utf8'), { timeout: 90_000 }).toContain('is running');
    shell.kill();
    await expect.poll(() => existsSync(pidFile)).toBe(false);
  }, 180_000);
});

describe('bad input', () => {
  async function expectOneSentence(command: string, env: Record<string, string>, sentence: RegExp) {
    const settings = { DATABASE_URL: await createEmptyDatabase(), RASID_PORT: '0', ...env };
    const { code, stdout, stderr } = await run([command], settings).exited;
    expect(stderr).toMatch(sentence);
    expect({ code, stdout, lines: stderr.trim().split('\n').length }).toEqual({ code: 1, stdout: '', lines: 1 });
  }

  it('a malformed setting', () => expectOneSentence('start', { RASID_PORT: 'eighty' }, /^RASID_PORT must be/));

  it('no token for the bot', () => expectOneSentence('bot', {}, /needs a token; create an application/));

  it('a taken port', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    await expectOneSentence('start', { RASID_PORT: `${port}` }, /is taken.*set RASID_PORT/);
  });

  it('an unreachable database', async () => {
    const DATABASE_URL = `postgres://me:secret@127.0.0.1:${await freePort()}/rasid`;
    await expectOneSentence('worker', { DATABASE_URL }, /^Cannot reach PostgreSQL.*correct DATABASE_URL/);
  });

  it('an unreachable Redis', async () => {
    const REDIS_URL = `redis://127.0.0.1:${await freePort()}`;
    await expectOneSentence('dashboard', { REDIS_URL }, /^Cannot reach Redis.*correct REDIS_URL/);
  });

  it('a wrong token', async () => {
    const discord = await startDiscord();
    onTestFinished(() => discord.close());
    await expectOneSentence('start', { ...discord.env, DISCORD_TOKEN: 'not.the.token' }, /DISCORD_TOKEN/);
  });

  it('no Message Content intent', async () => {
    const discord = await startDiscord({ messageContent: false });
    onTestFinished(() => discord.close());
    await expectOneSentence('start', discord.env, /Message Content Intent/);
  });
});

describeWithRedis('rasid worker', () => {
  it('reports which service is down, keeps its metrics for the operator, and outlives both outages', async () => {
    const [{ db, url, close }, redis] = [await createTestDatabase(), await startRedis()];
    onTestFinished(() => redis.stop().then(close));
    const token = 'a-long-enough-token';
    const worker = run(['worker'], {
      DATABASE_URL: url,
      REDIS_URL: redis.url,
      RASID_PORT: '0',
      RASID_METRICS_TOKEN: token,
    });
    const [, origin] = await worker.waitFor(/(http:\S+)\/readyz/);
    const readiness = () =>
      fetch(`${origin}/readyz`).then(async (answer) => [answer.status, (await answer.json()).checks]);
    const metrics = (bearer: string) => fetch(`${origin}/metrics`, { headers: { authorization: `Bearer ${bearer}` } });
    const apiToken = async (guildId: string | null) =>
      (await createApiToken(db, { name: 'x', level: 'read', guildId })).secret;

    expect(await (await metrics(token)).text()).toContain('rasid_queue_jobs{queue="messages",state="waiting"} 0');
    expect((await metrics(await apiToken(null))).status).toBe(200);
    for (const refused of ['', 'wrong', await apiToken('0')]) expect((await metrics(refused)).status).toBe(401);

    await redis.kill();
    await expect.poll(readiness).toMatchObject([503, { database: true, queue: false }]);
    const restore = await cutOffDatabase(url);
    expect((await metrics(token)).status).toBe(200);
    expect((await fetch(`${origin}/healthz`)).status).toBe(200);
    await redis.start();
    await expect.poll(readiness).toMatchObject([503, { database: false, queue: true }]);
    await restore();
    await expect.poll(readiness).toMatchObject([200, { database: true, queue: true }]);

    // With nothing in hand, a dead queue does not hold up the exit.
    await redis.kill();
    expect(await worker.stop()).toMatchObject({ code: 0, stderr: '' });
  }, 180_000);
});
