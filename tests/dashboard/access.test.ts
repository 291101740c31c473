import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { createApp } from '../../src/dashboard/app.ts';
import { type Client, moderator, OPERATOR, type Site, startSite } from './support/site.ts';

const METRICS_TOKEN = 'a-token-for-prometheus';
let site: Site;
let operator: Client;

beforeAll(async () => {
  site = await startSite({ env: { RASID_METRICS_TOKEN: METRICS_TOKEN } });
  operator = await site.signIn();
});
afterAll(() => site.close());

const secretOf = (link: string) => new URL(link).hash.slice(1);
const spend = (link: string) => site.stranger.post('session', { secret: secretOf(link) });
const newToken = async (level: string) => (await operator.post('tokens', { name: level, level })).body;

async function letTimePass(minutes: number) {
  const expiresAt = sql<Date>`expires_at - make_interval(mins => ${minutes})`;
  await site.deps.db.updateTable('logins').set({ expiresAt }).where('guildId', 'is not', null).execute();
}

describe('a link', () => {
  it('opens one session, however many present it at once', async () => {
    const link = await site.link(moderator('1', ['10']));
    const answers = await Promise.all([spend(link), spend(link), spend(link)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([204, 401, 401]);
    expect(answers.flatMap(({ headers }) => headers.getSetCookie())).toEqual([
      expect.stringMatching(/HttpOnly; SameSite=Lax$/),
    ]);
  });

  it('survives a preview, and is no session itself', async () => {
    const link = await site.link(OPERATOR);
    expect((await site.stranger.get(link)).text).toContain('Sign in with a link');
    const cookie = `rasid_session=${secretOf(link)}`;
    expect((await site.stranger.send('GET', 'session', undefined, { cookie })).status).toBe(401);
    expect((await spend(link)).status).toBe(204);
  });

  it("lasts ten minutes, if it is a moderator's", async () => {
    const [early, late] = [await site.link(moderator('1', [])), await site.link(moderator('1', []))];
    await letTimePass(8);
    expect((await spend(early)).status).toBe(204);
    await letTimePass(2);
    expect((await spend(late)).body.code).toBe('link_spent');
  });

  it('sets a secure cookie behind HTTPS', async () => {
    const app = createApp({ ...site.deps, settings: { ...site.deps.settings, publicUrl: 'https://rasid.test' } });
    onTestFinished(() => app.close());
    const payload = { secret: secretOf(await site.link(OPERATOR)) };
    const { headers } = await app.inject({ method: 'POST', url: '/api/v1/session', payload });
    expect(headers['set-cookie']).toContain('Secure');
    expect(headers['strict-transport-security']).toContain('max-age');
  });
});

describe('a session', () => {
  it('expires', async () => {
    const client = await site.signIn(moderator('1', []));
    await letTimePass(235);
    expect((await client.get('session')).body).toMatchObject({ role: 'moderator', name: 'leila' });
    await letTimePass(5);
    expect((await client.get('session')).status).toBe(401);
  });

  it('ends when its holder signs out, or the operator revokes it', async () => {
    const [first, second] = [await site.signIn(moderator('1', [])), await site.signIn(moderator('1', []))];
    await first.delete('session');
    const [newest] = (await operator.get('sessions')).body.items;
    await operator.delete(`sessions/${newest.id}`);
    for (const client of [first, second]) expect((await client.get('session')).status).toBe(401);
  });

  it('edits keywords only with Manage Server', async () => {
    const client = await site.signIn(moderator('1', [], false));
    expect((await client.post('servers/1/keywords/trial', { text: 'kalb' })).status).toBe(200);
    const refusals = await Promise.all([
      client.post('servers/1/keywords', { text: 'kalb' }),
      client.patch('servers/1/keywords/1', {}),
      client.delete('servers/1/keywords/1'),
      client.post('servers/1/allowed', { text: 'kalb' }),
      client.delete('servers/1/allowed?text=kalb'),
    ]);
    for (const { body } of refusals) expect(body.message).toContain('Manage Server');
  });
});

describe('a token', () => {
  it.each([
    ['metrics', [200, 403, 403, 403, 403]],
    ['read', [200, 200, 403, 403, 403]],
    ['write', [200, 200, 404, 201, 403]],
  ])('of level %s does that much and no more', async (level, statuses) => {
    const client = site.bearing((await newToken(level)).secret);
    const answers = await Promise.all([
      client.get('/metrics'),
      client.get('servers/0/messages'),
      client.patch('servers/0/alerts/1', { status: 'dismissed' }),
      client.post('servers/0/keywords', { text: 'kalb' }),
      client.get('tokens'),
    ]);
    expect(answers.map(({ status }) => status)).toEqual(statuses);
  });

  it('is shown once, stored hashed, and dead as soon as it is revoked', async () => {
    const { id, secret } = await newToken('read');
    expect((await site.bearing(secret).get('session')).status).toBe(200);
    const listed = await operator.get('tokens');
    expect(listed.body.items[0]).toMatchObject({ id, lastUsedAt: expect.any(String) });
    const rows = await site.deps.db.selectFrom('apiTokens').selectAll().execute();
    expect(listed.text + rows.flatMap(Object.values).join()).not.toContain(secret);
    await operator.delete(`tokens/${id}`);
    expect((await site.bearing(secret).get('session')).status).toBe(401);
  });

  it('from the settings reads metrics and nothing else', async () => {
    const client = site.bearing(METRICS_TOKEN);
    expect((await client.get('/metrics')).text).toContain('# TYPE rasid_');
    expect((await client.get('session')).status).toBe(401);
  });
});

describe('the guards', () => {
  it.each([
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ 'sec-fetch-site': 'same-site' }, 403],
    [{ origin: 'https://elsewhere.test' }, 403],
    [{ origin: 'null' }, 403],
    [{ 'content-type': 'text/plain' }, 415],
    [{ 'content-type': 'application/x-www-form-urlencoded' }, 415],
    [{ 'sec-fetch-site': 'same-origin' }, 204],
  ])('answer a write with %o by %i', async (headers, status) => {
    expect((await operator.send('POST', 'servers/0/allowed', { text: 'ok' }, headers)).status).toBe(status);
  });

  it('set a content security policy that names no other host', async () => {
    for (const path of ['/login', 'session', '/queues', '/nowhere']) {
      const policy = (await operator.get(path)).headers.get('content-security-policy');
      expect(policy, path).toMatch(/^default-src '(self|none)'.*frame-ancestors 'none'/);
      expect(policy, path).not.toMatch(/https?:|\*|unsafe-eval/);
    }
  });

  it('limit the size of a body', async () => {
    const { status, body } = await operator.post('servers/0/playground', { text: 'a'.repeat(70_000) });
    expect([status, body.code]).toEqual([413, 'too_large']);
  });

  it("limit one credential's rate, and leave the others alone", async () => {
    const client = await site.signIn();
    for (let sent = 0; sent < 20; sent++) expect((await client.get('servers/0/export')).status).toBe(200);
    const { status, headers } = await client.get('servers/0/export');
    expect(status).toBe(429);
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await client.get('session')).status).toBe(200);
    expect((await operator.get('servers/0/export')).status).toBe(200);
  });

  it('limit strangers, and still let a good link in', async () => {
    const app = createApp(site.deps);
    onTestFinished(() => app.close());
    const present = async (secret: string) =>
      (await app.inject({ method: 'POST', url: '/api/v1/session', payload: { secret } })).statusCode;
    for (let sent = 0; sent < 60; sent++) expect(await present('wrong')).toBe(401);
    expect(await present('wrong')).toBe(429);
    expect(await present(secretOf(await site.link(OPERATOR)))).toBe(204);
  });
});
