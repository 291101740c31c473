import type { Dialect } from '../dialect.ts';

/** Each known word's likeliest vowel pattern, found by the word's hash. */
export interface LexiconModel {
  /** Ascending. */
  keys: Uint32Array;
  patternOfKey: Uint16Array;
  patterns: string[];
}

/** The varieties with pronunciation data. */
export type Variety = Exclude<Dialect, 'dz'>;

/** Algerian has no data of its own, and its vowels are closest to Moroccan's. */
export function varietyOf(dialect: Dialect): Variety {
  return dialect === 'dz' ? 'ma' : dialect;
}

export type Lexicons = Record<Variety | 'lemmas', LexiconModel>;

export interface PhoneticsModel {
  lexicons: Lexicons;
}
