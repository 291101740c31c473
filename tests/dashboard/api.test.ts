import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { reviewAlert } from '../../src/moderation/review.ts';
import { saveGuild } from '../../src/store/guilds.ts';
import { deleteJob, editJob } from '../support/jobs.ts';
import { type Client, moderator, type Site, startSite } from './support/site.ts';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
let site: Site;
let client: Client;
let guildId = '100';
let base: string;

beforeAll(async () => {
  site = await startSite();
});
afterAll(() => site.close());

beforeEach(async () => {
  guildId = String(Number(guildId) + 1);
  base = `servers/${guildId}`;
  client = await site.signIn(moderator(guildId, ['10', '11']));
});

const say: Site['say'] = (texts, fields) => site.say(texts, { guildId, ...fields });
const read = async (path: string) => (await client.get(`${base}/${path}`)).body;
const textsOf = async (query: string) => (await read(`messages?${query}`)).items.map(({ text }) => text).sort();
const marked = ({ text, marks }) => marks.map(({ start, end }) => text.slice(start, end));

describe('the log', () => {
  const THEFTS = ['ser9ou el karhba', 'houwa yesra9 dima', 'ما سرقوش الكرهبة'];

  it.each(['سرق', 'yesra9'])('finds every spelling and inflection of %s, and marks it', async (word) => {
    await say([...THEFTS, 'sba7 el khir', 'good morning all']);
    const { items } = await read(`messages?q=${word}`);
    expect(items.map(({ text }) => text).sort()).toEqual(THEFTS.toSorted());
    expect(items.flatMap(marked).sort()).toEqual(['ser9ou', 'yesra9', 'سرقوش']);
  });

  it('widens a search to the root, and narrows it with a second word', async () => {
    await say(['كتب الدرس', 'ذهبت إلى المكتبة']);
    expect(await textsOf('q=مكتبة')).toEqual(['ذهبت إلى المكتبة']);
    expect(await textsOf('q=مكتبة&mode=root')).toHaveLength(2);
    expect(await textsOf('q=مكتبة درس&mode=root')).toEqual(['كتب الدرس']);
  });

  it.each(['%', "'; --", '\0', '\\', '{"}', '...'])('finds nothing for %j', async (query) => {
    await say('houwa yesra9 dima');
    expect(await textsOf(`q=${encodeURIComponent(query)}`)).toEqual([]);
  });

  it('pages through messages of one instant with none lost or repeated', async () => {
    const jobs = await say(Array(7).fill('ya kalb'), { createdAt: Date.now() });
    for (const search of ['', '&q=كلب']) {
      const ids: string[] = [];
      let next: string | null = '';
      while (next !== null) {
        const page = await read(`messages?limit=3${search}${next && `&before=${next}`}`);
        ids.push(...page.items.map(({ id }) => id));
        next = page.next;
      }
      expect(ids).toEqual(jobs.map(({ id }) => id).reverse());
    }
  });

  it('filters by channel, with its threads, by date and by kind', async () => {
    await client.post(`${base}/keywords`, { text: 'scam' });
    await say('what a scam', { createdAt: Date.parse('2026-03-01T23:59:59Z') });
    await say('chnowa a7welek', { channelId: '99', scopeChannelId: '11', createdAt: Date.parse('2026-03-02') });
    for (const query of ['to=2026-03-02', 'channel=10', 'only=flagged']) {
      expect(await textsOf(query), query).toEqual(['what a scam']);
    }
    for (const query of ['from=2026-03-02', 'channel=11', 'only=arabizi']) {
      expect(await textsOf(query), query).toEqual(['chnowa a7welek']);
    }
  });

  it('follows an edit and a deletion', async () => {
    const [edited, deleted] = await say(['first try', 'never mind']);
    await site.deps.queues.addLogJobs([editJob(edited, 'second try'), deleteJob(deleted)]);
    await expect.poll(() => textsOf('')).toEqual(['second try']);
    expect((await read(`messages/${deleted.id}/analysis`)).code).toBe('not_found');
  });

  it("opens a word's candidates, segments, root and pronunciation", async () => {
    const [{ id }] = await say('houwa yesra9 dima');
    const word = (await read(`messages/${id}/analysis`)).tokens[1];
    expect(word).toMatchObject({ arabic: 'يسرق', root: 'سرق', segments: ['يسرق'], candidates: expect.any(Array) });
    expect((await client.post(`${base}/pronunciation`, { text: 'كَلْب', dialect: 'msa' })).body.ipa).toBe('kalb');
  });

  it.each([
    ['limit=0', 'limit'],
    ['from=yesterday', 'from'],
    ['from=2026-02-30', 'from'],
    ['from=2026-03-02&to=2026-03-01', 'from'],
    ['channel=99999999999999999999', 'channel'],
    ['before=abc', 'before'],
    ['before=999999999999999_1x', 'before'],
    ['mode=fuzzy', 'mode'],
    ['serach=kalb', 'serach'],
  ])('refuses %s, and names the parameter', async (query, name) => {
    expect(await read(`messages?${query}`)).toEqual({ code: 'invalid', message: expect.stringContaining(name) });
  });

  it.each(['from=0000-01-01', 'to=9999-12-31', 'before=999999999999999_1'])('takes the extreme %s', async (query) => {
    await say('hello');
    expect(await textsOf(query)).toEqual(['hello']);
  });

  it('exports a search in both formats', async () => {
    await say(['=1+1 ya kalb', 'sba7 el khir']);
    const lines = await client.get(`${base}/export?q=كلب`);
    expect(lines.headers.get('content-disposition')).toMatch(/^attachment; filename="rasid-\d+-[\d-]+\.jsonl"$/);
    expect(JSON.parse(lines.text)).toMatchObject({ guildId, text: '=1+1 ya kalb', channelName: 'general' });
    const { text } = await client.get(`${base}/export?format=csv&delimiter=;`);
    const rows = parse(text, { bom: true, columns: true, delimiter: ';' });
    expect(rows).toMatchObject([{ text: "'=1+1 ya kalb" }, { text: 'sba7 el khir' }]);
  });
});

