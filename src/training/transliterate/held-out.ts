import { keyOf } from '../../pipeline/transliterate/arabic-letters.ts';
import { EvidenceGatherer, type StemValidator } from '../../pipeline/transliterate/evidence.ts';
import type { ProposerModel } from '../../pipeline/transliterate/model.ts';
import { Proposer } from '../../pipeline/transliterate/proposer.ts';
import { mergeRepeats, type Pair } from './pairs.ts';
import type { RankingExample } from './train-reranker.ts';

export interface HeldOutExample extends RankingExample {
  pair: Pair;
  readings: { arabic: string; key: string }[];
}

/** Of the pairs that people did not label, one in this many teaches the reranker. */
const MADE_UP_STRIDE = 3;
/** Made-up Moroccan pairs are mostly known words, and labelled ones are all new: this weighs one kind against the other. */
const KNOWN_MOROCCAN_WEIGHT = 0.25;

/** Proposes readings for pairs that `model` never saw, so that the reranker learns from honest mistakes. */
export function heldOutExamples(
  model: ProposerModel,
  validator: StemValidator,
  pairs: readonly Pair[],
): HeldOutExample[] {
  const proposer = new Proposer(model);
  const gatherer = new EvidenceGatherer(proposer.lexicon, model.letterNgram, validator);
  const chosen = mergeRepeats(
    pairs.filter(({ origin }) => origin !== 'noisy').map((pair) => ({ ...pair, weight: 1 })),
  ).filter(({ origin }, index) => origin === 'labelled' || index % MADE_UP_STRIDE === 0);
  return chosen.map((pair) => {
    const proposals = proposer.propose(pair.latin, pair.dialect);
    return {
      pair,
      readings: proposals.map(({ arabic, key }) => ({ arabic, key })),
      evidence: gatherer.gather(pair.latin, proposals, pair.dialect),
      right: proposals.findIndex(({ key }) => key === keyOf(pair.arabic)),
      weight: pair.weight * (pair.dialect === 'ma' && pair.origin !== 'labelled' ? KNOWN_MOROCCAN_WEIGHT : 1),
    };
  });
}
