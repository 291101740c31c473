import { describeWindow, FEATURES_PER_POSITION } from './window-features.ts';

export const HIDDEN_UNITS = 64;

export interface WindowWeights {
  embeddings: Float32Array;
  arcWeights: Float32Array;
  arcBiases: Float32Array;
}

/** Weighs the arcs that leave one position of a word, given the letters on both sides and the dialect. */
export class WindowNetwork {
  readonly rows: Int32Array = new Int32Array(FEATURES_PER_POSITION);
  readonly hidden: Float32Array = new Float32Array(HIDDEN_UNITS);
  readonly #weights: WindowWeights;
  #biasOffset = 0;

  constructor(weights: WindowWeights) {
    this.#weights = weights;
  }

  lookAt(shaped: string, position: number, dialectIndex: number): void {
    describeWindow(shaped, position, dialectIndex, this.rows);
    this.activate(FEATURES_PER_POSITION, dialectIndex);
  }

  /** Sums the first `rowCount` of `rows` into the hidden layer. */
  activate(rowCount: number, dialectIndex: number): void {
    this.#biasOffset = dialectIndex * (this.#weights.arcWeights.length / HIDDEN_UNITS);
    this.sumRows(rowCount);
  }

  protected sumRows(rowCount: number): void {
    const { embeddings } = this.#weights;
    const { rows, hidden } = this;
    // Four units at a time keep their sums in registers.
    for (let unit = 0; unit < HIDDEN_UNITS; unit += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let feature = 0; feature < rowCount; feature++) {
        const at = rows[feature] * HIDDEN_UNITS + unit;
        a += embeddings[at];
        b += embeddings[at + 1];
        c += embeddings[at + 2];
        d += embeddings[at + 3];
      }
      hidden[unit] = rectify(a);
      hidden[unit + 1] = rectify(b);
      hidden[unit + 2] = rectify(c);
      hidden[unit + 3] = rectify(d);
    }
  }

  /** Fills `logProbabilities` with a distribution over the first `count` of `arcs`. */
  weigh(arcs: Int32Array, count: number, logProbabilities: Float64Array): void {
    const { arcWeights, arcBiases } = this.#weights;
    const { hidden } = this;
    let highest = Number.NEGATIVE_INFINITY;
    for (let choice = 0; choice < count; choice++) {
      const at = arcs[choice] * HIDDEN_UNITS;
      let even = arcBiases[this.#biasOffset + arcs[choice]];
      let odd = 0;
      for (let unit = 0; unit < HIDDEN_UNITS; unit += 2) {
        even += arcWeights[at + unit] * hidden[unit];
        odd += arcWeights[at + unit + 1] * hidden[unit + 1];
      }
      logProbabilities[choice] = even + odd;
      if (even + odd > highest) highest = even + odd;
    }
    let total = 0;
    for (let choice = 0; choice < count; choice++) {
      const below = logProbabilities[choice] - highest;
      if (below > -12) total += Math.exp(below);
    }
    const normaliser = highest + Math.log(total);
    for (let choice = 0; choice < count; choice++) logProbabilities[choice] -= normaliser;
  }
}

/** `max(0, value)` with no branch to mispredict. */
export function rectify(value: number): number {
  return (value + Math.abs(value)) / 2;
}
