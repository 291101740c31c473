import { Chain } from '../../pipeline/crf/chain.ts';
import { blankScores } from '../../pipeline/crf/crf.ts';
import type { CrfModel } from '../../pipeline/crf/model.ts';
import { SortedKeys } from '../../pipeline/crf/sorted-keys.ts';
import { Random } from '../random.ts';
import { type CrfExample, collectFeatures, type FeatureTable } from './feature-table.ts';

export type { CrfExample };

export interface CrfOptions {
  labelCount: number;
  epochs?: number;
  learningRate?: number;
  /** Pulls a weight towards zero each time that it is used. */
  decay?: number;
  /** Features met less often are ignored. */
  minCount?: number;
  /** Weights are rounded to multiples of this, so that the model compresses; those that round to zero are dropped. */
  precision?: number;
}

/** Transitions are dense, so they are updated once for this many examples. */
const TRANSITION_BATCH = 16;
const NEGLIGIBLE_GRADIENT = 1e-4;

/** Weights with their AdaGrad state. */
class Weights {
  readonly values: Float32Array;
  readonly #squares: Float32Array;

  constructor(size: number) {
    this.values = new Float32Array(size);
    this.#squares = new Float32Array(size).fill(0.1);
  }

  descend(index: number, gradient: number, rate: number): void {
    this.#squares[index] += gradient * gradient;
    this.values[index] -= (rate * gradient) / Math.sqrt(this.#squares[index]);
  }
}

/** Maximises the likelihood of the known labels by AdaGrad. The same examples give the same model. */
export function trainCrf(examples: readonly CrfExample[], options: CrfOptions): CrfModel {
  const { labelCount, epochs = 5, learningRate = 0.2, decay = 0.001, minCount = 1, precision = 1 / 64 } = options;
  checkLabels(examples, labelCount);
  const table = collectFeatures(examples, minCount);
  const keys = new SortedKeys(table.features);
  const weights = new Weights(table.labels.length);
  const transitions = new Weights((labelCount + 1) ** 2);
  const [expected, observed] = [0, 1].map(() => new Float64Array(transitions.values.length));
  const random = new Random(1);

  const learn = ({ observations, labels, weight = 1 }: CrfExample, chain: Chain, rate: number): void => {
    const scores = blankScores(labelCount, observations);
    const visit = (row: number, errors?: readonly number[]): void => {
      const { features, values = [] } = observations[row / labelCount];
      for (let index = 0; index < features.length; index++) {
        const feature = keys.indexOf(features[index]);
        if (feature < 0) continue;
        const value = index < values.length ? values[index] : 1;
        for (let entry = table.starts[feature]; entry < table.starts[feature + 1]; entry++) {
          const cell = row + table.labels[entry];
          if (!errors) scores[cell] += value * weights.values[entry];
          else if (errors[cell] !== 0)
            weights.descend(entry, value * errors[cell] + decay * weights.values[entry], rate);
        }
      }
    };
    for (let row = 0; row < scores.length; row += labelCount) visit(row);
    const errors = chain.marginals(scores, expected, weight);
    for (let position = 0; position < observations.length; position++) {
      if (labels[position] < 0) continue;
      scores.fill(-Infinity, position * labelCount, (position + 1) * labelCount);
      scores[position * labelCount + labels[position]] = 0;
    }
    const truth = chain.marginals(scores, observed, weight);
    for (let row = 0; row < scores.length; row += labelCount) {
      let isWrong = false;
      for (let cell = row; cell < row + labelCount; cell++) {
        const error = weight * (errors[cell] - truth[cell]);
        errors[cell] = Math.abs(error) < NEGLIGIBLE_GRADIENT ? 0 : error;
        isWrong ||= errors[cell] !== 0;
      }
      if (isWrong) visit(row, errors);
    }
  };

  for (let epoch = 0; epoch < epochs; epoch++) {
    const order = random.shuffled(examples);
    for (let first = 0; first < order.length; first += TRANSITION_BATCH) {
      // A rate that ends near zero leaves the weights at rest, as averaging them would.
      const rate = learningRate * Math.min(1, 2 * (1 - (epoch + first / order.length) / epochs));
      const chain = new Chain(labelCount, transitions.values);
      for (const example of order.slice(first, first + TRANSITION_BATCH)) learn(example, chain, rate);
      for (let index = 0; index < expected.length; index++) {
        transitions.descend(index, expected[index] - observed[index], rate);
      }
      expected.fill(0);
      observed.fill(0);
    }
  }
  return { labelCount, transitions: transitions.values, ...rounded(table, weights.values, precision) };
}

function checkLabels(examples: readonly CrfExample[], labelCount: number): void {
  for (const [example, { observations, labels }] of examples.entries()) {
    for (const [position, { allowed }] of observations.entries()) {
      const label = labels[position];
      if (label === -1 || (allowed ? allowed.includes(label) : label >= 0 && label < labelCount)) continue;
      throw new RangeError(`Example ${example} has the label ${label} at position ${position}, which forbids it.`);
    }
  }
}

function rounded(
  table: FeatureTable,
  values: Float32Array,
  precision: number,
): Omit<CrfModel, 'labelCount' | 'transitions'> {
  const [features, weightCounts, labels, weights]: number[][] = [[], [], [], []];
  for (const [index, feature] of table.features.entries()) {
    const before = weights.length;
    for (let entry = table.starts[index]; entry < table.starts[index + 1]; entry++) {
      const weight = Math.round(values[entry] / precision) * precision;
      if (weight === 0) continue;
      labels.push(table.labels[entry]);
      weights.push(weight);
    }
    if (weights.length === before) continue;
    features.push(feature);
    weightCounts.push(weights.length - before);
  }
  return {
    features: Uint32Array.from(features),
    weightCounts: Uint16Array.from(weightCounts),
    labels: Uint16Array.from(labels),
    weights: Float32Array.from(weights),
  };
}
