import { WrittenWord } from '../../pipeline/morphology/spelling.ts';
import type { Splitter } from '../../pipeline/morphology/splitter.ts';
import type { StemTable } from './tables.ts';

/** Every split of every word of one text, found once and weighed many times. */
export class Lattice {
  readonly words: WrittenWord[] = [];
  readonly counts: number[] = [];
  /** Where each word's splits begin, with their total at the end. */
  readonly firsts: number[] = [0];
  readonly stems: number[] = [];
  readonly prefixes: number[] = [];
  readonly suffixes: number[] = [];
  /** The part of each split's weight that is not learned. */
  readonly fits: number[] = [];
  readonly #splitter: Splitter;
  readonly #table: StemTable;

  constructor(splitter: Splitter, table: StemTable) {
    this.#splitter = splitter;
    this.#table = table;
  }

  /** `favour` weighs each split by what else is known of the word, and rules it out with 0. */
  add(written: string, count: number, favour: (split: number, length: number) => number): void {
    const splitter = this.#splitter;
    const word = new WrittenWord(written);
    splitter.split(word.folded);
    for (let split = 0; split < splitter.count; split++) {
      const favoured = favour(split, word.folded.length);
      if (favoured === 0) continue;
      const stem = splitter.stem[split];
      this.stems.push(stem);
      this.prefixes.push(splitter.prefix[split]);
      this.suffixes.push(splitter.suffix[split]);
      this.fits.push(
        favoured * splitter.affinity[split] * splitter.spellingFit(split, word, this.#table.rows.spelling[stem]),
      );
    }
    this.words.push(word);
    this.counts.push(count);
    this.firsts.push(this.stems.length);
  }

  /**
   * Shares each word's count, raised to `power`, among its splits. `unexplained` is the weight of a word's having
   * none of them.
   */
  expect(
    weights: Weights,
    power: number,
    unexplained: (length: number) => number,
  ): Weights & { explained: Float64Array } {
    const { firsts, stems, prefixes, suffixes, fits } = this;
    const counts = {
      stems: new Float64Array(weights.stems.length),
      prefixes: new Float64Array(weights.prefixes.length),
      suffixes: new Float64Array(weights.suffixes.length),
      explained: new Float64Array(this.words.length),
    };
    const weightOf = (split: number): number =>
      weights.stems[stems[split]] * weights.prefixes[prefixes[split]] * weights.suffixes[suffixes[split]] * fits[split];
    for (let word = 0; word < this.words.length; word++) {
      let total = 0;
      for (let split = firsts[word]; split < firsts[word + 1]; split++) total += weightOf(split);
      if (total === 0) continue;
      counts.explained[word] = total;
      const scale = this.counts[word] ** power / (total + unexplained(this.words[word].folded.length));
      for (let split = firsts[word]; split < firsts[word + 1]; split++) {
        const count = weightOf(split) * scale;
        counts.stems[stems[split]] += count;
        counts.prefixes[prefixes[split]] += count;
        counts.suffixes[suffixes[split]] += count;
      }
    }
    return counts;
  }
}

/** A number for each row of the three tables. */
export interface Weights {
  stems: Float64Array;
  prefixes: Float64Array;
  suffixes: Float64Array;
}
