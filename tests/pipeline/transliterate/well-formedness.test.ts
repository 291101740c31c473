import { expect, it } from 'vitest';
import { mayBeginWord, mayFollow, mustEndWord } from '../../../src/pipeline/transliterate/well-formedness.ts';

const [FATHA, DAMMA, SHADDA] = ['\u064e', '\u064f', '\u0651'];

it('begins no word with a diacritic or a final letter', () => {
  expect([FATHA, SHADDA, 'ى', 'ة', 'ا', 'ك'].filter(mayBeginWord)).toEqual(['ا', 'ك']);
});

it('keeps ة and ى for the end', () => {
  expect(['ة', 'ى', 'ه', 'ي', ''].filter(mustEndWord)).toEqual(['ة', 'ى']);
});

it.each([
  ['ك', FATHA, true],
  [`ك${SHADDA}`, FATHA, true],
  [FATHA, 'ل', true],
  [FATHA, DAMMA, false],
  [FATHA, SHADDA, false],
  [`ك${SHADDA}`, SHADDA, false],
  ['ا', FATHA, false],
  ['ة', 'ل', false],
])('after %s, %s is allowed: %s', (before, after, allowed) => {
  expect(mayFollow(before, after)).toBe(allowed);
});
