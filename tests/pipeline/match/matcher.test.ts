import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadPipeline } from '../../../src/models/load-pipeline.ts';

const pipeline = loadPipeline();

function scan(rules, message, options = {}) {
  const matcher = pipeline.compile(
    [rules].flat().map((rule) => (typeof rule === 'string' ? { text: rule } : rule)),
    options,
  );
  return matcher.scan(pipeline.analyze(message, options));
}
const found = (rules, message, options = {}) => scan(rules, message, options).map(({ text }) => text);

describe('a match points at the original characters and says why', () => {
  test.each([
    ['scam', '😀 a SCAM!', 'SCAM', 'spelling', '“SCAM” is the keyword itself'],
    ['scam', 'a 𝐬𝐜||𝐚𝐦 ok', '𝐬𝐜||𝐚𝐦', 'disguised', '“𝐬𝐜||𝐚𝐦” is the keyword in disguise'],
    ['ass', 'you @ss', '@ss', 'disguised', '“@ss” is the keyword in disguise'],
    ['scam*', 'two scammers', 'scammers', 'wildcard', '“scammers” fits the pattern'],
    ['حمار', 'hedha 7mar kbir', '7mar', 'transliteration', '“7mar” reads as حمار'],
    ['7mar', 'انت حمار', 'حمار', 'transliteration', '“حمار” is the keyword in Arabic script'],
    ['سرق', 'houwa yesra9 fina', 'yesra9', 'inflection', '“yesra9”, read as يسرق, is a form of the keyword'],
    [{ text: 'سرق', mode: 'root' }, 'هذا سارق', 'سارق', 'root', "“سارق” has the keyword's root"],
    ['🖕', 'bye 🖕🏽 x', '🖕🏽', 'spelling', '“🖕🏽” is the keyword itself'],
    ['scam', 'see `a scam` there', 'scam', 'spelling', '“scam” is the keyword itself'],
  ])('%j in %s', (rule, message, text, kind, reason) => {
    const start = message.indexOf(text);
    expect(scan(rule, message)).toMatchObject([{ text, kind, reason, start, end: start + text.length }]);
  });

  test('a phrase is one match, over its article', () => {
    expect(found('ابن الكلب', 'barra ya ebn el kelb inti')).toEqual(['ebn el kelb']);
  });

  test('matches come in order, one for each keyword and place', () => {
    const matches = scan(['scam', 'حمار', 'scam*'], 'ya 7mar, scam scam');
    expect(matches.map(({ keyword, start }) => [keyword, start]).sort()).toEqual([
      ['scam*', 14],
      ['scam*', 9],
      ['scam', 14],
      ['scam', 9],
      ['حمار', 3],
    ]);
    expect(matches.map(({ start }) => start)).toEqual([3, 9, 9, 14, 14]);
  });

  test('a guess is less sure than the word itself', () => {
    const [plain, guessed] = ['scam', 'sc4m'].map((message) => scan('scam', message)[0].confidence);
    expect(plain).toBe(1);
    expect(guessed).toBeLessThan(1);
  });
});

test('a candidate other than the first can match', () => {
  const analysis = pipeline.analyze('xyz', { assumeArabizi: true });
  const withCandidate = (probability) => {
    const candidates = [{ arabic: 'حمار', probability }];
    const tokens = [{ ...analysis.tokens[0], text: '7mr', plain: '7mr', arabic: 'حمر', confidence: 0.5, candidates }];
    return pipeline.compile([{ text: 'حمار' }], { dialect: 'tn' }).scan({ ...analysis, text: '7mr', tokens });
  };
  expect(withCandidate(0.45)).toMatchObject([{ arabic: 'حمار' }]);
  expect(withCandidate(0.1)).toEqual([]);
});

