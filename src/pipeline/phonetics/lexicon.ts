import { hashText } from '../hash.ts';
import { foldArabic } from '../text/fold-arabic.ts';
import type { LexiconModel } from './model.ts';
import { LABELS } from './segment.ts';

/** Adjectives and particles count as nouns. Some sources do not say which a word is. */
const WORD_CLASSES = ['unknown', 'noun', 'verb'] as const;
export type WordClass = (typeof WORD_CLASSES)[number];

export interface Entry {
  labels: string[];
  wordClass: WordClass;
  commonness: number;
}

const FIRST_CODE = 'A'.charCodeAt(0);

/** Chat swaps the forms of alef, ة and ه, and ى and ي, so they share a key. */
export function wordKey(word: string): number {
  return hashText(5, foldArabic(word)) >>> 0;
}

export function toPattern({ labels, wordClass }: Omit<Entry, 'commonness'>): string {
  const codes = [WORD_CLASSES.indexOf(wordClass), ...labels.map((label) => LABELS.indexOf(label))];
  return String.fromCharCode(...codes.map((code) => FIRST_CODE + code));
}

/** A word's readings, likeliest first. */
export function lookUp({ keys, patternOfKey, commonness, patterns }: LexiconModel, word: string): Entry[] {
  const key = wordKey(word);
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  const entries: Entry[] = [];
  for (let at = low; keys[at] === key; at++) {
    const [wordClass, ...labels] = Array.from(patterns[patternOfKey[at]], (code) => code.charCodeAt(0) - FIRST_CODE);
    if (labels.length !== word.length) continue;
    entries.push({
      labels: labels.map((label) => LABELS[label]),
      wordClass: WORD_CLASSES[wordClass],
      commonness: commonness[at],
    });
  }
  return entries;
}
