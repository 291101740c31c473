import { Chain } from './chain.ts';
import type { CrfModel, Observation } from './model.ts';
import { SortedKeys } from './sorted-keys.ts';

/** Rows of zeros, with -Infinity for the labels that a position does not allow. */
export function blankScores(labelCount: number, positions: readonly Pick<Observation, 'allowed'>[]): number[] {
  const scores = new Array<number>(positions.length * labelCount).fill(0);
  for (const [position, { allowed }] of positions.entries()) {
    if (!allowed) continue;
    scores.fill(-Infinity, position * labelCount, (position + 1) * labelCount);
    for (const label of allowed) scores[position * labelCount + label] = 0;
  }
  return scores;
}

/** Labels sequences with a trained model. */
export class Crf {
  readonly chain: Chain;
  readonly #model: CrfModel;
  readonly #features: SortedKeys;
  readonly #starts: Uint32Array;

  constructor(model: CrfModel) {
    this.chain = new Chain(model.labelCount, model.transitions);
    this.#model = model;
    this.#features = new SortedKeys(model.features);
    const starts = new Uint32Array(model.features.length + 1);
    for (let index = 0; index < model.features.length; index++) {
      starts[index + 1] = starts[index] + model.weightCounts[index];
    }
    this.#starts = starts;
  }

  /** The likeliest label of each position. */
  decode(observations: readonly Observation[]): number[] {
    return this.chain.bestPath(this.scores(observations));
  }

  /** A row of label scores for each position, for `chain`. */
  scores(observations: readonly Observation[]): number[] {
    const { labelCount, labels, weights } = this.#model;
    const scores = blankScores(labelCount, observations);
    for (const [position, { features, values = [] }] of observations.entries()) {
      for (let index = 0; index < features.length; index++) {
        const feature = this.#features.indexOf(features[index]);
        if (feature < 0) continue;
        const value = index < values.length ? values[index] : 1;
        for (let entry = this.#starts[feature]; entry < this.#starts[feature + 1]; entry++) {
          scores[position * labelCount + labels[entry]] += value * weights[entry];
        }
      }
    }
    return scores;
  }
}
