import { hashText } from '../transliterate/hash.ts';
import type { LexiconModel } from './model.ts';
import { LABELS } from './segment.ts';

const FIRST_LABEL_CODE = 'a'.charCodeAt(0);

export function wordKey(word: string): number {
  return hashText(5, word) >>> 0;
}

/** A word's labels, one character each. Many words share a pattern. */
export function toPattern(labels: readonly string[]): string {
  return String.fromCharCode(...labels.map((label) => FIRST_LABEL_CODE + LABELS.indexOf(label)));
}

/** The labels of a known word. */
export function lookUp({ keys, patternOfKey, patterns }: LexiconModel, word: string): string[] | undefined {
  const key = wordKey(word);
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  const pattern = keys[low] === key ? patterns[patternOfKey[low]] : undefined;
  if (pattern?.length !== word.length) return undefined;
  return Array.from(pattern, (code) => LABELS[code.charCodeAt(0) - FIRST_LABEL_CODE]);
}
