import { unpackFeatures } from './features.ts';
import type { Lexemes } from './lexemes.ts';
import { type AttestedRows, TAGS } from './model.ts';
import { type Reading, wordClass } from './reading.ts';
import type { WrittenWord } from './spelling.ts';
import { firstRows, WordIndex, WordList } from './word-list.ts';

/** How many labelled occurrences the tables' opinion is worth. */
const WEIGHT_OF_TABLES = 0.8;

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

  /** Adds the word's labelled readings to `readings`, whose probabilities act as their prior. */
  update(word: WrittenWord, readings: Reading[]): void {
    const key = this.#words.find(word.folded);
    if (key < 0) return;
    const rows = this.#rows;
    let total = WEIGHT_OF_TABLES;
    for (const reading of readings) reading.probability *= WEIGHT_OF_TABLES;
    for (let row = this.#firstRows[key]; row < this.#firstRows[key + 1]; row++) {
      const count = rows.count[row] * word.endingFit(rows.spelling[row]) ** 2;
      total += count;
      const labelled = this.#reading(row, count);
      const same = readings.find((reading) => isSameReading(reading, labelled));
      if (!same) {
        readings.push(labelled);
        continue;
      }
      if (count > same.probability) {
        same.segments = labelled.segments;
        same.lemma = labelled.lemma;
        same.pos = labelled.pos;
        if (rows.features[row] !== 0) same.features = labelled.features;
      }
      same.probability += count;
    }
    for (const reading of readings) reading.probability /= total;
  }

  #reading(row: number, probability: number): Reading {
    const rows = this.#rows;
    const segments = this.#segments.at(row).replaceAll('_', ' ').split('+');
    const { lemma, lexeme, root, pattern } = this.#lexemes.facts(rows.lexeme[row]);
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

function isSameReading(first: Reading, second: Reading): boolean {
  return (
    first.lexeme === second.lexeme &&
    first.segments.length === second.segments.length &&
    wordClass(first.pos) === wordClass(second.pos)
  );
}
