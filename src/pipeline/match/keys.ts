import { foldArabic } from '../text/fold-arabic.ts';

const PLAIN_ASCII = /^[ -~]*$/;
const ALREADY_A_KEY = /^[ءؤئابتجحخدرزسشصضطعغفقكلمنهوي]*$/;
const LIGATURES: Record<string, string> = { ß: 'ss', œ: 'oe', æ: 'ae', ı: 'i' };
const MERGED_LETTERS: Record<string, string> = { ڨ: 'ق', ظ: 'ض', ذ: 'د', ث: 'ت', پ: 'ب', ڥ: 'ف' };

export function hasArabicScript(text: string): boolean {
  return /[\u0621-\u06d3]/.test(text);
}

/** A word as spelled, but for case, accents and vowel marks. */
export function spellingKey(plain: string): string {
  if (PLAIN_ASCII.test(plain)) return plain.toLowerCase();
  if (hasArabicScript(plain)) return foldArabic(plain);
  return plain
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[ßœæı]/g, (letter) => LIGATURES[letter]);
}

/**
 * An Arabic word without the differences that dialects make in writing it (كذاب and كداب, قحبة and ڨحبة).
 * Short words keep ذ and ث, which is all that tells some of them apart.
 */
export function arabicKey(arabic: string): string {
  if (ALREADY_A_KEY.test(arabic)) return arabic;
  const folded = foldArabic(arabic);
  return folded.replace(folded.length > 3 ? /[ڨظذثپڥ]/g : /[ڨظپڥ]/g, (letter) => MERGED_LETTERS[letter]);
}
