import { ChannelType } from 'discord-api-types/v10';
import { describe, expect, it } from 'vitest';
import { findSession, openSession } from '../../src/store/credentials.ts';
import { findGuild, saveGuild } from '../../src/store/guilds.ts';
import { messageJob } from '../support/jobs.ts';
import { plain, useRig } from './rig.ts';

const rig = useRig();
const THEFT = 'hedha sra9 flousi';

const textsOf = async ({ logged }) => (await logged()).map(({ text }) => text);

describe('a deletion in Discord', () => {
  it('takes the text from the log, unless it raised an alert', async () => {
    const server = await rig.setUp();
    const { general, sami } = server;
    const [one, two] = ['one', 'two', 'three'].map((text) => general.send(sami, text));
    const { message } = await server.offend();
    general.delete(one);
    general.bulkDelete([two, message]);
    await expect.poll(() => textsOf(server)).toEqual([null, null, 'three', THEFT]);
  });

  it("of a channel does the same for its messages and its threads', and drops its settings", async () => {
    const server = await rig.setUp();
    const { guild, general, sami, run, entryOf } = server;
    const doomed = guild.addChannel('doomed');
    const threads = [ChannelType.PublicThread, ChannelType.PrivateThread].map((type) =>
      guild.addThread(doomed, 'aside', { type }),
    );
    await run('exempt add', { channel: doomed });
    for (const channel of [doomed, ...threads, general]) await entryOf(channel.send(sami, 'hello'));
    doomed.remove();
    await expect.poll(() => textsOf(server)).toEqual([null, null, null, 'hello']);
    await expect.poll(() => run('settings')).not.toContain(doomed.id);
  });

  it('of a channel reaches what was imported into it', async () => {
    const server = await rig.setUp();
    const doomed = server.guild.addChannel('doomed');
    const place = { guildId: server.guild.id, channelId: doomed.id };
    await rig.deps.queues.addLogJobs([messageJob('old', { source: 'import', ...place })]);
    await expect.poll(() => textsOf(server)).toEqual(['old']);
    doomed.remove();
    await expect.poll(() => textsOf(server)).toEqual([null]);
  });
});

describe('/settings alerts_only', () => {
  it('erases the text that raised no alert, and keeps no more', async () => {
    const server = await rig.setUp();
    await server.settle();
    await server.offend();
    expect(await server.run('settings', { alerts_only: true })).toContain('text was erased: 1.');
    await server.settle();
    expect(await textsOf(server)).toEqual([null, THEFT, null]);
  });
});

describe('/forget', () => {
  it("erases a member's own messages and alerts", async () => {
    const server = await rig.setUp();
    const { general, sami, mod, entryOf } = server;
    await server.offend();
    await server.settle();
    await entryOf(general.send(mod, 'calm down'));
    expect(plain(await sami.command(general, 'forget'))).toContain("erased from this server's log: 2.");
    expect([await textsOf(server), await server.alerts()]).toEqual([['calm down'], []]);
  });

  it("erases another's only for a manager, even once they have left", async () => {
    const server = await rig.setUp();
    const { guild, general, sami, mod } = server;
    await server.settle();
    guild.removeMember(sami);
    expect(plain(await mod.command(general, 'forget', { member: sami }))).toContain(
      'You need the Manage Server permission',
    );
    expect(await server.logged()).toHaveLength(1);
    await server.run('forget', { member: sami });
    expect(await server.logged()).toEqual([]);
  });

  it('is not undone by a catch-up', async () => {
    const server = await rig.setUp();
    await server.settle();
    await server.run('forget', { member: server.sami });
    await rig.stopBot();
    const missed = server.general.send(server.mod, 'still here');
    await rig.startBot();
    await server.entryOf(missed);
    expect(await textsOf(server)).toEqual(['still here']);
  });
});

describe('leaving a server', () => {
  const stored = ({ guild }) => findGuild(rig.deps.db, guild.id);

  it("erases its data, which Discord's own outage does not", async () => {
    const [left, unavailable] = [await rig.setUp(), await rig.setUp()];
    await left.offend();
    unavailable.guild.unavailable = true;
    unavailable.guild.dispatch('GUILD_DELETE', { id: unavailable.guild.id, unavailable: true });
    left.guild.removeBot();
    await expect.poll(() => stored(left)).toBeUndefined();
    expect([await left.logged(), await left.alerts()]).toEqual([[], []]);
    await rig.stopBot();
    await rig.startBot();
    expect(await stored(unavailable)).toBeDefined();
    unavailable.guild.unavailable = false;
  });

  it("while the bot is off is noticed at its next start, which spares imports and another bot's servers", async () => {
    const [left, another] = [await rig.setUp(), await rig.setUp()];
    await rig.stopBot();
    await saveGuild(rig.deps.db, '77', { name: 'Imported' });
    await rig.deps.db.updateTable('cursors').set({ botId: '1' }).where('guildId', '=', another.guild.id).execute();
    left.guild.removeBot();
    another.guild.removeBot();
    await rig.startBot();
    await expect.poll(() => stored(left)).toBeUndefined();
    await rig.stopBot();
    expect([await stored(another), await findGuild(rig.deps.db, '77')]).not.toContain(undefined);
    await rig.startBot();
  });
});

describe('/dashboard', () => {
  async function sessionOf(member, channel) {
    const answer = await member.command(channel, 'dashboard');
    expect(answer.ephemeral).toBe(true);
    const [, link] = /\/login#([\w-]+)\)/.exec(answer.text) ?? [];
    const session = await openSession(rig.deps.db, link);
    expect(await openSession(rig.deps.db, link)).toBeUndefined();
    return findSession(rig.deps.db, session?.secret ?? '');
  }

  it('gives a single-use link to only the channels that the moderator can read', async () => {
    const { guild, general, mod } = await rig.setUp();
    guild.addChannel('no-history').overwrite(mod, { deny: ['ReadMessageHistory'] });
    const [joined] = ['joined', 'secret'].map((name) =>
      guild.addThread(general, name, { type: ChannelType.PrivateThread }),
    );
    joined.memberIds.add(mod.id);
    expect(await sessionOf(mod, general)).toMatchObject({
      guildId: guild.id,
      userId: mod.id,
      canManage: false,
      channelIds: [general.id, joined.id],
    });
  });

  it('gives an administrator every channel, deleted ones too', async () => {
    const { guild, general, mods, settle } = await rig.setUp();
    const gone = guild.addChannel('gone');
    const secret = guild.addThread(general, 'secret', { type: ChannelType.PrivateThread });
    await settle(gone);
    gone.remove();
    expect(await sessionOf(guild.owner, general)).toMatchObject({
      canManage: true,
      channelIds: [general.id, mods.id, secret.id, gone.id],
    });
  });
});
