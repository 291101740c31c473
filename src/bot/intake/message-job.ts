import { type APIMessage, ChannelType, type GuildBasedChannel, MessageType } from 'discord.js';
import { type DeleteJob, MAX_TEXT_LENGTH, type MessageJob } from '../../queue/jobs.ts';
import { parentIdsOf } from '../channels.ts';
import { messageText } from './message-text.ts';

/** The kinds whose words someone chose. The rest are Discord's notices: joins, boosts, pins. */
const WRITTEN = new Set([
  MessageType.Default,
  MessageType.Reply,
  MessageType.ChatInputCommand,
  MessageType.ContextMenuCommand,
  MessageType.ChannelNameChange,
  MessageType.ThreadCreated,
  MessageType.ThreadStarterMessage,
]);

export interface Setting {
  guildId: string;
  botId: string | undefined;
  /** Undefined if Discord would not describe it. */
  channel: GuildBasedChannel | undefined;
  roleIds?: string[];
}

/** Undefined for the bot's own messages, for Discord's notices, and for a new message with no words. */
export function messageJob(message: APIMessage, { guildId, botId, channel, roleIds }: Setting): MessageJob | undefined {
  const { id, channel_id: channelId, author, type = MessageType.Default, edited_timestamp: edited } = message;
  if (author.id === botId || !WRITTEN.has(type)) return undefined;
  // A forum post's first message has the post's own id.
  const opensThread = id === channelId || type === MessageType.ThreadStarterMessage;
  const text = messageText(message, opensThread ? channel?.name : undefined).slice(0, MAX_TEXT_LENGTH);
  if (!text && !edited) return undefined;
  const isPublicThread = channel?.isThread() && channel.type !== ChannelType.PrivateThread;
  return {
    ...{ v: 1, type: 'message', source: 'live', id, guildId, channelId, roleIds, text },
    channelName: channel?.name,
    parentIds: parentIdsOf(channel),
    scopeChannelId: (isPublicThread && channel.parentId) || undefined,
    authorId: author.id,
    authorName: author.username,
    authorIsBot: author.bot || message.webhook_id ? true : undefined,
    createdAt: Date.parse(message.timestamp),
    editedAt: edited ? Date.parse(edited) : undefined,
  };
}

export function deleteJob(guildId: string, id: string): DeleteJob {
  return { v: 1, type: 'delete', id, guildId, deletedAt: Date.now() };
}
