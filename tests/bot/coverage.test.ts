import { ChannelType, MessageType } from 'discord-api-types/v10';
import { describe, expect, it } from 'vitest';
import { Channel } from '../support/discord/channel.ts';
import { until } from '../support/discord/index.ts';
import { plain, useRig } from './rig.ts';

const rig = useRig();
const THEFT = 'hedha sra9 flousi';

describe('what raises an alert', () => {
  const attachment = {
    id: '1',
    filename: 'a.png',
    size: 1,
    url: 'https://example.org/a.png',
    proxy_url: 'https://example.org/a.png',
  };
  const poll = (question, answer) => ({
    question: { text: question },
    answers: [{ answer_id: 1, poll_media: { text: answer } }],
    expiry: null,
  });
  const forward = (fields) => ({
    message_reference: { type: 1, channel_id: '5', message_id: '6' },
    message_snapshots: [
      { message: { type: 0, content: '', attachments: [], embeds: [], mentions: [], mention_roles: [], ...fields } },
    ],
  });

  it.each([
    ['a caption', { content: THEFT, attachments: [attachment] }],
    ["an attachment's description", { attachments: [{ ...attachment, description: THEFT }] }],
    ["a poll's question", { poll: poll(THEFT, 'ey') }],
    ["a poll's answer", { poll: poll('chnowa sar?', THEFT) }],
    ['a forward', forward({ content: THEFT })],
    ["a forwarded attachment's description", forward({ attachments: [{ ...attachment, description: THEFT }] })],
  ])('%s, which the context menu reads too', async (_name, draft) => {
    const { sami, offend } = await rig.setUp();
    const { message, post } = await offend(draft);
    expect(plain(post)).toContain(THEFT);
    expect(plain(await sami.contextMenu('Transliterate', message))).toContain('فلوسي');
  });

  it('a thread, whose alert is scoped to its channel unless it is private', async () => {
    const { guild, general, sami, offend, alerts } = await rig.setUp();
    const open = guild.addThread(general, 'open');
    const closed = guild.addThread(general, 'closed', { type: ChannelType.PrivateThread });
    await offend(THEFT, sami, open);
    await offend(THEFT, sami, closed);
    expect(await alerts()).toMatchObject([
      { channelId: open.id, scopeChannelId: general.id },
      { channelId: closed.id, scopeChannelId: closed.id },
    ]);
  });

  it("a forum post's title, once", async () => {
    const { guild, sami, offend, settle, alerts } = await rig.setUp();
    const post = guild.addThread(guild.addChannel('help', { type: ChannelType.GuildForum }), THEFT);
    await offend({ id: post.id, content: 'chouf' }, sami, post);
    await settle(post);
    expect(await alerts()).toMatchObject([{ text: `${THEFT}\nchouf` }]);
  });

  it('an edit, for its new hits only', async () => {
    const { general, mods, sami, run, entryOf, settle, alerts } = await rig.setUp();
    await run('keyword add', { text: 'كلب' });
    const message = general.send(sami, 'sbe7 el khir');
    await entryOf(message);
    general.edit(message, THEFT);
    expect(plain(await until(() => mods.posts[0]))).toContain('Added in an edit');
    general.edit(message, `${THEFT} lbera7`);
    general.edit(message, `${THEFT} ya kalb`);
    expect(plain(await until(() => mods.posts[1]))).toMatch(/^Keyword: كلب\n/);
    await settle();
    expect(await alerts()).toHaveLength(2);
  });

  it('a repeated event, once', async () => {
    const { general, offend, settle, alerts } = await rig.setUp();
    const { message } = await offend();
    general.repeat(message);
    await settle();
    expect(await alerts()).toHaveLength(1);
  });

  it('another bot, in its embeds too, once the server asks for that', async () => {
    const { guild, general, run, offend, settle, logged } = await rig.setUp();
    const relay = guild.addMember('relay', { bot: true });
    general.send(relay, THEFT);
    await settle();
    expect(await logged()).toHaveLength(1);
    await run('settings', { scan_bots: true });
    await offend({ embeds: [{ type: 'rich', description: THEFT }] }, relay);
    await settle();
    // The alert quotes the keyword, and is not read in its turn.
    expect((await logged()).map(({ authorName }) => authorName)).toEqual(['sami', 'relay', 'sami']);
  });
});

