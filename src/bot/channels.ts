import { type GuildBasedChannel, type GuildMember, PermissionFlagsBits, type PermissionsString } from 'discord.js';
import type { ChannelMode } from '../store/schema/guilds.ts';

/** A thread's channel and the category, nearest first. */
export function parentIdsOf(channel: GuildBasedChannel | undefined): string[] {
  return [channel?.parentId, channel?.parent?.parentId].flatMap((id) => id ?? []);
}

/** The channel's own mode, else that of its nearest ancestor with one. */
export function modeOf(channel: GuildBasedChannel, modes: ReadonlyMap<string, ChannelMode>): ChannelMode {
  return [channel.id, ...parentIdsOf(channel)].map((id) => modes.get(id)).find(Boolean) ?? 'watch';
}

/** Without View Channel, a member can do nothing in a channel, whatever else they are granted. */
export function can(member: GuildMember, channel: GuildBasedChannel, ...permissions: PermissionsString[]): boolean {
  return channel.permissionsFor(member)?.has([PermissionFlagsBits.ViewChannel, ...permissions]) ?? false;
}

export function canReadHistory(member: GuildMember, channel: GuildBasedChannel): boolean {
  return can(member, channel, 'ReadMessageHistory') && (!channel.isVoiceBased() || can(member, channel, 'Connect'));
}
