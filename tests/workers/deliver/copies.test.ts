import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { dropStaleCopies } from '../../../src/store/delivery/copies.ts';
import { forgetMember } from '../../../src/store/erase.ts';
import { deliveryStatus } from '../../../src/store/parked-channels.ts';
import { textOf, until } from '../../support/discord/index.ts';
import { startScene } from './scene.ts';

const { discord, db, addServer, fail, requestsTo } = await startScene();
const [FIRST, FIRST_IN_ARABIC] = ['3andi barcha flous', 'عندي برشا فلوس'];
const [SECOND, SECOND_IN_ARABIC] = ['3andi barcha 5edma', 'عندي برشا خدمة'];
const GLOSSARY = { '3andi': 'عندي', barcha: 'برشا', flous: 'فلوس', '5edma': 'خدمة' };

/** `home` is where its copies go. */
async function addServerIn(mode: 'reply' | 'mirror', changes = {}) {
  const server = await addServer(changes);
  const { guildId, chat, feed } = server;
  await db.insertInto('channelModes').values({ guildId, channelId: chat.id, mode }).execute();
  const spellings = Object.entries(GLOSSARY).map(([latin, arabic]) => ({ guildId, latin, arabic }));
  await db.insertInto('glossary').values(spellings).execute();
  const home = mode === 'reply' ? chat : feed;
  const copies = async () => (await server.settled()) && home.posts.map((post) => textOf(post).split('\n')[0]);
  return { ...server, home, copies };
}

const storedTexts = async (guildId: string) =>
  (await db.selectFrom('copies').select('normalized').where('guildId', '=', guildId).execute()).flatMap(
    ({ normalized }) => normalized || [],
  );

describe.each(['reply', 'mirror'] as const)('a %s', (mode) => {
  test('follows its message through an edit and a delete, and pings nobody', async () => {
    const server = await addServerIn(mode);
    const [message] = await server.say(FIRST);
    expect(await server.copies()).toEqual([FIRST_IN_ARABIC]);
    expect(JSON.stringify(server.home.posts[0])).toContain(message.id);
    await server.edit(message, `${SECOND} <@${server.member.id}>`);
    expect(await server.copies()).toEqual([`${SECOND_IN_ARABIC} <@${server.member.id}>`]);
    await server.delete(message);
    expect(await server.copies()).toEqual([]);
    expect(requestsTo(server.home).map(({ method }) => method)).toEqual(['POST', 'PATCH', 'DELETE']);
    expect(discord.pings).toEqual([]);
  });

  test('is not made of English, of Arabic script or of what cannot be read surely', async () => {
    const server = await addServerIn(mode);
    await server.say('see you all tomorrow', FIRST_IN_ARABIC, 'gg wp 1v1', 'z9ou7a5 t3ou9ethi 5a7zoudha');
    expect(await server.copies()).toEqual([]);
  });

  test('goes when an edit leaves no Arabizi, and returns with it', async () => {
    const server = await addServerIn(mode);
    const [message] = await server.say(FIRST);
    await server.settled();
    await server.edit(message, 'never mind what I said');
    expect(await server.copies()).toEqual([]);
    await server.edit(message, SECOND);
    expect(await server.copies()).toEqual([SECOND_IN_ARABIC]);
  });

  test('whose answer was lost is made once, and still follows an edit', async () => {
    const server = await addServerIn(mode);
    fail(server.home, 'lost');
    const [message] = await server.say(FIRST);
    await until(() => server.home.posts.length > 0);
    discord.forgetNonces();
    await server.edit(message, SECOND);
    expect(await server.copies()).toEqual([SECOND_IN_ARABIC]);
  });

  test('whose answer was lost still goes with its message', async () => {
    const server = await addServerIn(mode);
    fail(server.home, 'lost', { times: Infinity });
    const [message] = await server.say(FIRST);
    await until(() => server.home.posts.length > 0);
    await server.delete(message);
    expect(await server.copies()).toEqual([]);
  });

  test('leaves no text behind in the database, and goes when its author asks to be forgotten', async () => {
    const server = await addServerIn(mode, { alertsOnly: true });
    await server.say(FIRST);
    expect(await server.copies()).toEqual([FIRST_IN_ARABIC]);
    expect(await storedTexts(server.guildId)).toEqual([]);
    await forgetMember(db, server.guildId, server.member.id);
    expect(await server.copies()).toEqual([]);
  });

  test('is not made of a message that is hours old', async () => {
    const server = await addServerIn(mode);
    await server.say({ content: FIRST, timestamp: new Date(Date.now() - 2 * 3_600_000).toISOString() });
    expect(await server.copies()).toEqual([]);
    expect(await storedTexts(server.guildId)).toEqual([]);
  });
});

