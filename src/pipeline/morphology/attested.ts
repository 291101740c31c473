import { type Dialect, isMaghrebi } from '../dialect.ts';
import { unpackFeatures } from './features.ts';
import type { Lexemes } from './lexemes.ts';
import { type AttestedRows, TAGS } from './model.ts';
import { isSameReading, type Reading } from './reading.ts';
import type { WrittenWord } from './spelling.ts';
import { firstRows, WordIndex, WordList } from './word-list.ts';

/** How many labelled occurrences the tables' opinion is worth. */
const WEIGHT_OF_TABLES = 0.8;
/** What one of them is worth in another dialect, and how many count there. */
const MAGHREBI_VOTE = 0.2;
const OTHER_VOTE = 0.03;
const MOST_FOREIGN_VOTES = 10;

/** The words of the labelled Tunisian messages, which hold idioms and contractions that no table derives. */
export class AttestedWords {
  readonly #rows: AttestedRows;
  readonly #lexemes: Lexemes;
  readonly #words: WordIndex;
  readonly #segments: WordList;
  readonly #firstRows: Uint32Array;

  constructor(rows: AttestedRows, lexemes: Lexemes) {
    this.#rows = rows;
    this.#lexemes = lexemes;
    this.#words = new WordIndex(rows.keys);
    this.#segments = new WordList(rows.segments);
    this.#firstRows = firstRows(rows.rowCounts);
  }

  /** Weighs `readings` by the word's labelled ones, for which their probabilities act as a prior. */
  update(word: WrittenWord, dialect: Dialect, readings: Reading[]): void {
    const key = this.#words.find(word.folded);
    if (key < 0) return;
    const rows = this.#rows;
    const isTunisian = dialect === 'tn';
    let total = WEIGHT_OF_TABLES;
    for (const reading of readings) reading.probability *= WEIGHT_OF_TABLES;
    for (let row = this.#firstRows[key]; row < this.#firstRows[key + 1]; row++) {
      const count = rows.count[row] * word.endingFit(rows.spelling[row]) ** 2;
      const labelled = this.#reading(row, dialect, count);
      const same = readings.find((reading) => isSameReading(reading, labelled));
      if (isTunisian) {
        total += count;
        if (same) merge(same, labelled);
        else readings.push(labelled);
      } else if (same?.root) {
        // In other dialects they only tip the balance between content words that the tables found.
        const vote = Math.min(count, MOST_FOREIGN_VOTES) * (isMaghrebi(dialect) ? MAGHREBI_VOTE : OTHER_VOTE);
        total += vote;
        same.probability += vote;
      }
    }
    for (const reading of readings) reading.probability /= total;
  }

  #reading(row: number, dialect: Dialect, probability: number): Reading {
    const rows = this.#rows;
    const segments = this.#segments.at(row).split('+');
    const { lemma, lexeme, root, pattern } = this.#lexemes.facts(rows.lexeme[row], dialect);
    return {
      segments,
      stem: segments[rows.stemSegment[row]],
      lemma,
      lexeme,
      root,
      pattern,
      pos: TAGS[rows.tag[row]],
      features: unpackFeatures(rows.features[row]),
      analysedBy: 'lexicon',
      probability,
    };
  }
}

function merge(reading: Reading, labelled: Reading): void {
  if (labelled.probability > reading.probability) {
    reading.segments = labelled.segments;
    reading.pos = labelled.pos;
    reading.root = labelled.root;
    reading.pattern = labelled.pattern;
    if (labelled.features.number) reading.features = labelled.features;
  }
  reading.probability += labelled.probability;
}
