import { type RankedWord, signatureOf } from './neighbours.ts';
import { probabilitiesOf } from './reranker.ts';

const MOST_CANDIDATES = 6;
const LEAST_PROBABILITY = 0.005;

interface Scored {
  arabic: string;
  key: string;
}

/** Orders readings by the reranker's scores, and drops the negligible ones. */
export function rankReadings(readings: readonly Scored[], scores: readonly number[]): RankedWord {
  const probabilities = probabilitiesOf(scores);
  const order = readings
    .map((_, index) => index)
    .sort((a, b) => scores[b] - scores[a])
    .filter((index, rank) => rank === 0 || (rank < MOST_CANDIDATES && probabilities[index] >= LEAST_PROBABILITY));
  return {
    candidates: order.map((index) => ({ arabic: readings[index].arabic, probability: rounded(probabilities[index]) })),
    signatures: order.map((index) => signatureOf(readings[index].key)),
  };
}

export function onlyReading(arabic: string, probability: number): RankedWord {
  return { candidates: [{ arabic, probability }], signatures: [signatureOf(arabic)] };
}

export function rounded(probability: number): number {
  return Math.floor(probability * 1000) / 1000;
}
