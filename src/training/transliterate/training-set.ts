import type { Dialect } from '../../pipeline/dialect.ts';
import type { Phonetizer } from '../../pipeline/phonetics/phonetizer.ts';
import type { Arc } from '../../pipeline/transliterate/model.ts';
import type { Corpus } from '../corpus.ts';
import { Random } from '../random.ts';
import { syntheticPairs } from '../synthetic/pairs.ts';
import { type AlignedPair, alignPairs } from './align.ts';
import { foldOfWord, moroccanPairs, type Pair, toPair, tunisianMessages } from './pairs.ts';
import { respell } from './respell.ts';

export interface TrainingSet {
  messages: (Pair | undefined)[][];
  pairs: Pair[];
  arcs: Arc[];
  aligned: AlignedPair[];
}

export const MIX = {
  synthetic: { lev: 16_000, eg: 8000, gulf: 8000, msa: 4000, dz: 4000 } as Partial<Record<Dialect, number>>,
  syntheticWeight: 0.6,
  noisyWeight: 0.1,
  maWeight: 1.3,
  /** From which dialect, to which, and the weight of each respelled pair. */
  respellings: [
    ['tn', 'tn', 0.15],
    ['ma', 'ma', 0.4],
    ['tn', 'dz', 0.5],
    ['ma', 'dz', 0.5],
  ] as [Dialect, Dialect, number][],
};

export function buildTrainingSet(corpus: Corpus, phonetizer: Phonetizer): TrainingSet {
  const random = new Random(11);
  const messages = tunisianMessages(corpus);
  const labelled = [
    ...messages.flat().filter((pair) => pair !== undefined),
    ...moroccanPairs(corpus, 'words.ma', 'labelled', MIX.maWeight),
  ];
  const noisy = moroccanPairs(corpus, 'words.ma-noisy', 'noisy', MIX.noisyWeight);
  const synthetic = Object.entries(MIX.synthetic).flatMap(([dialect, count]) =>
    syntheticPairs(corpus, phonetizer, dialect as Dialect, random, count).flatMap(
      ({ latin, arabic }) =>
        toPair(latin, arabic, {
          dialect: dialect as Dialect,
          weight: MIX.syntheticWeight,
          origin: 'synthetic',
          fold: foldOfWord(arabic),
        }) ?? [],
    ),
  );
  const original = alignPairs(labelled);
  const respelled = MIX.respellings.flatMap(([from, to, weight]) =>
    original.aligned.flatMap(
      (pair) => (pair.dialect === from && respell(pair, original.arcs, to, weight, random)) || [],
    ),
  );
  const pairs = [...labelled, ...noisy, ...synthetic, ...respelled];
  return { messages, pairs, ...alignPairs(pairs) };
}
