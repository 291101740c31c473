import type { CrfModel } from '../crf/model.ts';
import type { Dialect } from '../dialect.ts';

/** The readings of known words, found by the word's hash. Those of one word are adjacent, likeliest first. */
export interface LexiconModel {
  /** Ascending. */
  keys: Uint32Array;
  patternOfKey: Uint16Array;
  /** The natural logarithm of the reading's estimated uses in a million words. */
  commonness: Uint8Array;
  /** A word class and a label for each letter, a character each. Many words share a pattern. */
  patterns: string[];
}

/** The varieties with pronunciation data. */
export type Variety = Exclude<Dialect, 'dz'>;

/** Algerian has no data of its own, and its vowels are closest to Moroccan's. */
export function varietyOf(dialect: Dialect): Variety {
  return dialect === 'dz' ? 'ma' : dialect;
}

/** `standard` is a large vowelled dictionary; `msa` holds the words whose pronunciation was transcribed. */
export type Lexicons = Record<Variety | 'standard', LexiconModel>;

export interface PhoneticsModel {
  lexicons: Lexicons;
  vowelled: CrfModel;
  unvowelled: CrfModel;
}
