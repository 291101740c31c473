import { Readable } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DateReader } from '../../../src/files/history/dates.ts';
import { detectFormat } from '../../../src/files/history/detect-format.ts';
import { readHistory } from '../../../src/files/history/read-history.ts';
import {
  CATEGORY_ID,
  CHANNEL_ID,
  CSV_HEADER,
  exportedCsv,
  exportedJson,
  exportedMessage,
  GUILD_ID,
  SAMI_ID,
} from '../../support/exporter.ts';

async function read(
  content,
  { name = 'chat', column = undefined as string | undefined, size = 1000, notices = [] as string[] } = {},
) {
  const chunks = () => Readable.from(content.match(new RegExp(`[^]{1,${size}}`, 'gu')) ?? []);
  const notify = (notice) => notices.push(notice);
  const format = await detectFormat(chunks(), name, column);
  return Readable.from(
    readHistory(chunks(), { format, column, notify, place: {}, dates: new DateReader(undefined, notify) }),
  ).toArray();
}

const textsOf = async (content, options?) => (await read(content, options)).map(({ text }) => text);
const TWO = [exportedMessage(0, 'ya "kalb", lol'), exportedMessage(1, 'سرق\nفلوسي')];
const TEXTS = TWO.map(({ content }) => content);

describe("DiscordChatExporter's JSON", () => {
  it('gives each message with its author, times and place', async () => {
    const author = { id: SAMI_ID, name: 'sami', isBot: false, roles: [{ id: '7', name: 'Mods' }] };
    const edited = exportedMessage(0, 'salam', { author, timestampEdited: '2024-03-25T20:00:00+01:00' });
    expect(await read(exportedJson([edited], { channel: { type: 'GuildPublicThread' } }))).toMatchObject([
      {
        id: edited.id,
        text: 'salam',
        authorId: SAMI_ID,
        authorName: 'sami',
        roleIds: ['7'],
        createdAt: Date.parse('2024-03-25T18:30:00.123Z'),
        editedAt: Date.parse('2024-03-25T19:00:00Z'),
        place: {
          guildId: GUILD_ID,
          guildName: 'Houma',
          channelId: CHANNEL_ID,
          parentId: CATEGORY_ID,
          isPublicThread: true,
        },
      },
    ]);
  });

  it("takes forwards, a post's title and a bot's embeds, but no notice or link preview", async () => {
    const embeds = [{ title: 'title', description: '', fields: [{ name: 'name', value: 'value' }] }];
    const messages = [
      exportedMessage(0, 'body', { id: CHANNEL_ID }),
      exportedMessage(1, '', { forwardedMessage: { content: 'forwarded' } }),
      exportedMessage(2, 'link', { type: 'Reply', embeds }),
      exportedMessage(3, '', { type: '20', embeds, author: { id: '5', name: 'bot', isBot: true } }),
      exportedMessage(4, 'Joined the server.', { type: 'GuildMemberJoin' }),
      exportedMessage(5, '2', { type: '8' }),
      exportedMessage(6, 'new kind', { type: 'ThreadStarterMessage' }),
    ];
    expect(await textsOf(exportedJson(messages))).toEqual([
      'general\nbody',
      'forwarded',
      'link',
      'title\nname\nvalue',
      '',
      '',
      'new kind',
    ]);
  });

  it('is read on one line too, and with no messages', async () => {
    expect(await textsOf(`${JSON.stringify(JSON.parse(exportedJson(TWO)))}\n`)).toEqual(TEXTS);
    expect(await read(exportedJson([]))).toEqual([]);
  });

  it.each([
    [exportedJson(TWO).slice(0, -40), /cut short at line \d+/],
    [exportedJson(TWO).replace('"Houma"', 'Houma'), /^Line 4 is not valid JSON/],
    [exportedJson(TWO).replace(`"${TWO[0].id}"`, TWO[0].id), /^Line 36 ends a message whose id is/],
    [exportedJson(TWO).repeat(2), /is not valid JSON/],
    ['{\n"name": "rasid"\n}', /no list of messages/],
  ])('names fault %#', (content, fault) => expect(read(content)).rejects.toThrow(fault));
});

