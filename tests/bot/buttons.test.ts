import { describe, expect, it } from 'vitest';
import { findAlert } from '../../src/store/alerts.ts';
import { componentsOf, until } from '../support/discord/index.ts';
import { plain, useRig } from './rig.ts';

const rig = useRig();
const THEFT = 'hedha sra9 flousi';
const BUTTONS = ['Dismiss', 'False alarm', 'Delete message', 'Time out'];

async function historyOf({ guild, alerts }) {
  const [{ id }] = await alerts();
  const alert = await findAlert(rig.deps.db, guild.id, id);
  return [alert?.status, ...(alert?.actions ?? []).map(({ action, moderatorName }) => `${action} by ${moderatorName}`)];
}

const minutesLeft = ({ timedOutUntil }) => Math.ceil((Date.parse(timedOutUntil) - Date.now()) / 600_000) * 10;

describe("an alert's buttons", () => {
  it('dismiss it, after a restart too, and leave who did so on the post and in the log', async () => {
    const server = await rig.setUp();
    const { post } = await server.offend();
    await rig.stopBot();
    await rig.startBot();
    const answer = await server.mod.click(post, 'Dismiss');
    expect([plain(answer), answer.ephemeral]).toEqual(['Dismissed.', true]);
    await expect.poll(() => plain(post)).toContain(`Dismissed by <@${server.mod.id}>`);
    expect(await historyOf(server)).toEqual(['dismissed', 'dismissed by mod']);
  });

  it('mark a false alarm, and offer to allow that spelling for that keyword', async () => {
    const server = await rig.setUp();
    const { admin, mod, run } = server;
    const { post } = await server.offend();
    const { message } = await admin.click(post, 'False alarm');
    expect(plain(await mod.click(message, 'Allow “sra9” for “سرق”'))).toContain(
      'You need the Manage Server permission',
    );
    expect(plain(await admin.click(message, 'Allow “sra9” for “سرق”'))).toBe('sra9 no longer matches سرق.');
    expect(await run('keyword test', { text: THEFT })).toContain('would raise no alert');
    expect(await run('keyword test', { text: 'هذا سرق فلوسي' })).toContain('would raise an alert');
    expect(await historyOf(server)).toEqual(['false_alarm', 'false_alarm by admin', 'allowed by admin']);
  });

  it('make no offer to a moderator who may not edit keywords, nor for the keyword itself', async () => {
    const { admin, mod, offend } = await rig.setUp();
    const toModerator = await mod.click((await offend()).post, 'False alarm');
    const forKeyword = await admin.click((await offend('هذا سرق فلوسي')).post, 'False alarm');
    expect(plain(toModerator)).toContain('Someone with Manage Server');
    expect(plain(forKeyword)).toContain('holds the keyword itself');
    expect([toModerator, forKeyword].flatMap(({ message }) => componentsOf(message))).toEqual([]);
  });

  it('delete the message, even of a member who has left', async () => {
    const server = await rig.setUp();
    const { message, post } = await server.offend();
    server.guild.removeMember(server.sami);
    expect(plain(await server.mod.click(post, 'Time out'))).toContain('not a member of this server');
    expect(plain(await server.mod.click(post, 'Delete message'))).toBe('Message deleted.');
    expect(server.general.find(message.id)).toBeUndefined();
    expect(await historyOf(server)).toEqual(['confirmed', 'deleted by mod']);
  });

  it('take no credit for a message that was gone', async () => {
    const server = await rig.setUp();
    const { message, post } = await server.offend();
    server.general.delete(message);
    expect(plain(await server.mod.click(post, 'Delete message'))).toContain('already deleted');
    expect(await historyOf(server)).toEqual(['confirmed', 'confirmed by mod']);
  });

  it('time the author out at once, offer longer, and never shorten a timeout', async () => {
    const { mod, sami, offend } = await rig.setUp();
    const { post } = await offend();
    const { message } = await mod.click(post, 'Time out');
    expect(minutesLeft(sami)).toBe(10);
    await mod.click(message, 'Make it a day');
    expect(plain(await mod.click(message, 'Make it an hour'))).toContain('already timed out');
    expect(minutesLeft(sami)).toBe(1440);
    await expect.poll(() => plain(post)).toContain(`by <@${mod.id}>`);
  });

  it("are there for a raid's alerts too, through the digest's menu", async () => {
    const { general, mods, mod, sami, alerts } = await rig.setUp();
    for (let count = 0; count < 15; count++) general.send(sami, THEFT);
    const digest = await until(() => mods.posts.find((post) => componentsOf(post)[0]?.options));
    const { value } = componentsOf(digest)[0].options[0];
    expect(plain(await sami.click(digest, 'digest', [value]))).toMatch(/^This is for moderators/);
    const opened = await mod.click(digest, 'digest', [value]);
    expect([opened.ephemeral, plain(opened)]).toEqual([true, expect.stringContaining(THEFT)]);
    await mod.click(opened.message, 'Delete message');
    const { messageId, status } = (await alerts()).find(({ id }) => id === value);
    expect([status, general.find(messageId)]).toEqual(['confirmed', undefined]);
  });

  it('say so when the alert is no longer in the log', async () => {
    const { mod, sami, run, offend } = await rig.setUp();
    const post = structuredClone((await offend()).post);
    await run('forget', { member: sami });
    expect(plain(await mod.click(post, 'Dismiss'))).toContain('no longer in the log');
  });

  it("reach no other server's alert", async () => {
    const [ours, theirs] = [await rig.setUp(), await rig.setUp()];
    const { post } = await theirs.offend();
    expect(plain(await ours.admin.click({ ...post, channel_id: ours.mods.id }, 'Dismiss'))).toContain(
      'no longer in the log',
    );
    expect(await historyOf(theirs)).toEqual(['open']);
  });
});

