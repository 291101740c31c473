import { type Evidence, MEASURE_COUNT } from './evidence.ts';
import type { RerankerModel } from './model.ts';
import { rectify } from './window-network.ts';

export const RERANKER_UNITS = 16;

export interface RerankerWeights {
  hiddenWeights: Float32Array;
  /** One for each hidden unit, then for each convention one for each measure. */
  outputWeights: Float32Array;
  sparseWeights: Float32Array;
}

/** Scores a reading against "none of these", which scores 0. */
export class Reranker {
  readonly hidden: Float64Array = new Float64Array(RERANKER_UNITS);
  readonly #weights: RerankerWeights | RerankerModel;
  /** A trained model's stay bytes, which fit the processor's cache. */
  readonly #sparse: { values: Float32Array | Int8Array; scale: number };

  constructor(weights: RerankerWeights | RerankerModel) {
    const { sparseWeights } = weights;
    this.#weights = weights;
    this.#sparse = sparseWeights instanceof Float32Array ? { values: sparseWeights, scale: 1 } : sparseWeights;
  }

  score({ convention, measures, traits }: Evidence): number {
    const { hiddenWeights, outputWeights } = this.#weights;
    const { hidden } = this;
    // Four sums at a time do not wait for one another.
    for (let unit = 0; unit < RERANKER_UNITS; unit += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let measure = 0, at = unit * MEASURE_COUNT; measure < MEASURE_COUNT; measure++, at++) {
        const value = measures[measure];
        a += hiddenWeights[at] * value;
        b += hiddenWeights[at + MEASURE_COUNT] * value;
        c += hiddenWeights[at + 2 * MEASURE_COUNT] * value;
        d += hiddenWeights[at + 3 * MEASURE_COUNT] * value;
      }
      hidden[unit] = rectify(a);
      hidden[unit + 1] = rectify(b);
      hidden[unit + 2] = rectify(c);
      hidden[unit + 3] = rectify(d);
    }
    let score = 0;
    for (let unit = 0; unit < RERANKER_UNITS; unit++) score += outputWeights[unit] * hidden[unit];
    for (let measure = 0; measure < MEASURE_COUNT; measure++) {
      score += outputWeights[RERANKER_UNITS + convention * MEASURE_COUNT + measure] * measures[measure];
    }
    const { values, scale } = this.#sparse;
    let sparse = 0;
    for (let index = 0; index < traits.length; index++) sparse += values[traits[index]];
    return score + scale * sparse;
  }
}

/** A softmax that leaves a share for the chance that the right reading is not in the list. */
export function probabilitiesOf(scores: readonly number[]): number[] {
  const highest = Math.max(0, ...scores);
  const odds = scores.map((score) => Math.exp(score - highest));
  const total = odds.reduce((sum, value) => sum + value, Math.exp(-highest));
  return odds.map((value) => value / total);
}
