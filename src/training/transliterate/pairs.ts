import type { Dialect } from '../../pipeline/dialect.ts';
import { hashText } from '../../pipeline/hash.ts';
import { keyOf } from '../../pipeline/transliterate/arabic-letters.ts';
import { readLaughter, shapeLatin } from '../../pipeline/transliterate/latin-word.ts';
import { LONGEST_WORD } from '../../pipeline/transliterate/lattice.ts';
import type { Corpus } from '../corpus.ts';

export interface Pair {
  /** As `shapeLatin` leaves it. */
  latin: string;
  arabic: string;
  dialect: Dialect;
  /** How many examples the pair counts for in the transducer's weights. */
  weight: number;
  /** `labelled` by people, `noisy` (mapped by a program), `respelled` from a labelled pair, or `synthetic`. */
  origin: 'labelled' | 'noisy' | 'respelled' | 'synthetic';
  fold: number;
}

export const FOLDS = 4;

/**
 * A word list is split by Arabic word, so that a held-out word is new in all its spellings. Each list is split its
 * own way: were they split alike, the reranker would learn that a word which another list holds is never right.
 */
export function foldOfWord(list: string, arabic: string): number {
  return (hashText(7, list + keyOf(arabic)) >>> 8) % FOLDS;
}

/** `undefined` for what the transducer never meets: laughter, numbers, overlong words. */
export function toPair(text: string, written: string, rest: Omit<Pair, 'latin' | 'arabic'>): Pair | undefined {
  const latin = shapeLatin(text);
  const arabic = written.replace(/[\u064b-\u0655\u0670\u0640\u200e\u200f]/g, '').trim();
  const usable =
    latin !== '' && latin.length <= LONGEST_WORD && /^[\u0621-\u06d3 ]+$/.test(arabic) && !readLaughter(text);
  return usable ? { latin, arabic, ...rest } : undefined;
}

/** Tunisian messages, each word a pair or `undefined`. */
export function tunisianMessages(corpus: Corpus): (Pair | undefined)[][] {
  return corpus.messages('tn').map((message) => {
    // Folds go by the text, so that a repeated message is never both learnt and held out.
    const fold = (hashText(7, message.map(({ text }) => text).join(' ')) >>> 0) % FOLDS;
    return message.map(({ text, arabic }) =>
      toPair(text, arabic, { dialect: 'tn', weight: 1, origin: 'labelled', fold }),
    );
  });
}

export function moroccanPairs(corpus: Corpus, file: string, origin: Pair['origin'], weight: number): Pair[] {
  return corpus
    .rows(file, ['text', 'arabic'])
    .flatMap(
      ({ text, arabic }) =>
        toPair(text, arabic, { dialect: 'ma', weight, origin, fold: foldOfWord('ma', arabic) }) ?? [],
    );
}

/** Repeats of a pair add to its weight less and less, since new words look more like rare ones. */
export function mergeRepeats<Repeated extends Pair>(pairs: readonly Repeated[]): Repeated[] {
  const merged = new Map<string, { pair: Repeated; repeats: number }>();
  for (const pair of pairs) {
    const name = `${pair.dialect} ${pair.origin} ${pair.latin} ${pair.arabic}`;
    merged.set(name, { pair, repeats: (merged.get(name)?.repeats ?? 0) + 1 });
  }
  return [...merged.values()].map(({ pair, repeats }) => ({
    ...pair,
    weight: pair.weight * (1 + Math.log(repeats) / 2),
  }));
}
