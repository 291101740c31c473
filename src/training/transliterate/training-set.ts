import type { Dialect } from '../../pipeline/dialect.ts';
import type { Phonetizer } from '../../pipeline/phonetics/phonetizer.ts';
import type { Arc } from '../../pipeline/transliterate/model.ts';
import type { Corpus } from '../corpus.ts';
import { Random } from '../random.ts';
import { syntheticPairs } from '../synthetic/pairs.ts';
import { type AlignedPair, alignPairs } from './align.ts';
import type { WordCounts } from './build-lexicon.ts';
import { foldOfWord, moroccanPairs, type Pair, toPair, tunisianMessages } from './pairs.ts';
import { respell, withoutSilentAlef } from './respell.ts';

export interface TrainingSet {
  messages: (Pair | undefined)[][];
  pairs: Pair[];
  arcs: Arc[];
  aligned: AlignedPair[];
}

const SYNTHETIC_COUNTS: Partial<Record<Dialect, number>> = {
  lev: 16_000,
  eg: 8000,
  gulf: 8000,
  msa: 4000,
  dz: 4000,
  ma: 4000,
};
/** What a pair counts for beside a labelled Tunisian one. */
const WEIGHTS = { moroccan: 1.3, synthetic: 0.6, noisy: 0.1 };
const RESPELLINGS: [from: Dialect, to: Dialect, weight: number][] = [
  ['tn', 'tn', 0.15],
  ['ma', 'ma', 0.4],
  ['tn', 'dz', 0.5],
  ['ma', 'dz', 0.5],
];

export function buildTrainingSet(corpus: Corpus, counts: WordCounts, phonetizer: Phonetizer): TrainingSet {
  const random = new Random(11);
  const messages = tunisianMessages(corpus);
  const labelled = [
    ...messages.flat().filter((pair) => pair !== undefined),
    ...moroccanPairs(corpus, 'words.ma', 'labelled', WEIGHTS.moroccan),
  ];
  const noisy = moroccanPairs(corpus, 'words.ma-noisy', 'noisy', WEIGHTS.noisy);
  const synthetic = Object.entries(SYNTHETIC_COUNTS).flatMap(([dialect, count]) =>
    syntheticPairs(corpus, phonetizer, dialect as Dialect, random, count).flatMap(
      ({ latin, arabic }) =>
        toPair(latin, dialect === 'dz' ? withoutSilentAlef(arabic) : arabic, {
          dialect: dialect as Dialect,
          weight: WEIGHTS.synthetic,
          origin: 'synthetic',
          fold: foldOfWord('synthetic', arabic),
        }) ?? [],
    ),
  );
  const usage = (key: string): number => 2 * (counts.dz.get(key) ?? 0) + (counts.ma.get(key) ?? 0);
  const original = alignPairs(labelled);
  const respelled = RESPELLINGS.flatMap(([from, to, weight]) =>
    original.aligned.flatMap(
      (pair) => (pair.dialect === from && respell(pair, original.arcs, to, weight, usage, random)) || [],
    ),
  );
  const pairs = [...labelled, ...noisy, ...synthetic, ...respelled];
  return { messages, pairs, ...alignPairs(pairs) };
}
