import { setChannelMode } from '../../store/guild-settings.ts';
import { CHANNEL_MODES } from '../../store/schema/guilds.ts';
import { Refusal } from '../interactions/request.ts';
import type { Command } from './command.ts';
import { inspect, inspectionLines } from './inspect.ts';
import { anyChannel, choice, required } from './options.ts';
import { FEED_OPTION, saveServerOptions } from './server-options.ts';

export const CHANNEL: Command = {
  name: 'channel',
  about: [
    'Choose what the bot does in a channel or a category',
    'Choisir ce que fait le bot dans un salon ou une catégorie',
  ],
  access: 'manager',
  options: [
    required(choice('mode', ['What the bot does there', 'Ce que le bot y fait'], (words) => words.channel.modes)),
    anyChannel('channel', [
      'A channel, thread or category; by default, this one',
      'Un salon, un fil ou une catégorie ; par défaut, celui-ci',
    ]),
    FEED_OPTION,
  ],
  async run(asked) {
    const request = await saveServerOptions(asked);
    const { db, interaction, server, words } = request;
    const channelId = interaction.options.getChannel('channel')?.id ?? interaction.channelId;
    const mode = CHANNEL_MODES.find((name) => name === interaction.options.getString('mode'));
    if (mode === 'mirror' && !server.mirrorChannelId) throw new Refusal(words.channel.needsFeed);
    await setChannelMode(db, server.id, channelId, mode);
    const { problems } = await inspect(request);
    return {
      tone: problems.length > 0 ? 'warning' : 'plain',
      lines: [
        words.channel.now[mode ?? 'inherit'](`<#${channelId}>`, `<#${server.mirrorChannelId}>`),
        ...inspectionLines({ problems }),
      ],
    };
  },
};
