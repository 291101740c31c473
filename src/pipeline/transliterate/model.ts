import type { Dialect } from '../dialect.ts';

/** A transition's labels: Latin letters in, Arabic letters and diacritics out. Either may be empty. */
export interface Arc {
  latin: string;
  arabic: string;
}

/** Weights kept as bytes; each stands for itself times `scale`. */
export interface Quantised {
  values: Int8Array;
  scale: number;
}

/** A tree in breadth-first order, so that a node's children lie side by side, sorted by symbol. */
export interface NgramModel {
  symbols: Uint16Array;
  childCounts: Uint16Array;
  /** Negated log-probabilities, in units of 1 / `NGRAM_STEPS_PER_NAT`. */
  costs: Uint8Array;
  backoffCosts: Uint8Array;
}

/** The count files of each dialect, then dictionaries, then the Arabic side of the labelled pairs. */
export const LEXICON_SOURCES = [
  'tn',
  'dz',
  'ma',
  'eg',
  'lev',
  'gulf',
  'msa',
  'dictionary',
  'tnPairs',
  'maPairs',
] as const;
export type LexiconSource = (typeof LEXICON_SOURCES)[number];

/** Whether a word has a shadda: `second` is on its second letter, as in كذّاب. */
export const DOUBLING = { never: -1, unknown: 0, always: 1, second: 2 } as const;

/** A letter trie in breadth-first order. */
export interface LexiconModel {
  /** A node's letter code, plus `ENDS_WORD` where a word ends. */
  letters: Uint8Array;
  childCounts: Uint8Array;
  /** For each source, each word's count on the scale of `countLevel`. */
  levels: Record<LexiconSource, Uint8Array>;
  totals: Record<LexiconSource, number>;
  /** Keys fold ة into ه and ى into ي. For each word, how often it ends in ة or ى, out of `ENDING_STEPS`. */
  markedEndings: Uint8Array;
  /** For each word, what the vowelled dictionaries agree on: a value of `DOUBLING`. */
  doublings: Int8Array;
}

export interface WindowNetworkModel {
  embeddings: Quantised;
  arcWeights: Quantised;
  /** One row of arcs for each dialect. */
  arcBiases: Float32Array;
}

/** For each Latin spelling, its readings and how often each was met. */
export type SpellingCounts = Record<string, [arabic: string, count: number][]>;

/** All that proposes and describes candidates. Training builds one for each held-out fold too. */
export interface ProposerModel {
  arcs: Arc[];
  network: WindowNetworkModel;
  /** Dialects that spell alike share an automaton. */
  arcNgrams: Record<Convention, NgramModel>;
  letterNgram: NgramModel;
  lexicon: LexiconModel;
  spellings: Record<'tn' | 'ma', SpellingCounts>;
}

export interface RerankerModel {
  hiddenWeights: Float32Array;
  outputWeights: Float32Array;
  sparseWeights: Quantised;
}

export interface TransliterationModel extends ProposerModel {
  reranker: RerankerModel;
  neighbourWeights: Quantised;
}

export const CONVENTIONS = ['tn', 'dz', 'ma', 'eastern'] as const;
export type Convention = (typeof CONVENTIONS)[number];

export function conventionOf(dialect: Dialect): Convention {
  return dialect === 'tn' || dialect === 'dz' || dialect === 'ma' ? dialect : 'eastern';
}

export function dequantise({ values, scale }: Quantised): Float32Array {
  const weights = new Float32Array(values.length);
  for (let index = 0; index < values.length; index++) weights[index] = values[index] * scale;
  return weights;
}
