import type { CrfModel } from '../crf/model.ts';

/** Small integers by hash and column, for rows that are mostly empty. */
export interface ScoreTableModel {
  /** The ascending hashes, each as its distance from the one before, which compresses well. */
  gaps: Uint32Array;
  /** How many entries of `columns` and `scores` each hash has. */
  sizes: Uint8Array;
  columns: Uint8Array;
  scores: Int8Array;
}

/** How likely a Latin-script word is in each of `VARIETIES`, which are the tables' columns. */
export interface WordModelData {
  /** The log probabilities of known words. */
  words: ScoreTableModel;
  /** A back-off model of letters, stored so that a word's log probability is the sum of its n-grams' scores. */
  letters: ScoreTableModel;
  /** What a known skeleton of consonants adds to the score of the letters, with a column for each of `FAMILIES`. */
  skeletons: ScoreTableModel;
  /** The share of running text that `words` does not know. */
  novelty: number[];
}

export interface DetectorModel {
  latin: WordModelData;
  /** The log probabilities of common Arabic-script words, with a column for each of `DIALECTS`. */
  arabic: ScoreTableModel;
  tagger: CrfModel;
}
