import { describe, expect, test } from 'vitest';
import { ALGERIAN } from '../../../src/training/morphology/dialects/dz.ts';
import { MSA } from '../../../src/training/morphology/dialects/msa.ts';
import { adapt, entriesOf } from '../../../src/training/morphology/dialects/table.ts';
import { labelledWord } from '../../../src/training/morphology/labelled-words.ts';
import { likelyPlurals } from '../../../src/training/morphology/noun-stems.ts';
import { classTemplate, patternName, rootTemplate } from '../../../src/training/morphology/templates.ts';
import { verbStems } from '../../../src/training/morphology/verb-stems.ts';

test.each([
  ['sound', 'كتب', 'كتب', 'perfective:كتب imperfective:كتب'],
  ['assimilated', 'وصل', 'وصل', 'imperfective:وصل imperfective:صل'],
  ['hollow', 'قال', 'قول', 'perfectiveThirdPerson:قال perfectiveOtherPersons:قل imperfective:قول'],
  ['derived hollow', 'استفاد', 'فيد', 'perfectiveOtherPersons:استفد perfectiveThirdPerson:ستفاد imperfective:ستفيد'],
  ['doubled', 'حب', 'حبب', 'perfectiveOtherPersons:حبي perfectiveOtherPersons:حبب imperfective:حب'],
  ['defective', 'تمنى', 'مني', 'perfectiveWeak:تمن perfectiveWeak:اتمن imperfectiveInA:تمن'],
  ['hamzated', 'قرأ', 'قرء', 'perfective:قرأ perfectiveWeak:قر imperfectiveInA:قر imperfective:قرؤ'],
])('the stems of a %s verb', (_, lemma, root, expected) => {
  const stems = verbStems(lemma, root).map(({ category, letters }) => `${category}:${letters}`);
  expect(stems).toEqual(expect.arrayContaining(expected.split(' ')));
});

test.each([
  ['باب', 'بوب', 'أبواب'],
  ['حد', 'حدد', 'حدود'],
  ['أمل', 'ءمل', 'آمال'],
  ['فائدة', 'فيد', 'فوائد'],
  ['مكتب', 'كتب', 'مكاتب'],
  ['عصفور', 'عصفر', 'عصافير'],
])('the plurals of %s (%s) include %s', (lemma, root, plural) => {
  expect(likelyPlurals(lemma, root).map(([form]) => form)).toContain(plural);
});

test.each([
  ['مكتوب', 'كتب', 'مفعول', 'م12و3', '123'],
  ['قال', 'قول', 'فعل', '1ا3', '1و3'],
  ['استمر', 'مرر', 'استفعل', 'است12', '122'],
  ['تتابع', 'تبع', 'تفاعل', 'ت1ا23', '123'],
])('%s from %s is %s', (word, root, name, template, rootClass) => {
  expect([patternName(word, root), classTemplate(word, root), rootTemplate(root)]).toEqual([name, template, rootClass]);
});

test('a word has no pattern in a root that is not its own', () => {
  expect(patternName('مكتوب', 'سرق')).toBeUndefined();
});

describe("Harrat's Algerian tables", () => {
  test.each([
    ['kept', true, true, 'personPrefixes ي:3ms, articles ال, prepositions ب, nounEndings ات:fp'],
    ['dropped', true, false, 'conjunctions ف, tenseMarkers س, perfectiveEndings تما:2d, nounEndings ون:mp, objects هن'],
    ['added', false, true, 'prepositions ف=في, passives ن, negativeEndings ش, objects و=ه'],
  ])('%s affixes', (_, inMsa, inAlgerian, affixes) => {
    for (const [slot, affix] of affixes.split(', ').map((pair) => pair.split(' '))) {
      const has = (table) => entriesOf(table.affixes[slot]).includes(affix);
      expect([has(MSA), has(ALGERIAN)], affix).toEqual([inMsa, inAlgerian]);
    }
  });

  test('dropping an affix that is not there is a mistake in the table', () => {
    expect(() => adapt(MSA.affixes, { drop: { articles: 'ام' } })).toThrow('Cannot drop "ام"');
  });
});

describe('labelled words', () => {
  const token = { text: '', lang: 'arabizi', arabic: 'ما نبدّلوش', segments: 'ما+نبدّلوا+ش', lemma: 'بدّل' };
  const pos = 'NEG_PART+IV1P-IV-IVSUFF_SUBJ:P+NEG_PART';

  test("are read in the analyser's terms", () => {
    expect(labelledWord({ ...token, pos })).toMatchObject({
      stemSegment: 1,
      lemma: 'بدل',
      tag: 'VERB',
      features: '1pIN',
    });
  });

  test("are skipped when their segments are another word's", () => {
    expect(labelledWord({ ...token, pos, arabic: 'ال' })).toBeUndefined();
  });
});
