import { ChannelType, type Client, type GatewayGuildCreateDispatchData } from 'discord.js';
import { resumeDeliveries } from '../moderation/resume-deliveries.ts';
import type { RoleDeps } from '../role.ts';
import { listGuildsOfShard, listLoggedThreads, listStandingMessages, recordPresence } from '../store/catch-up.ts';
import { eraseGuild } from '../store/erase.ts';
import { dropSettingsOf } from '../store/guild-settings.ts';
import { saveGuild } from '../store/guilds.ts';
import type { Chores } from './chores.ts';
import type { DispatchHandlers } from './gateway/dispatches.ts';
import type { Intake } from './intake/intake.ts';
import { deleteJob } from './intake/message-job.ts';
import { idAt, later } from './intake/snowflake.ts';
import { localeOf } from './wording/index.ts';

const DELETIONS_AT_ONCE = 500;
/** Their last "message" is their newest post, which is listed among the threads. */
const POST_HOLDERS: readonly ChannelType[] = [ChannelType.GuildForum, ChannelType.GuildMedia];

/** By channel. */
function lastMessages({ channels = [], threads = [] }: GatewayGuildCreateDispatchData): Map<string, bigint> {
  const last = new Map<string, bigint>();
  for (const channel of [...channels, ...threads]) {
    const messageId = 'last_message_id' in channel && !POST_HOLDERS.includes(channel.type) && channel.last_message_id;
    if (messageId) last.set(channel.id, BigInt(messageId));
  }
  return last;
}

/** Keeps the database in step with the guilds that the bot is in, and with their channels and roles. */
export function guildEvents(deps: RoleDeps, client: Client, intake: Intake, chores: Chores): DispatchHandlers {
  const { db, logger } = deps;
  const botId = (): string => client.user?.id ?? '0';
  /** By shard, since each session starts with a list of its own. */
  const joined = new Map<number, Set<string>>();

  function resume(guildId?: string): void {
    if (guildId) chores.add(guildId, 'resume deliveries', () => resumeDeliveries(deps, guildId));
  }

  /** Discord sends this for every guild at each new session and after an outage, not only on joining. */
  function arrive(guild: GatewayGuildCreateDispatchData, shard: number): void {
    const { id: guildId, name = '', preferred_locale: tag = '', joined_at: joinedAt } = guild;
    joined.get(shard)?.add(guildId);
    if (guild.unavailable) return;
    const last = lastMessages(guild);
    const messageId = String([...last.values()].reduce(later, idAt(Date.parse(joinedAt) || 0)));
    const locale = localeOf(tag);
    const release = intake.progress.hold(guildId);
    chores.add(guildId, 'record a guild', async () => {
      const isNew = await recordPresence(db, { guildId, botId: botId(), name, locale, messageId });
      if (isNew) logger.info({ guildId }, 'Joined a server');
      else for (const [channelId, until] of last) intake.catchUp.add(guildId, channelId, { until });
      release();
      await resumeDeliveries(deps, guildId);
    });
  }

  function leave(guildId: string, shard: number): void {
    joined.get(shard)?.delete(guildId);
    chores.add(guildId, 'erase a guild', async () => {
      await eraseGuild(db, guildId);
      logger.info({ guildId }, 'Left a server, and erased its data');
    });
  }

  /** Discord does not announce the messages that go with a channel. */
  async function deleteMessagesOf(guildId: string, channelId: string): Promise<void> {
    for (let after = 0n; ; ) {
      const ids = await listStandingMessages(db, { guildId, channelId }, { after, limit: DELETIONS_AT_ONCE });
      await intake.backlog.send(ids.map((id) => deleteJob(guildId, id)));
      if (ids.length < DELETIONS_AT_ONCE) return;
      after = BigInt(ids[ids.length - 1]);
    }
  }

  function dropChannel({ guild_id: guildId, id }: { guild_id?: string; id: string }): void {
    if (!guildId) return;
    const channel = client.channels.cache.get(id);
    const activeThreads = channel && 'threads' in channel ? [...channel.threads.cache.keys()] : [];
    chores.add(guildId, 'forget a deleted channel', async () => {
      for (const channelId of new Set([id, ...activeThreads, ...(await listLoggedThreads(db, guildId, id))])) {
        await deleteMessagesOf(guildId, channelId);
        await dropSettingsOf(db, guildId, channelId);
      }
    });
  }

  return {
    READY({ guilds, user }, shard) {
      joined.set(shard, new Set(guilds.map(({ id }) => id)));
      chores.add('0', 'look for guilds that the bot has left', async () => {
        for (const guildId of await listGuildsOfShard(db, user.id, shard, client.options.shardCount ?? 1)) {
          if (!joined.get(shard)?.has(guildId)) leave(guildId, shard);
        }
      });
    },
    GUILD_CREATE: arrive,
    // An unavailable guild is Discord's outage, not a farewell.
    GUILD_DELETE: ({ id, unavailable }, shard) => unavailable || leave(id, shard),
    GUILD_UPDATE: ({ id, name }) => chores.add(id, 'rename a guild', () => saveGuild(db, id, { name })),
    CHANNEL_DELETE: dropChannel,
    THREAD_DELETE: dropChannel,
    GUILD_ROLE_DELETE({ guild_id: guildId, role_id: roleId }) {
      chores.add(guildId, 'forget a deleted role', () => dropSettingsOf(db, guildId, roleId));
      resume(guildId);
    },
    // Any of these may have given the bot back a channel.
    CHANNEL_UPDATE: ({ guild_id: guildId }) => resume(guildId),
    GUILD_ROLE_UPDATE: ({ guild_id: guildId }) => resume(guildId),
    GUILD_MEMBER_UPDATE: ({ guild_id: guildId, user }) => user.id === botId() && resume(guildId),
  };
}
