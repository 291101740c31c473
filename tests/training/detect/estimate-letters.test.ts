import fc from 'fast-check';
import { expect, it } from 'vitest';
import { alphabetOf, estimateLetters, scoreLetters } from '../../../src/training/detect/estimate-letters.ts';

const estimate = (words, minCounts) => estimateLetters(words, { minCounts, alphabet: alphabetOf(['ab']) });

function allWords(longest) {
  return longest === 0 ? [''] : ['', ...allWords(longest - 1).flatMap((word) => [`a${word}`, `b${word}`])];
}

it.each([[[1]], [[1, 1, 1]], [[1, 1, 2, 3, 5]]])('shares one whole among all words, pruned at %j', (minCounts) => {
  const words = allWords(11);
  const property = fc.property(fc.array(fc.stringMatching(/^[ab]{1,2}$/), { minLength: 10 }), (seen) => {
    const scores = estimate(seen, minCounts);
    const total = words.reduce((sum, word) => sum + Math.exp(scoreLetters(scores, word)), 0);
    // The rest belongs to the longer words.
    expect(total).toBeGreaterThan(0.98);
    expect(total).toBeLessThan(1 + 1e-9);
  });
  fc.assert(property, { seed: 1, numRuns: 3 });
});

it('prefers the order of letters that it has seen', () => {
  const scores = estimate(['ab', 'abab', 'ababab'], [1, 1, 1]);
  expect(scoreLetters(scores, 'abababab')).toBeGreaterThan(scoreLetters(scores, 'aaaabbbb') + 5);
});