describe('modes', () => {
  const message = 'سرق يسرق sra9 سارق ســرق';
  test.each([
    ['exact', ['سرق', 'ســرق']],
    ['word', ['سرق', 'يسرق', 'sra9', 'ســرق']],
    ['root', ['سرق', 'يسرق', 'sra9', 'سارق', 'ســرق']],
  ])('%s', (mode, texts) => expect(found({ text: 'سرق', mode }, message)).toEqual(texts));

  test.each([
    ['exact', ['scam', 'sc4m']],
    ['word', ['scam', 'sc4m', 'scams']],
    ['root', ['scam', 'sc4m', 'scams', 'scammer']],
  ])('%s, in English', (mode, texts) =>
    expect(found({ text: 'scam', mode }, 'scam sc4m scams scammer')).toEqual(texts),
  );

  test('exact keeps to the script and the spelling', () => {
    expect(found({ text: '7mar', mode: 'exact' }, 'ya 7MAAAR ya hmar يا حمار')).toEqual(['7MAAAR']);
  });
});

describe('allowing', () => {
  test("a keyword's allowed spelling silences that spelling of that keyword alone", () => {
    const rules = [
      { text: 'حمار', allowed: ['hmar'] },
      { text: 'hmar', mode: 'exact' },
    ];
    const matches = scan(rules, 'ya HMAR ya 7mar');
    expect(matches.map(({ keyword, text }) => [keyword, text])).toEqual([
      ['hmar', 'HMAR'],
      ['حمار', '7mar'],
    ]);
  });

  test.each(['k@lb', 'ka lb', 'k a l b', 'k*lb', 'ka||lb', 'yakalb', 'كلb', 'kaaaalb'])(
    'the text of a match, once allowed, no longer matches: %s',
    (disguised) => {
      const [{ text }] = scan('كلب', `ya ${disguised}`);
      expect(found({ text: 'كلب', allowed: [text] }, `ya ${disguised}`)).toEqual([]);
    },
  );

  test('an allowed word or pattern silences every keyword', () => {
    expect(found('*ass*', 'a classic passport, you jackass', { allowed: ['classic', 'pass*'] })).toEqual(['jackass']);
  });

  test('an allowed phrase is known in any spelling, and covers only itself', () => {
    const options = { allowed: ['كلب البحر'] };
    expect(found('كلب', 'choft kelb el b7ar w enti kalb', options)).toEqual(['kalb']);
  });
});

test('the glossary reads keywords and messages alike', () => {
  const options = { glossary: new Map([['zqx', 'حشيش']]) };
  expect(found('حشيش', '3andi zqx', options)).toEqual(['zqx']);
  expect(found('zqx', 'عندي حشيش', options)).toEqual(['حشيش']);
  expect(found('zqx', 'عندي حشيش')).toEqual([]);
});

test('a long list finds what a short one does', () => {
  const letters = [...'جخزشصضطغفن'];
  const fillers = letters.flatMap((a) => letters.flatMap((b) => letters.slice(0, 4).map((c) => `${a}${b}ا${c}`)));
  const keywords = ['كلب', 'سرق', 'ابن الحرام', 'scam*'];
  const message = 'hedha kalbi, ser9ou el scammers ya ebn el 7aram';
  const ofKeywords = scan([...fillers, ...keywords], message).filter(({ keyword }) => keywords.includes(keyword));
  expect(ofKeywords).toHaveLength(4);
  expect(ofKeywords).toEqual(scan(keywords, message));
});

test('keywords with nothing in them match nothing', () => {
  expect(found(['', ' ', '\u200b', '*'], 'any message at all')).toEqual([]);
});

describe('for any text', () => {
  const pieces = [..."kalb7 كلب*|_`'@.-\n\0\u0301\u200b😂\ud800", 'kalb', 'el ', 'scam', 'http://'];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 16 });

  test('matches are well formed', () => {
    fc.assert(
      fc.property(text, text, (keyword, message) => {
        for (const { start, end, text: matched, confidence } of scan([keyword, 'كلب', '*a*'], message)) {
          expect(end).toBeGreaterThan(start);
          expect(matched).toBe(message.slice(start, end));
          expect(confidence > 0 && confidence <= 1).toBe(true);
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test('a keyword finds itself', () => {
    fc.assert(
      fc.property(text, fc.constantFrom('word', 'root', 'exact'), (keyword, mode) => {
        fc.pre(/\p{L}/u.test(keyword));
        expect(found({ text: keyword, mode }, keyword)).not.toEqual([]);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
