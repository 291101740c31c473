import { describe, expect, it } from 'vitest';
import { idAt } from '../../src/bot/intake/snowflake.ts';
import { findCursor } from '../../src/store/catch-up.ts';
import { until } from '../support/discord/index.ts';
import { describeWithRedis } from '../support/redis.ts';
import { plain, useRig } from './rig.ts';

const THEFT = 'hedha sra9 flousi';
const limits = { backlog: { jobs: 40, characters: 100_000 }, history: { hours: 24, messages: 150 } };

const numbered = (count) => Array.from({ length: count }, (_, index) => `number ${index}`);
const textsOf = async ({ logged }) => (await logged()).map(({ text }) => text);
const historyRequests = (rig, channel) =>
  rig.discord.requests.filter(({ method, path }) => method === 'GET' && path === `/channels/${channel.id}/messages`);

async function caughtUp({ run }) {
  return until(async () => {
    const status = await run('status');
    return !status.includes('catching up') && status;
  });
}

describe('after a gap', () => {
  const rig = useRig({ limits });

  async function whileAway(happen) {
    await rig.stopBot();
    const result = await happen();
    await rig.startBot();
    return result;
  }

  it('of its own restart, the bot reads each missed message once, in new threads too', async () => {
    const server = await rig.setUp();
    const { guild, general, mods, sami } = server;
    await server.offend();
    await whileAway(() => {
      for (const text of numbered(120)) general.send(sami, text);
      guild.addThread(general, 'new').send(sami, `${THEFT} marra o5ra`);
    });
    await expect.poll(() => textsOf(server)).toEqual([THEFT, ...numbered(120), `${THEFT} marra o5ra`]);
    await until(() => mods.posts.length === 2);
    expect(await caughtUp(server)).toMatch(/^All is well/);
    expect(await server.alerts()).toHaveLength(2);
  });

  it('of a lost session, likewise, and it is not ready meanwhile', async () => {
    const server = await rig.setUp();
    rig.discord.gateway.hold();
    rig.discord.gateway.drop({ forget: true });
    await expect.poll(() => rig.deps.health.readiness()).toMatchObject({ ready: false, checks: { gateway: false } });
    server.general.send(server.sami, THEFT);
    rig.discord.gateway.release();
    expect(plain(await until(() => server.mods.posts[0]))).toContain(THEFT);
    expect((await rig.deps.health.readiness()).ready).toBe(true);
  });

  it('that Discord replays, it reads no history', async () => {
    const server = await rig.setUp();
    rig.discord.gateway.drop();
    await server.offend();
    expect(historyRequests(rig, server.general)).toEqual([]);
  });

  it('it finds edits and deletions of recent messages', async () => {
    const server = await rig.setUp();
    const { general, sami } = server;
    const [edited, , deleted] = ['first', 'second', 'third'].map((text) => general.send(sami, text));
    await server.entryOf(deleted);
    await whileAway(() => {
      general.edit(edited, THEFT);
      general.delete(deleted);
    });
    await expect.poll(() => textsOf(server)).toEqual([THEFT, 'second', null]);
    expect(await server.alerts()).toMatchObject([{ edited: true }]);
  });

  it('it honours exempt roles, and leaves ignored channels unread', async () => {
    const server = await rig.setUp();
    const { guild, general, sami, mod, run } = server;
    const ignored = guild.addChannel('ignored');
    await run('exempt add', { role: mod.roles[0] });
    await run('channel', { mode: 'ignore', channel: ignored });
    const last = await whileAway(() =>
      [ignored.send(sami, THEFT), general.send(mod, THEFT), general.send(sami, THEFT)].at(-1),
    );
    await server.entryOf(last);
    await caughtUp(server);
    expect(await server.alerts()).toMatchObject([{ authorName: 'sami' }]);
    expect(historyRequests(rig, ignored)).toEqual([]);
  });

  it('it reads nothing of a server that it meets for the first time', async () => {
    const server = await whileAway(() => {
      const joined = rig.join();
      joined.general.send(joined.sami, 'before the bot');
      return joined;
    });
    await server.settle();
    await caughtUp(server);
    expect(await textsOf(server)).toEqual(['see you later']);
  });

  it('a catch-up that is cut short starts again from the same place', async () => {
    const server = await rig.setUp();
    const { general, sami } = server;
    rig.discord.faults.add({ kind: 500, path: new RegExp(`${general.id}/messages$`), times: 1000 });
    await whileAway(() => general.send(sami, 'missed'));
    await server.settle();
    expect(await server.run('status')).toContain('catching up');
    await whileAway(() => rig.discord.faults.clear());
    await expect.poll(() => textsOf(server)).toEqual(['missed', 'see you later']);
  });

  it('/status reports what was too much, too old or forbidden', async () => {
    const server = await rig.setUp();
    const { guild, general, sami } = server;
    const [sleepy, locked] = [guild.addChannel('sleepy'), guild.addChannel('locked')];
    locked.overwrite(guild.botRole, { deny: ['ReadMessageHistory'] });
    const daysAgo = (days) => Date.now() - days * 86_400_000;
    await whileAway(async () => {
      Object.assign(guild, { joinedAt: new Date(daysAgo(9)).toISOString() });
      await rig.deps.db
        .updateTable('cursors')
        .set({ messageId: String(idAt(daysAgo(3))) })
        .where('guildId', '=', guild.id)
        .execute();
      sleepy.send(sami, {
        id: String(idAt(daysAgo(2))),
        timestamp: new Date(daysAgo(2)).toISOString(),
        content: 'stale',
      });
      locked.send(sami, 'unreadable');
      for (const text of numbered(160)) general.send(sami, text);
      sleepy.send(sami, 'fresh');
    });
    await expect.poll(() => textsOf(server)).toEqual([...numbered(160).slice(10), 'fresh']);
    const status = await caughtUp(server);
    expect(status).toMatch(/^Working now, but some chat was missed/);
    expect(status).toMatch(new RegExp(`<#${general.id}> · <t:.* · too many messages`));
    expect(status).toMatch(new RegExp(`<#${sleepy.id}> · <t:.* · too long ago`));
    expect(status).toMatch(new RegExp(`<#${locked.id}> · <t:.* · the bot may not read its history`));
  });
});

