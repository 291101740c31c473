/** What the transducer reads. The capitals are emphatic consonants; `é` is any accented e. */
export const LATIN_SYMBOLS = "abcdefghijklmnopqrstuvwxyz23456789'$éDHSTZ";

const ALREADY_SHAPED = /^[a-z2-9]*$/;
const STRETCHED = /(.)\1{2,}/gi;
/** A digraph is seldom doubled in writing, so the models know only its single form: `mokhkhi` is `mokhi`. */
const DOUBLED_DIGRAPH = /(?<=[aeioué])([cdgkst]h)\1/g;
const VOWELS = 'aeiouéAEIOU';
const LAUGHTER = /^(?:h{3,}[ah]*|a?(?:h+a+){2,}h*|(?:h+[eé]+){2,}h*|(?:h+i+){3,}h*|8{3,})$/i;
const SNICKER = /^(?:(?:kh){2,}h*|kh{3,})$/i;

/** A long run of h with the odd key beside it hit by accident. */
function isFumbledLaughter(word: string): boolean {
  return word.length >= 8 && /^h[hgjbnyu]+$/i.test(word) && word.replace(/h/gi, '').length <= word.length / 5;
}

/** Laughter is written the same way however long it lasts. */
export function readLaughter(word: string): string | undefined {
  if (word.length > 64) word = word.slice(0, 64);
  if (LAUGHTER.test(word) || isFumbledLaughter(word)) return 'هههه';
  return SNICKER.test(word) ? 'خخخخ' : undefined;
}

/** Undoes shouting, stretching and ornament, and keeps the capitals and accents that tell sounds apart. */
export function shapeLatin(word: string): string {
  const letters = ALREADY_SHAPED.test(word) ? word : withoutOrnament(word);
  return letters
    .replace(DOUBLED_DIGRAPH, '$1')
    .replace(STRETCHED, (_run, letter: string) => (VOWELS.includes(letter) ? letter : letter + letter));
}

function withoutOrnament(word: string): string {
  const shouted = /[ABCEFGI-RU-Y].*[ABCEFGI-RU-Y]/.test(word) || !/[a-z]/.test(word);
  return (shouted ? word.toLowerCase() : word)
    .replace(/[^DHSTZ]+/g, (letters) => letters.toLowerCase())
    .replace(/[’‘`´ʼ]/g, "'")
    .replaceAll('ç', 's')
    .normalize('NFD')
    .replace(/e[\u0300-\u0302]/g, 'é')
    .replaceAll('0', 'o')
    .replaceAll('1', 'i')
    .replace(/[^a-z2-9'$éDHSTZ]/g, '');
}

/** The letters that graphemes are matched against. */
export function bareLetters(shaped: string): string {
  return shaped.toLowerCase().replaceAll('é', 'e');
}
