import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DIALECTS, loadPipeline } from '../../src/index.ts';
import { foldArabic } from '../../src/pipeline/text/fold-arabic.ts';

const pipeline = loadPipeline();
const read = (text, dialect) => foldArabic(pipeline.analyze(text, { dialect, assumeArabizi: true }).normalized);

test('a mixed message has the documented shape', () => {
  const analysis = pipeline.analyze('ya kalb lol');
  expect(analysis).toMatchObject({ text: 'ya kalb lol', isArabizi: true, normalized: 'يا كلب lol' });
  expect(analysis.tokens.map(({ lang }) => lang)).toEqual(['arabizi', 'arabizi', 'foreign']);
  expect(analysis.tokens[1]).toMatchObject({
    text: 'kalb',
    start: 3,
    end: 7,
    arabic: 'كلب',
    segments: ['كلب'],
    stem: 'كلب',
    lemma: 'كلب',
    root: 'كلب',
    pos: 'NOUN',
  });
  expect(analysis.tokens[1].candidates.map(({ arabic }) => arabic)).toContain('قلب');
});

describe('conventions', () => {
  test.each([
    ['tn', 'sra9', 'سرق'],
    ['tn', 'kdhab', 'كذب'],
    ['tn', 'ta3adhdheb', 'تعذب'],
    ['tn', '9ahwa', 'قهوة'],
    ['dz', 'khouya', 'خويا'],
    ['ma', 'bzaf', 'بزاف'],
    ['eg', 'gamed', 'جامد'],
    ['eg', '2albi', 'قلبي'],
    ['lev', '9a7ebi', 'صاحبي'],
    ['lev', '8ahwe', 'قهوة'],
    ['gulf', '6areeg', 'طريق'],
    ['gulf', "9'aroori", 'ضروري'],
  ])('%s reads %s as %s', (dialect, latin, arabic) => {
    expect(read(latin, dialect)).toBe(foldArabic(arabic));
  });
});

describe('habits', () => {
  test.each([
    ['stretching', 'tn', 'barrrrchaaaaa', 'برشا'],
    ['shouting', 'tn', 'YA 7MAR', 'يا حمار'],
    ['an emphatic capital', 'ma', 'Tbib', 'طبيب'],
    ["3' for غ", 'lev', "3'areeb", 'غريب'],
    ["7' for خ", 'lev', "7'obz", 'خبز'],
    ['$ for ش', 'lev', '$ams', 'شمس'],
    ['an accent', 'tn', 'blédi', 'بلادي'],
    ['laughter', 'tn', 'hahahaha', 'هههه'],
    ['laughter with a slip', 'tn', 'hhhhhhjhhhh', 'هههه'],
    ['an attached article', 'tn', 'elkalb', 'الكلب'],
    ['a conjunction and a pronoun', 'tn', 'wflousek', 'وفلوسك'],
    ['a final h that is no ة', 'dz', 'ma3a', 'مع'],
  ])('%s', (_habit, dialect, latin, arabic) => {
    expect(read(latin, dialect)).toBe(foldArabic(arabic));
  });

  test.each(['el kalb', 'el-kalb'])('the article of "%s" is its own token, and is joined in the text', (text) => {
    const { tokens, normalized } = pipeline.analyze(text, { dialect: 'tn', assumeArabizi: true });
    expect(tokens[0]).toMatchObject({ text: 'el', arabic: 'ال' });
    expect(normalized).toBe('الكلب');
  });

  test.each([
    ['sba7el5ir', 'صباح الخير'],
    ['bentelnes', 'بنت الناس'],
    ['5ouyala3ziz', 'خويا العزيز'],
    ['ya3tiksa7a', 'يعطيك صحة'],
  ])('one Latin word may be two Arabic ones: %s', (word, arabic) => {
    expect(pipeline.analyze(word, { dialect: 'tn', assumeArabizi: true }).normalized).toBe(arabic);
  });
});

test('the glossary overrules the detector and the transducer', () => {
  const { tokens } = pipeline.analyze('thanks Zizou', { glossary: new Map([['zizou', 'زيدان']]) });
  expect(tokens[1]).toMatchObject({ lang: 'arabizi', arabic: 'زيدان', confidence: 1 });
});

test('what is not language passes through', () => {
  const kept =
    '<@123456789012345678> <:7mar:123456789012345678> https://example.com/sra9 `ya 7mar` <t:1700000000:R> 2024';
  expect(pipeline.analyze(`${kept} 3lech`, { dialect: 'tn', assumeArabizi: true }).normalized).toBe(`${kept} علاش`);
});

test('any text gives ordered spans, ranked probabilities and the same answer from the cache', () => {
  const unit = fc.constantFrom(..."aeioubhklst2379'$-_ éAكلبة\u0301\u064e\u200b\0😂", '\ud800', '\udc00', ' ');
  const options = fc.record({ dialect: fc.constantFrom('auto', ...DIALECTS), assumeArabizi: fc.boolean() });
  const property = fc.property(fc.string({ unit, maxLength: 90, size: 'max' }), options, (text, chosen) => {
    pipeline.clearCaches();
    const analysis = pipeline.analyze(text, chosen);
    let previousEnd = 0;
    for (const token of analysis.tokens) {
      expect(token.start).toBeGreaterThanOrEqual(previousEnd);
      expect(text.slice(token.start, token.end)).toBe(token.text);
      previousEnd = token.end;
      if (token.lang !== 'arabizi') continue;
      const probabilities = [token.confidence, ...token.candidates.map(({ probability }) => probability)];
      expect(probabilities).toEqual(probabilities.toSorted((a, b) => b - a));
      expect(probabilities.reduce((sum, value) => sum + value)).toBeLessThanOrEqual(1.000001);
      expect(token.arabic).not.toBe('');
    }
    expect(pipeline.analyze(text, chosen)).toEqual(analysis);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
