import { type GuildBasedChannel, type GuildMember, PermissionsBitField } from 'discord.js';
import { fitList } from '../discord/markdown.ts';
import type { Guild } from '../store/guilds.ts';
import type { ChannelMode } from '../store/schema/guilds.ts';
import { can, canReadHistory, modeOf } from './channels.ts';
import type { Wording } from './wording/index.ts';

/** History lets the bot find a post whose sending got no answer, and so not post it twice. */
const TO_POST = ['ViewChannel', 'SendMessages', 'EmbedLinks', 'ReadMessageHistory'] as const;
const TO_REPLY = ['ViewChannel', 'SendMessages', 'SendMessagesInThreads', 'ReadMessageHistory'] as const;
const FOR_BUTTONS = ['ManageMessages', 'ModerateMembers'] as const;
const LIST_LENGTH = 250;

export type Permission = (typeof TO_POST | typeof TO_REPLY | typeof FOR_BUTTONS)[number];

export function inviteLink(applicationId: string): string {
  const permissions = PermissionsBitField.resolve([...TO_POST, ...TO_REPLY, ...FOR_BUTTONS]);
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${permissions}`;
}

export interface Inspection {
  /** Each keeps something from being posted. */
  problems: string[];
  /** Each may be what the server wants. */
  notes: string[];
}

export interface Inspected {
  /** The bot. */
  me: GuildMember;
  server: Guild;
  modes: ReadonlyMap<string, ChannelMode>;
  words: Wording;
  /** Default: as a mention. */
  show?(target: { name: string; toString(): string }): string;
}

/** What the bot lacks for a server's settings to work, in sentences that say how to mend it. */
export function inspectServer({ me, server, modes, words, show = String }: Inspected): Inspection {
  const { channels, roles } = me.guild;
  const say = words.inspection;
  const problems: string[] = [];
  const notes: string[] = [];
  const listed = (items: readonly GuildBasedChannel[]): string => fitList(items.map(show), LIST_LENGTH, words.comma);

  function need(channel: GuildBasedChannel, permissions: readonly Permission[]): void {
    const missing = permissions.filter((permission) => !channel.permissionsFor(me).has(permission));
    if (missing.length > 0)
      problems.push(say.lacks(missing.map((name) => words.permissions[name]).join(words.comma), show(channel)));
  }

  function checkDestination(id: string, ifGone: string): void {
    const channel = channels.cache.get(id);
    if (!channel) return void problems.push(ifGone);
    need(channel, TO_POST);
    if (channel.permissionsFor(roles.everyone).has('ViewChannel')) notes.push(say.isPublic(show(channel)));
  }

  const chats = [...channels.cache.values()].filter(
    (channel) =>
      !channel.isThread() && (channel.isTextBased() || channel.isThreadOnly()) && modeOf(channel, modes) !== 'ignore',
  );
  const seen = chats.filter((channel) => can(me, channel));

  if (server.alertChannelId) checkDestination(server.alertChannelId, say.alertsGone);
  else problems.push(say.noAlerts);
  if (server.mirrorChannelId && server.mirrorChannelId !== server.alertChannelId)
    checkDestination(server.mirrorChannelId, say.feedGone);
  if (!server.mirrorChannelId && [...modes.values()].includes('mirror')) problems.push(say.noFeed);
  for (const channel of seen) if (modeOf(channel, modes) === 'reply') need(channel, TO_REPLY);

  const pingRole = roles.cache.get(server.pingRoleId ?? '');
  const alertChannel = channels.cache.get(server.alertChannelId ?? '');
  if (pingRole && alertChannel && !pingRole.mentionable && !can(me, alertChannel, 'MentionEveryone')) {
    problems.push(say.cannotPing(show(pingRole)));
  }

  const hidden = chats.filter((channel) => !can(me, channel) && channel !== alertChannel);
  if (hidden.length > 0) notes.push(say.hidden(listed(hidden)));
  const forgetful = seen.filter((channel) => !canReadHistory(me, channel));
  if (forgetful.length > 0) notes.push(say.noHistory(listed(forgetful)));
  for (const permission of FOR_BUTTONS) if (!me.permissions.has(permission)) notes.push(say.button[permission]);
  return { problems, notes };
}
