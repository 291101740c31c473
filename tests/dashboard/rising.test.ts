import { describe, expect, it } from 'vitest';
import { findRising } from '../../src/dashboard/rising.ts';

const counted = (total: number, counts: Record<string, number>, share = 1) => ({
  total,
  share,
  counts: new Map(Object.entries(counts)),
});

describe('findRising', () => {
  it('ranks a real wave above a rare word that tripled', () => {
    const rising = findRising(counted(1000, { rare: 4, wave: 120 }), counted(3000, { rare: 1, wave: 90 }), 10);
    expect(rising).toEqual([
      { lemma: 'wave', messages: 120, growth: 4 },
      { lemma: 'rare', messages: 4, growth: 12 },
    ]);
  });

  it('lifts no word for a week that was only busier', () => {
    expect(findRising(counted(5000, { usual: 500 }), counted(1000, { usual: 100 }), 10)).toEqual([]);
  });

  it('finds nothing with no earlier weeks to compare', () => {
    expect(findRising(counted(100, { first: 50 }), counted(0, {}), 10)).toEqual([]);
  });

  it('scales a sample up, and asks more of it', () => {
    const rising = findRising(counted(10_000, { chance: 3, wave: 30 }, 0.1), counted(10_000, {}, 0.1), 10);
    expect(rising).toEqual([{ lemma: 'wave', messages: 300, growth: null }]);
  });
});
