import { hashText, mix } from '../hash.ts';
import type { Candidate } from '../types.ts';

/** A word's readings out of context, with the hashes by which neighbours know them. */
export interface RankedWord {
  candidates: readonly Candidate[];
  signatures: readonly Signature[];
  /** A bit for each of `DIGIT_LETTERS` whose digit the word has. */
  digits: number;
}

interface Signature {
  whole: number;
  opening: number;
  ending: number;
  /** A bit for each of `DIGIT_LETTERS` that the reading has. */
  letters: number;
}

export const NEIGHBOUR_SLOTS: number = 1 << 16;
/** Readings less likely than this are left as they are. */
const WORTH_WEIGHING = 0.02;
const NO_WORD: Signature = { whole: 0, opening: 0, ending: 0, letters: 0 };
/** Someone who writes 7 for ح in one word seldom writes h for it in the next, and so for the others. */
const DIGITS = '73958';
const DIGIT_LETTERS = 'حعقخه';

function bitsOf(text: string, alphabet: string): number {
  let bits = 0;
  for (let bit = 0; bit < alphabet.length; bit++) if (text.includes(alphabet[bit])) bits |= 1 << bit;
  return bits;
}

export function digitsOf(latin: string): number {
  return bitsOf(latin, DIGITS);
}

export function digitsOfMessage(words: readonly (RankedWord | undefined)[]): number {
  return words.reduce((digits, word) => digits | (word?.digits ?? 0), 0);
}

export function signatureOf(key: string): Signature {
  return {
    whole: hashText(1, key),
    opening: hashText(2, key, 0, key.startsWith('ال') ? 2 : 1),
    ending: hashText(3, key, key.length - 1),
    letters: bitsOf(key, DIGIT_LETTERS),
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
  messageDigits: number,
): number[] {
  const before = words[position - 1]?.signatures[0] ?? NO_WORD;
  const after = words[position + 1]?.signatures[0] ?? NO_WORD;
  const slot = (kind: number, own: number, other: number): number =>
    mix(mix(mix(1, kind), own), other) & (NEIGHBOUR_SLOTS - 1);
  const traits = [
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
  const withoutDigit = reading.letters & ~(words[position]?.digits ?? 0);
  for (let bit = 1; bit <= withoutDigit; bit <<= 1) {
    if (withoutDigit & bit) traits.push(slot(11, bit, messageDigits & bit), slot(12, bit, Math.sign(messageDigits)));
  }
  return traits;
}

/** Shares the probability of a word's likely readings out again, by how well each suits its neighbours. */
export function weighByNeighbours(
  words: readonly (RankedWord | undefined)[],
  position: number,
  word: RankedWord,
  messageDigits: number,
  weights: Float32Array,
): number[] {
  const odds: number[] = [];
  let share = 0;
  let total = 0;
  for (let index = 0, count = countWorthWeighing(word); index < count; index++) {
    let fit = 0;
    for (const trait of neighbourTraits(words, position, word.signatures[index], messageDigits)) fit += weights[trait];
    odds.push(word.candidates[index].probability * Math.exp(fit));
    share += word.candidates[index].probability;
    total += odds[index];
  }
  return odds.map((value) => (value * share) / total);
}
