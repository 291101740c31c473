import type { Tally } from '../tally.ts';

/** Words from commonest to rarest, with frequencies that fall as Zipf's law has them, but for a flat head. */
export function ranked(words: string): Tally {
  const distinct = new Set(words.trim().split(/\s+/));
  return new Map(Array.from(distinct, (word, rank) => [word, 1 / (rank + 20)]));
}
