import type { Dialect } from '../../pipeline/dialect.ts';
import type { Phonetizer } from '../../pipeline/phonetics/phonetizer.ts';
import { PHONETIZE_METHODS } from '../../pipeline/phonetics/types.ts';
import type { Pipeline } from '../../pipeline/pipeline.ts';
import type { Corpus } from '../corpus.ts';
import { editDistance, type Figure, percentTrue } from '../figures.ts';
import { phonemes } from './align.ts';

export interface PronunciationTest {
  name: string;
  dialect: Dialect;
  rows: { word: string; ipa: string }[];
}

function unvowelled(corpus: Corpus, dialect: Dialect): PronunciationTest['rows'] {
  return corpus
    .rows('pronunciations.unvowelled', ['variety', 'word', 'ipa'])
    .filter(({ variety }) => variety === dialect);
}

export function pronunciationTests(corpus: Corpus): [vowelled: PronunciationTest, unvowelled: PronunciationTest] {
  return [
    { name: 'g2p.vowelled.phoneme-errors', dialect: 'lev', rows: corpus.rows('pronunciations.lev', ['word', 'ipa']) },
    { name: 'g2p.unvowelled.phoneme-errors', dialect: 'msa', rows: unvowelled(corpus, 'msa') },
  ];
}

/** Edits for each hundred reference phonemes, against each word's nearest listed reading. */
export function phonemeErrors({ rows }: PronunciationTest, pronounce: (word: string) => string): number {
  const readings = new Map<string, string[][]>();
  for (const { word, ipa } of rows) readings.set(word, [...(readings.get(word) ?? []), phonemes(ipa)]);
  let [edits, length] = [0, 0];
  for (const [word, references] of readings) {
    const said = phonemes(pronounce(word));
    const [nearest] = references
      .map((reference) => ({ edits: editDistance(reference, said), length: reference.length }))
      .sort((a, b) => a.edits - b.edits || a.length - b.length);
    edits += nearest.edits;
    length += nearest.length;
  }
  return (100 * edits) / length;
}

/** How often what a person typed for a word is the first spelling shown for it, and how often it is shown at all. */
function* spellingFigures(corpus: Corpus, phonetizer: Phonetizer, dialect: Dialect): Iterable<Figure> {
  const hasMessages = dialect === 'tn' || dialect === 'dz';
  const pairs = hasMessages ? corpus.messages(dialect).flat() : corpus.rows(`words.${dialect}`, ['text', 'arabic']);
  const ranks = pairs
    .filter(({ arabic }) => arabic !== '')
    .map(({ text, arabic }) => phonetizer.spellings(arabic, dialect).indexOf(text.toLowerCase()));
  yield { name: `spellings.${dialect}.first`, value: percentTrue(ranks.map((rank) => rank === 0)) };
  yield { name: `spellings.${dialect}.listed`, value: percentTrue(ranks.map((rank) => rank >= 0)) };
}

export function* evaluatePhonetics(corpus: Corpus, { phonetizer }: Pick<Pipeline, 'phonetizer'>): Iterable<Figure> {
  const dialects = (['lev', 'ma'] as const).map((dialect) => ({
    name: `g2p.unvowelled.${dialect}.phoneme-errors`,
    dialect,
    rows: unvowelled(corpus, dialect),
  }));
  for (const test of [...pronunciationTests(corpus), ...dialects]) {
    for (const method of PHONETIZE_METHODS) {
      const value = phonemeErrors(test, (word) => phonetizer.phonetize(word, { method, dialect: test.dialect }).ipa);
      yield { name: method === 'crf' ? test.name : `${test.name}.rules`, value };
    }
  }
  for (const dialect of ['tn', 'dz', 'ma', 'lev'] as const) yield* spellingFigures(corpus, phonetizer, dialect);
}
