import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DIALECTS } from '../../../src/pipeline/dialect.ts';
import { stemByRules } from '../../../src/pipeline/morphology/stemmer.ts';
import { foldArabic } from '../../../src/pipeline/text/fold-arabic.ts';
import { analyser, best, chanceOf } from '../../support/analyser.ts';

describe('no root is invented', () => {
  test.each(['فيسبوك', 'بالكمبيوتر', 'تلفونك', 'محمد', 'باريس', 'في', 'اللي', 'علاش'])('%s has none', (word) => {
    expect(best(word, 'tn')).toMatchObject({ root: undefined, pattern: undefined, analysedBy: 'lexicon' });
  });

  test.each(['زقنبوط', 'ضصثقف', 'اوفرواتش'])('%s is marked as unknown', (word) => {
    expect(best(word, 'tn')).toMatchObject({ lemma: word, root: undefined, analysedBy: 'stemmer' });
  });

  test('an unknown word loses its clitics, and takes its stem from the rule stemmer', () => {
    expect(best('بالزقنبوطات', 'gulf')).toMatchObject({ lemma: 'زقنبوط', stem: 'زقنبط', analysedBy: 'stemmer' });
    expect(chanceOf('زقنبط', 'كيزقنبطو', 'ma')).toBeGreaterThan(0.5);
  });
});

describe('spelling', () => {
  test('vowel marks and tatweel change nothing', () => {
    expect(analyser.readings('يَسْرِقُـونَ', 'msa')).toEqual(analyser.readings('يسرقون', 'msa'));
  });

  test('ة is an ending, where ه may be a pronoun', () => {
    expect(chanceOf('كتاب', 'كتابة', 'msa')).toBeLessThan(0.05);
    expect(chanceOf('كتاب', 'كتابه', 'msa')).toBeGreaterThan(0.15);
  });

  test('a stretched vowel is forgiven', () => {
    expect(best('حماار', 'eg').lemma).toBe('حمار');
  });
});

describe('several Arabic words for one Latin one', () => {
  test.each([
    ['قال لي', 'قال', 'قال+ل+ي'],
    ['يا حمار', 'حمار', 'يا+حمار'],
    ['في بيت', 'بيت', 'في+بيت'],
    ['ان شاء الله', 'إن شاء الله', 'ان شاء الله'],
  ])('%s', (phrase, lemma, segments) => {
    const reading = best(phrase, 'tn');
    expect([reading.lexeme, reading.segments.join('+')]).toEqual([foldArabic(lemma), segments]);
  });
});

describe('choice in context', () => {
  const tagOfLast = (...words) => analyser.choose(words, 'tn').at(-1).pos;

  test('the word before decides between a verb and a noun', () => {
    expect([tagOfLast('ال', 'شرب'), tagOfLast('ما', 'شرب')]).toEqual(['NOUN', 'VERB']);
  });

  test('gaps stay gaps', () => {
    const chosen = analyser.choose([undefined, 'كلب', undefined], 'tn');
    expect(chosen.map((reading) => reading?.lemma)).toEqual([undefined, 'كلب', undefined]);
    expect(analyser.choose([], 'tn')).toEqual([]);
  });

  test('a very long message does not underflow', () => {
    const words = Array.from({ length: 4000 }, (_, index) => ['ال', 'شرب', 'ما', 'شرب'][index % 4]);
    const tags = analyser.choose(words, 'tn').map(({ pos }) => pos);
    expect([tags.at(-3), tags.at(-1)]).toEqual(['NOUN', 'VERB']);
  });
});

test('plausibility ranks a common word over a rare one, and gives a non-word 0', () => {
  const [common, rare, none] = ['يكتب', 'فاستكتبتموهن', 'ضصثقف'].map((word) => analyser.plausibility(word, 'tn'));
  expect(common).toBeGreaterThan(rare);
  expect(rare).toBeGreaterThan(0);
  expect(none).toBe(0);
});

test("one dialect's cached readings are not another's", () => {
  const numbers = () => ['ma', 'eg'].map((dialect) => best('نضحك', dialect).features.number);
  expect([numbers(), numbers()]).toEqual([
    ['singular', 'plural'],
    ['singular', 'plural'],
  ]);
});

describe('any text', () => {
  const letters = fc.string({ unit: fc.constantFrom(...'ااأبتةجحدرسشعفقكللممننهووىييءڨ َّ'), maxLength: 30 });
  const anything = fc.oneof(
    letters,
    fc.string({ unit: 'binary' }),
    fc.constantFrom('', ' ', '\ud800', '\0', 'ا'.repeat(4000)),
  );

  test('has ranked readings whose probabilities make sense', () => {
    fc.assert(
      fc.property(anything, fc.constantFrom(...DIALECTS), (text, dialect) => {
        const readings = analyser.readings(text, dialect);
        const probabilities = readings.map(({ probability }) => probability);
        expect(probabilities.at(-1)).toBeGreaterThan(0);
        expect(probabilities).toEqual(probabilities.toSorted((a, b) => b - a));
        expect(probabilities.reduce((sum, value) => sum + value)).toBeLessThan(1.000001);
        expect(readings.filter(({ analysedBy, root }) => analysedBy === 'stemmer' && root)).toEqual([]);
        const plausibility = analyser.plausibility(foldArabic(text), dialect);
        expect(plausibility >= 0 && plausibility <= 1).toBe(true);
      }),
      { seed: 4, numRuns: 600 },
    );
  });

  test('is stemmed to some of its own letters, in order', () => {
    fc.assert(
      fc.property(letters, (text) => {
        expect(foldArabic(text)).toMatch(new RegExp([...stemByRules(text)].join('.*')));
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});
