import { type APIMessage, type APIUser, PermissionFlagsBits } from 'discord-api-types/v10';

const DISCORD_EPOCH = 1_420_070_400_000n;
let lastId = 0n;

/** Rises with time, as real ids do. */
export function snowflake() {
  const now = (BigInt(Date.now()) - DISCORD_EPOCH) << 22n;
  lastId = now > lastId ? now : lastId + 1n;
  return String(lastId);
}

export function shardOf(guildId: string, shardCount: number) {
  return Number((BigInt(guildId) >> 22n) % BigInt(shardCount));
}

export type Permission = keyof typeof PermissionFlagsBits;

export function permissionBits(names: readonly Permission[]) {
  return names.reduce((bits, name) => bits | PermissionFlagsBits[name], 0n);
}

export function newUser(username: string, bot = false): APIUser {
  return { id: snowflake(), username, global_name: null, discriminator: '0', avatar: null, bot };
}

export function newMessage(channelId: string, author: APIUser, fields: Partial<APIMessage>): APIMessage {
  return {
    id: snowflake(),
    type: fields.message_reference && !fields.message_snapshots ? 19 : 0,
    channel_id: channelId,
    author,
    content: '',
    timestamp: new Date().toISOString(),
    edited_timestamp: null,
    tts: false,
    pinned: false,
    mention_everyone: false,
    mentions: [],
    mention_roles: [],
    attachments: [],
    embeds: [],
    components: [],
    ...fields,
  };
}

export function embedTexts(embed) {
  const fields = (embed.fields ?? []).flatMap((field) => [field.name, field.value]);
  return [embed.author?.name, embed.title, embed.description, ...fields, embed.footer?.text].filter(Boolean);
}

/** The content and the words of every embed, as Markdown. */
export function textOf(message): string {
  return [message.content, ...(message.embeds ?? []).flatMap(embedTexts)].filter(Boolean).join('\n');
}

/** The buttons and menus of a message. */
export function componentsOf(message) {
  return (message.components ?? []).flatMap((row) => row.components);
}
