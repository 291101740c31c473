import { describe, expect, test } from 'vitest';
import { stemByRules } from '../../../src/pipeline/morphology/stemmer.ts';
import { best, chanceOf } from '../../support/analyser.ts';

describe('Zribi et al.: Tunisian', () => {
  test.each([
    ['يقرا', 'قرء'],
    ['ينڨز', 'نقز'],
    ['تنڨيزة', 'نقز'],
    ['كرهبة', 'كرهب'],
    ['قهواجي', 'قهو'],
  ])('%s has the root %s', (word, root) => {
    expect(best(word, 'tn').root).toBe(root);
  });

  test('a hamzated verb is conjugated as a defective one', () => {
    expect(best('قريت', 'tn')).toMatchObject({ lexeme: 'قرا', features: { aspect: 'perfective' } });
  });

  test('the Tunisian pattern of trades takes any root', () => {
    expect(best('قهواجي', 'tn').pattern).toBe('فعلاجي');
    expect(best('خبزاجي', 'tn')).toMatchObject({ root: 'خبز', pattern: 'فعلاجي', analysedBy: 'pattern' });
  });

  test('a French verb conjugates, and has no root', () => {
    expect(best('يدوش', 'tn')).toMatchObject({ lemma: 'دوش', pos: 'VERB', root: undefined, analysedBy: 'lexicon' });
  });

  test.each([
    ['مالدار', 'م+ال+دار'],
    ['كتابو', 'كتاب+ه'],
    ['تعرفشي', 'تعرف+شي'],
  ])('%s is %s', (word, segments) => {
    expect(best(word, 'tn').segments.join('+')).toBe(segments);
  });
});

describe('Harrat et al.: Algerian', () => {
  test.each([
    ['سمعت', 'singular'],
    ['سمعو', 'plural'],
    ['سمعنا', 'plural'],
  ])('%s is a perfective of سمع', (word, number) => {
    expect(chanceOf('سمع', word, 'dz')).toBeGreaterThan(0.9);
    expect(best(word, 'dz').features).toMatchObject({ aspect: 'perfective', number });
  });

  test('ف is a preposition, where in MSA it is a conjunction', () => {
    expect(best('فالمدرسة', 'dz').segments).toEqual(['في', 'ال', 'مدرسة']);
    expect(best('فالمدرسة', 'msa').segments).toEqual(['ف', 'ال', 'مدرسة']);
  });

  test.each(['ينضرب', 'تنضرب'])('%s may be a passive of ضرب', (word) => {
    expect(chanceOf('ضرب', word, 'dz')).toBeGreaterThan(0.05);
  });

  test.each([
    ['ماسمعش', 'ما+سمع+ش'],
    ['ماسمعهمش', 'ما+سمع+هم+ش'],
    ['مايسمعكمش', 'ما+يسمع+كم+ش'],
  ])('%s is negated', (word, segments) => {
    expect(best(word, 'dz')).toMatchObject({ segments: segments.split('+'), features: { negated: true } });
  });

  test.each([
    ['انترنات', 'انترنت'],
    ['امبعد', 'أومبعد'],
    ['تريماستر', 'تريمستر'],
    ['تيليفون', 'تلفون'],
    ['النيمرو', 'نيمرو'],
    ['پلاسا', 'بلاصة'],
    ['النسا', 'امرأة'],
    ['قلتلو', 'قال'],
  ])('%s, which the paper could not analyse, is %s', (word, lemma) => {
    expect(best(word, 'dz').lemma).toBe(lemma);
  });
});

describe('Abuata and Al-Omari: the Gulf stemmer', () => {
  test.each([
    ['loans', 'بشتك:بشت التجوري:تجوري دلاغات:دلاغ ابجورات:ابجور دريول:دريول'],
    ['stop words', 'منو:منو شلونكم:شلون اشلونك:شلون'],
    ['prefixes', 'الصج:صج وشعلومك:علم بانشدك:نشد انخش:خش انترس:ترس يكتب:كتب يتفكر:فكر اركد:ركد'],
    ['the infixed ت', 'ابتلش:بلش نبتلش:بلش يبتلش:بلش مرتحل:رحل'],
    ['suffixes', 'يغربلك:غربل وهقكم:وهق كتابكم:كتب يخشونه:خش يظهرونهم:ظهر قفشات:قفش تشوفون:شوف ركدوا:ركد'],
    ['vowels', 'العيال:عيل ديوانية:دون زحلاقية:زحلق تشليخ:شلخ الطالبات:طلب'],
    ['doubled letters', 'رجاجيل:رجل يتكمكمون:كمكم'],
  ])('%s', (_, examples) => {
    const stemmed = examples.replace(/(\S+):\S+/g, (_pair, word) => `${word}:${stemByRules(word)}`);
    expect(stemmed).toBe(examples);
  });
});
