import { Client, GatewayIntentBits, Options, type RESTOptions } from 'discord.js';
import { NO_PINGS } from '../../discord/limits.ts';
import type { Settings } from '../../settings/settings.ts';

/** Answers wait until every guild has come, so one that Discord has lost must not be waited for long. */
const GUILD_WAIT_MS = 5000;

const ONLY_THE_BOT = {
  maxSize: 0,
  keepOverLimit: ({ id, client }: { id: string; client: Client }): boolean => id === client.user?.id,
};

/** It remembers guilds, channels and roles, and nothing about members or what they say. */
export function createClient({ shards }: Pick<Settings, 'shards'>, rest: Partial<RESTOptions>): Client {
  return new Client({
    intents: [GatewayIntentBits.Guilds, GatewayIntentBits.GuildMessages, GatewayIntentBits.MessageContent],
    ...(shards ? { shards: shards.ids, shardCount: shards.count } : { shards: 'auto' }),
    rest,
    waitGuildTimeout: GUILD_WAIT_MS,
    allowedMentions: { parse: NO_PINGS.parse, repliedUser: false },
    makeCache: Options.cacheWithLimits({
      MessageManager: 0,
      GuildEmojiManager: 0,
      GuildStickerManager: 0,
      GuildScheduledEventManager: 0,
      ThreadMemberManager: 0,
      VoiceStateManager: 0,
      GuildMemberManager: ONLY_THE_BOT,
      UserManager: ONLY_THE_BOT,
    }),
  });
}
