import { ChannelType, type GuildBasedChannel, type GuildMember, Routes, time } from 'discord.js';
import { createLoginLink } from '../../store/credentials.ts';
import { listLoggedChannels } from '../../store/guild-settings.ts';
import { can, canReadHistory } from '../channels.ts';
import { hasAccess } from '../interactions/access.ts';
import type { Command, CommandRequest } from './command.ts';

/** Each costs a request, to ask whether the moderator is in it. */
const MAX_PRIVATE_THREADS = 25;
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

function isIn(member: GuildMember, thread: GuildBasedChannel): Promise<boolean> {
  return member.client.rest.get(Routes.threadMembers(thread.id, member.id)).then(
    () => true,
    () => false,
  );
}

/** A public thread goes with its channel, so it is not listed. When in doubt, a channel is left out. */
async function readableChannels({
  db,
  interaction: { guild, member, memberPermissions },
}: CommandRequest): Promise<string[]> {
  const readable = [...guild.channels.cache.values()].filter((channel) => canReadHistory(member, channel));
  const ids = readable.filter((channel) => !channel.isThread()).map(({ id }) => id);
  const privateThreads = readable.filter(({ type }) => type === ChannelType.PrivateThread);
  const managed = privateThreads.filter((thread) => can(member, thread, 'ManageThreads'));
  const doubtful = privateThreads.filter((thread) => !managed.includes(thread)).slice(-MAX_PRIVATE_THREADS);
  const joined = await Promise.all(doubtful.map(async (thread) => ((await isIn(member, thread)) ? [thread] : [])));
  // Only an administrator is sure to have been able to read a channel that is deleted or archived by now.
  const bygone = memberPermissions.has('Administrator') ? await listLoggedChannels(db, guild.id) : [];
  return [...new Set([...ids, ...[...managed, ...joined.flat()].map(({ id }) => id), ...bygone])];
}

export const DASHBOARD: Command = {
  name: 'dashboard',
  about: ["Get a private link to this server's dashboard", 'Obtenir un lien privé vers le tableau de bord du serveur'],
  access: 'moderator',
  async run(request) {
    const { db, settings, interaction, server, words } = request;
    const { url, expiresAt } = await createLoginLink(db, settings.publicUrl, {
      role: 'moderator',
      guildId: server.id,
      userId: interaction.user.id,
      userName: interaction.user.username,
      channelIds: await readableChannels(request),
      canManage: hasAccess(interaction, 'manager'),
    });
    return {
      lines: [
        `**[${words.dashboard.open}](${url})**`,
        words.dashboard.terms(time(expiresAt, 'R')),
        LOOPBACK.test(new URL(url).hostname) && `⚠️ ${words.dashboard.localOnly}`,
      ],
    };
  },
};
