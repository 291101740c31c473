import { Chain } from '../../pipeline/crf/chain.ts';
import { ARABIZI, FOREIGN } from '../../pipeline/detect/features.ts';
import { COLUMN } from '../../pipeline/detect/varieties.ts';
import type { WordModel } from '../../pipeline/detect/word-model.ts';
import { type Message, UNKNOWN } from './messages.ts';

const SURE = 0.85;
/** From Arabizi, from foreign and from the start, to Arabizi, foreign and the end. */
const RUNS = new Chain(2, [0.9, 0.1, 1, 0.3, 0.7, 1, 0.8, 0.2, 1].map(Math.log));

/** Tells the Arabizi from the French and English in a Maghrebi message, leaving doubtful words unknown. */
export function guessLabels(message: Message, model: WordModel): Message {
  const scores = message.tokens
    .filter(({ kind }) => kind === 'latin')
    .flatMap(({ plain }) => {
      const of = model.odds(plain).probabilities;
      const arabizi = (of[COLUMN.tn] + of[COLUMN.dz] + of[COLUMN.ma]) / 3;
      return [
        Math.log(arabizi),
        Math.log(0.7 * of[COLUMN.fr] + 0.2 * of[COLUMN.en] + 0.05 * (of[COLUMN.chat] + of[COLUMN.name])),
      ];
    });
  const marginals = RUNS.marginals(scores);
  let row = 0;
  const labels = message.tokens.map(({ kind }, position) => {
    if (kind !== 'latin') return message.labels[position];
    const arabizi = marginals[2 * row++];
    if (arabizi > SURE) return ARABIZI;
    return arabizi < 1 - SURE ? FOREIGN : UNKNOWN;
  });
  return { ...message, labels };
}
