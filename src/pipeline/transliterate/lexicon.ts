import type { Dialect } from '../dialect.ts';
import { letterCodeAt } from './arabic-letters.ts';
import { DOUBLING, LEXICON_SOURCES, type LexiconModel, type LexiconSource } from './model.ts';
import { firstChildren } from './ngram-automaton.ts';

export const ENDS_WORD = 32;
export const TRIE_ROOT = 0;
export const OFF_TRIE = -1;
export const LEVELS_PER_NAT = 3;
export const ENDING_STEPS = 32;

export function hasMarkedEnding(arabic: string): boolean {
  return arabic.endsWith('ة') || arabic.endsWith('ى');
}

/** Counts are stored on a logarithmic scale, with 0 for a word never met. */
export function countLevel(count: number): number {
  return count <= 0 ? 0 : 1 + Math.round(Math.log(count) * LEVELS_PER_NAT);
}

const COUNT_OF_LEVEL = Float32Array.from(
  { length: 256 },
  (_, level) => level && Math.exp((level - 1) / LEVELS_PER_NAT),
);

/** Most dialects have little text of their own, so each borrows from its neighbours. */
const MIXTURES: Record<Dialect, Partial<Record<LexiconSource, number>>> = {
  tn: { tn: 0.6, tnPairs: 0.3, dz: 0.02, ma: 0.01, lev: 0.02, gulf: 0.02, msa: 0.02, dictionary: 0.01 },
  dz: { dz: 0.4, tn: 0.25, ma: 0.15, tnPairs: 0.05, maPairs: 0.03, lev: 0.02, gulf: 0.05, msa: 0.04, dictionary: 0.01 },
  ma: { ma: 0.45, maPairs: 0.15, dz: 0.12, tn: 0.15, lev: 0.02, gulf: 0.04, msa: 0.04, dictionary: 0.03 },
  eg: { eg: 0.45, lev: 0.2, gulf: 0.15, msa: 0.13, tn: 0.05, dictionary: 0.02 },
  lev: { lev: 0.65, eg: 0.05, gulf: 0.14, msa: 0.08, tn: 0.06, dictionary: 0.02 },
  gulf: { gulf: 0.6, lev: 0.18, eg: 0.03, msa: 0.12, tn: 0.05, dictionary: 0.02 },
  msa: { msa: 0.55, gulf: 0.25, tn: 0.1, lev: 0.05, dictionary: 0.05 },
};

interface MixturePart {
  levels: Uint8Array;
  sharePerCount: number;
}

/** Every known Arabic word with its counts, as a trie that the decoder walks letter by letter. */
export class Lexicon {
  readonly #model: LexiconModel;
  readonly #firstChild: Int32Array;
  /** For each node, a bit for each letter that continues it. */
  readonly #continuations: Int32Array;
  readonly #wordAt: Int32Array;
  readonly #promise: Uint8Array;
  readonly #mixtures = {} as Record<Dialect, MixturePart[]>;

  constructor(model: LexiconModel) {
    const { letters, childCounts, levels, totals } = model;
    this.#model = model;
    this.#firstChild = firstChildren(childCounts);
    this.#continuations = new Int32Array(letters.length);
    this.#wordAt = new Int32Array(letters.length);
    this.#promise = new Uint8Array(letters.length);
    // Subtitles outnumber chat a hundredfold, so their counts are scaled down to compare.
    const scaled = LEXICON_SOURCES.map((source) => ({ of: levels[source], less: source === 'msa' ? 12 : 0 }));
    let word = levels.tn.length;
    for (let node = letters.length - 1; node >= 0; node--) {
      let promise = 0;
      this.#wordAt[node] = letters[node] & ENDS_WORD ? --word : OFF_TRIE;
      if (letters[node] & ENDS_WORD) for (const { of, less } of scaled) promise = Math.max(promise, of[word] - less);
      for (let child = this.#firstChild[node]; child < this.#firstChild[node + 1]; child++) {
        this.#continuations[node] |= 1 << (letters[child] & 31);
        promise = Math.max(promise, this.#promise[child]);
      }
      this.#promise[node] = promise;
    }
    for (const [dialect, mixture] of Object.entries(MIXTURES)) {
      this.#mixtures[dialect as Dialect] = LEXICON_SOURCES.filter((source) => source in mixture).map((source) => ({
        levels: levels[source],
        sharePerCount: (mixture[source] ?? 0) / totals[source],
      }));
    }
  }

  child(node: number, letterCode: number): number {
    const continuations = this.#continuations[node];
    const bit = 1 << letterCode;
    return continuations & bit ? this.#firstChild[node] + countBits(continuations & ~(-1 << letterCode)) : OFF_TRIE;
  }

  /** The log-count of the commonest word that begins with this node's letters. */
  promise(node: number): number {
    return this.#promise[node] / LEVELS_PER_NAT;
  }

  /** The id of the word that ends at `node`, or `OFF_TRIE`. */
  wordAt(node: number): number {
    return node === OFF_TRIE ? OFF_TRIE : this.#wordAt[node];
  }

  /** The id of the word between `start` and `end`, or `OFF_TRIE`. */
  find(text: string, start = 0, end: number = text.length): number {
    let node = TRIE_ROOT;
    for (let index = start; index < end && node !== OFF_TRIE; index++) {
      const code = letterCodeAt(text, index);
      if (code >= 0) node = this.child(node, code);
    }
    return this.wordAt(node);
  }

  logCount(word: number, source: LexiconSource): number {
    return word === OFF_TRIE ? 0 : this.#model.levels[source][word] / LEVELS_PER_NAT;
  }

  /** How often the word is written with the last letter that `arabic` gives it: معه is common, and معة is no word. */
  endingShare(word: number, arabic: string): number {
    if (word === OFF_TRIE) return 1;
    const marked = this.#model.markedEndings[word] / ENDING_STEPS;
    return hasMarkedEnding(arabic) ? marked : 1 - marked;
  }

  doubling(word: number): number {
    return word === OFF_TRIE ? DOUBLING.unknown : this.#model.doublings[word];
  }

  /** The word's share of the dialect's running text. */
  frequency(word: number, dialect: Dialect): number {
    if (word === OFF_TRIE) return 0;
    let share = 0;
    for (const { levels, sharePerCount } of this.#mixtures[dialect])
      share += COUNT_OF_LEVEL[levels[word]] * sharePerCount;
    return share;
  }
}

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
