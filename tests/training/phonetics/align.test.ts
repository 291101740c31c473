import { expect, it } from 'vitest';
import { alignLabels, phonemes } from '../../../src/training/phonetics/align.ts';
import { phonemeErrors } from '../../../src/training/phonetics/evaluate.ts';
import { fromArabizi } from '../../../src/training/phonetics/readings.ts';

it('counts an affricate, a long vowel and an emphatic as one phoneme each', () => {
  expect(phonemes('d͡ʒ aː sˤ')).toEqual(['dʒ', 'aː', 'sˤ']);
});

it.each([
  ['كتاب', 'kitaːb', ['Ci', 'C', 'aː', 'C']],
  ['درس', 'darrasa', ['Ca', 'CCa', 'Ca']],
  ['الشمس', 'aʃʃams', ['a', '', 'CCa', 'C', 'C']],
  ['كتبوا', 'katabuː', ['Ca', 'Ca', 'C', 'uː', '']],
])('gives each letter of %s its share of %s', (word, ipa, labels) => {
  expect(alignLabels(word, phonemes(ipa), 'msa')).toEqual(labels);
});

it('refuses the transcription of another word', () => {
  expect(alignLabels('كتاب', phonemes('madrasa'), 'msa')).toBeUndefined();
});

it('takes vowels from Arabizi and their length from the letters', () => {
  expect(fromArabizi('kteb', 'كتاب', 'tn')[0].labels).toEqual(['C', 'C', 'eː', 'C']);
  expect(fromArabizi('ktb', 'كتب', 'tn')).toEqual([]);
});

it('counts errors against the nearest listed reading', () => {
  const rows = [
    { word: 'كتب', ipa: 'kataba' },
    { word: 'كتب', ipa: 'kutub' },
  ];
  expect(phonemeErrors({ name: 'test', dialect: 'msa', rows }, () => 'kutab')).toBe(20);
});
