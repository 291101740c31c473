import { expect, test } from 'vitest';
import { reviewAlert } from '../../../src/moderation/review.ts';
import { saveGuild } from '../../../src/store/guilds.ts';
import { deliveryStatus } from '../../../src/store/parked-channels.ts';
import { textOf, until } from '../../support/discord/index.ts';
import { countAlerts } from '../../support/posts.ts';
import { startScene } from './scene.ts';

const { discord, deps, db, addServer, fail, requestsTo } = await startScene();
const moderator = { id: '50', name: 'leila' };
const raid = (count: number, word = 'spam') => Array.from({ length: count }, (_, index) => `${word} number ${index}`);
const firstAlert = (guildId: string) =>
  db.selectFrom('alerts').selectAll().where('guildId', '=', guildId).orderBy('id').executeTakeFirstOrThrow();

test('posts one alert, with the three messages before it', async () => {
  const server = await addServer();
  const messages = await server.say('one', 'two', 'three', 'four', 'what a scam', 'later');
  await server.settled();
  expect(server.mods.posts).toHaveLength(1);
  const text = textOf(server.mods.posts[0]);
  expect(text).toContain('what a __**scam**__');
  expect(text).toContain(`/channels/${server.guildId}/${server.chat.id}/${messages[4].id})`);
  expect(text.match(/\b(one|two|three|four|later)\b/g)).toEqual(['two', 'three', 'four']);
});

test('pings the chosen role for high severity, once, and nobody else ever', async () => {
  const server = await addServer({ pingRoleId: '77' });
  const { guildId } = server;
  const mentions = `@everyone <@&88> <@${server.member.id}>`;
  await server.say(`murder ${mentions}`, `scam ${mentions}`);
  await server.settled();
  await reviewAlert(deps, { guildId, alertId: (await firstAlert(guildId)).id, action: 'dismissed', moderator });
  await server.settled();
  expect(server.mods.posts.map(({ content }) => content)).toEqual(['<@&77>', '']);
  expect(discord.pings).toEqual(['role:77']);
});

test('sends the gravest first', async () => {
  const server = await addServer();
  await server.say('spam', 'scam', 'murder');
  await server.settled();
  expect(server.mods.posts.map(({ embeds }) => embeds[0].footer.text.split(' ')[0])).toEqual(['High', 'Medium', 'Low']);
});

test('tells of a raid of 500 in a few posts, and a threat within it by itself', async () => {
  const server = await addServer();
  for (let wave = 0; wave < 5; wave++) await server.say(...raid(100), ...(wave === 3 ? ['I will murder you'] : []));
  await server.settled();
  const { posts } = server.mods;
  expect(posts.length).toBeLessThanOrEqual(6);
  expect(countAlerts(posts)).toBe(501);
  expect(posts.filter((post) => textOf(post).includes('murder')).map((post) => countAlerts([post]))).toEqual([1]);
  expect(textOf(posts[0])).toMatch(new RegExp(`and \\d+ more[^]*<@${server.member.id}> × \\d+00`));
  expect(discord.refusals).toEqual([]);
});

test("a server that must wait delays no other's alert", async () => {
  const [flooded, quiet] = [await addServer(), await addServer()];
  fail(flooded.mods, 429, { retryAfter: 600 });
  await flooded.say(...raid(200));
  await until(() => requestsTo(flooded.mods).length > 0);
  await flooded.say('murder');
  await quiet.say('scam');
  await quiet.settled();
  expect(quiet.mods.posts).toHaveLength(1);
  expect(requestsTo(flooded.mods)).toHaveLength(1);
});

test('keeps alerts until the server has a channel for them', async () => {
  const server = await addServer({ alertChannelId: null });
  await server.say('scam', 'spam');
  expect(await deliveryStatus(db, server.guildId)).toEqual({ waitingAlerts: 2, setAside: 0, parked: [] });
  await saveGuild(db, server.guildId, { alertChannelId: server.mods.id });
  await server.settled();
  expect(server.mods.posts).toHaveLength(2);
});

test.each([
  ['an alert', 1],
  ['a digest', 12],
])('shows a review on %s, and a repeated one once', async (_, count) => {
  const server = await addServer();
  const { guildId } = server;
  await server.say(...raid(count));
  await server.settled();
  const review = { guildId, alertId: (await firstAlert(guildId)).id, action: 'false_alarm', moderator } as const;
  await Promise.all([reviewAlert(deps, review), reviewAlert(deps, review)]);
  await server.settled();
  expect(server.mods.posts).toHaveLength(1);
  expect(textOf(server.mods.posts[0]).match(/Marked as a false alarm by <@50>/g)).toHaveLength(1);
  expect(await firstAlert(guildId)).toMatchObject({ status: 'false_alarm', reviewerName: 'leila' });
});

test("reviews no other server's alert", async () => {
  const [server, other] = [await addServer(), await addServer()];
  await server.say('scam');
  const alertId = (await firstAlert(server.guildId)).id;
  expect(await reviewAlert(deps, { guildId: other.guildId, alertId, action: 'dismissed', moderator })).toBeUndefined();
  expect(await firstAlert(server.guildId)).toMatchObject({ status: 'open' });
});

test.each([
  ['was deleted', (server) => server.mods.delete(server.mods.posts[0])],
  [
    'is in a channel that the bot has left',
    (server) => {
      server.mods.overwrite(server.guild.me, { deny: ['ViewChannel'] });
      return saveGuild(db, server.guildId, { alertChannelId: server.feed.id });
    },
  ],
])('lets a review go when its post %s', async (_, change) => {
  const server = await addServer();
  const { guildId } = server;
  await server.say('scam');
  await server.settled();
  await change(server);
  await reviewAlert(deps, { guildId, alertId: (await firstAlert(guildId)).id, action: 'dismissed', moderator });
  await server.settled();
  expect(requestsTo(server.mods).map(({ method }) => method)).toEqual(['POST', 'PATCH']);
  expect((await deliveryStatus(db, guildId)).parked).toEqual([]);
});
