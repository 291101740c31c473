import { listKeywords } from '../../store/keywords.ts';
import type { Command } from './command.ts';
import { inspect, inspectionLines } from './inspect.ts';
import { required } from './options.ts';
import { ALERTS_OPTION, SERVER_OPTIONS, saveServerOptions } from './server-options.ts';

export const SETUP: Command = {
  name: 'setup',
  about: [
    "Choose where alerts go, and check the bot's permissions",
    'Choisir le salon des alertes et vérifier les permissions du bot',
  ],
  access: 'manager',
  options: [required(ALERTS_OPTION), ...SERVER_OPTIONS],
  async run(asked) {
    const request = await saveServerOptions(asked);
    const { db, server, words } = request;
    const [inspection, keywords] = await Promise.all([inspect(request), listKeywords(db, server.id)]);
    const isReady = inspection.problems.length === 0;
    return {
      tone: isReady ? 'plain' : 'warning',
      title: isReady ? words.setup.ready : words.setup.notReady,
      lines: [
        words.setup.alertsGoTo(`<#${server.alertChannelId}>`),
        ...inspectionLines(inspection),
        keywords.length === 0 && words.noKeywords,
      ],
    };
  },
};
