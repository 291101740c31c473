/** Finds 32-bit hashes in an ascending array in constant time, by noting where each run of leading bits starts. */
export class SortedKeys {
  readonly #keys: Uint32Array;
  readonly #shift: number;
  readonly #starts: Uint32Array;

  constructor(keys: Uint32Array) {
    this.#keys = keys;
    this.#shift = Math.min(31, Math.clz32(keys.length) + 1);
    const starts = new Uint32Array(2 ** (32 - this.#shift) + 1);
    for (let index = 0; index < keys.length; index++) starts[(keys[index] >>> this.#shift) + 1]++;
    for (let run = 1; run < starts.length; run++) starts[run] += starts[run - 1];
    this.#starts = starts;
  }

  /** -1 if the key is absent. */
  indexOf(key: number): number {
    const unsigned = key >>> 0;
    const run = unsigned >>> this.#shift;
    for (let index = this.#starts[run], end = this.#starts[run + 1]; index < end; index++) {
      if (this.#keys[index] === unsigned) return index;
    }
    return -1;
  }
}
