import type { APIApplicationCommandBasicOption } from 'discord.js';
import { resumeDeliveries } from '../../moderation/resume-deliveries.ts';
import type { DialectChoice } from '../../pipeline/dialect.ts';
import { type GuildChanges, saveGuild } from '../../store/guilds.ts';
import { Refusal } from '../interactions/request.ts';
import { LANGUAGES, replyLocale, WORDING } from '../wording/index.ts';
import type { CommandRequest } from './command.ts';
import { choice, destination, role } from './options.ts';

export const ALERTS_OPTION: APIApplicationCommandBasicOption = destination('alerts', [
  'A private channel for the alerts',
  'Un salon privé pour les alertes',
]);

export const FEED_OPTION: APIApplicationCommandBasicOption = destination('feed', [
  'A private channel that mirrored channels are copied to, in Arabic script',
  'Un salon privé où les salons en miroir sont copiés, en écriture arabe',
]);

/** Those that `/setup` and `/settings` both take. */
export const SERVER_OPTIONS: APIApplicationCommandBasicOption[] = [
  choice(
    'dialect',
    ['The dialect that most members write', 'Le dialecte de la plupart des membres'],
    (words) => words.dialects,
  ),
  choice('language', ['The language of the alerts', 'La langue des alertes'], () => LANGUAGES),
  role('ping', ['The role that high-severity alerts ping', 'Le rôle mentionné pour les alertes de gravité élevée']),
  FEED_OPTION,
];

/** Saves the options that were given, and `more`. Returns the request as it stands under the new settings. */
export async function saveServerOptions(request: CommandRequest, more: GuildChanges = {}): Promise<CommandRequest> {
  const { db, interaction } = request;
  const { options, guildId } = interaction;
  const given = {
    alertChannelId: options.getChannel('alerts')?.id,
    mirrorChannelId: options.getChannel('feed')?.id,
    pingRoleId: options.getRole('ping')?.id,
    dialect: (options.getString('dialect') as DialectChoice | null) ?? undefined,
    locale: options.getString('language') ?? undefined,
  };
  if (given.pingRoleId === guildId) throw new Refusal(request.words.setup.notEveryone);
  const server = await saveGuild(db, guildId, { ...given, ...more });
  await resumeDeliveries(request, guildId);
  const locale = replyLocale(interaction.locale, server.locale);
  return { ...request, server, locale, words: WORDING[locale] };
}