describe('a click is refused', () => {
  async function expectRefusals(server, { message, post }, clicker, reasons) {
    for (const [button, reason] of Object.entries(reasons))
      expect(plain(await clicker.click(post, button))).toContain(reason);
    expect(await historyOf(server)).toEqual(['open']);
    expect(server.general.find(message.id)).toBeDefined();
    expect(server.guild.members.get(message.author.id).timedOutUntil).toBeNull();
  }

  it('to a member with no permission, however high their role', async () => {
    const server = await rig.setUp();
    const vip = server.guild.addMember('vip', { permissions: [] });
    const reasons = ['for moderators', 'for moderators', 'Manage Messages permission', 'Timeout Members permission'];
    await expectRefusals(
      server,
      await server.offend(),
      vip,
      Object.fromEntries(BUTTONS.map((button, index) => [button, reasons[index]])),
    );
  });

  it("to a moderator who lacks the permission in the message's own channel", async () => {
    const server = await rig.setUp();
    server.general.overwrite(server.mod, { deny: ['ManageMessages'] });
    await expectRefusals(server, await server.offend(), server.mod, { 'Delete message': `in <#${server.general.id}>` });
  });

  it('against an author who was promoted above the moderator since', async () => {
    const server = await rig.setUp();
    const offence = await server.offend();
    server.sami.roles.push(server.guild.addRole('senior'));
    await expectRefusals(
      server,
      offence,
      server.mod,
      Object.fromEntries(BUTTONS.map((button) => [button, 'higher moderator'])),
    );
  });

  it("against an equal, but for a verdict; and on one's own message", async () => {
    const server = await rig.setUp();
    const peer = server.guild.addMember('peer', { roles: server.mod.roles });
    const offence = await server.offend(THEFT, peer);
    await expectRefusals(server, offence, server.mod, {
      'Delete message': 'not below yours',
      'Time out': 'not below yours',
    });
    await expectRefusals(server, offence, peer, { Dismiss: 'your own message', 'False alarm': 'your own message' });
    expect(plain(await server.mod.click(offence.post, 'Dismiss'))).toBe('Dismissed.');
  });

  it.each([
    [{ position: 60 }, "not below the bot's"],
    [{ permissions: ['Administrator'] }, 'administrator'],
  ])('where Discord would not time out a member with %j', async (role, reason) => {
    const server = await rig.setUp();
    server.sami.roles.push(server.guild.addRole('high', role));
    await expectRefusals(server, await server.offend(), server.guild.owner, { 'Time out': reason });
  });

  it('when the bot lacks the permission, which it names', async () => {
    const server = await rig.setUp({ botPermissions: ['EmbedLinks'] });
    const reasons = { 'Delete message': 'bot lacks Manage Messages', 'Time out': 'bot has Timeout Members' };
    await expectRefusals(server, await server.offend(), server.mod, reasons);
  });
});
