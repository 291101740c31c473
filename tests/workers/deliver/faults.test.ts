import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { resumeDeliveries } from '../../../src/moderation/resume-deliveries.ts';
import { saveGuild } from '../../../src/store/guilds.ts';
import { deliveryStatus } from '../../../src/store/parked-channels.ts';
import { textOf, until } from '../../support/discord/index.ts';
import { countAlerts } from '../../support/posts.ts';
import { type Server, startScene } from './scene.ts';

const { discord, deps, db, registries, addServer, fail, requestsTo } = await startScene();
const statusOf = ({ guildId }: Server) => deliveryStatus(db, guildId);
const failedJobOf = ({ guildId }: Server) =>
  until(async () => (await deps.queues.deliveries.getFailed()).find(({ data }) => data.guildId === guildId));

describe('an alert is posted once', () => {
  test.each([429, 500, 'late500', 'lost', 'firewall'] as const)('after %s', async (kind) => {
    const server = await addServer();
    fail(server.mods, kind);
    await server.say('scam');
    await server.settled();
    expect(discord.faults.struck.at(-1)).toBe(kind);
    expect(server.mods.posts).toHaveLength(1);
    expect(await statusOf(server)).toEqual({ waitingAlerts: 0, setAside: 0, parked: [] });
  });

  test('by the history, however busy, once Discord has forgotten its nonce', async () => {
    const server = await addServer();
    for (let count = 0; count < 250; count++) server.mods.send(server.member, 'chatter');
    fail(server.mods, 'lost');
    discord.events.once('post', () => discord.forgetNonces());
    await server.say('scam');
    await server.settled();
    expect(server.mods.posts).toHaveLength(1);
    expect(requestsTo(server.mods).map(({ method }) => method)).toEqual(['POST', 'GET', 'GET', 'GET', 'PATCH']);
  });

  test('by its nonce, where the history cannot be read', async () => {
    const server = await addServer();
    server.mods.overwrite(server.guild.me, { deny: ['ReadMessageHistory'] });
    fail(server.mods, 'lost', { times: 2 });
    await server.say('scam');
    await server.settled();
    expect(server.mods.posts).toHaveLength(1);
  });

  test('and not again, if a moderator deleted it before its answer was known', async () => {
    const server = await addServer();
    fail(server.mods, 'lost');
    discord.events.once('post', () => server.mods.bulkDelete(server.mods.posts));
    await server.say('scam');
    await server.settled();
    expect(requestsTo(server.mods).map(({ status }) => status)).toEqual([0, 200, 404]);
    expect((await statusOf(server)).parked).toEqual([]);
  });

  test('though the alert channel is changed while its answer is unknown', async () => {
    const server = await addServer();
    fail(server.mods, 'lost', { times: Infinity });
    fail(server.mods, 500, { method: 'GET', times: Infinity });
    await server.say('scam');
    await until(() => server.mods.posts.length > 0);
    await saveGuild(db, server.guildId, { alertChannelId: server.feed.id });
    const [{ attempts }] = await server.outbox();
    await until(async () => (await server.outbox()).every((row) => row.attempts > attempts + 1));
    discord.faults.clear();
    await server.settled();
    expect([server.mods.posts.length, server.feed.posts.length]).toEqual([1, 0]);
  });

  test('by waiting for the history, when the nonce is too old to trust', async () => {
    const server = await addServer({ alertChannelId: null });
    const { guildId, mods } = server;
    await server.say('scam');
    await sql`
      with post as (
        insert into posts (guild_id, kind, urgent, posted_channel_id, attempted_at)
        values (${guildId}, 'alert', false, ${mods.id}, now() - interval '10 minutes') returning id
      ), moved as (update alerts set post_id = post.id from post where guild_id = ${guildId})
      update outbox set kind = 'post', alert_id = null, post_id = post.id from post where guild_id = ${guildId}
    `.execute(db);
    fail(mods, 500, { method: 'GET', times: 2 });
    await saveGuild(db, guildId, { alertChannelId: mods.id });
    await server.settled();
    expect(requestsTo(mods).map(({ method }) => method)).toEqual(['GET', 'GET', 'GET', 'POST']);
  });
});

test('waits as long as a 429 asks, in every worker', async () => {
  const server = await addServer();
  fail(server.mods, 429, { retryAfter: 1.5 });
  await server.say('scam', 'spam');
  await server.settled();
  const [refused, next] = requestsTo(server.mods);
  expect(next.at - refused.at).toBeGreaterThanOrEqual(1500);
  expect(server.mods.posts).toHaveLength(2);
});

test('counts failures for the operator', async () => {
  const server = await addServer();
  for (const registry of registries) registry.resetMetrics();
  fail(server.mods, 500);
  await server.say('scam');
  await server.settled();
  const metrics = (await Promise.all(registries.map((registry) => registry.metrics()))).join();
  expect(metrics).toContain('rasid_delivery_failures_total{reason="uncertain"} 1');
  expect(metrics).toContain('rasid_deliveries_total{kind="alert"} 1');
});

