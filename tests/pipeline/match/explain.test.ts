import { expect, test } from 'vitest';
import { loadPipeline } from '../../../src/models/load-pipeline.ts';

const pipeline = loadPipeline();

test.each([
  ['الكلاب', { language: 'arabic', lemma: 'كلب', root: 'كلب' }],
  ['kalb', { language: 'arabizi', arabic: 'كلب', lemma: 'كلب' }],
  ['ibn el kalb', { language: 'arabizi', arabic: 'ابن الكلب', lemma: undefined }],
  ['kill', { language: 'foreign', arabic: undefined, spellings: ['kill', 'kills', 'killed', 'killing'] }],
  ['scam*', { language: 'pattern' }],
  ['🖕', { language: 'pattern', spellings: [] }],
])('%s is understood', (text, understood) => expect(pipeline.explain({ text })).toMatchObject(understood));

test("the spellings shown are caught, and follow the server's dialect", () => {
  const rule = { text: 'حشيش' };
  const [tunisian, egyptian] = ['tn', 'eg'].map((dialect) => pipeline.explain(rule, { dialect }).spellings);
  expect(tunisian[0]).toContain('ch');
  expect(egyptian[0]).toContain('sh');
  const matcher = pipeline.compile([rule]);
  expect([...tunisian, ...egyptian].filter((text) => matcher.scan(pipeline.analyze(text)).length === 0)).toEqual([]);
});

test('an exact keyword promises no other spelling', () => {
  expect(pipeline.explain({ text: 'حمار', mode: 'exact' }).spellings).toEqual([]);
  expect(pipeline.explain({ text: '7mar', mode: 'exact' }).spellings).toEqual(['7mar']);
});

test.each([
  ['في', true],
  ['قال', true],
  ['barcha', true],
  ['the', true],
  ['avec', true],
  ['a*', true],
  ['حشيش', false],
  ['كلب', false],
  ['scam', false],
  ['kill', false],
  ['في حالك', false],
  ['go to work', false],
])('%s is common: %s', (text, common) => expect(pipeline.explain({ text }, { dialect: 'tn' }).common).toBe(common));
