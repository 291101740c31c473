import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createApp } from '../../src/dashboard/app.ts';
import { saveGuild } from '../../src/store/guilds.ts';
import { type Client, moderator, type Site, startSite } from './support/site.ts';

// Server 1 has channel 10, which the reader can see, and 11, which they cannot. Server 2 is someone else's.
// All that must stay hidden holds one of these words.
const PRIVATE = /zebra|ذهب/i;
const OPEN_TO_ALL = ['GET /healthz', 'GET /readyz'];

let site: Site;
let operator: Client;
let routes: { method: string; url: string }[];
let theirs: Record<string, string>;
let unreadable: Record<string, string>;

async function listRoutes() {
  const found: typeof routes = [];
  const app = createApp(site.deps).addHook('onRoute', ({ method, url }) => {
    found.push(...[method].flat().map((each) => ({ method: each, url })));
  });
  await app.ready();
  await app.close();
  return found.filter(({ method }) => method !== 'HEAD');
}

async function plantSecrets(guildId: string, channelId: string) {
  const names = { channelName: 'zebra-room', authorName: 'zebra-member' };
  const [{ id }] = await site.say('zebra سرق ذهب', { guildId, channelId, ...names });
  const { body } = await operator.get(`servers/${guildId}/alerts?channel=${channelId}`);
  return { channel: channelId, messages: id, alerts: body.items[0].id };
}

/** A valid request to the route, which names the given things wherever it can name any. */
function requestsTo(client: Client, { method, url }: (typeof routes)[number], serverId: string, ids: typeof theirs) {
  const path = url
    .replace(':serverId', serverId)
    .replace(/(\w+)\/:id/, (_, kind) => `${kind}/${ids[kind] ?? '1'}`)
    .replace(/:\w+|\*/g, 'messages');
  const allowed = { text: 'ok', keywordId: ids.keywords };
  const bodies: Record<string, object> = {
    alerts: { status: 'dismissed' },
    allowed,
    trial: { text: 'سرق' },
    playground: { text: 'yesra9' },
    pronunciation: { text: 'كلب' },
    keywords: method === 'POST' ? { text: 'سرق' } : { severity: 'high' },
    tokens: { name: 'mine', level: 'write' },
    session: { secret: 'wrong' },
  };
  const noun = url.replace('/:id', '').split('/').at(-1) ?? '';
  if (method === 'DELETE')
    return [client.delete(noun === 'allowed' ? `${path}?${new URLSearchParams(allowed)}` : path)];
  if (method !== 'GET') return [client.send(method, path, bodies[noun] ?? {})];
  return ['', `?channel=${ids.channel}`, '?q=سرق', '?keyword=سرق'].map((query) => client.get(path + query));
}

async function hiddenState() {
  const paths = ['servers/2/keywords', 'servers/2/alerts', 'servers/1/alerts?channel=11', 'sessions'];
  const tokens = (await operator.get('tokens')).body.items.map(({ id }) => id);
  return [tokens, ...(await Promise.all(paths.map(async (path) => (await operator.get(path)).body)))];
}

beforeAll(async () => {
  site = await startSite();
  operator = await site.signIn();
  routes = await listRoutes();
  await saveGuild(site.deps.db, '1', { name: 'Ours' });
  await saveGuild(site.deps.db, '2', { name: 'Zebra club' });
  for (const id of ['1', '2']) await operator.post(`servers/${id}/keywords`, { text: 'سرق' });
  const keywords = (await operator.post('servers/2/keywords', { text: 'zebra' })).body.id;
  await operator.post('servers/2/allowed', { text: 'zebras' });
  await operator.post('servers/2/allowed', { text: 'ok', keywordId: keywords });
  const tokens = (await operator.post('tokens', { name: 'zebra token', level: 'read' })).body.id;
  await site.say('houwa yesra9 dima', { guildId: '1', channelId: '10' });
  theirs = { ...(await plantSecrets('2', '20')), keywords, tokens };
  unreadable = { ...theirs, ...(await plantSecrets('1', '11')) };
});
afterAll(() => site.close());

