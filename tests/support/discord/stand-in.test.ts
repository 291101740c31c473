import { once } from 'node:events';
import { Client, GatewayIntentBits, MessageFlags, type TextChannel } from 'discord.js';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startDiscord, until } from './index.ts';

const discord = await startDiscord();
const guild = discord.addGuild();
const chat = guild.addChannel('chat');
const member = guild.addMember('sami');
const client = new Client({
  intents: [GatewayIntentBits.Guilds, GatewayIntentBits.GuildMessages, GatewayIntentBits.MessageContent],
  rest: { api: discord.env.DISCORD_API_URL },
});
const heard: string[] = [];
const channel = () => client.channels.cache.get(chat.id) as TextChannel;

beforeAll(async () => {
  client.on('messageCreate', (message) => heard.push(message.content));
  await Promise.all([once(client, 'clientReady'), client.login(discord.token)]);
});
afterAll(async () => {
  await client.destroy();
  await discord.close();
});

test('replays what was said while the gateway was down', async () => {
  discord.gateway.drop();
  chat.send(member, 'while away');
  await until(() => heard.includes('while away'));
  expect(discord.gateway).toMatchObject({ identifies: 1, resumes: 1 });
});

test.each([
  ['content', { content: 'x'.repeat(2001) }],
  ['a field', { embeds: [{ fields: [{ name: 'n', value: 'x'.repeat(1025) }] }] }],
  ['all embeds', { embeds: [{ description: 'x'.repeat(4000) }, { description: 'x'.repeat(2001) }] }],
])('refuses %s past the limit', async (_, body) => {
  await expect(channel().send(body)).rejects.toMatchObject({ status: 400, code: 50035 });
});

test.each([
  ['a capital', { name: 'Setup', description: 'd' }],
  ['a long description', { name: 'setup', description: 'd'.repeat(101) }],
  ['a locale that Discord lacks', { name: 'setup', description: 'd', descriptionLocalizations: { xx: 'd' } }],
])('refuses a command with %s', async (_, command) => {
  await expect(client.application?.commands.set([command])).rejects.toMatchObject({ code: 50035 });
});

test('records who would be pinged', async () => {
  await channel().send({ content: '@everyone', allowedMentions: { parse: [] } });
  await channel().send(`@here <@${member.id}>`);
  expect(discord.pings).toEqual(['everyone', `user:${member.id}`]);
});

test('posts a resent message twice, unless its nonce is enforced', async () => {
  for (const enforceNonce of [false, true]) {
    discord.faults.add({ kind: 'late500' });
    await channel().send({ content: `enforced: ${enforceNonce}`, nonce: String(enforceNonce), enforceNonce });
  }
  const contents = chat.posts.slice(-3).map((post) => post.content);
  expect(contents).toEqual(['enforced: false', 'enforced: false', 'enforced: true']);
});

test('carries a command, its deferred answer and its file', async () => {
  const options = [{ type: 7, name: 'where', description: 'd' }];
  await client.application?.commands.set([{ name: 'echo', description: 'd', options }]);
  client.once('interactionCreate', async (interaction) => {
    await interaction.deferReply({ flags: MessageFlags.Ephemeral });
    const files = [{ name: 'list.txt', attachment: Buffer.from('سرق') }];
    await interaction.editReply({ content: interaction.options.getChannel('where').name, files });
  });
  const answer = await member.command(chat, 'echo', { where: chat });
  expect([answer.text, answer.ephemeral, String(answer.files[0].data)]).toEqual(['chat', true, 'سرق']);
});
