import type { LemmaCounts } from '../store/reports/lemmas.ts';

export interface RisingLemma {
  lemma: string;
  messages: number;
  /** Null for a word that was not seen before. */
  growth: number | null;
}

const MIN_COUNT = 3;
const MIN_GROWTH = 2;
/** G² at p = 0.05; and at p = 0.001 for samples, whose thousands of rare words would otherwise rise by chance. */
const MIN_SURPRISE = { exact: 3.84, sampled: 10.83 };

function logLikelihoodTerm(observed: number, expected: number): number {
  return observed === 0 ? 0 : 2 * observed * Math.log(observed / expected);
}

/**
 * The lemmas whose share of messages grew, most surprising first by Dunning's log-likelihood ratio. Shares, so that a
 * busy week lifts no word; and surprise, so that a step from one use to three does not outrank a real wave.
 */
export function findRising(now: LemmaCounts, before: LemmaCounts, limit: number): RisingLemma[] {
  const readNow = now.total * now.share;
  const readBefore = before.total * before.share;
  if (readBefore === 0) return [];
  const minSurprise = MIN_SURPRISE[now.share < 1 || before.share < 1 ? 'sampled' : 'exact'];
  const rising: { item: RisingLemma; surprise: number }[] = [];
  for (const [lemma, count] of now.counts) {
    const earlier = before.counts.get(lemma) ?? 0;
    const growth = count / readNow / (earlier / readBefore);
    if (count < MIN_COUNT || growth < MIN_GROWTH) continue;
    const rate = (count + earlier) / (readNow + readBefore);
    const surprise = logLikelihoodTerm(count, rate * readNow) + logLikelihoodTerm(earlier, rate * readBefore);
    const item = { lemma, messages: Math.round(count / now.share), growth: earlier === 0 ? null : growth };
    if (surprise >= minSurprise) rising.push({ item, surprise });
  }
  return rising
    .sort((a, b) => b.surprise - a.surprise)
    .slice(0, limit)
    .map(({ item }) => item);
}
