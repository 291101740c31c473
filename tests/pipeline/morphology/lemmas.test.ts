import { describe, expect, test } from 'vitest';
import { DIALECTS } from '../../../src/pipeline/dialect.ts';
import { best, chanceOf } from '../../support/analyser.ts';

describe('every form of a word has its lemma, in every dialect', () => {
  test.each([
    ['سرق', 'يسرق سرقو سرقوش ماسرقوش كيسرق بيسرق هيسرق غيسرقوها سيسرقون يسرقونه سرقني سرقلي مكيسرقوش'],
    ['قتل', 'نقتلك قتلوه يقتلوك اقتلوه هقتلك بقتلك غنقتلك سأقتلك'],
    ['ذبح', 'نذبحك ندبحك اذبحوه بدبحك يذبحو'],
    ['باع', 'يبيع باعو نبيعو بيبيع كيبيع باعوك'],
    ['رمى', 'يرمي رميت رماو رموا رماه'],
    ['سب', 'يسب يسبوا تسبني سبيتك كيسب'],
    ['اغتصب', 'يغتصب غتصب اغتصبها كيغتصب'],
    ['أخذ', 'ياخذ ياخد خذيت ناخذوها'],
    ['كلب', 'الكلب كلاب لكلاب كلبة كلبك كلابهم ياكلب يالكلب هالكلب للكلب كلبين'],
    ['حمار', 'حمير الحمير حمارة حمارك'],
    ['قحبة', 'قحاب قحبه ڨحبة القحبات'],
    ['خائن', 'خاين خونة خاينين الخائنة'],
    ['قنبلة', 'قنابل قنبلتين بالقنبلة'],
    ['مفتاح', 'مفاتيح مفاتيحك'],
  ])('%s', (lemma, forms) => {
    const missed = DIALECTS.flatMap((dialect) =>
      forms.split(' ').flatMap((form) => (chanceOf(lemma, form, dialect) > 0.3 ? [] : [`${form} in ${dialect}`])),
    );
    expect(missed).toEqual([]);
  });
});

test.each([
  ['كلب', 'قلب'],
  ['كلب', 'كليب'],
  ['سرق', 'شرق'],
  ['سرق', 'سارق'],
  ['قتل', 'قتال'],
  ['قتل', 'مقاتل'],
  ['حمار', 'أحمر'],
  ['ضرب', 'ضريبة'],
  ['سب', 'سبب'],
  ['ظلم', 'ظلام'],
  ['بات', 'بيت'],
  ['زب', 'زبدة'],
  ['كس', 'كسر'],
  ['خائن', 'خزائن'],
])('%s is not the lemma of %s', (lemma, word) => {
  for (const dialect of DIALECTS) expect(chanceOf(lemma, word, dialect), dialect).toBeLessThan(0.1);
});

test('a dialect may cite a lemma its own way, under the common key', () => {
  expect(best('خذيت', 'tn')).toMatchObject({ lemma: 'خذى', lexeme: 'اخذ' });
  expect(best('أخذت', 'msa')).toMatchObject({ lemma: 'أخذ', lexeme: 'اخذ' });
});

test.each([
  ['msa', 'فسيكتبونها', 'ف+س+يكتبون+ها'],
  ['msa', 'وبالمدرسة', 'و+ب+ال+مدرسة'],
  ['msa', 'لحكومتهم', 'ل+حكومة+هم'],
  ['tn', 'ما نحبوش', 'ما+نحبوا+ش'],
  ['tn', 'عليهم', 'على+هم'],
  ['ma', 'ماكيعرفوش', 'ما+ك+يعرفوا+ش'],
  ['ma', 'غانمشيو', 'غ+نمشيوا'],
  ['eg', 'هيكتبهالك', 'ه+يكتب+ها+ل+ك'],
  ['lev', 'عمبيحكي', 'عم+ب+يحكي'],
  ['lev', 'هالبنت', 'ها+ال+بنت'],
])('%s: %s is %s', (dialect, word, segments) => {
  expect(best(word, dialect).segments.join('+')).toBe(segments);
});

test.each([
  ['msa', 'يكتبون', { person: 3, gender: 'masculine', number: 'plural', aspect: 'imperfective' }],
  ['msa', 'كتبتم', { person: 2, number: 'plural', aspect: 'perfective' }],
  ['msa', 'مدرستان', { gender: 'feminine', number: 'dual' }],
  ['msa', 'الأقلام', { number: 'plural' }],
  ['gulf', 'تكتبين', { person: 2, gender: 'feminine', number: 'singular', aspect: 'imperfective' }],
  ['dz', 'ماشربناش', { person: 1, number: 'plural', aspect: 'perfective', negated: true }],
  ['ma', 'نشرب', { person: 1, number: 'singular', aspect: 'imperfective' }],
  ['eg', 'نشرب', { person: 1, number: 'plural', aspect: 'imperfective' }],
])('%s: the features of %s', (dialect, word, features) => {
  expect(best(word, dialect).features).toEqual(features);
});

test.each([
  ['مكتوب', 'كتب', 'مفعول'],
  ['يستعملون', 'عمل', 'استفعل'],
  ['يقول', 'قول', 'فعل'],
  ['يحبون', 'حبب', 'فعل'],
  ['مفاتيح', 'فتح', 'مفاعيل'],
  ['يترجم', 'ترجم', 'فعلل'],
])('%s has the root %s and the pattern %s', (word, root, pattern) => {
  expect(best(word, 'msa')).toMatchObject({ root, pattern });
});
