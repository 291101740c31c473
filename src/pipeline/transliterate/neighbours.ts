import type { Candidate } from '../types.ts';
import { hashText, mix } from './hash.ts';

/** A word's readings out of context, with the hashes by which neighbours know them. */
export interface RankedWord {
  candidates: readonly Candidate[];
  signatures: readonly Signature[];
}

interface Signature {
  whole: number;
  opening: number;
  ending: number;
}

export const NEIGHBOUR_SLOTS: number = 1 << 16;
/** Readings less likely than this are left as they are. */
const WORTH_WEIGHING = 0.02;
const NO_WORD: Signature = { whole: 0, opening: 0, ending: 0 };

export function signatureOf(key: string): Signature {
  return {
    whole: hashText(1, key),
    opening: hashText(2, key, 0, key.startsWith('ال') ? 2 : 1),
    ending: hashText(3, key, key.length - 1),
  };
}

export function countWorthWeighing({ candidates }: RankedWord): number {
  let count = 0;
  while (count < candidates.length && candidates[count].probability >= WORTH_WEIGHING) count++;
  return count;
}

/** The slots of the weights that tie one reading to the likeliest readings of the words beside it. */
export function neighbourTraits(
  words: readonly (RankedWord | undefined)[],
  position: number,
  reading: Signature,
): number[] {
  const before = words[position - 1]?.signatures[0] ?? NO_WORD;
  const after = words[position + 1]?.signatures[0] ?? NO_WORD;
  const slot = (kind: number, own: number, other: number): number =>
    mix(mix(mix(1, kind), own), other) & (NEIGHBOUR_SLOTS - 1);
  return [
    slot(1, reading.whole, before.whole),
    slot(2, reading.whole, after.whole),
    slot(3, reading.whole, after.opening),
    slot(4, reading.whole, after.ending),
    slot(5, reading.opening, before.whole),
    slot(6, reading.ending, before.whole),
    slot(7, reading.ending, after.whole),
    slot(8, reading.ending, after.opening),
    slot(9, reading.ending, before.ending),
    slot(10, reading.opening, before.opening),
  ];
}

/** Shares the probability of a word's likely readings out again, by how well each suits its neighbours. */
export function weighByNeighbours(
  words: readonly (RankedWord | undefined)[],
  position: number,
  word: RankedWord,
  weights: Float32Array,
): number[] {
  const odds: number[] = [];
  let share = 0;
  let total = 0;
  for (let index = 0, count = countWorthWeighing(word); index < count; index++) {
    let fit = 0;
    for (const trait of neighbourTraits(words, position, word.signatures[index])) fit += weights[trait];
    odds.push(word.candidates[index].probability * Math.exp(fit));
    share += word.candidates[index].probability;
    total += odds[index];
  }
  return odds.map((value) => (value * share) / total);
}