describe('a flagged message', () => {
  test("is shown in the moderators' feed", async () => {
    const server = await addServerIn('mirror');
    await server.say(`${FIRST} scam`);
    expect(await server.copies()).toEqual([expect.stringContaining(FIRST_IN_ARABIC)]);
  });

  test('is never repeated in public, even once it is edited clean', async () => {
    const server = await addServerIn('reply');
    const [message] = await server.say(`${FIRST} scam`);
    await server.edit(message, FIRST);
    await server.settled();
    expect(requestsTo(server.chat)).toEqual([]);
    expect(server.mods.posts).toHaveLength(1);
  });

  test('loses the reply that it had before the edit, though the bot may no longer post there', async () => {
    const server = await addServerIn('reply');
    const [message] = await server.say(FIRST);
    await server.settled();
    server.chat.overwrite(server.guild.me, { deny: ['SendMessages'] });
    await server.say(SECOND);
    await until(async () => (await deliveryStatus(db, server.guildId)).parked.length > 0);
    await server.edit(message, `${FIRST} scam`);
    await until(() => server.chat.posts.length === 0);
    expect(JSON.stringify(requestsTo(server.chat))).not.toMatch(/scam|PATCH/);
  });
});

test('a reply is given up if its message has gone unheard', async () => {
  const server = await addServerIn('reply');
  fail(server.chat, 500, { times: Infinity });
  server.chat.bulkDelete(await server.say(FIRST));
  discord.faults.clear();
  expect(await server.copies()).toEqual([]);
  expect(await deliveryStatus(db, server.guildId)).toEqual({ waitingAlerts: 0, setAside: 0, parked: [] });
});

test('a feed that must wait holds up no alert', async () => {
  const server = await addServerIn('mirror');
  fail(server.feed, 429, { retryAfter: 600, times: Infinity });
  await server.say(FIRST, SECOND);
  await until(() => requestsTo(server.feed).length > 0);
  await server.say('scam');
  await until(() => server.mods.posts.length === 1);
  expect(server.feed.posts).toEqual([]);
});

test('a backlog of copies is bounded in number and in age, and an edit that cannot be shown becomes a removal', async () => {
  const server = await addServerIn('mirror');
  const { guildId, feed, guild } = server;
  const [posted] = await server.say(FIRST);
  await server.settled();
  feed.overwrite(guild.me, { deny: ['ViewChannel'] });
  await server.edit(posted, SECOND);
  await until(async () => (await deliveryStatus(db, guildId)).parked.length > 0);
  await server.say(FIRST);
  await server.say(FIRST);
  await server.say(SECOND);

  await dropStaleCopies(db, 3_600_000, 1);
  expect(await storedTexts(guildId)).toEqual([SECOND_IN_ARABIC, SECOND_IN_ARABIC]);
  await sql`update outbox set created_at = now() - interval '2 hours' where guild_id = ${guildId}`.execute(db);
  await dropStaleCopies(db, 3_600_000, 1);
  expect(await storedTexts(guildId)).toEqual([]);
  expect(await server.outbox()).toMatchObject([{ messageId: posted.id }]);
});
