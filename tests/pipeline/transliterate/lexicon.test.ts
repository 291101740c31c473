import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LETTERS } from '../../../src/pipeline/transliterate/arabic-letters.ts';
import { findCompound } from '../../../src/pipeline/transliterate/compounds.ts';
import { Lexicon, OFF_TRIE } from '../../../src/pipeline/transliterate/lexicon.ts';
import { buildLexicon, noWordCounts } from '../../../src/training/transliterate/build-lexicon.ts';

function lexiconOf(tunisian) {
  return new Lexicon(buildLexicon({ ...noWordCounts(), tn: new Map(tunisian) }));
}

it('finds just the words it was built from', () => {
  const word = fc.string({ unit: fc.constantFrom(...LETTERS), minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.uniqueArray(word, { maxLength: 200, size: 'max' }), fc.array(word), (words, others) => {
      const lexicon = lexiconOf(words.map((key) => [key, 2]));
      for (const key of [...words, ...others]) expect(lexicon.find(key) !== OFF_TRIE).toBe(words.includes(key));
    }),
    { seed: 1, numRuns: 30 },
  );
});

it('finds a word however its alef, ending and vowels are written', () => {
  const lexicon = lexiconOf([['اسره', 40]]);
  expect(lexicon.find('أُسْرَة')).toBe(0);
});

it('keeps frequencies in proportion, and lends them to neighbouring dialects', () => {
  const lexicon = lexiconOf([
    ['كلب', 20],
    ['قلب', 400],
  ]);
  const frequency = (word, dialect) => lexicon.frequency(lexicon.find(word), dialect);
  expect(frequency('قلب', 'tn') / frequency('كلب', 'tn')).toBeCloseTo(20, -1);
  expect(frequency('قلب', 'dz')).toBeGreaterThan(frequency('قلب', 'lev'));
  expect(frequency('حليب', 'tn')).toBe(0);
});

it('cuts a compound between its likeliest two words', () => {
  const lexicon = lexiconOf([
    ['يا', 900],
    ['خويا', 90],
    ['ياخ', 2],
    ['ويا', 2],
  ]);
  expect(findCompound(lexicon, 'ياخويا', 'tn').cut).toBe(2);
  expect(findCompound(lexicon, 'ياسمين', 'tn')).toBeUndefined();
});
