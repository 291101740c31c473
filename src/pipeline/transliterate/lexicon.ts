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
  column: number;
  sharePerCount: number;
}

// What is known of a node, or of a word, lies side by side, so that one wait for memory fetches all of it.
const [FIRST_CHILD, CONTINUATIONS, WORD, PROMISE, NODE_SIZE] = [0, 1, 2, 3, 4];
const COLUMN_OF = Object.fromEntries(LEXICON_SOURCES.map((source, column) => [source, column]));
const MARKED_ENDING = LEXICON_SOURCES.length;
const DOUBLED = MARKED_ENDING + 1;
const WORD_SIZE = DOUBLED + 1;
/** Subtitles outnumber chat a hundredfold, so their levels are lowered by this much to compare. */
const SUBTITLE_LEVELS = 12;

function packWords({ levels, markedEndings, doublings }: LexiconModel): Int8Array {
  const words = new Int8Array(WORD_SIZE * doublings.length);
  [...LEXICON_SOURCES.map((source) => levels[source]), markedEndings, doublings].forEach((facts, column) => {
    for (let word = 0; word < facts.length; word++) words[word * WORD_SIZE + column] = facts[word];
  });
  return words;
}

/** A node's continuations have a bit for each letter that may come next. */
function packNodes({ letters, childCounts }: LexiconModel, words: Int8Array): Int32Array {
  const firstChild = firstChildren(childCounts);
  const nodes = new Int32Array(NODE_SIZE * letters.length);
  const subtitles = COLUMN_OF.msa;
  let word = words.length / WORD_SIZE;
  for (let node = letters.length - 1; node >= 0; node--) {
    const at = node * NODE_SIZE;
    let promise = 0;
    nodes[at + FIRST_CHILD] = firstChild[node];
    nodes[at + WORD] = letters[node] & ENDS_WORD ? --word : OFF_TRIE;
    for (let column = 0; letters[node] & ENDS_WORD && column < LEXICON_SOURCES.length; column++) {
      promise = Math.max(promise, words[word * WORD_SIZE + column] - (column === subtitles ? SUBTITLE_LEVELS : 0));
    }
    for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
      nodes[at + CONTINUATIONS] |= 1 << (letters[child] & 31);
      promise = Math.max(promise, nodes[child * NODE_SIZE + PROMISE]);
    }
    nodes[at + PROMISE] = promise;
  }
  return nodes;
}

/** Every known Arabic word with its counts, as a trie that the decoder walks letter by letter. */
export class Lexicon {
  readonly #words: Int8Array;
  readonly #nodes: Int32Array;
  readonly #mixtures = {} as Record<Dialect, MixturePart[]>;

  constructor(model: LexiconModel) {
    this.#words = packWords(model);
    this.#nodes = packNodes(model, this.#words);
    for (const [dialect, mixture] of Object.entries(MIXTURES)) {
      this.#mixtures[dialect as Dialect] = LEXICON_SOURCES.filter((source) => source in mixture).map((source) => ({
        column: COLUMN_OF[source],
        sharePerCount: (mixture[source] ?? 0) / model.totals[source],
      }));
    }
  }

  child(node: number, letterCode: number): number {
    const continuations = this.#nodes[node * NODE_SIZE + CONTINUATIONS];
    if (!(continuations & (1 << letterCode))) return OFF_TRIE;
    return this.#nodes[node * NODE_SIZE + FIRST_CHILD] + countBits(continuations & ~(-1 << letterCode));
  }

  /** The log-count of the commonest word that begins with this node's letters. */
  promise(node: number): number {
    return this.#nodes[node * NODE_SIZE + PROMISE] / LEVELS_PER_NAT;
  }

  /** The id of the word that ends at `node`, or `OFF_TRIE`. */
  wordAt(node: number): number {
    return node === OFF_TRIE ? OFF_TRIE : this.#nodes[node * NODE_SIZE + WORD];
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
    return word === OFF_TRIE ? 0 : this.#words[word * WORD_SIZE + COLUMN_OF[source]] / LEVELS_PER_NAT;
  }

  /** How often the word is written with the last letter that `arabic` gives it: معه is common, and معة is no word. */
  endingShare(word: number, arabic: string): number {
    if (word === OFF_TRIE) return 1;
    const marked = this.#words[word * WORD_SIZE + MARKED_ENDING] / ENDING_STEPS;
    return hasMarkedEnding(arabic) ? marked : 1 - marked;
  }

  doubling(word: number): number {
    return word === OFF_TRIE ? DOUBLING.unknown : this.#words[word * WORD_SIZE + DOUBLED];
  }

  /** The word's share of the dialect's running text. */
  frequency(word: number, dialect: Dialect): number {
    if (word === OFF_TRIE) return 0;
    let share = 0;
    for (const { column, sharePerCount } of this.#mixtures[dialect])
      share += COUNT_OF_LEVEL[this.#words[word * WORD_SIZE + column]] * sharePerCount;
    return share;
  }
}

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
