import { EMPTY_GRAM, letterAt, WORD_END, WORD_START } from '../../pipeline/detect/word-model.ts';
import { mix } from '../../pipeline/hash.ts';

interface Gram {
  order: number;
  count: number;
  /** Without its last letter, and without its first. */
  history: Gram | undefined;
  shorter: Gram | undefined;
  /** As a history: how often any letter follows it, and how much of that its kept n-grams claim. */
  followers: number;
  claimed: number;
  probability: number;
}

export interface LetterOptions {
  /** For each order from 1, the count that an n-gram needs to be kept; never falling. */
  minCounts: readonly number[];
  /** Every letter that any variety uses. */
  alphabet: ReadonlySet<number>;
}

const DISCOUNT = 0.85;
/** Unseen continuations get this many pretended occurrences besides the discounts: small corpora miss a lot. */
const CAUTION = 1.5;

function newGram(order: number, history?: Gram, shorter?: Gram): Gram {
  return { order, count: 0, history, shorter, followers: 0, claimed: 0, probability: 0 };
}

/** The share of a history's probability that is left to the shorter model. */
function leftOver({ followers, claimed }: Gram): number {
  return 1 - claimed / (followers + CAUTION);
}

export function alphabetOf(words: Iterable<string>): Set<number> {
  const alphabet = new Set([WORD_END]);
  for (const word of words) for (let index = 0; index < word.length; index++) alphabet.add(letterAt(word, index));
  return alphabet;
}

/**
 * A model of letters with absolute discounting, as a score for each n-gram's hash. The scores of a word's n-grams sum
 * to its log probability: each one corrects the shorter model's guess, and charges the next letter for backing off.
 */
export function estimateLetters(words: Iterable<string>, { minCounts, alphabet }: LetterOptions): Map<number, number> {
  const root = newGram(0);
  const grams = new Map<number, Gram>();
  for (const letter of [WORD_START, ...alphabet]) grams.set(mix(EMPTY_GRAM, letter), newGram(1, root));
  const start = grams.get(mix(EMPTY_GRAM, WORD_START)) as Gram;

  for (const word of words) {
    let histories = [root, start];
    for (let last = 0; last <= word.length; last++) {
      const ending = [root];
      let key = EMPTY_GRAM;
      for (let order = 1; order <= Math.min(minCounts.length, last + 2); order++) {
        key = mix(key, letterAt(word, last - order + 1));
        let gram = grams.get(key);
        if (!gram) {
          gram = newGram(order, histories[order - 1], ending[order - 1]);
          grams.set(key, gram);
        }
        gram.count++;
        histories[order - 1].followers++;
        ending.push(gram);
      }
      histories = ending;
    }
  }

  const kept = [...grams].filter(([, { order, count }]) => order === 1 || count >= minCounts[order - 1]);
  for (const [, { history = root, count }] of kept) history.claimed += Math.max(0, count - DISCOUNT);
  const scores = new Map<number, number>();
  // An n-gram always comes after its shorter end.
  for (const [key, gram] of kept) {
    const { history = root, shorter, count } = gram;
    const backedOff = leftOver(history) * (shorter?.probability ?? 1 / alphabet.size);
    gram.probability = Math.max(0, count - DISCOUNT) / (history.followers + CAUTION) + backedOff;
    const own = gram === start ? 1 : gram.probability / (shorter ? backedOff : 1);
    scores.set(key, Math.log(own * leftOver(gram)));
  }
  return scores;
}

/** A word's log probability under the scores that `estimateLetters` gave. */
export function scoreLetters(scores: ReadonlyMap<number, number>, word: string): number {
  let total = 0;
  for (let last = -1; last <= word.length; last++) {
    let key = EMPTY_GRAM;
    for (let first = last; first >= -1; first--) {
      key = mix(key, letterAt(word, first));
      const score = scores.get(key);
      if (score === undefined) break;
      total += score;
    }
  }
  return total;
}
