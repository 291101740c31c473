import { expect, it } from 'vitest';
import { decide } from '../../../src/pipeline/detect/decide.ts';

const zeros = (count) => Array(count).fill(0);

it.each([
  ['nothing in a doubtful message', [0.45, 0.4], 0, false],
  ['a likely word, but not its message', [0.75], 1, false],
  ['doubtful words beside a sure one', [0.95, 0.4, 0.3], 2, true],
  ['a lone word, but not its long message', [0.99, ...zeros(9)], 1, false],
  ['a phrase and its message, however long', [1, 1, 1, 1, 1, ...zeros(100)], 5, true],
  ['nothing in an empty message', [], 0, false],
])('tags %s', (_what, probabilities, tagged, isArabizi) => {
  const detection = decide(
    probabilities.map(() => ({ kind: 'latin' })),
    probabilities,
  );
  expect(detection.languages.filter((language) => language === 'arabizi')).toHaveLength(tagged);
  expect(detection.isArabizi).toBe(isArabizi);
});
