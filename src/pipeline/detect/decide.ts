import type { TextToken } from '../text/tokenize.ts';
import type { Language } from '../types.ts';

export interface Detection {
  languages: Language[];
  /** For each token, the probability that it is Arabizi; 0 outside Latin script. */
  arabiziProbabilities: number[];
  isArabizi: boolean;
}

/** A false alarm costs more than a miss, so a message needs one word this sure to count as Arabizi. */
const SURE = 0.9;
/** Beside a sure word it is the other way round, and a doubtful word is tagged too. */
const [LIKELY, LIKELY_BESIDE_SURE] = [0.5, 0.35];
/** A `wallah` leaves a French paragraph French: a message is Arabizi by this share of its Latin words, or this many. */
const [ENOUGH_SHARE, ENOUGH_WORDS] = [0.18, 5];

export function decide(tokens: readonly TextToken[], arabiziProbabilities: number[]): Detection {
  const hasSureWord = arabiziProbabilities.some((probability) => probability >= SURE);
  const threshold = hasSureWord ? LIKELY_BESIDE_SURE : LIKELY;
  let latinWords = 0;
  let arabiziWords = 0;
  const languages = tokens.map(({ kind }, position): Language => {
    if (kind !== 'latin') return kind;
    latinWords++;
    if (arabiziProbabilities[position] <= threshold) return 'foreign';
    arabiziWords += arabiziProbabilities[position];
    return 'arabizi';
  });
  const isArabizi = hasSureWord && arabiziWords >= Math.min(ENOUGH_WORDS, ENOUGH_SHARE * latinWords);
  return { languages, arabiziProbabilities, isArabizi };
}
