import { expect, it } from 'vitest';
import { alignPairs } from '../../../src/training/transliterate/align.ts';

function align(latin, arabic) {
  const pair = { latin, arabic, dialect: 'tn', weight: 1, origin: 'labelled', fold: 0 };
  const { arcs, aligned } = alignPairs(new Array(8).fill(pair));
  return aligned[0]?.path.map((arc) => `${arcs[arc].latin}:${arcs[arc].arabic}`).join(' ');
}

it.each([
  ['chouf', 'شوف', 'ch:ش ou:و f:ف'],
  ['l7out', 'الحوت', ':ا l:ل 7:ح ou:و t:ت'],
  ['7orr', 'حر', '7:ح o:\u064f rr:ر\u0651'],
  ["3'ali", 'غالي', "3':غ a:ا l:ل i:ي"],
])('aligns %s with %s', (latin, arabic, path) => {
  expect(align(latin, arabic)).toBe(path);
});

it('leaves out a pair that is a translation', () => {
  expect(align('bonjour', 'صباح')).toBeUndefined();
});
