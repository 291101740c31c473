import { expect, it } from 'vitest';
import { readModel } from '../../../src/models/model-files.ts';
import { Phonetizer } from '../../../src/pipeline/phonetics/phonetizer.ts';
import { Random } from '../../../src/training/random.ts';
import { syntheticPairs } from '../../../src/training/synthetic/pairs.ts';
import { sampleSpelling } from '../../../src/training/synthetic/writer.ts';
import { pronunciationCorpus } from '../../support/pronunciation-corpus.ts';

const corpus = pronunciationCorpus();
const phonetizer = new Phonetizer(readModel('phonetics'));

function samples(word, dialect) {
  const [sounds, random] = [phonetizer.sounds(word, dialect), new Random(1)];
  return Array.from({ length: 400 }, () => sampleSpelling(sounds, dialect, random));
}

it('draws chat words and dictionary words, without marks or laughter, and the same ones from the same seed', () => {
  const pairs = syntheticPairs(corpus, phonetizer, 'lev', new Random(1), 200);
  expect(pairs).toHaveLength(200);
  expect(pairs).toContainEqual({ latin: expect.any(String), arabic: 'قلبي', weight: 9 });
  expect(pairs.some(({ weight }) => weight === 1)).toBe(true);
  expect(pairs.filter(({ arabic }) => /\p{M}|ههه/u.test(arabic))).toEqual([]);
  expect(syntheticPairs(corpus, phonetizer, 'lev', new Random(1), 200)).toEqual(pairs);
});

it.each([
  ['lev', 'قلبي', ['2albi', '8lbe', 'galbi']],
  ['eg', 'عشان', ['3ashan', '3shan']],
  ['gulf', 'صباح', ['9aba7', 'saba7']],
  ['dz', 'خويا', ['khouya', 'khoya']],
])('writes as different %s writers do', (dialect, word, spellings) => {
  expect(samples(word, dialect)).toEqual(expect.arrayContaining(spellings));
});

it('never writes ق as 9 in the east, where 9 is ص', () => {
  const eastern = ['lev', 'eg', 'gulf'].flatMap((dialect) => samples('قلب', dialect));
  expect(eastern.filter((spelling) => spelling.includes('9'))).toEqual([]);
});

it('keeps one habit for a letter through a word', () => {
  expect(samples('خوخ', 'lev').filter((spelling) => spelling.includes('5') && spelling.includes('kh'))).toEqual([]);
});
