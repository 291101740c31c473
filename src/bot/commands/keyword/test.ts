import { LIMITS } from '../../../discord/limits.ts';
import { excerpt } from '../../../discord/markdown.ts';
import { matchReason } from '../../../discord/match-reason.ts';
import { listField, term } from '../../interactions/reply.ts';
import { Refusal } from '../../interactions/request.ts';
import type { Action } from '../command.ts';
import { required, text } from '../options.ts';

export const TEST: Action = {
  name: 'test',
  about: [
    'See whether a message would raise an alert, and why',
    'Voir si un message déclencherait une alerte, et pourquoi',
  ],
  options: [required(text('text', ['A message to try', 'Un message à essayer']))],
  async run({ queues, logger, interaction, server, locale, words }) {
    const say = words.keyword;
    const message = interaction.options.getString('text', true);
    // A worker does it: it has the keywords compiled, and its verdict is the one that counts.
    const { analysis, matches } = await queues.runPlayground({ guildId: server.id, text: message }).catch((err) => {
      logger.warn({ err }, 'No worker tried a message');
      throw new Refusal(words.noWorker);
    });
    const reasons = matches.map((match) => `${term(match.keyword)}: ${matchReason(match, locale)}`);
    return {
      tone: matches.length > 0 ? 'warning' : 'plain',
      title: matches.length > 0 ? say.wouldAlert : say.wouldNotAlert,
      lines: [excerpt(message, LIMITS.content, matches)],
      fields: [
        { name: say.arabic, value: analysis.normalized === message ? '' : excerpt(analysis.normalized, LIMITS.field) },
        listField(say.why, [...new Set(reasons)]),
      ],
    };
  },
};
