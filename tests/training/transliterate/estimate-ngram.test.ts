import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NgramAutomaton } from '../../../src/pipeline/transliterate/ngram-automaton.ts';
import { estimateNgram } from '../../../src/training/transliterate/estimate-ngram.ts';

function stateAfter(automaton, symbols) {
  return symbols.reduce((state, symbol) => {
    automaton.step(state, symbol);
    return automaton.reached;
  }, automaton.start);
}

it('gives a distribution after any history, pruned or not', () => {
  const symbols = fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 6 });
  const sequence = fc.record({ symbols, weight: fc.constantFrom(0.3, 1, 2.5) });
  fc.assert(
    fc.property(fc.array(sequence), symbols, fc.constantFrom(0, 2), (sequences, history, leastCount) => {
      const automaton = new NgramAutomaton(
        estimateNgram([{ symbols: [1, 2, 3, 4], weight: 1 }, ...sequences], 3, leastCount),
      );
      const state = stateAfter(automaton, history);
      const total = [0, 1, 2, 3, 4].reduce((sum, symbol) => sum + Math.exp(automaton.step(state, symbol)), 0);
      expect(Math.abs(total - 1)).toBeLessThan(0.12);
    }),
    { seed: 1 },
  );
});

it('remembers two symbols back', () => {
  const sequences = [
    { symbols: [1, 2, 3], weight: 9 },
    { symbols: [4, 2, 5], weight: 9 },
  ];
  const automaton = new NgramAutomaton(estimateNgram(sequences, 3, 1));
  expect(Math.exp(automaton.step(stateAfter(automaton, [1, 2]), 3))).toBeGreaterThan(0.85);
  expect(Math.exp(automaton.step(stateAfter(automaton, [4, 2]), 3))).toBeLessThan(0.1);
});
