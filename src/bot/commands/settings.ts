import type { APIEmbedField } from 'discord.js';
import { localize } from '../../discord/locale.ts';
import { dropUnflaggedText } from '../../store/erase.ts';
import { readChannelSettings } from '../../store/guild-settings.ts';
import type { GuildChanges } from '../../store/guilds.ts';
import { listField } from '../interactions/reply.ts';
import { LANGUAGES } from '../wording/index.ts';
import type { Command, CommandRequest } from './command.ts';
import { mentionOf } from './exempt.ts';
import { inspect, inspectionLines } from './inspect.ts';
import { choice, flag, wholeNumber } from './options.ts';
import { ALERTS_OPTION, SERVER_OPTIONS, saveServerOptions } from './server-options.ts';

const MAX_RETENTION_DAYS = 3650;

const RESETS: Record<string, GuildChanges> = {
  ping: { pingRoleId: null },
  feed: { mirrorChannelId: null },
  retention: { retentionDays: null },
};

async function describeSettings({ db, server, settings, words }: CommandRequest): Promise<APIEmbedField[]> {
  const say = words.settings;
  const { modes, exemptions } = await readChannelSettings(db, server.id);
  const short = [
    [say.alerts, server.alertChannelId && `<#${server.alertChannelId}>`],
    [say.feed, server.mirrorChannelId && `<#${server.mirrorChannelId}>`],
    [say.ping, server.pingRoleId && `<@&${server.pingRoleId}>`],
    [say.dialect, words.dialects[server.dialect]],
    [say.language, localize(LANGUAGES, server.locale)],
    [say.scanBots, server.scanBots ? words.yes : words.no],
    [say.retention, String(server.retentionDays ?? settings.retentionDays)],
    [say.alertsOnly, server.alertsOnly ? words.yes : words.no],
  ] as const;
  return [
    ...short.map(([name, value]) => ({ name, value: value ?? words.none, inline: true })),
    listField(
      say.channels,
      [...modes].map(([id, mode]) => `<#${id}> · ${words.channel.modes[mode]}`),
    ),
    listField(say.exemptions, exemptions.map(mentionOf), words.comma),
  ];
}

export const SETTINGS: Command = {
  name: 'settings',
  about: ["Show this server's settings, or change them", 'Afficher ou modifier les réglages du serveur'],
  access: 'manager',
  options: [
    ALERTS_OPTION,
    ...SERVER_OPTIONS,
    flag('scan_bots', [
      'Read the messages of other bots and webhooks too',
      'Lire aussi les messages des autres bots et des webhooks',
    ]),
    wholeNumber(
      'retention',
      [
        'Days that messages are kept; older ones are erased',
        'Jours de conservation des messages ; les plus anciens sont effacés',
      ],
      1,
      MAX_RETENTION_DAYS,
    ),
    flag('alerts_only', [
      'Keep only the text of messages that raised an alert, and erase the rest now',
      'Ne garder que le texte des messages signalés, et effacer le reste maintenant',
    ]),
    choice(
      'reset',
      ['A setting to put back to its default', 'Un réglage à remettre à sa valeur par défaut'],
      ({ settings: { ping, feed, retention } }) => ({ ping, feed, retention }),
    ),
  ],
  async run(asked) {
    const { options } = asked.interaction;
    const alertsOnly = options.getBoolean('alerts_only') ?? undefined;
    const request = await saveServerOptions(asked, {
      alertsOnly,
      scanBots: options.getBoolean('scan_bots') ?? undefined,
      retentionDays: options.getInteger('retention') ?? undefined,
      ...RESETS[options.getString('reset') ?? ''],
    });
    const { db, server, words } = request;
    const erased = alertsOnly ? await dropUnflaggedText(db, server.id) : 0;
    const { problems } = await inspect(request);
    return {
      tone: problems.length > 0 ? 'warning' : 'plain',
      title: options.data.length > 0 ? words.settings.saved : words.settings.title,
      lines: [erased > 0 && words.settings.erased(erased), ...inspectionLines({ problems })],
      fields: await describeSettings(request),
    };
  },
};
