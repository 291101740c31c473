// Karmani's rules for a well-formed Arabic word. Her last two concern أ and إ; the transducer writes every alef
// bare, as chat does, so the rule for ا covers them.

const SHORT_VOWELS = '\u064e\u064f\u0650';
export const SHADDA = '\u0651';
const DIACRITICS = SHORT_VOWELS + SHADDA;
const FINAL_LETTERS = 'ةى';

export function mayBeginWord(arabic: string): boolean {
  return arabic === '' || !(DIACRITICS + FINAL_LETTERS).includes(arabic[0]);
}

export function mustEndWord(arabic: string): boolean {
  return arabic !== '' && FINAL_LETTERS.includes(arabic[arabic.length - 1]);
}

export function mayFollow(before: string, after: string): boolean {
  if (before === '' || after === '') return true;
  if (mustEndWord(before)) return false;
  if (!DIACRITICS.includes(after[0])) return true;
  const last = before[before.length - 1];
  // A consonant takes a shadda, then one short vowel; an alef takes neither.
  return last !== 'ا' && !SHORT_VOWELS.includes(last) && !(last === SHADDA && after[0] === SHADDA);
}
