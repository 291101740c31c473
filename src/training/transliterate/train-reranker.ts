import { type Evidence, MEASURE_COUNT, TRAIT_SLOTS } from '../../pipeline/transliterate/evidence.ts';
import { CONVENTIONS } from '../../pipeline/transliterate/model.ts';
import {
  probabilitiesOf,
  RERANKER_UNITS,
  Reranker,
  type RerankerWeights,
} from '../../pipeline/transliterate/reranker.ts';
import { Random } from '../random.ts';

export interface RankingExample {
  evidence: Evidence[];
  /** The index of the right reading, or -1 if it was not proposed. */
  right: number;
  weight: number;
}

const EPOCHS = 10;
const RATE = 0.006;
const TRAIT_RATE = 0.007;
const TRAIT_DECAY = 0.02;
const NEGLIGIBLE_ERROR = 0.002;

/** Maximises the likelihood of the right reading, which is what makes the probabilities calibrated. */
export function trainReranker(examples: readonly RankingExample[]): RerankerWeights {
  const random = new Random(3);
  const noise = (length: number): Float32Array => Float32Array.from({ length }, () => (random.next() - 0.5) * 0.5);
  const weights: RerankerWeights = {
    hiddenWeights: noise(RERANKER_UNITS * MEASURE_COUNT),
    outputWeights: new Float32Array(RERANKER_UNITS + CONVENTIONS.length * MEASURE_COUNT),
    sparseWeights: new Float32Array(TRAIT_SLOTS),
  };
  weights.outputWeights.set(noise(RERANKER_UNITS));
  const reranker = new Reranker(weights);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    random.shuffled(examples).forEach(({ evidence, right, weight }, done) => {
      const pace = weight * (1 - (epoch + done / examples.length) / EPOCHS);
      probabilitiesOf(evidence.map((reading) => reranker.score(reading))).forEach((probability, index) => {
        const error = Number(index === right) - probability;
        if (Math.abs(error) < NEGLIGIBLE_ERROR) return;
        reranker.score(evidence[index]);
        correctDense(weights, reranker.hidden, evidence[index], RATE * pace * error);
        for (const trait of evidence[index].traits) {
          const decay = TRAIT_DECAY * weights.sparseWeights[trait];
          weights.sparseWeights[trait] += TRAIT_RATE * pace * (error - decay);
        }
      });
    });
  }
  return weights;
}

function correctDense(
  { hiddenWeights, outputWeights }: RerankerWeights,
  hidden: Float64Array,
  { convention, measures }: Evidence,
  change: number,
): void {
  for (let unit = 0; unit < RERANKER_UNITS; unit++) {
    if (hidden[unit] === 0) continue;
    const step = change * outputWeights[unit];
    for (let measure = 0; measure < MEASURE_COUNT; measure++)
      hiddenWeights[unit * MEASURE_COUNT + measure] += step * measures[measure];
    outputWeights[unit] += change * hidden[unit];
  }
  for (let measure = 0; measure < MEASURE_COUNT; measure++)
    outputWeights[RERANKER_UNITS + convention * MEASURE_COUNT + measure] += change * measures[measure];
}
