import type { NgramModel } from '../../pipeline/transliterate/model.ts';
import { BOUNDARY, NGRAM_STEPS_PER_NAT } from '../../pipeline/transliterate/ngram-automaton.ts';

export interface WeightedSequence {
  symbols: readonly number[];
  weight: number;
}

interface Gram {
  symbol: number;
  count: number;
  /** The count that Kneser-Ney uses below the top order: how many histories lead here. */
  continuations: number;
  /** This n-gram without its first symbol. */
  shorter?: Gram;
  children?: Map<number, Gram>;
  probability: number;
}

const DISCOUNT = 0.85;

/** Interpolated Kneser-Ney over weighted sequences. N-grams past the second order need `leastCount` to be kept. */
export function estimateNgram(sequences: Iterable<WeightedSequence>, order: number, leastCount: number): NgramModel {
  const root = countGrams(sequences, order);
  const symbols = [0];
  const costs = [0];
  const childCounts: number[] = [];
  const backoffCosts: number[] = [];
  const queue = [{ gram: root, length: 0 }];
  for (const { gram, length } of queue) {
    const children = [...(gram.children?.values() ?? [])].sort((a, b) => a.symbol - b.symbol);
    const massOf = (child: Gram): number => child.continuations || child.count;
    const keptMassOf = (child: Gram): number => massOf(child) - DISCOUNT * Math.min(1, massOf(child));
    const kept = children.filter((child) => length < 2 || child.count >= leastCount);
    const total = children.reduce((sum, child) => sum + massOf(child), 0);
    const backoff = 1 - kept.reduce((sum, child) => sum + keptMassOf(child) / total, 0);
    for (const child of kept) {
      const lower = length === 0 ? 1 / children.length : (child.shorter?.probability ?? 0);
      child.probability = keptMassOf(child) / total + backoff * lower;
      symbols.push(child.symbol);
      costs.push(costOf(child.probability));
      queue.push({ gram: child, length: length + 1 });
    }
    childCounts.push(kept.length);
    backoffCosts.push(costOf(backoff));
  }
  return {
    symbols: Uint16Array.from(symbols),
    childCounts: Uint16Array.from(childCounts),
    costs: Uint8Array.from(costs),
    backoffCosts: Uint8Array.from(backoffCosts),
  };
}

function costOf(probability: number): number {
  return Math.min(255, Math.round(-Math.log(probability) * NGRAM_STEPS_PER_NAT));
}

function countGrams(sequences: Iterable<WeightedSequence>, order: number): Gram {
  const root: Gram = { symbol: 0, count: 0, continuations: 0, probability: 1 };
  for (const { symbols, weight } of sequences) {
    let histories = [root];
    for (const symbol of [BOUNDARY, ...symbols, BOUNDARY]) {
      const grams = [root];
      for (const history of histories) {
        history.children ??= new Map();
        const shorter = grams[grams.length - 1];
        let gram = history.children.get(symbol);
        if (!gram) {
          gram = { symbol, count: 0, continuations: 0, shorter, probability: 0 };
          history.children.set(symbol, gram);
        }
        shorter.continuations += Math.min(1, gram.count + weight) - Math.min(1, gram.count);
        gram.count += weight;
        grams.push(gram);
      }
      histories = grams.slice(0, order);
    }
  }
  return root;
}
