/** Files shaped as DiscordChatExporter writes them. */

export const GUILD_ID = '900000000000000001';
export const CHANNEL_ID = '900000000000000002';
export const CATEGORY_ID = '900000000000000003';
export const SAMI_ID = '900000000000000004';
export const CSV_HEADER = 'AuthorID,Author,Date,Content,Attachments,Reactions';

const START = Date.parse('2024-03-25T18:30:00.123Z');

export function exportedMessage(serial: number, content: string, fields: object = {}) {
  const author = { id: SAMI_ID, name: 'sami', discriminator: '0000', nickname: 'Sami', isBot: false, roles: [] };
  return {
    id: String(1221000000000000000n + BigInt(serial)),
    type: 'Default',
    timestamp: new Date(START + serial * 1000).toISOString().replace('Z', '+00:00'),
    timestampEdited: null,
    isPinned: false,
    content,
    author,
    attachments: [],
    embeds: [],
    reactions: [],
    mentions: [],
    ...fields,
  };
}

type Message = ReturnType<typeof exportedMessage>;

export function exportedJson(messages: Message[], { guild = {}, channel = {} } = {}) {
  const whole = {
    guild: { id: GUILD_ID, name: 'Houma', ...guild },
    channel: { id: CHANNEL_ID, type: 'GuildTextChat', categoryId: CATEGORY_ID, name: 'general', ...channel },
    dateRange: { after: null, before: null },
    messages,
    messageCount: messages.length,
  };
  return JSON.stringify(whole, null, 2);
}

export function exportedRow({ author, timestamp, content }: Message) {
  const cells = [author.id, author.name, timestamp.replace('+', '0000+'), content, '', ''];
  return `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join()}\r\n`;
}

export function exportedCsv(messages: Message[]) {
  return `${CSV_HEADER}\r\n${messages.map(exportedRow).join('')}`;
}
