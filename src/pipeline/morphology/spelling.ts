import { foldArabic } from '../text/fold-arabic.ts';

// Tables are keyed by folded letters, since writers swap ة and ه, ى and ي, أ and ا. What was typed is still
// evidence, so each row keeps these flags.
const ENDS_IN_TA_MARBUTA = 1;
const ENDS_IN_ALEF_MAQSURA = 2;
const ENDING = ENDS_IN_TA_MARBUTA | ENDS_IN_ALEF_MAQSURA;
const HAS_HAMZA = 4;

const MARKS = /[\u064b-\u0655\u0670\u0640\u200e\u200f\s]/g;

/** A word's letters, one for each of its folded letters. */
export function bareLetters(word: string): string {
  return word.replace(MARKS, '');
}

/** `foldArabic` for bare letters, most of which need nothing done. */
export function foldLetters(letters: string): string {
  for (let index = 0; index < letters.length; index++) {
    const code = letters.charCodeAt(index);
    if (code < 0x626 || code === 0x629 || code === 0x649 || code > 0x64a) return foldArabic(letters);
  }
  return letters;
}

export function spellingFlags(letters: string): number {
  return endingFlag(letters) | (/[أإآ]/.test(letters) ? HAS_HAMZA : 0);
}

function endingFlag(letters: string): number {
  return letters.endsWith('ة') ? ENDS_IN_TA_MARBUTA : letters.endsWith('ى') ? ENDS_IN_ALEF_MAQSURA : 0;
}

const NATIVE_LETTERS: Record<string, string> = { پ: 'ب', ڥ: 'ف', ڤ: 'ف', چ: 'ج' };

/** Other spellings of a word that the lexicon lacks, each with the chance that a writer turns it into this one. */
export function respellings(letters: string): [letters: string, chance: number][] {
  const plain = letters
    .replace(/[پڥڤچ]/g, (letter) => NATIVE_LETTERS[letter])
    .replace(/([اوي])\1+/g, '$1')
    .replace(/(.)\1+$/, '$1');
  if (plain !== letters) return [[plain, 0.2]];
  const shorter: [string, number][] = [];
  // Writing by ear makes a short vowel long: تيليفون for تليفون.
  for (let index = 1; letters.length > 4 && letters.length < 12 && index < letters.length - 1; index++) {
    if ('اوي'.includes(letters[index])) shorter.push([letters.slice(0, index) + letters.slice(index + 1), 0.0003]);
  }
  return shorter;
}

/** A word as typed, to weigh against the spellings that its analyses expect. */
export class WrittenWord {
  readonly letters: string;
  readonly folded: string;
  readonly #ending: number;
  /** A bit for each position that holds أ, إ or آ. */
  readonly #hamzas: number = 0;

  constructor(word: string) {
    this.letters = bareLetters(word);
    this.folded = foldLetters(this.letters);
    this.#ending = endingFlag(this.letters);
    for (let index = Math.min(this.letters.length, 30) - 1; index >= 0; index--) {
      const code = this.letters.charCodeAt(index);
      if (code === 0x622 || code === 0x623 || code === 0x625) this.#hamzas |= 1 << index;
    }
  }

  /** How likely a word that should end as `flags` say is to be typed with this last letter. */
  endingFit(flags: number): number {
    if ((flags & ENDING) === this.#ending) return 1;
    if (this.#ending === 0) return 0.2;
    return this.#ending === ENDS_IN_TA_MARBUTA ? 0.01 : 0.1;
  }

  /** The same for the hamza of the part from `start` to `end`: it is often left out, and seldom added. */
  hamzaFit(flags: number, start: number, end: number): number {
    const typed = (this.#hamzas & ((1 << end) - (1 << start))) !== 0;
    if (typed === ((flags & HAS_HAMZA) !== 0)) return 1;
    return typed ? 0.08 : 0.7;
  }
}
