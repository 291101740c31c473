import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Chain } from '../../../src/pipeline/crf/chain.ts';

const score = fc.integer({ min: -40, max: 40 }).map((tenths) => tenths / 10);
const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const chains = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 })).chain(([count, length]) =>
  fc.record({
    count: fc.constant(count),
    transitions: exactly(score, (count + 1) ** 2),
    rows: exactly(
      exactly(fc.oneof(score, score, fc.constant(-Infinity)), count).filter((row) => row.some(Number.isFinite)),
      length,
    ),
  }),
);

function transitionsOf(path, count) {
  return [count, ...path].map((from, index) => from * (count + 1) + (path[index] ?? count));
}

/** Every path with its probability, by enumeration. */
function allPaths({ count, transitions, rows }) {
  const paths = rows.reduce((heads, row) => heads.flatMap((head) => row.map((_, label) => [...head, label])), [[]]);
  const masses = paths.map((path) =>
    Math.exp(
      path.reduce((sum, label, index) => sum + rows[index][label], 0) +
        transitionsOf(path, count).reduce((sum, index) => sum + transitions[index], 0),
    ),
  );
  const total = masses.reduce((sum, mass) => sum + mass);
  return paths.map((path, index) => ({ path, probability: masses[index] / total }));
}

describe('Chain', () => {
  it('finds a path that no other beats', () => {
    const property = fc.property(chains, (chain) => {
      const paths = allPaths(chain);
      const best = new Chain(chain.count, chain.transitions).bestPath(chain.rows.flat());
      const found = paths.find(({ path }) => path.join() === best.join());
      expect(found.probability).toBeCloseTo(Math.max(...paths.map(({ probability }) => probability)), 9);
    });
    fc.assert(property, { seed: 1 });
  });

  it('gives the marginals and transition counts that enumeration gives', () => {
    const property = fc.property(chains, (chain) => {
      const { count, transitions, rows } = chain;
      const marginals = rows.flat().fill(0);
      const uses = transitions.map(() => 0);
      for (const { path, probability } of allPaths(chain)) {
        for (const [index, label] of path.entries()) marginals[index * count + label] += probability;
        for (const index of transitionsOf(path, count)) uses[index] += 2 * probability;
      }
      const counts = new Float64Array(transitions.length);
      const near = (values) => values.map((value) => expect.closeTo(value, 9));
      expect(new Chain(count, transitions).marginals(rows.flat(), counts, 2)).toEqual(near(marginals));
      expect([...counts]).toEqual(near(uses));
    });
    fc.assert(property, { seed: 2 });
  });

  it('neither overflows nor underflows on a long chain of extreme scores', () => {
    const scores = Array.from({ length: 4000 }, (_, cell) => (cell % 4 === 0 || cell % 4 === 3 ? 900 : -900));
    expect(new Chain(2, new Float32Array(9)).marginals(scores)).toEqual(scores.map((value) => (value > 0 ? 1 : 0)));
  });

  it('answers an empty sequence with nothing', () => {
    const chain = new Chain(2, new Float32Array(9));
    expect([chain.bestPath([]), chain.marginals([])]).toEqual([[], []]);
  });
});
