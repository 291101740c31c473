import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { DIALECTS } from '../../../src/pipeline/dialect.ts';
import { encodeModel } from '../../../src/pipeline/model-format.ts';
import { Analyser } from '../../../src/pipeline/morphology/analyser.ts';
import { Corpus } from '../../../src/training/corpus.ts';
import { inducePatterns } from '../../../src/training/morphology/induce-patterns.ts';
import { Lexicon } from '../../../src/training/morphology/lexicon.ts';
import { trainAnalyser } from '../../../src/training/morphology/train.ts';

const ROOTS = 'كتب لبس غسل طبخ رسم حسب'.split(' ');
const LONG_ROOTS = 'زلزل دحرج عسكر قنطر مسطر'.split(' ');
const counts = (words) => ['word count', ...words.split(' ').map((word) => `${word} 5`)];
const FILES = {
  'lemmas.msa': [
    'lemma pos root',
    ...ROOTS.map((root) => `${root} verb ${root}`),
    ...LONG_ROOTS.map((root) => `${root}ة noun ${root}`),
    'مكتب noun كتب',
  ],
  'inflections.gulf': ['lemma form features', 'جمل جمال N;INDF;MASC;PL'],
  'inflections.eg': ['lemma form features', 'طبخ يطبخ V;IPFV;MASC;SG;3'],
  'pronunciations.lev': ['word ipa root', 'كتب katab كتب'],
  'tokens.tn': ['text lang arabic segments pos lemma', 'zagzoug arabizi زغزوغ زغزوغ NOUN زغزوغ'],
  ...Object.fromEntries(DIALECTS.map((dialect) => [`counts.${dialect}`, counts('يكتب الكلب في')])),
  'counts.tn': counts(
    'يكتب مكاتب نڨز ينڨز تنڨز ينڨزوا نڨزت يفنغ كرهبة الكرهبة كرهبتي كراهب الكراهب كراهبهم بلوتوث البلوتوث بالبلوتوث',
  ),
};

const folder = mkdtempSync(join(tmpdir(), 'rasid-morphology-'));
afterAll(() => rmSync(folder, { recursive: true }));
for (const [name, rows] of Object.entries(FILES)) {
  writeFileSync(join(folder, `${name}.tsv`), rows.join('\n').replaceAll(' ', '\t'));
}
const model = trainAnalyser(new Corpus(folder));
const analyser = new Analyser(model);
const best = (word) => analyser.readings(word, 'tn')[0];

test('a root that more than two unanalysed words yield is learned, for forms never seen too', () => {
  expect(best('ما نڨزناش')).toMatchObject({ root: 'نقز', pos: 'VERB', analysedBy: 'pattern' });
});

test('a root that one word yields is not', () => {
  expect(best('يفنغ')).toMatchObject({ root: undefined, analysedBy: 'stemmer' });
});

test('a new noun and its broken plural become one word, with a root', () => {
  expect(best('كراهبنا')).toMatchObject({ lemma: 'كرهبة', root: 'كرهب', features: { number: 'plural' } });
});

test('a loan is learned by its article, without a root', () => {
  expect(best('بلوتوثك')).toMatchObject({ lemma: 'بلوتوث', root: undefined, analysedBy: 'lexicon' });
});

test('plurals come from patterns and from paradigms', () => {
  expect([best('مكاتبهم').lemma, best('الجمال').lemma]).toEqual(['مكتب', 'جمل']);
});

test('the labelled messages teach readings, but not plausibility', () => {
  expect(best('الزغزوغ')).toMatchObject({ lemma: 'زغزوغ', analysedBy: 'lexicon' });
  expect(analyser.plausibility('زغزوغ', 'tn')).toBe(0);
});

test('the same data trains the same bytes', () => {
  expect(Buffer.from(encodeModel(trainAnalyser(new Corpus(folder)))).equals(encodeModel(model))).toBe(true);
});

test('a pattern is learned if its words hold known roots, and not if they only may', () => {
  const lexicon = new Lexicon();
  for (const root of ROOTS) for (const ending of 'ابتثجح') lexicon.add(root + ending, 'NOUN', root, 'dictionary');
  const induce = (lemmas) => lemmas.map((lemma) => lexicon.add(lemma, 'NOUN', undefined, 'induced'));
  const [native] = induce(ROOTS.map((root) => `${root}اوية`));
  const [loan] = induce([...ROOTS, 'زغظ', 'ضغث', 'ذخغ', 'ظغخ'].map((root) => `${root}ويا`));
  expect(inducePatterns(lexicon.lexemes)).toEqual(['123اوية']);
  expect([native.root, loan.root]).toEqual(['كتب', undefined]);
});