describe('the overview', () => {
  it('counts by hour and by channel, within the filters', async () => {
    await client.post(`${base}/keywords`, { text: 'سرق' });
    await say(['houwa yesra9 dima', 'good morning'], { createdAt: Date.parse('2026-03-01T10:30Z') });
    await say('سرق', { channelId: '11', channelName: 'souk', createdAt: Date.parse('2026-03-02T08:00Z') });
    const overview = await read('overview');
    expect(overview).toMatchObject({
      totals: { messages: 3, arabizi: 1, alerts: 2 },
      hours: [
        { hour: '2026-03-01T10:00:00.000Z', messages: 2, arabizi: 1, alerts: 1 },
        { hour: '2026-03-02T08:00:00.000Z', messages: 1, arabizi: 0, alerts: 1 },
      ],
      channels: [
        { name: 'general', messages: 2 },
        { name: 'souk', messages: 1 },
      ],
      keywords: [{ keyword: 'سرق', alerts: 2 }],
    });
    expect(overview.lemmas.items[0]).toEqual({ lemma: 'سرق', messages: 2 });
    for (const query of ['channel=11', 'from=2026-03-02']) {
      expect((await read(`overview?${query}`)).totals).toEqual({ messages: 1, arabizi: 0, alerts: 1 });
    }
  });

  it('tells a word that rose this week from one that is always common', async () => {
    await say(Array(20).fill('الكتاب'), { createdAt: Date.now() - 14 * DAY });
    await say([...Array(14).fill('الكتاب'), ...Array(6).fill('الامتحان')], { createdAt: Date.now() - HOUR });
    expect((await read('overview')).rising.items).toEqual([{ lemma: 'امتحان', messages: 6, growth: null }]);
  });
});

describe('alerts', () => {
  it('are reviewed here or in Discord, and give each keyword its false-alarm rate', async () => {
    await client.post(`${base}/keywords`, { text: 'سرق', severity: 'high' });
    for (const text of ['houwa yesra9 dima', 'yesra9 w yesra9', 'ما سرقوش']) await say(text);
    const [first, second, third] = (await read('alerts?status=open')).items;
    expect(first).toMatchObject({ severity: 'high', matches: [{ keyword: 'سرق', text: 'سرقوش' }] });

    const reviewed = await client.patch(`${base}/alerts/${first.id}`, { status: 'false_alarm' });
    expect(reviewed.body.actions).toMatchObject([{ action: 'false_alarm', moderatorName: 'leila' }]);
    await reviewAlert(site.deps, { guildId, alertId: second.id, action: 'timed_out', moderator: { name: 'nour' } });

    expect((await read('alerts?status=open')).items).toMatchObject([{ id: third.id }]);
    expect((await read('alerts?status=confirmed')).items).toMatchObject([{ actions: [{ moderatorName: 'nour' }] }]);
    expect((await read('alerts/keywords')).items).toEqual([{ keyword: 'سرق', alerts: 3, reviewed: 2, falseAlarms: 1 }]);
    expect((await read('alerts?keyword=other')).items).toEqual([]);
  });

  it('link to their message, if Discord has it', async () => {
    await client.post(`${base}/keywords`, { text: 'scam' });
    await say('an imported scam', { id: String(2n ** 62n), source: 'import', createdAt: Date.now() - DAY });
    const [{ id }] = await say('what a scam');
    const urls = (await read('alerts')).items.map(({ url }) => url);
    expect(urls).toEqual([`https://discord.com/channels/${guildId}/10/${id}`, null]);
  });

  it('have their post in Discord edited after a review', async () => {
    const { db } = site.deps;
    await client.post(`${base}/keywords`, { text: 'scam' });
    await say('what a scam');
    const post = { guildId, kind: 'alert', urgent: false } as const;
    const { id: postId } = await db.insertInto('posts').values(post).returning('id').executeTakeFirstOrThrow();
    const [{ id }] = await db
      .updateTable('alerts')
      .set({ postId })
      .where('guildId', '=', guildId)
      .returning('id')
      .execute();
    await client.patch(`${base}/alerts/${id}`, { status: 'dismissed' });
    const waiting = await db.selectFrom('outbox').select('kind').where('postId', '=', postId).execute();
    expect(waiting).toEqual([{ kind: 'post' }]);
  });
});