describe('a channel that refuses the bot', () => {
  const probeNow = ({ guildId }: Server) =>
    sql`update parked_channels set probe_at = now() where guild_id = ${guildId} and probe_at is not null`.execute(db);
  const parkedRow = ({ guildId }: Server) =>
    db.selectFrom('parkedChannels').selectAll().where('guildId', '=', guildId).executeTakeFirst();

  async function addShutServer() {
    const server = await addServer();
    server.mods.overwrite(server.guild.me, { deny: ['SendMessages'] });
    await server.say('scam');
    await until(() => parkedRow(server));
    return server;
  }

  test('is parked, and gets what waited once the bot hears that it is mended', async () => {
    const server = await addShutServer();
    await server.say(...Array(30).fill('spam'));
    const parked = [{ channelId: server.mods.id, reason: 'forbidden' }];
    expect(await statusOf(server)).toMatchObject({ waitingAlerts: 31, parked });
    server.mods.overwrite(server.guild.me, {});
    await resumeDeliveries(deps, server.guildId);
    await server.settled();
    expect(countAlerts(server.mods.posts)).toBe(31);
    expect(await statusOf(server)).toEqual({ waitingAlerts: 0, setAside: 0, parked: [] });
  });

  test('is found to be mended by a probe', async () => {
    const server = await addShutServer();
    server.mods.overwrite(server.guild.me, {});
    await probeNow(server);
    await server.settled();
    expect(server.mods.posts).toHaveLength(1);
    expect(await parkedRow(server)).toBeUndefined();
  });

  test('is not probed for ever', async () => {
    const server = await addShutServer();
    await until(async () => {
      await probeNow(server);
      await deps.queues.wakeDeliverer([server.guildId]);
      return (await parkedRow(server)).probeAt === null;
    });
    expect(requestsTo(server.mods)).toHaveLength(11);
    expect(await statusOf(server)).toMatchObject({ waitingAlerts: 1 });
  });

  test('passes its alerts to the next, if it was deleted', async () => {
    const server = await addServer();
    server.mods.remove();
    await server.say('scam', 'murder');
    expect(await until(() => parkedRow(server))).toMatchObject({ reason: 'deleted' });
    await saveGuild(db, server.guildId, { alertChannelId: server.feed.id });
    await server.settled();
    expect(server.feed.posts).toHaveLength(2);
  });
});

describe('a post that keeps failing', () => {
  const saysScam = (body) => JSON.stringify(body).includes('Medium severity');

  test("goes without the member's words, if they are what Discord refuses", async () => {
    const server = await addServer();
    fail(server.mods, 400, { times: Infinity, when: (body) => JSON.stringify(body).includes('free gift') });
    await server.say('scam free gift');
    await server.settled();
    expect(server.mods.posts.map(textOf)).toEqual([expect.stringContaining('would not let the bot repeat this text')]);
  });

  test('is set aside, blocks nothing, and is sent when the operator retries it', async () => {
    const server = await addServer();
    fail(server.mods, 400, { times: Infinity, when: saysScam });
    await server.say('scam', 'spam');
    const job = await failedJobOf(server);
    expect(job.failedReason).toMatch(/harmful links filter.*retry this job/);
    await expect.poll(() => statusOf(server)).toEqual({ waitingAlerts: 1, setAside: 1, parked: [] });
    expect(server.mods.posts).toHaveLength(1);

    discord.faults.clear();
    await job.retry();
    await server.settled();
    expect(server.mods.posts).toHaveLength(2);
  });

  test('is shown to the operator but still retried, if Discord is at fault', async () => {
    const server = await addServer();
    fail(server.mods, 500, { times: 8, when: saysScam });
    await server.say('scam', 'spam');
    await until(async () => {
      await server.hurry();
      await deps.queues.wakeDeliverer([server.guildId]);
      return server.mods.posts.length === 2;
    });
    expect((await failedJobOf(server)).failedReason).toContain('keeps failing');
  });
});

test('sets aside a job that it cannot read', async () => {
  await deps.queues.deliveries.add('deliver', { v: 2, guildId: '9' });
  expect((await failedJobOf({ guildId: '9' } as Server)).failedReason).toContain('upgrade the workers');
});

test('stops the process when the token is revoked, and keeps the alert', async () => {
  const server = await addServer();
  Object.assign(discord, { token: 'reset' });
  await server.say('scam');
  expect((await until(() => deps.failures[0])).message).toContain('Discord refused the token');
  expect(await statusOf(server)).toMatchObject({ waitingAlerts: 1, parked: [] });
  expect(deps.logs.join()).not.toContain('scam');
});