describe('what raises none', () => {
  it('a pin, even of a message that was edited long before the bot came', async () => {
    const { guild, general, sami, settle, logged } = await rig.setUp();
    const unseen = new Channel(guild, 'general', ChannelType.GuildText);
    unseen.overwrites.set(guild.id, { id: guild.id, type: 0, allow: '0', deny: '1024' });
    for (const edited_timestamp of [null, '2024-01-02T00:00:00Z']) {
      general.pin(
        unseen.send(sami, {
          channel_id: general.id,
          content: THEFT,
          timestamp: '2024-01-01T00:00:00Z',
          edited_timestamp,
        }),
      );
    }
    await settle();
    expect(await logged()).toHaveLength(1);
  });

  it("English, a link's preview and Discord's own notices", async () => {
    const { general, sami, settle, alerts } = await rig.setUp();
    general.send(sami, 'anyone up for a 1v1 later? gg wp');
    general.send(sami, {
      content: 'https://example.org',
      embeds: [{ type: 'article', url: 'https://example.org', title: 'سرق' }],
    });
    general.send(sami, { type: MessageType.AutoModerationAction, content: THEFT });
    await settle();
    expect(await alerts()).toEqual([]);
  });

  it('an exempt role or channel, until the exemption is lifted', async () => {
    const { guild, general, sami, run, offend, entryOf, alerts } = await rig.setUp();
    const role = guild.addRole('teachers');
    const teacher = guild.addMember('teacher', { roles: [role] });
    const category = guild.addChannel('school', { type: ChannelType.GuildCategory });
    const thread = guild.addThread(guild.addChannel('lessons', { parent: category }), 'verbs');
    await run('exempt add', { role, channel: category });
    await entryOf(general.send(teacher, THEFT));
    await entryOf(thread.send(sami, THEFT));
    expect(await alerts()).toEqual([]);
    await run('exempt remove', { role });
    await offend(THEFT, teacher);
    expect(await run('exempt add')).toBe('Name a role or a channel.');
    expect(await run('exempt add', { role: guild.everyone })).toContain('silence every alert');
  });

  it('a thread of an exempt channel that the bot was never told of', async () => {
    const { guild, general, sami, run, entryOf, alerts } = await rig.setUp();
    await run('exempt add', { channel: general });
    const archived = new Channel(guild, 'old', ChannelType.PublicThread, general);
    rig.discord.channels.set(archived.id, archived);
    expect(await entryOf(archived.send(sami, THEFT))).toMatchObject({ scopeChannelId: general.id });
    expect(await alerts()).toEqual([]);
  });
});

describe('/channel', () => {
  const GREETING = 'sba7 el khir 3likom el kol';

  it('ignores a category, but for a channel that has a mode of its own', async () => {
    const { guild, sami, run, offend, settle, logged } = await rig.setUp();
    const category = guild.addChannel('private', { type: ChannelType.GuildCategory });
    const room = guild.addChannel('room', { parent: category });
    await run('channel', { mode: 'ignore', channel: category });
    await run('channel', { mode: 'watch', channel: room });
    await offend(THEFT, sami, room);
    await run('channel', { mode: 'inherit', channel: room });
    room.send(sami, THEFT);
    await settle();
    expect((await logged()).filter(({ channelId }) => channelId === room.id)).toHaveLength(1);
  });

  it('mirrors to a feed, and refuses to without one', async () => {
    const { guild, general, sami, run } = await rig.setUp();
    expect(await run('channel', { mode: 'mirror' })).toContain('needs somewhere to go');
    const feed = guild.addChannel('feed');
    await run('channel', { mode: 'mirror', feed });
    general.send(sami, GREETING);
    expect(plain(await until(() => feed.posts[0]))).toContain('الخير');
    expect(general.posts).toEqual([]);
  });

  it('replies in place, follows edits and deletions, and never repeats a flagged message', async () => {
    const { general, sami, run, offend } = await rig.setUp();
    await run('channel', { mode: 'reply' });
    await offend(THEFT);
    const message = general.send(sami, GREETING);
    await until(() => general.posts[0]);
    expect(general.posts).toMatchObject([{ message_reference: { message_id: message.id } }]);
    general.edit(message, `${GREETING} ya jme3a`);
    await expect.poll(() => general.posts[0].content).toContain('جماعة');
    general.delete(message);
    await expect.poll(() => general.posts).toEqual([]);
  });

  it('says so when the bot may not reply there', async () => {
    const { guild, general, run } = await rig.setUp();
    general.overwrite(guild.botRole, { deny: ['SendMessages'] });
    expect(await run('channel', { mode: 'reply' })).toContain(`lacks Send Messages in <#${general.id}>`);
  });
});
