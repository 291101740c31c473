const MARKS_AND_SPACES = /[\u064b-\u0655\u0670\u0640\u200e\u200f\s]/g;
const VARIANT_LETTERS = /[أإآٱىةڭگڤ]/g;
const PLAIN_LETTER: Record<string, string> = {
  أ: 'ا',
  إ: 'ا',
  آ: 'ا',
  ٱ: 'ا',
  ى: 'ي',
  ة: 'ه',
  ڭ: 'ڨ',
  گ: 'ڨ',
  ڤ: 'ڨ',
};

/** The form in which Arabic words are compared: no vowel marks or spaces, and letters that writers swap as one. */
export function foldArabic(word: string): string {
  return word.replace(MARKS_AND_SPACES, '').replace(VARIANT_LETTERS, (letter) => PLAIN_LETTER[letter]);
}
