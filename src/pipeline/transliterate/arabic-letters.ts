import { foldArabic } from '../text/fold-arabic.ts';

/** Folded Arabic has 32 letters, so a set of them fits one integer. */
export const LETTERS = 'ابتثجحخدذرزسشصضطظعغفقكلمنهويءئؤڨ';

const BLOCK_START = 0x600;
const CODES = Int8Array.from({ length: 256 }, (_, offset) => {
  const letter = foldArabic(String.fromCharCode(BLOCK_START + offset)).replace('پ', 'ب');
  return letter === '' ? -1 : LETTERS.indexOf(letter);
});

/** The index in `LETTERS` of the character at `index`, or -1 if it is no Arabic letter. */
export function letterCodeAt(word: string, index: number): number {
  const offset = word.charCodeAt(index) - BLOCK_START;
  return offset >= 0 && offset < CODES.length ? CODES[offset] : -1;
}

export function letterCodes(word: string): number[] {
  const codes: number[] = [];
  for (let index = 0; index < word.length; index++) {
    const code = letterCodeAt(word, index);
    if (code >= 0) codes.push(code);
  }
  return codes;
}

/** The word in `LETTERS` alone: spellings with one key are one candidate. */
export function keyOf(word: string): string {
  let key = '';
  for (const code of letterCodes(word)) key += LETTERS[code];
  return key;
}
