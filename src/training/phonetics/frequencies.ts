import { DIALECTS, type Dialect } from '../../pipeline/dialect.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Corpus } from '../corpus.ts';
import type { Reading } from './readings.ts';

/** Names and particles never take the article, so a noun is also credited with this share of its bare spelling. */
const BARE_NOUN_SHARE = 0.05;
/** "He does" is a smaller part of a verb's uses than "the thing" is of a noun's. */
const VERB_FACTOR = 2;

/** How a verb's "he" imperfect may be spelled, from its folded perfect. */
function imperfectSpellings(verb: string): string[] {
  if (verb.startsWith('ي')) return [verb];
  if (/^.ا.$/.test(verb)) return Array.from('واي', (vowel) => `ي${verb[0]}${vowel}${verb[2]}`);
  return [`ي${verb.length > 3 ? verb.replace(/^ا/, '') : verb}`];
}

/** Estimates how often each reading is used. Chat has no vowels, but the article shows a noun and the imperfect a verb. */
export class Frequencies {
  readonly #perMillion: Map<Dialect, Map<string, number>>;

  constructor(corpus: Corpus) {
    this.#perMillion = new Map(
      DIALECTS.map((dialect) => {
        const counts = [...corpus.counts(dialect)];
        const total = counts.reduce((sum, [, count]) => sum + count, 0);
        const rates = new Map<string, number>();
        for (const [word, count] of counts) {
          const folded = foldArabic(word);
          rates.set(folded, (rates.get(folded) ?? 0) + (1e6 * count) / total);
        }
        return [dialect, rates];
      }),
    );
  }

  /** Uses in a million words. */
  of({ word, wordClass, lemma = word }: Reading, dialect: Dialect): number {
    const rate = (spelling: string): number => this.#rate(spelling, dialect);
    const folded = foldArabic(word);
    if (wordClass === 'unknown') return rate(folded);
    if (wordClass === 'noun') return rate(`ال${folded}`) + BARE_NOUN_SHARE * rate(folded);
    const imperfects = imperfectSpellings(foldArabic(lemma)).map((spelling) => rate(spelling) + rate(`ب${spelling}`));
    return VERB_FACTOR * Math.max(...imperfects);
  }

  /** Half the dialect's own rate and half the mean of all, because some of the lists are short. */
  #rate(folded: string, dialect: Dialect): number {
    let total = 0;
    for (const [other, rates] of this.#perMillion) {
      total += (rates.get(folded) ?? 0) * (1 / DIALECTS.length + (other === dialect ? 1 : 0));
    }
    return total / 2;
  }
}
