import { expect, test } from 'vitest';
import { keywordsOf } from '../../../src/training/match/evaluate.ts';

const token = (text, arabic, pos, lemma) => ({ text, lang: 'arabizi', arabic, segments: arabic, pos, lemma });

test('a keyword is a content lemma of two messages or more, in its commonest bare spelling', () => {
  const messages = [
    [token('Kelb', 'كلب', 'NOUN', 'كَلْب'), token('3la', 'على', 'PREP', 'على'), token('7mar', 'حمار', 'NOUN', 'حمار')],
    [token('kalb', 'كلب', 'NOUN', 'كلب'), token('kelb', 'كلب', 'NOUN', 'كلب'), token('3la', 'على', 'PREP', 'على')],
    [token('kalbi', 'كلبي', 'NOUN+POSS_PRON_1S', 'كلب')],
  ];
  const holders = new Set([0, 1, 2]);
  expect(keywordsOf(messages)).toEqual({ arabic: new Map([['كلب', holders]]), latin: new Map([['kelb', holders]]) });
});
