import type { Convention } from './model.ts';
import { digitsOf, type RankedWord, signatureOf } from './neighbours.ts';
import { probabilitiesOf } from './reranker.ts';

const MOST_CANDIDATES = 6;
const LEAST_PROBABILITY = 0.005;

/**
 * The reranker learns Algerian and the eastern convention from made-up pairs, which are tidier than real chat, so
 * it is too sure of them. Their scores are scaled down, by factors set on held-out words.
 */
const CAUTION: Record<Convention, number> = { tn: 1, ma: 1, dz: 0.82, eastern: 0.87 };

interface Scored {
  arabic: string;
  key: string;
}

/** Orders readings by the reranker's scores, and drops the negligible ones. */
export function rankReadings(
  latin: string,
  convention: Convention,
  readings: readonly Scored[],
  scores: readonly number[],
): RankedWord {
  const probabilities = probabilitiesOf(scores.map((score) => score * CAUTION[convention]));
  const order = readings
    .map((_, index) => index)
    .sort((a, b) => scores[b] - scores[a])
    .filter((index, rank) => rank === 0 || (rank < MOST_CANDIDATES && probabilities[index] >= LEAST_PROBABILITY));
  return {
    candidates: order.map((index) => ({ arabic: readings[index].arabic, probability: rounded(probabilities[index]) })),
    signatures: order.map((index) => signatureOf(readings[index].key)),
    digits: digitsOf(latin),
  };
}

export function onlyReading(arabic: string, probability: number): RankedWord {
  return { candidates: [{ arabic, probability }], signatures: [signatureOf(arabic)], digits: 0 };
}

export function rounded(probability: number): number {
  return Math.floor(probability * 1000) / 1000;
}
