/** An Arabic letter with the marks written on it. */
export interface Letter {
  char: string;
  vowel: '' | 'a' | 'i' | 'u';
  tanwin: boolean;
  sukun: boolean;
  shadda: boolean;
  /** The small alef above: a long vowel that has no letter. */
  daggerAlef: boolean;
}

const MARKS: Record<string, Partial<Letter>> = {
  '\u064b': { vowel: 'a', tanwin: true },
  '\u064c': { vowel: 'u', tanwin: true },
  '\u064d': { vowel: 'i', tanwin: true },
  '\u064e': { vowel: 'a' },
  '\u064f': { vowel: 'u' },
  '\u0650': { vowel: 'i' },
  '\u0651': { shadda: true },
  '\u0652': { sukun: true },
  '\u06e1': { sukun: true },
  '\u0670': { daggerAlef: true },
};

/** What Persian keyboards and regional habits write for the same letter. */
const VARIANTS: Record<string, string> = { ٱ: 'ا', ک: 'ك', ی: 'ي', ھ: 'ه', ہ: 'ه', ڭ: 'ڨ', گ: 'ڨ', ݣ: 'ڨ', ڥ: 'ڤ' };
const LETTER = /[ء-غف-يپچژڤڨ]/;
const VOWEL_LETTERS = 'اآوىية';

/** Anything that is neither a letter nor its mark, such as a tatweel, is skipped. */
export function readLetters(word: string): Letter[] {
  const letters: Letter[] = [];
  for (const written of word) {
    const char = VARIANTS[written] ?? written;
    if (LETTER.test(char))
      letters.push({ char, vowel: '', tanwin: false, sukun: false, shadda: false, daggerAlef: false });
    else if (letters.length > 0) Object.assign(letters[letters.length - 1], MARKS[written]);
  }
  return letters;
}

export function bareWord(letters: readonly Letter[]): string {
  return letters.map(({ char }) => char).join('');
}

export function hasVowelMark({ vowel, sukun, daggerAlef }: Letter): boolean {
  return vowel !== '' || sukun || daggerAlef;
}

/** Whether the marks spell the word out, where chat would add one or two at most. */
export function isVowelled(letters: readonly Letter[]): boolean {
  const inner = letters.slice(letters[0]?.char === 'ا' && letters[1]?.char === 'ل' ? 2 : 0, -1);
  const marked = inner.filter((letter) => hasVowelMark(letter) && !letter.tanwin).length;
  const unmarked = inner.filter((letter) => !hasVowelMark(letter) && !VOWEL_LETTERS.includes(letter.char)).length;
  return marked > 0 && marked >= unmarked;
}

export function isSunLetter(char: string): boolean {
  return 'تثدذرزسشصضطظلن'.includes(char);
}