describeWithRedis('while Redis is down', () => {
  const rig = useRig({ backend: 'redis', limits });

  /** Gateway events come in order, so the answer shows that the bot has heard all before it. */
  async function duringOutage({ run }, happen) {
    await rig.deps.redis?.kill();
    await happen();
    expect(await run('status')).toContain('The queue is down');
  }

  it('the bot holds what fits, and reads the rest from history afterwards', async () => {
    const server = await rig.setUp();
    const { guild, general, sami } = server;
    // Together these pass the limit of a catch-up, which those in the backlog must not count against.
    const texts = [...numbered(165), THEFT];
    await duringOutage(server, () => {
      for (const text of texts) general.send(sami, text);
    });
    expect(await rig.metric('rasid_bot_backlog_jobs')).toBe(20);
    expect(await rig.metric('rasid_bot_overflows_total')).toBe(146);
    await rig.deps.redis?.start();
    await expect.poll(() => textsOf(server)).toEqual(texts);
    expect(await caughtUp(server)).toMatch(/^All is well/);
    await expect
      .poll(() => findCursor(rig.deps.db, guild.id).then(BigInt))
      .toBeGreaterThanOrEqual(BigInt(general.messages[165].id));
  });

  it('it keeps room for edits, and reports those that it had to drop', async () => {
    const server = await rig.setUp();
    const { general, sami } = server;
    const message = general.send(sami, 'innocent');
    await server.entryOf(message);
    await duringOutage(server, () => {
      for (const text of numbered(30)) general.send(sami, text);
      general.edit(message, THEFT);
      for (const text of numbered(30)) general.edit(message, text);
    });
    await rig.deps.redis?.start();
    await expect.poll(server.alerts).toMatchObject([{ text: THEFT }]);
    await expect.poll(() => server.run('status'), { interval: 500 }).toContain('some edits and deletions');
  });

  it('it can be stopped, and the next start recovers what it held', async () => {
    const server = await rig.setUp();
    await duringOutage(server, () => server.general.send(server.sami, THEFT));
    await rig.stopBot();
    await rig.deps.redis?.start();
    await rig.startBot();
    expect(plain(await until(() => server.mods.posts[0]))).toContain(THEFT);
  });
});
