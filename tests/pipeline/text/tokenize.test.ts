import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tokenize } from '../../../src/pipeline/text/tokenize.ts';

const wordsOf = (text) => tokenize(text).flatMap(({ kind, plain }) => (kind === 'other' ? [] : plain));
const kindsOf = (text) => tokenize(text).map(({ kind, detail }) => detail ?? kind);

describe('words', () => {
  test.each([
    ['3aslema ya sa7bi', ['3aslema', 'ya', 'sa7bi']],
    ["3'ali fare3' ma$i $ams", ["3'ali", "fare3'", 'ma$i', '$ams']],
    ["c’est 'ba3'", ["c'est", 'ba3']],
    ['el-kalb,ya_weldi', ['el', 'kalb', 'ya', 'weldi']],
    ['الgame متاعي', ['ال', 'game', 'متاعي']],
    ['BARCHAAAA déjà de\u0301ja\u0300', ['BARCHAAAA', 'déjà', 'déjà']],
    ['كَلْبٌ', ['كَلْبٌ']],
    ['il y a t il', ['il', 'y', 'a', 't', 'il']],
    ['a, b, c, d', ['a', 'b', 'c', 'd']],
    ['1 v 1', ['v']],
    ['tounes🇹🇳 dima', ['tounes', 'dima']],
  ])('%s', (text, words) => expect(wordsOf(text)).toEqual(words));

  test('each has its script', () => {
    expect(kindsOf('salam سلام привет 你好 12 !')).toEqual([
      'latin',
      'arabic',
      'foreign',
      'foreign',
      'number',
      'symbols',
    ]);
  });
});

describe('evasion is undone, and the token still covers what was written', () => {
  test.each([
    ['sa\u200bla\u00adm', 'salam'],
    ['sa||la||**m', 'salam'],
    ['s`a`lam', 'salam'],
    ['𝓼𝓪𝓵𝓪𝓶', 'salam'],
    ['🆂🅰🅻🅰🅼', 'salam'],
    ['ꜱᴀʟᴀᴍ', 'salam'],
    ['\u0455\u0430lam', 'salam'],
    ['s̷̢a̴̡l̵̢a̶̧m̸̡', 'salam'],
    ['s a l a m', 'salam'],
    ['s.a.l.a.m', 'salam'],
    ['٧ob', '7ob'],
    ['ســـلام', 'سلام'],
    ['ﺳﻼﻡ', 'سلام'],
    ['سلااااام', 'سلام'],
    ['س ل ا م', 'سلام'],
    ['کریم', 'كريم'],
    ['الللله', 'الله'],
    ['ههههه', 'ههههه'],
  ])('%s', (text, plain) => expect(tokenize(text)).toMatchObject([{ text, plain, start: 0, end: text.length }]));

  test('a spelled-out word leaves the letter before it alone', () => {
    expect(wordsOf('a s.c.a.m')).toEqual(['a', 'scam']);
    expect(wordsOf('y a  k a l b')).toEqual(['y', 'a', 'kalb']);
  });
});

describe('what is not language passes through whole', () => {
  test.each([
    ['<@123456789012345678>', 'markup'],
    ['<@&1>', 'markup'],
    ['<#1>', 'markup'],
    ['<a:sa7bi:123>', 'markup'],
    ['<t:1700000000:R>', 'markup'],
    ['</keyword add:123>', 'markup'],
    ['@everyone', 'markup'],
    ['@sa7bi', 'handle'],
    ['https://example.com/ya_sa7bi?a=1', 'url'],
    ['discord.gg/3aslema', 'url'],
    ['sa7bi@example.tn', 'url'],
    ['`ya sa7bi`', 'code'],
    ['``a ` b``', 'code'],
    ['```js\nlet sa7bi;\n```', 'code'],
    ['12:30', 'number'],
    ['3.5', 'number'],
    ['٢٠٢٤', 'number'],
    [':D', 'emoticon'],
    ['<3', 'emoticon'],
    ['🇹🇳🇩🇿', 'flag'],
    ['👨‍👩‍👧❤️', 'symbols'],
  ])('%s', (text, detail) => {
    expect(tokenize(`ahla ${text} bik`)[1]).toMatchObject({ text, kind: 'other', detail });
  });

  test('a link ends before the punctuation after it', () => {
    expect(tokenize('(https://example.com/a).').map(({ text }) => text)).toEqual(['(', 'https://example.com/a', ').']);
  });

  test('a backtick that nothing closes hides nothing', () => {
    expect(wordsOf('`ya sa7bi')).toEqual(['ya', 'sa7bi']);
  });
});

test('any text splits into ordered tokens that leave out nothing visible', () => {
  const pieces = [..."ak7 ك*|_`'$.@<:\n\0\u0301\u0640\u200b\u0430😂𝐤🇰\ud800", 'http://', '```', '<@1>'];
  const texts = fc.oneof(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(texts, (text) => {
      let skipped = '';
      let position = 0;
      for (const { start, end, text: written, plain } of tokenize(text)) {
        expect(start).toBeGreaterThanOrEqual(position);
        expect(written).toBe(text.slice(start, end));
        expect(plain).not.toBe('');
        skipped += text.slice(position, start);
        position = end;
      }
      expect(skipped + text.slice(position)).toMatch(/^[\s\p{C}\p{Default_Ignorable_Code_Point}\u2800]*$/u);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
