import { SortedKeys } from '../crf/sorted-keys.ts';
import type { ScoreTableModel } from './model.ts';

/** Scores are natural logarithms, stored in these steps. */
export const WORD_STEP = 1 / 4;
export const LETTER_STEP = 1 / 8;

export class ScoreTable {
  readonly #keys: SortedKeys;
  readonly #starts: Uint32Array;
  readonly #columns: Uint8Array;
  readonly #scores: Int8Array;

  constructor({ gaps, sizes, columns, scores }: ScoreTableModel) {
    const keys = new Uint32Array(gaps.length);
    const starts = new Uint32Array(gaps.length + 1);
    for (let row = 0, key = 0; row < gaps.length; row++) {
      key += gaps[row];
      keys[row] = key;
      starts[row + 1] = starts[row] + sizes[row];
    }
    this.#keys = new SortedKeys(keys);
    this.#starts = starts;
    this.#columns = columns;
    this.#scores = scores;
  }

  /** Adds the key's scores to their columns of `totals`, and says whether it had any. */
  addTo(totals: Int32Array, key: number): boolean {
    const row = this.#keys.indexOf(key);
    if (row < 0) return false;
    for (let entry = this.#starts[row], end = this.#starts[row + 1]; entry < end; entry++) {
      totals[this.#columns[entry]] += this.#scores[entry];
    }
    return true;
  }
}
