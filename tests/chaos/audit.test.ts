import { expect, test } from 'vitest';
import { jumpLink } from '../../src/discord/links.ts';
import { Discord } from '../support/discord/index.ts';
import { audit } from './audit.ts';

/** Three hits: one alerted singly, one that a digest links to, and one that it only counts. And one reply. */
function soundRun() {
  const guild = new Discord({}).addGuild();
  const [mods, general, translated] = ['mods', 'general', 'translated'].map((name) => guild.addChannel(name));
  const server = { mods, general, translated, member: guild.addMember('sami') };
  const said = [general, general, general, translated].map((channel, index) => {
    const message = channel.send(server.member, `text ${index}`);
    return { number: index + 1, message, server, isHit: channel === general, isDeleted: false };
  });
  const ids = said.map(({ message }) => message.id);
  const post = (title: string, messageId: string) => {
    const description = `[link](${jumpLink({ guildId: guild.id, channelId: general.id, messageId })})`;
    return mods.send(guild.me, { embeds: [{ title, description }] });
  };
  const [single, digest] = [post('Keyword', ids[0]), post('Digest of 2 alerts', ids[1])];
  const reply = () => translated.send(guild.me, { message_reference: { message_id: ids[3] } });
  reply();
  const books = {
    messages: said.map(({ message }) => ({ id: message.id, text: message.content, deletedAt: null })),
    alerts: [single, digest, digest].map(({ id }, index) => ({ messageId: ids[index], postedMessageId: id })),
  };
  return { said, servers: [server], books, mods, ids, single, post, reply };
}

test('finds nothing wrong with a sound run', () => {
  const run = soundRun();
  expect(audit(run, run.books)).toEqual([]);
});

test.each([
  ['1 not logged once: 4', (run) => run.books.messages.pop()],
  ['1 logged in the wrong state: 1', (run) => Object.assign(run.said[0].message, { content: 'edited' })],
  ['1 logged in the wrong state: 2', (run) => Object.assign(run.said[1], { isDeleted: true })],
  ['1 with the wrong number of alerts in the log: 1', (run) => run.books.alerts.push(run.books.alerts[0])],
  ['1 never alerted: 1', (run) => run.mods.delete(run.single)],
  ['1 never alerted: 3', (run) => Object.assign(run.books.alerts[2], { postedMessageId: null })],
  ['1 alerted too often: 3', (run) => run.post('Keyword', run.ids[2])],
  ['the posts tell of 5 alerts, not 3', (run) => run.post('Digest of 2 alerts', run.ids[1])],
  ['1 with the wrong number of replies: 4', (run) => run.reply()],
])('reports "%s"', (problem, spoil) => {
  const run = soundRun();
  spoil(run);
  expect(audit(run, run.books)).toContain(problem);
});
