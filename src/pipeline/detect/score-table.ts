import type { ScoreTableModel } from './model.ts';

/** Scores are natural logarithms, stored in these steps. */
export const WORD_STEP = 1 / 4;
export const LETTER_STEP = 1 / 8;

/** A record opens with the two halves of its hash and the number of its entries. */
const HEADER = 3;

/**
 * A lookup's time goes on waiting for memory, so it reads two places: where the hashes with its leading bits start,
 * and then their records, which lie side by side.
 */
export class ScoreTable {
  readonly #shift: number;
  readonly #runStarts: Uint32Array;
  /** After the header, each entry has its score in the high byte and its column in the low one. */
  readonly #records: Int16Array;

  constructor({ gaps, sizes, columns, scores }: ScoreTableModel) {
    const shift = Math.min(31, Math.clz32(gaps.length) + 1);
    const runStarts = new Uint32Array(2 ** (32 - shift) + 1);
    const records = new Int16Array(HEADER * gaps.length + columns.length);
    for (let row = 0, key = 0, entry = 0, at = 0; row < gaps.length; row++) {
      key = (key + gaps[row]) | 0;
      runStarts[(key >>> shift) + 1] += HEADER + sizes[row];
      records[at++] = key;
      records[at++] = key >> 16;
      records[at++] = sizes[row];
      for (const end = entry + sizes[row]; entry < end; entry++) records[at++] = (scores[entry] << 8) | columns[entry];
    }
    for (let run = 1; run < runStarts.length; run++) runStarts[run] += runStarts[run - 1];
    this.#shift = shift;
    this.#runStarts = runStarts;
    this.#records = records;
  }

  /** Adds the key's scores to their columns of `totals`, and says whether it had any. */
  addTo(totals: Int32Array, key: number): boolean {
    const records = this.#records;
    const run = key >>> this.#shift;
    for (let at = this.#runStarts[run], end = this.#runStarts[run + 1]; at < end; at += HEADER + records[at + 2]) {
      if (((records[at + 1] << 16) | (records[at] & 0xffff)) !== (key | 0)) continue;
      for (let entry = at + HEADER, last = entry + records[at + 2]; entry < last; entry++) {
        totals[records[entry] & 0xff] += records[entry] >> 8;
      }
      return true;
    }
    return false;
  }
}
