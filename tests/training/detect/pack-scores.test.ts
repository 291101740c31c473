import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ScoreTable } from '../../../src/pipeline/detect/score-table.ts';
import { packScores } from '../../../src/training/detect/pack-scores.ts';

it('reads back each score to the nearest step, within the range of a byte', () => {
  const key = fc.oneof(fc.integer(), fc.integer({ min: -2, max: 2 }));
  const column = fc.array(fc.tuple(key, fc.integer({ min: -400, max: 400 }))).map((entries) => new Map(entries));
  const property = fc.property(fc.array(column, { maxLength: 21 }), key, (columns, other) => {
    const table = new ScoreTable(packScores(columns, 2));
    for (const wanted of [other, ...columns.flatMap((scores) => [...scores.keys()])]) {
      const totals = new Int32Array(columns.length);
      expect(table.addTo(totals, wanted)).toBe(columns.some((scores) => scores.has(wanted)));
      const steps = columns.map((scores) => Math.max(-128, Math.min(127, Math.round((scores.get(wanted) ?? 0) / 2))));
      expect(totals).toEqual(Int32Array.from(steps));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