describe('a table', () => {
  it.each([
    ['as exported', exportedCsv(TWO)],
    ['under a title, with blank rows', `Chat of March\n\n${exportedCsv(TWO)},,,,,\n`],
    ['with semicolons', exportedCsv(TWO).replaceAll('","', '";"').replace(CSV_HEADER, CSV_HEADER.replaceAll(',', ';'))],
    ['joined to another', exportedCsv([TWO[0]]) + exportedCsv([TWO[1]])],
  ])('is read %s', async (_, content) => {
    expect(await read(content)).toMatchObject(
      TWO.map(({ content, timestamp }) => ({
        text: content,
        authorId: SAMI_ID,
        authorName: 'sami',
        createdAt: Date.parse(timestamp),
      })),
    );
  });

  it('may have other columns, whose "id" is not trusted', async () => {
    const [message] = await read('ID;Salon;Pseudo;Date;Heure;Propos\n1;jeux;sami;25/03/2024;19:30Z;salam', {
      column: 'propos',
    });
    expect(message).toMatchObject({ id: undefined, text: 'salam', authorName: 'sami', place: { channelName: 'jeux' } });
    expect(message.createdAt).toBe(Date.parse('2024-03-25T19:30Z'));
  });

  it('says when a spreadsheet has rounded the ids', async () => {
    const notices = [];
    const [message] = await read(`${CSV_HEADER}\n9E+17,sami,2024-03-25T19:30Z,salam,,`, { notices });
    expect([message.authorId, notices]).toEqual([undefined, [expect.stringContaining('/forget will not find')]]);
  });

  it.each([
    [`${CSV_HEADER}\n1,sami,,salam,,`, /^Line 2 has “”, which is not a date/],
    [`${CSV_HEADER}\nsami,1,2024-03-25,salam,,`, /^Line 2 has “sami” as its authorId/],
    [`${CSV_HEADER}\n1,sami,2024-03-25,"salam,,\n`, /^Line 2 opens a quotation mark/],
    [`${CSV_HEADER}\n\nthe rest of a message`, /^Line 3 ends before the column/],
    ['Author,Content\nsami,salam, labes', /^Line 2 has “ labes” beyond the last column/],
    ['sami,salam', /--column.*--format lines/],
  ])('names fault %#', (content, fault) => expect(read(content, { name: 'chat.csv' })).rejects.toThrow(fault));
});

describe('other files', () => {
  it('plain lines are taken whole, whatever they hold', async () => {
    expect(await textsOf('message\r\n\r\n"a, b\r\n[lol] {x}')).toEqual(['message', '"a, b', '[lol] {x}']);
    expect(await read('', { name: 'empty.json' })).toEqual([]);
  });

  it('JSON Lines are read by their properties', async () => {
    const lines = '{"text":"salam","author":"sami"}\n\n{"author":null,"content":"labes"}\n';
    expect(await read(lines)).toMatchObject([
      { text: 'salam', authorName: 'sami' },
      { text: 'labes', authorName: undefined },
    ]);
    await expect(read(`${lines}{"body":"x"}`)).rejects.toThrow('Line 4 has no “text”');
    await expect(read(`${lines}{"text":`)).rejects.toThrow('Line 4 is not valid JSON');
  });

  it.each(['<!DOCTYPE html>\n<html>', `${'='.repeat(62)}\nGuild: Houma\n`, '[\n {"content": "salam"}]'])(
    '%j is not mistaken for plain lines',
    (content) => expect(read(content)).rejects.toThrow('export the chat with DiscordChatExporter as JSON or CSV'),
  );
});

it('any text comes back whole from either export, however it is cut into chunks', async () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'",;\n\\{} '), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 })),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(text, { maxLength: 4 }), fc.integer({ min: 1, max: 90 }), async (texts, size) => {
      const messages = texts.map((content, serial) => exportedMessage(serial, content));
      expect(await textsOf(exportedJson(messages), { size })).toEqual(texts);
      expect(await textsOf(exportedCsv(messages), { size })).toEqual(texts);
    }),
    { seed: 1, numRuns: 60 },
  );
});