async function expectNothingLeaks(client: Client, named: (typeof theirs)[]) {
  const before = await hiddenState();
  for (const route of routes) {
    const name = `${route.method} ${route.url}`;
    if (name === 'DELETE /api/v1/session') continue;
    for (const serverId of route.url.includes(':serverId') ? ['2', '0', '1'] : ['1']) {
      for (const ids of named) {
        for (const { status, text } of await Promise.all(requestsTo(client, route, serverId, ids))) {
          expect(text, name).not.toMatch(PRIVATE);
          if (serverId !== '1' || /:serverId.*:id/.test(name)) expect(status, name).toBe(404);
          if (/\/(queues|tokens|sessions|metrics)/.test(name)) expect(status, name).toBe(403);
          expect([429, 500], name).not.toContain(status);
        }
      }
    }
  }
  expect(await hiddenState()).toEqual(before);
}

describe('every route', () => {
  it('is listed, and shows the operator what the others must not see', async () => {
    expect(routes.length).toBeGreaterThan(40);
    for (const [serverId, ids] of [
      ['2', theirs],
      ['1', unreadable],
    ] as const) {
      for (const path of ['', '/overview', '/messages', `/messages/${ids.messages}/analysis`, '/alerts', '/export']) {
        expect((await operator.get(`servers/${serverId}${path}`)).text, path).toMatch(PRIVATE);
      }
    }
  });

  it("gives a moderator nothing of another server's", async () => {
    // Their channels even include the other server's, which must not matter.
    await expectNothingLeaks(await site.signIn(moderator('1', ['10', '20'])), [theirs]);
  });

  it('gives a moderator nothing of a channel that they cannot read', async () => {
    await expectNothingLeaks(await site.signIn(moderator('1', ['10'])), [unreadable]);
  });

  it("gives one server's token nothing of another's", async () => {
    await saveGuild(site.deps.db, '3');
    const token = site.bearing(
      (await operator.post('tokens', { name: 'ci', level: 'write', serverId: '3' })).body.secret,
    );
    for (const route of routes.filter(({ url }) => url.includes(':serverId'))) {
      for (const { status } of await Promise.all(requestsTo(token, route, '2', theirs))) expect(status).toBe(404);
    }
    expect((await token.get('session')).body.servers).toEqual([{ id: '3', name: '' }]);
    expect((await token.get('/metrics')).status).toBe(403);
  });

  it('counts only what the moderator can read', async () => {
    const client = await site.signIn(moderator('1', ['10']));
    expect((await client.get('servers/1/overview')).body.totals).toEqual({ messages: 1, arabizi: 1, alerts: 1 });
    expect((await client.get('servers/1')).body).toMatchObject({ openAlerts: 1, channels: [{ id: '10' }] });
    expect((await client.get('servers/1/keywords')).body.items).toMatchObject([{ alerts: 1 }]);
    expect((await client.post('servers/1/keywords/trial', { text: 'سرق' })).body.matched).toBe(1);
    const noChannels = await site.signIn(moderator('1', []));
    expect((await noChannels.get('servers/1/messages')).body.items).toEqual([]);
  });

  it('refuses a stranger, but for the health checks', async () => {
    const app = createApp(site.deps);
    for (const [index, route] of routes.entries()) {
      const name = `${route.method} ${route.url}`;
      const { statusCode } = await app.inject({
        method: route.method as 'GET',
        url: route.url.replace(/:\w+|\*/g, '1'),
        payload: name === 'POST /api/v1/session' ? { secret: 'wrong' } : undefined,
        // Each from an address of its own, or the limit on strangers would answer for the guard.
        remoteAddress: `127.0.1.${index}`,
      });
      expect(statusCode, name).toBe(OPEN_TO_ALL.includes(name) ? 200 : 401);
    }
    await app.close();
  });
});
