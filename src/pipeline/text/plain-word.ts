import { classOf, isLetterOrDigit, MARK } from './characters.ts';
import { asLatin, unstyled } from './look-alikes.ts';

export type Script = 'latin' | 'arabic' | 'foreign';

const ORDINARY_LATIN = /^[a-zA-Z\d'$À-ÖÙ-öù-ÿ]*$/;
const ORDINARY_ARABIC = /^[\u0621-\u063a\u0641-\u064a]*$/;
export const APOSTROPHES = "'’‘´ʼ";

/** A word with its styling, markdown, invisible characters and borrowed letters undone. */
export function plainWord(text: string, script: Script): string {
  if (script === 'latin' && ORDINARY_LATIN.test(text)) return text;
  if (script === 'arabic') return unstretched(ORDINARY_ARABIC.test(text) ? text : plainArabic(lettersOf(text)));
  const letters = lettersOf(text);
  return script === 'foreign' ? letters.normalize('NFC') : plainLatin(letters);
}

function lettersOf(text: string): string {
  let letters = '';
  let marks = 0;
  for (const character of text) {
    const characterClass = classOf(character.codePointAt(0) as number);
    if (isLetterOrDigit(characterClass)) letters += unstyled(character);
    // Normalising sorts each run of marks, in quadratic time.
    else if (characterClass === MARK && marks < 4) letters += character;
    else if (APOSTROPHES.includes(character)) letters += "'";
    else if (character === '$') letters += character;
    marks = characterClass === MARK ? marks + 1 : isLetterOrDigit(characterClass) ? 0 : marks;
  }
  return letters;
}

/** One accent is spelling; a pile of them, or one that fits no letter, is noise. */
function plainLatin(letters: string): string {
  const composed = letters.replace(/[\p{M}\u0640]{2,}/gu, '').normalize('NFC');
  const bare = composed.replace(/[\p{M}\u0640]/gu, '');
  return asLatin(bare) ?? bare;
}

/** Keeps the vowel marks, which the analyser and the phonetizer read. */
function plainArabic(letters: string): string {
  return letters
    .normalize('NFC')
    .replace(/(?![\u064b-\u0652\u0670])[\p{M}\u0640\u06e5\u06e6\ufe70-\ufe7f\ufc5e-\ufc63\d'$]/gu, '')
    .replace(/\p{M}{3,}/gu, '');
}

/** Arabic never writes a letter three times, but for laughter; it does write the article before a ل. */
function unstretched(word: string): string {
  return word.replace(/(\p{L})\1{2,}/gu, (run, letter: string, offset: number) => {
    if (run.length === word.length) return run;
    return letter === 'ل' && /^[وفب]?ا?$/.test(word.slice(0, Math.min(offset, 3))) ? 'لل' : letter;
  });
}
