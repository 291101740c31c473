import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutAtMarks, findReading } from '../../../src/dashboard/page/pieces.ts';

describe('cutAtMarks', () => {
  it('keeps the whole text, and marks just what some mark covers', () => {
    const mark = fc.record({ start: fc.nat(30), end: fc.nat(30) });
    const property = fc.property(fc.string({ maxLength: 25 }), fc.array(mark), (text, marks) => {
      const pieces = cutAtMarks(text, marks, { start: 0, end: text.length });
      expect(pieces.map((piece) => piece.text).join('')).toBe(text);
      expect(pieces.flatMap((piece) => Array(piece.text.length).fill(piece.marked))).toEqual(
        [...text].map((_, at) => marks.some(({ start, end }) => start <= at && at < end)),
      );
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('findReading', () => {
  it.each([
    ['يا كلب', 'كلب', ['كلب']],
    ['شفت الكلب', 'كلب', ['الكلب']],
    ['كلبة', 'كلب', []],
    ['a (b', '(b', ['(b']],
  ])('in %s finds %s', (text, reading, found) => {
    expect(findReading(text, reading).map(({ start, end }) => text.slice(start, end))).toEqual(found);
  });
});
