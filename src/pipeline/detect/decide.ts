import type { TextToken } from '../text/tokenize.ts';
import type { Language } from '../types.ts';

export interface Detection {
  languages: Language[];
  /** For each token, the probability that it is Arabizi; 0 outside Latin script. */
  arabiziProbabilities: number[];
  isArabizi: boolean;
}

/** A false alarm costs more than a miss, so a message needs one likely word to have any tagged, and a sure one to count. */
const [LIKELY, SURE] = [0.65, 0.83];
/** A `wallah` leaves a French paragraph French: a message is Arabizi by this share of its Latin words, or this many. */
const [ENOUGH_SHARE, ENOUGH_WORDS] = [0.18, 5];

export function decide(tokens: readonly TextToken[], arabiziProbabilities: number[]): Detection {
  const surest = arabiziProbabilities.reduce((top, probability) => Math.max(top, probability), 0);
  let latinWords = 0;
  let arabiziWords = 0;
  const languages = tokens.map(({ kind }, position): Language => {
    if (kind !== 'latin') return kind;
    latinWords++;
    if (surest < LIKELY || arabiziProbabilities[position] <= 0.5) return 'foreign';
    arabiziWords += arabiziProbabilities[position];
    return 'arabizi';
  });
  const isArabizi = surest >= SURE && arabiziWords >= Math.min(ENOUGH_WORDS, ENOUGH_SHARE * latinWords);
  return { languages, arabiziProbabilities, isArabizi };
}
