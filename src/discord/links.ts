export function jumpLink({
  guildId,
  channelId,
  messageId,
}: Record<'guildId' | 'channelId' | 'messageId', string>): string {
  return `https://discord.com/channels/${guildId}/${channelId}/${messageId}`;
}
