import { expect, test } from 'vitest';
import { loadPipeline } from '../../../src/models/load-pipeline.ts';

const pipeline = loadPipeline();

function finds(query, message, mode = 'word') {
  const keys = new Set(pipeline.search.keysOf(pipeline.analyze(message)));
  const groups = pipeline.search.query(query, { mode });
  return groups.length > 0 && groups.every((group) => group.some((key) => keys.has(key)));
}

test.each([
  ['سرق', 'hedha sra9 flousi'],
  ['سرق', 'ما سرقوش شي'],
  ['sra9', 'dima yesra9 fina'],
  ['7mar', 'هذا الحمار'],
  ['flous سرق', 'ser9ou flousi'],
  ['ابن الكلب', 'ya ebn el kelb'],
  ['SCAM', 'so many scaaaams'],
  ['arnaque', "c'est de l'ÂRNAQUE"],
  ['7mar?!', 'يا حمار'],
  ['example.com', 'see https://example.com/a'],
  ['😂', 'haha 😂😂'],
])('%s finds %s', (query, message) => expect(finds(query, message)).toBe(true));

test.each([
  ['سرق', 'هذا سارق'],
  ['سرق كلب', 'hedha sra9 flousi'],
  ['كلب', 'see you at the club'],
  ['kill', 'كل يوم'],
  ['?!', 'what?!'],
])('%s does not find %s', (query, message) => expect(finds(query, message)).toBe(false));

test('a search by root finds the family, and an exact one the spelling alone', () => {
  expect(finds('سرق', 'هذا سارق', 'root')).toBe(true);
  expect(finds('7mar', 'ya 7MAR', 'exact')).toBe(true);
  expect(finds('7mar', 'يا حمار', 'exact')).toBe(false);
});

test('keys are as the log has stored them', () => {
  expect(pipeline.search.keysOf(pipeline.analyze('الكلب Ok'))).toEqual([
    's:الكلب',
    'w:الكلب',
    'w:كلب',
    'r:كلب',
    's:ok',
  ]);
});
