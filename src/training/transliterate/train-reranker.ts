import { type Evidence, MEASURE_COUNT, TRAIT_SLOTS } from '../../pipeline/transliterate/evidence.ts';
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

export const RERANK = { epochs: 10, rate: 0.006, traitRate: 0.007, traitDecay: 0.02, traitDropout: 0 };
const NEGLIGIBLE_ERROR = 0.002;

/** Maximises the likelihood of the right reading, which is what makes the probabilities calibrated. */
export function trainReranker(examples: readonly RankingExample[]): RerankerWeights {
  const random = new Random(3);
  const noise = (length: number): Float32Array => Float32Array.from({ length }, () => (random.next() - 0.5) * 0.5);
  const weights: RerankerWeights = {
    hiddenWeights: noise(RERANKER_UNITS * MEASURE_COUNT),
    outputWeights: noise(RERANKER_UNITS + MEASURE_COUNT),
    sparseWeights: new Float32Array(TRAIT_SLOTS),
  };
  const reranker = new Reranker(weights);
  for (let epoch = 0; epoch < RERANK.epochs; epoch++) {
    random.shuffled(examples).forEach(({ evidence, right, weight }, done) => {
      const pace = weight * (1 - (epoch + done / examples.length) / RERANK.epochs);
      probabilitiesOf(evidence.map((reading) => reranker.score(reading))).forEach((probability, index) => {
        const error = Number(index === right) - probability;
        if (Math.abs(error) < NEGLIGIBLE_ERROR) return;
        reranker.score(evidence[index]);
        correctDense(weights, reranker.hidden, evidence[index].measures, RERANK.rate * pace * error);
        for (const trait of evidence[index].traits) {
          const decay = RERANK.traitDecay * weights.sparseWeights[trait];
          weights.sparseWeights[trait] += RERANK.traitRate * pace * (error - decay);
        }
      });
    });
  }
  return weights;
}

function correctDense(
  { hiddenWeights, outputWeights }: RerankerWeights,
  hidden: Float64Array,
  measures: number[],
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
    outputWeights[RERANKER_UNITS + measure] += change * measures[measure];
}
