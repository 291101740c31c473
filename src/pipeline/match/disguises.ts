/** Ways to hide a word that the tokenizer cannot undo, since each has several answers or may be innocent. */

const MOST_CHOICES = 3;
const LEET: Record<string, string> = {
  0: 'o',
  1: 'i',
  3: 'e',
  4: 'a',
  5: 's',
  7: 't',
  8: 'b',
  9: 'g',
  '@': 'a',
  $: 's',
  '!': 'i',
  '|': 'l',
  '€': 'e',
  '£': 'l',
  '¢': 'c',
  '+': 't',
  '(': 'c',
};
/** The signs of leet that Arabizi seldom or never uses for a consonant. */
export const PLAIN_LEET: RegExp = /[014@!|€£¢]/;
export const ANY_LEET: RegExp = /[01345789@$!|€£¢+(]/;

const ARABIC_LETTERS = 'اأإآبتثجحخدذرزسشصضطظعغفقكلمنهةوىيءئؤڨگڭڤ';
const ARABIZI_LETTERS = 'a a a a b t th j 7 5 d dh r z s ch s dh t dh 3 gh f q k l m n h a ou a i 2 2 2 g g g g'.split(
  ' ',
);

/** The words that people run into an insult. The transliterator knows the article and the other clitics. */
const GLUED_BEFORE = {
  arabic: /^(?:ya|ya?[ae]l|wa?ya|[ei]?bn(?:el)?|be?nt|w[ae]?ld(?:el)?|[ei]?nt[aie]|[ae]?l|يا|ابن|بن|بنت|ولد|انت[يا]?)$/,
  foreign: /^(?:you|your|youre|youare|ur|u|a|the|this|sale|espece)$/,
};
const GLUED_AFTER = {
  arabic: /^(?:[ei]?nt[aie]|[eiou]mm?[aeio]k|[eiou]?(?:5|kh)t[aei]k|انت[يا]?|امك|اختك)$/,
  foreign: /^(?:you|u|off|face|head)$/,
};
const LONGEST_GLUE = 6;

/** Each way to shorten the runs of `shortest` or more letters to one letter or two. */
export function unstretched(spelling: string, shortest: 2 | 3): string[] {
  if (!/(.)\1/.test(spelling)) return [];
  const runs = shortest === 2 ? /(.)\1+/g : /(.)\1{2,}/g;
  const count = spelling.match(runs)?.length ?? 0;
  if (count === 0) return [];
  const choices = count > MOST_CHOICES ? [0, -1] : Array.from({ length: 2 ** count }, (_, choice) => choice - 1);
  const shortened = choices.map((doubled) => {
    let run = 0;
    return spelling.replace(runs, (_, letter: string) => ((doubled >> run++) & 1 ? letter + letter : letter));
  });
  return shortened.filter((word) => word !== spelling);
}

/** The spelling with the signs that match `signs` read as letters. A 1 may be an i or an l. */
export function unleeted(spelling: string, signs: RegExp): string[] {
  if (!signs.test(spelling)) return [];
  const read = (one: string, at: string): string =>
    [...spelling]
      .map((sign) => (!signs.test(sign) ? sign : '1!|'.includes(sign) ? one : sign === '@' ? at : LEET[sign]))
      .join('');
  return [...new Set([read('i', 'a'), read('l', 'a'), read('i', 'u')])];
}

/** A capital i and a small L pass for each other: `kaIb`, `SHlT`. */
export function unswapped(plain: string): string[] {
  const swapped = plain.replace(/(?<=[a-z])I(?![A-Z])/g, 'l').replace(/(?<=[A-Z])l(?=[A-Z])/g, 'i');
  return swapped === plain ? [] : [swapped];
}

/** English respelled to be said the same: `fvck`, `phuck`. */
export function soundsSwapped(spelling: string): string[] {
  const swapped = spelling.replace(/(?<![aeiou])v(?=[^aeiou])/g, 'u').replace(/^ph/, 'f');
  return swapped === spelling ? [] : [swapped];
}

/** The word in `l'arnaque` and in `scam's`. */
export function elidedWord(spelling: string): string | undefined {
  const parts = /^(?:[cdjlmnst]|qu|jusqu)'(.{2,})$|^(.{2,})'s$/.exec(spelling);
  return parts?.[1] ?? parts?.[2];
}

/** A word that changes script midway, all in Arabizi. */
export function romanised(spelling: string): string {
  return [...spelling].map((letter) => ARABIZI_LETTERS[ARABIC_LETTERS.indexOf(letter)] ?? letter).join('');
}

/** The ways in which a spelling may be several words run together. */
export function unglued(plain: string, spelling: string, language: 'arabic' | 'foreign'): string[][] {
  const splits: string[][] = [];
  const humps = plain === spelling ? [] : plain.split(/(?<=[a-z]{2})(?=[A-Z][a-z\d]{2})/);
  if (humps.length > 1) splits.push(humps);
  const numbered = /\d$/.test(spelling) && /^\d*?(\d?\p{L}(?:.*\p{L})?)\d+$/u.exec(spelling);
  if (numbered && numbered[1].length >= 3) splits.push([numbered[1]]);
  const kinship = /^(ya?)?([ei]?bn|w[ae]?ld|be?nt)([aei]l)$/.exec(spelling);
  if (kinship) splits.push(kinship.slice(1).filter((part) => part !== undefined));
  const repeated = /^(.{3,12}?)\1+$/.exec(spelling);
  if (repeated) splits.push([repeated[1]]);
  for (let length = 1; length <= LONGEST_GLUE; length++) {
    // One letter and a short word make too many other words.
    if (spelling.length - length < (length === 1 ? 4 : 3)) break;
    const [head, tail] = [spelling.slice(0, length), spelling.slice(-length)];
    if (GLUED_BEFORE[language].test(head)) splits.push([head, spelling.slice(length)]);
    if (GLUED_AFTER[language].test(tail)) splits.push([spelling.slice(0, -length), tail]);
  }
  return splits;
}
