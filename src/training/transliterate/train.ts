import type { Phonetizer } from '../../pipeline/phonetics/phonetizer.ts';
import type { StemValidator } from '../../pipeline/transliterate/evidence.ts';
import type { TransliterationModel } from '../../pipeline/transliterate/model.ts';
import type { RankedWord } from '../../pipeline/transliterate/neighbours.ts';
import { rankReadings } from '../../pipeline/transliterate/ranking.ts';
import { Reranker } from '../../pipeline/transliterate/reranker.ts';
import type { Corpus } from '../corpus.ts';
import { readWordCounts } from './build-lexicon.ts';
import { type HeldOutExample, heldOutExamples } from './held-out.ts';
import { FOLDS } from './pairs.ts';
import { quantise } from './quantise.ts';
import { type RankedMessage, trainNeighbours } from './train-neighbours.ts';
import { estimateLetterNgram, trainProposer } from './train-proposer.ts';
import { trainReranker } from './train-reranker.ts';
import { buildTrainingSet, type TrainingSet } from './training-set.ts';

const FINEST_SPARSE_STEP = 0.03;

export function trainTransliterator(
  corpus: Corpus,
  phonetizer: Phonetizer,
  validator: StemValidator,
): TransliterationModel {
  const counts = readWordCounts(corpus);
  const set = buildTrainingSet(corpus, counts, phonetizer);
  const letterNgram = estimateLetterNgram(counts);
  const examples = Array.from({ length: FOLDS }, (_, heldOut) => {
    const pairs = set.pairs.filter(({ fold }) => fold === heldOut);
    return heldOutExamples(trainProposer(set, counts, letterNgram, heldOut), validator, pairs);
  }).flat();
  const reranker = trainReranker(examples);
  const neighbourWeights = trainNeighbours(rankMessages(set, examples, new Reranker(reranker)));
  return {
    ...trainProposer(set, counts, letterNgram),
    reranker: { ...reranker, sparseWeights: quantise(reranker.sparseWeights, FINEST_SPARSE_STEP) },
    neighbourWeights: quantise(neighbourWeights, FINEST_SPARSE_STEP),
  };
}

export function rankMessages(
  { messages }: TrainingSet,
  examples: readonly HeldOutExample[],
  reranker: Reranker,
): RankedMessage[] {
  const ranked = new Map<string, RankedWord>();
  for (const { pair, readings, evidence } of examples) {
    if (pair.dialect !== 'tn' || pair.origin !== 'labelled') continue;
    ranked.set(
      `${pair.fold} ${pair.latin}`,
      rankReadings(
        pair.latin,
        'tn',
        readings,
        evidence.map((reading) => reranker.score(reading)),
      ),
    );
  }
  return messages.map((pairs) => ({
    words: pairs.map((pair) => pair && ranked.get(`${pair.fold} ${pair.latin}`)),
    references: pairs.map((pair) => pair?.arabic),
  }));
}
