import { Client, GatewayIntentBits, Options, type RESTOptions } from 'discord.js';
import { NO_PINGS } from '../../discord/limits.ts';
import type { Settings } from '../../settings/settings.ts';

/** Until every guild has come, discord.js holds interactions back. One that Discord has lost must not spend their 3 s. */
const GUILD_WAIT_MS = 1500;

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
