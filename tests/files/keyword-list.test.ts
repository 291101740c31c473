import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatKeywordList, parseKeywordList } from '../../src/files/keyword-list.ts';
import { encodeAs } from '../support/encodings.ts';

const parse = (text, encoding = 'utf-8') => parseKeywordList(encodeAs(encoding, text));
const textsOf = (text, encoding = 'utf-8') => parse(text, encoding).map((keyword) => keyword.text);

describe('the same three keywords are read from', () => {
  test.each([
    ['lines', 'كلب\nscam*\nfree nitro'],
    ['CRLF, blank rows and padding', '\r\n كلب \r\n\r\nscam*\r\nfree nitro\u00a0\r\n\r\n'],
    ['commas', 'كلب, scam*,free nitro,'],
    ['Arabic commas', 'كلب، scam*، free nitro'],
    ['semicolons and tabs', 'كلب;scam*\tfree nitro'],
    ['quotes', '"كلب", "scam*"\n"free nitro"'],
    ['a code fence', '```txt\nكلب\nscam*\nfree nitro\n```'],
    ['duplicates', 'كلب\nscam*\nSCAM*\nfree nitro\nكلب'],
    ['one column', 'Keyword\nكلب\nscam*\nfree nitro'],
    ['a table with other columns', 'note,word,by\n"rude, very",كلب,ali\n,scam*,\n,free nitro,'],
    ['a table below a title', 'Our list;\n;\nMot-clé;Gravité\nكلب;\nscam*;\n;\nfree nitro;'],
    ["Excel's separator line", 'sep=;\nkeyword;mode\nكلب;\nscam*;\nfree nitro;'],
    ['two tables end to end', 'keyword,mode\nكلب,\nkeyword,mode\nscam*,\nfree nitro,'],
    ['Arabic column names', 'الكلمة,الخطورة\nكلب,عالية\nscam*,\nfree nitro,'],
  ])('%s', (_, text) => expect(textsOf(text)).toEqual(['كلب', 'scam*', 'free nitro']));

  test.each(['utf-16le', 'utf-16be', 'windows-1256'])('%s', (encoding) => {
    expect(textsOf('كلب، scam*\r\nfree nitro\r\n', encoding)).toEqual(['كلب', 'scam*', 'free nitro']);
  });
});

test('a keyword that could be the name of a column stays a keyword', () => {
  expect(textsOf('كلمة\nكلب')).toEqual(['كلمة', 'كلب']);
  expect(textsOf('word, spam, scam')).toEqual(['word', 'spam', 'scam']);
  expect(textsOf('spam\nscam\nkeyword\nham')).toEqual(['spam', 'scam', 'keyword', 'ham']);
});

test('a table gives each keyword its settings and its line', () => {
  expect(parse('severity,keyword,mode,allowed\nHIGH,سرق,Root,sra9 | sara9\n,"a, b",,\nlow,"a, b",,')).toEqual([
    { text: 'سرق', line: 2, mode: 'root', severity: 'high', allowed: ['sra9', 'sara9'] },
    { text: 'a, b', line: 3, severity: 'low' },
  ]);
});

test.each([
  ['keyword,mode\na,word\nb,fuzzy', 'badMode', 3],
  ['keyword,severity\n\na,urgent', 'badSeverity', 3],
  ['keyword,mode\n,root', 'missingKeyword', 2],
  ['keyword,mode\na,word,b', 'extraCell', 2],
  ['keyword,mode\na,word\nA,root', 'conflict', 3],
  ['a,word,high\nb,root,low', 'noHeader', 1],
  ['a\n"b\nc', 'badQuote', 2],
  ['a\n"b\nc"\nd', 'badQuote', 2],
  ['a\n???\n', 'damaged', 2],
  ['كلب\nb\ufffd', 'damaged', 2],
  ['keyword,allowed\nكلب,b\ufffd', 'damaged', 2],
  ['["a", "b"]', 'json', undefined],
  [' \n,\n', 'noKeywords', undefined],
  ['keyword,mode,severity,allowed\n', 'noKeywords', undefined],
])('%j is refused as %s', (text, fault, line) => {
  expect(() => parse(text)).toThrow(expect.objectContaining({ fault, line }));
});

describe('an exported list', () => {
  test('has the columns that earlier exports have, and no live formula', () => {
    const keywords = [
      { text: 'كلب', mode: 'root', severity: 'high', allowed: ['ka||lb', 'kelb'] },
      { text: '=1+1', mode: 'word', severity: 'low', allowed: ['a;@b'] },
    ];
    expect(formatKeywordList(keywords)).toBe(
      "\ufeffkeyword,mode,severity,allowed\r\nكلب,root,high,ka\\|\\|lb | kelb\r\n'=1+1,word,low,a;'@b\r\n",
    );
  });

  test('reads back the same', () => {
    const term = fc
      .string({ unit: fc.constantFrom(...'aك0 ,;،"\'=-@|\\*'), minLength: 1 })
      .map((text) => text.trim() || 'a');
    const keyword = fc.record({
      text: term,
      mode: fc.constantFrom('word', 'root', 'exact'),
      severity: fc.constantFrom('low', 'medium', 'high'),
      allowed: fc.array(term, { maxLength: 3 }),
    });
    fc.assert(
      fc.property(fc.uniqueArray(keyword, { minLength: 1, selector: ({ text }) => text }), (keywords) => {
        const read = parse(formatKeywordList(keywords)).map(({ line: _, ...rest }) => ({ allowed: [], ...rest }));
        expect(read).toEqual(keywords);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
