import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapeText, excerpt, fitList, inline } from '../../src/discord/markdown.ts';
import { awkwardText } from './samples.ts';

test.each([
  ['**bold** _it_ ~~no~~ ||hid|| `code`', '\\*\\*bold\\*\\* \\_it\\_ \\~\\~no\\~\\~ \\|\\|hid\\|\\| \\`code\\`'],
  ['[prize](https://a.example)', '\\[prize\\](https\\://a.example)'],
  ['discord.gg/abc', 'discord.gg\\/abc'],
  ['# big\n> quote\n-# small\n1. first', '\\# big\n\\> quote\n\\-# small\n1\\. first'],
  ['\t# big', '\t\\# big'],
  ['@everyone @here', '@\u200beveryone @\u200bhere'],
  ['a\u202eb\0c\ud83d', 'abc\ufffd'],
  ['<@12> <#34> <:smile_1:56> <t:78:R>', '<@12> <#34> <:smile_1:56> <t:78:R>'],
  ['3 > 2 - 1, w 9alb #1', '3 > 2 - 1, w 9alb #1'],
])('escapes %j', (text, escaped) => {
  expect(escapeText(text)).toBe(escaped);
});

test('marks spans, and joins those that overlap', () => {
  const spans = [
    { start: 3, end: 7 },
    { start: 5, end: 12 },
  ];
  expect(excerpt('ya kalb kbir *', 100, spans)).toBe('ya __**kalb kbir**__ \\*');
});

test('keeps what surrounds each match of a long text', () => {
  const text = `${'a '.repeat(900)}first${' b'.repeat(900)} last`;
  const spans = ['first', 'last'].map((word) => ({ start: text.indexOf(word), end: text.indexOf(word) + word.length }));
  expect(excerpt(text, 120, spans)).toMatch(/^…[a ]{20,}__\*\*first\*\*__[b ]{20,}…[b ]{20,}__\*\*last\*\*__$/);
});

test('folds a wall of line breaks', () => {
  expect(excerpt('a\n'.repeat(30), 100)).not.toContain('\n');
  expect(inline('a\nb', 100)).toBe('\u2068a b\u2069');
});

test('an excerpt fits, is well formed, and has no formatting but its marks', () => {
  const span = fc.tuple(fc.nat(600), fc.nat(40));
  const property = fc.property(awkwardText(600), fc.integer({ min: 10, max: 700 }), fc.array(span), (text, max, at) => {
    const spans = at.map(([start, length]) => ({ start, end: start + length })).filter(({ end }) => end <= text.length);
    const markdown = excerpt(text, max, spans);
    expect(markdown.length).toBeLessThanOrEqual(max);
    expect(markdown.isWellFormed()).toBe(true);
    const unescaped = markdown.replace(/\\./g, 'x').replace(/__\*\*([^*_]+)\*\*__/g, 'x$1x');
    expect(unescaped).not.toMatch(/[*_`|[\\]|:\/\/|@everyone|^ *[#>] /m);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  [11, 'aaa\nbbb\n+1'],
  [12, 'aaa\nbbb\nccc'],
  [3, '+3'],
])('lists what fits in %i characters', (maxLength, list) => {
  expect(fitList(['aaa', 'bbb', 'ccc'], maxLength)).toBe(list);
});
