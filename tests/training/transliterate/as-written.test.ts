import { expect, test } from 'vitest';
import { asLocalsWrite } from '../../../src/training/transliterate/as-written.ts';

const FATHA = '\u064e';
const path = [
  { latin: 'h', arabic: 'ه' },
  { latin: 'a', arabic: FATHA },
  { latin: 'k', arabic: 'ك' },
];
const usage = (counts) => (key) => counts[key] ?? 0;

test('a short vowel is written long where locals mostly write it so', () => {
  expect(asLocalsWrite(path, usage({ هك: 2, هاك: 9 }))).toBe('هاك');
});

test('the standard spelling stays unless another is commoner', () => {
  expect(asLocalsWrite(path, usage({ هك: 9, هاك: 9 }))).toBe(`ه${FATHA}ك`);
});

test('a silent letter is dropped where locals drop it', () => {
  expect(asLocalsWrite([{ latin: '', arabic: 'ا' }, ...path], usage({ هك: 3 }))).toBe(`ه${FATHA}ك`);
});
