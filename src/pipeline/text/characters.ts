import { unstyled } from './look-alikes.ts';

export const LATIN = 1;
export const ARABIC = 2;
export const FOREIGN = 3;
export const DIGIT = 4;
/** Combining marks and tatweel: they lengthen a word and never start one. */
export const MARK = 5;
export const INVISIBLE = 6;
export const SPACE = 7;
export const SYMBOL = 8;

const CLASSES: readonly [number, RegExp][] = [
  [INVISIBLE, /^(?![\t-\r\x85])[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Cc}]/u],
  [SPACE, /^[\s\x85\u2800]/u],
  [MARK, /^[\p{M}\u0640\u06e5\u06e6\ufe70-\ufe7f\ufc5e-\ufc63]/u],
  [SYMBOL, /^[\u02b9-\u02ff\ufdf0\ufdf1\ufdf3-\ufdff]/u],
  [DIGIT, /^\d/],
  [LATIN, /^\p{sc=Latin}/u],
  [ARABIC, /^(?=\p{L})\p{sc=Arabic}/u],
  [FOREIGN, /^\p{L}/u],
];

/** Filled as characters are met: asking Unicode's tables each time would be most of the tokenizer's work. */
const classByCode = new Uint8Array(0x110000);

/** What a character is once its styling is undone. */
export function classOf(code: number): number {
  if (classByCode[code] === 0) {
    const character = unstyled(String.fromCodePoint(code));
    classByCode[code] = CLASSES.find(([, pattern]) => pattern.test(character))?.[0] ?? SYMBOL;
  }
  return classByCode[code];
}

/** The end of the text counts as a space. */
export function classAt(text: string, index: number): number {
  const code = text.codePointAt(index);
  return code === undefined ? SPACE : classOf(code);
}

export function isLetterOrDigit(characterClass: number): boolean {
  return characterClass <= DIGIT;
}

/** The index after the character at `index`. */
export function after(text: string, index: number): number {
  return index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);
}
