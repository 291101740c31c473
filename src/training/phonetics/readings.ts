import type { Dialect } from '../../pipeline/dialect.ts';
import { bareWord, isVowelled, readLetters } from '../../pipeline/phonetics/letters.ts';
import type { WordClass } from '../../pipeline/phonetics/lexicon.ts';
import { LABELS, labelOf } from '../../pipeline/phonetics/segment.ts';
import { applyWordRules } from '../../pipeline/phonetics/word-rules.ts';
import { alignLabels, phonemes } from './align.ts';

/** One way to say a word: a label for each of its letters. */
export interface Reading {
  /** As the source writes it, with any marks. */
  written: string;
  word: string;
  labels: string[];
  wordClass: WordClass;
  /** The dictionary form, if the source gives it. */
  lemma?: string;
}

const ONE_WORD = /^[ء-\u0652\u0670ٱپچڤڨڭگ]{2,}$/;

function reading(written: string, label: (word: string) => string[] | undefined): Reading[] {
  if (!ONE_WORD.test(written)) return [];
  const word = bareWord(readLetters(written));
  const labels = label(word);
  return word.length > 1 && labels?.every((each) => LABELS.includes(each))
    ? [{ written, word, labels, wordClass: 'unknown' }]
    : [];
}

const NARROW_VOWELS: Record<string, string> = {
  ə: 'a',
  ɐ: 'a',
  ɑ: 'a',
  æ: 'a',
  ä: 'a',
  ɪ: 'i',
  ɨ: 'i',
  ʊ: 'u',
  ɛ: 'e',
};

export function fromTranscription(written: string, ipa: string, dialect: Dialect): Reading[] {
  const broad = phonemes(ipa.replace(/[əɐɑæäɪɨʊɛ]/g, (vowel) => NARROW_VOWELS[vowel])).flatMap((phoneme) =>
    /^[^aeiou].*ː$/.test(phoneme) ? [phoneme.slice(0, -1), phoneme.slice(0, -1)] : phoneme,
  );
  return reading(written, (word) => alignLabels(word, broad, dialect));
}

/** As Harrat made a corpus: the rules read a vowelled word. */
export function fromMarks(written: string, dialect: Dialect): Reading[] {
  const letters = readLetters(written);
  return isVowelled(letters) ? reading(written, () => applyWordRules(letters, dialect).map(labelOf)) : [];
}

const ARABIZI_SOUNDS: Record<string, string> = {
  ch: 'ʃ',
  sh: 'ʃ',
  kh: 'x',
  gh: 'ɣ',
  dh: 'ð',
  th: 'θ',
  dj: 'ʒ',
  ou: 'u',
  é: 'e',
  è: 'e',
  j: 'ʒ',
  y: 'j',
  g: 'ɡ',
  2: 'ʔ',
  3: 'ʕ',
  5: 'x',
  7: 'ħ',
  9: 'q',
};

/** Arabizi shows a word's vowels but not their length, which the Arabic letters show. */
export function fromArabizi(latin: string, written: string, dialect: Dialect): Reading[] {
  const spelled = latin.toLowerCase().replace(/([aeiou])\1+/g, '$1');
  if (!/[aeiouéè]/.test(spelled)) return [];
  const heard = (spelled.match(/[cskgdt]h|dj|ou|./g) ?? []).map((grapheme) => ARABIZI_SOUNDS[grapheme] ?? grapheme);
  const letters = readLetters(written);
  return reading(written, (word) =>
    alignLabels(word, heard, dialect)?.map((label, index) => {
      const isInner = index > 0 && index < word.length - 1 && !word.endsWith('وا', index + 2);
      if (isInner && label.length === 1 && label !== 'C') return word[index] === 'و' ? 'uː' : `${label}ː`;
      return letters[index].shadda ? label.replace(/^C+/, 'CC') : label;
    }),
  );
}