describe('keywords', () => {
  const matchesOf = async (text: string) => (await client.post(`${base}/playground`, { text })).body.matches;

  it('are in force on the worker as soon as they are added, excepted or removed', async () => {
    const added = await client.post(`${base}/keywords`, { text: ' سرق ' });
    expect([added.status, added.body]).toMatchObject([201, { text: 'سرق', mode: 'word', severity: 'medium' }]);
    expect((await client.post(`${base}/keywords`, { text: 'سرق' })).status).toBe(200);
    const keywordId = added.body.id;
    expect((await client.patch(`${base}/keywords/${keywordId}`, { severity: 'low' })).body.severity).toBe('low');
    expect(await matchesOf('houwa yesra9 dima')).toHaveLength(1);

    await client.post(`${base}/allowed`, { text: 'yesra9', keywordId });
    expect((await read('keywords')).items).toMatchObject([{ allowed: ['yesra9'] }]);
    expect(await matchesOf('houwa yesra9 dima')).toEqual([]);
    await client.delete(`${base}/allowed?text=yesra9&keywordId=${keywordId}`);
    expect(await matchesOf('houwa yesra9 dima')).toHaveLength(1);

    await client.delete(`${base}/keywords/${keywordId}`);
    expect(await matchesOf('houwa yesra9 dima')).toEqual([]);
  });

  it.each([
    ['  ', 'term_empty'],
    ['***', 'term_empty'],
    ['a'.repeat(101), 'term_too_long'],
  ])('refuse %j', async (text, code) => {
    for (const path of ['keywords', 'keywords/trial', 'allowed']) {
      expect((await client.post(`${base}/${path}`, { text })).body.code).toBe(code);
    }
  });

  it('are tried on the log without going live', async () => {
    await say(['houwa yesra9 dima', 'Yesra9 el flous', 'من سرق حسابي', 'sba7 el khir']);
    const { body } = await client.post(`${base}/keywords/trial`, { text: 'سرق' });
    expect(body).toMatchObject({ matched: 3, complete: true, explanation: { language: 'arabic', root: 'سرق' } });
    expect(body.spellings).toEqual([
      { text: 'yesra9', count: 2 },
      { text: 'سرق', count: 1 },
    ]);
    expect(body.examples.flatMap(marked)).toEqual(['سرق', 'Yesra9', 'yesra9']);
    expect((await read('keywords')).items).toEqual([]);
    expect((await read('alerts')).items).toEqual([]);
  });

  it('are tried on a long log back to its oldest message, through the index', async () => {
    await say('houwa yesra9 dima', { createdAt: Date.now() - DAY });
    await say([...Array(30).fill('good morning '.repeat(300)), 'houwa yesra9 dima']);
    const { body } = await client.post(`${base}/keywords/trial`, { text: 'سرق' });
    expect(body).toMatchObject({ matched: 2, complete: false });
  });
});

describe('the API', () => {
  it("tells a server's retention, or else the operator's default", async () => {
    expect((await client.get(base)).body.retentionDays).toBe(30);
    await saveGuild(site.deps.db, guildId, { retentionDays: 7 });
    expect((await client.get(base)).body.retentionDays).toBe(7);
  });

  it('describes each of its routes, as does the manual', async () => {
    const { paths } = (await client.get('openapi.json')).body;
    const described = Object.entries<object>(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace('/api/v1', '')}`),
    );
    const manual = readFileSync(new URL('../../docs/api.md', import.meta.url), 'utf8');
    const listed = [...manual.matchAll(/^\| `([A-Z]+ [^`]+)`/gm)].map(([, route]) =>
      route.replace('…', '/servers/{serverId}'),
    );
    expect(listed.sort()).toEqual(described.sort());
  });
});
