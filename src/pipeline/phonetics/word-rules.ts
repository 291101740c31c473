import { type Dialect, isMaghrebi } from '../dialect.ts';
import { bareWord, hasVowelMark, isSunLetter, type Letter } from './letters.ts';
import { type Segment, toSegment } from './segment.ts';

// Letter-to-sound rules within a word: Harrat's for the Maghreb, by his numbers, and Cherifi's for Standard Arabic.
// They add no vowel that is not written. Rules 1 and 2 are in segment.ts, and those across words in connected-speech.ts.

interface Word {
  letters: readonly Letter[];
  dialect: Dialect;
  /** The labels of the letters read so far. */
  labels: string[];
}

export function applyWordRules(letters: readonly Letter[], dialect: Dialect): Segment[] {
  const word: Word = { letters, dialect, labels: [] };
  for (let index = 0; index < letters.length; index++) word.labels.push(readLetter(word, index));
  readArticle(word);
  if (isMaghrebi(dialect)) dropCaseEnding(word);
  else if (dialect !== 'msa') shortenFinalVowel(word);
  if (dialect !== 'msa') shortenAdjective(bareWord(letters), word.labels);
  return letters.map(({ char }, index) => toSegment(char, word.labels[index], dialect));
}

function readLetter(word: Word, index: number): string {
  const letter = word.letters[index];
  switch (letter.char) {
    case 'ا':
      return readAlef(word, index);
    case 'آ': // Rule 8
      return 'Caː';
    case 'ى':
      return readAlefMaqsura(word, index);
    case 'ة':
      return readTaMarbuta(word, index);
    case 'و':
    case 'ي':
      return readGlide(word, index);
    case 'ه':
      return readHa(word, index);
    case 'ء':
    case 'أ':
    case 'إ':
    case 'ؤ':
    case 'ئ':
      return readHamza(word, index);
    default:
      return asConsonant(letter);
  }
}

/** Rule 12, and the tanwin. */
function asConsonant({ vowel, tanwin, shadda, daggerAlef }: Letter): string {
  return (shadda ? 'CC' : 'C') + (daggerAlef ? 'aː' : vowel) + (tanwin ? 'n' : '');
}

/** Moves the short vowel of the letter before onto this one, and returns it. */
function takeVowel({ labels }: Word, index: number): string {
  const [, consonant, vowel] = /^(C+)(.*)$/.exec(labels[index - 1] ?? '') ?? [];
  if (consonant === undefined) return '';
  labels[index - 1] = consonant;
  return vowel;
}

function readAlef(word: Word, index: number): string {
  const { letters, labels, dialect } = word;
  const [before, letter, after] = [letters[index - 1], letters[index], letters[index + 1]];
  if (!before) {
    const isLong = after && 'وي'.includes(after.char) && !after.vowel && !after.shadda;
    return `C${letter.vowel || (isLong ? '' : 'i')}`;
  }
  if (letter.tanwin || before.tanwin) {
    takeVowel(word, index);
    return 'an';
  }
  const endsPluralVerb = !after && before.char === 'و' && index > 2 && before.vowel === '' && !before.shadda;
  const isUnstable = dialect === 'msa' && index === 1 && 'وفب'.includes(before.char) && after?.sukun;
  if (endsPluralVerb || isUnstable || labels[index - 1] === 'aː') return '';
  if (before.vowel === 'i' || before.vowel === 'u') return letter.vowel ? asConsonant(letter) : '';
  takeVowel(word, index);
  return 'aː'; // Rule 5
}

/** Rule 7. After a kasra it is a ya without its dots. */
function readAlefMaqsura(word: Word, index: number): string {
  const letter = word.letters[index];
  if (letter.shadda || index === 0) return asConsonant(letter);
  const vowel = takeVowel(word, index);
  if (vowel === 'an' || letter.tanwin) return 'an';
  if (vowel === 'i') return 'iː';
  return word.dialect === 'msa' ? 'aː' : 'a';
}

/** Rule 9. Elsewhere it is a t where a case ending follows. */
function readTaMarbuta(word: Word, index: number): string {
  const letter = word.letters[index];
  if (letter.vowel && !isMaghrebi(word.dialect)) return asConsonant(letter);
  if (word.labels[index - 1]?.endsWith('ː')) return 'C';
  return takeVowel(word, index) === 'i' ? 'e' : 'a';
}

/** Rule 5, and the eastern dialects' eː and oː. */
function readGlide(word: Word, index: number): string {
  const { letters, labels, dialect } = word;
  const [letter, after] = [letters[index], letters[index + 1]];
  const [, vowelBefore] = /^C+(.*)$/.exec(labels[index - 1] ?? '') ?? [];
  if (vowelBefore === undefined || letter.vowel || letter.shadda || letter.daggerAlef) return asConsonant(letter);
  const [short, merged] = letter.char === 'و' ? ['u', 'oː'] : ['i', 'eː'];
  const endsPluralVerb = letter.char === 'و' && after?.char === 'ا' && index === letters.length - 2 && index > 1;
  const beforeVowel =
    after && ('اىة'.includes(after.char) || (!vowelBefore && 'وي'.includes(after.char) && !hasVowelMark(after)));
  if ((beforeVowel && !endsPluralVerb) || letters[index - 1].sukun) return 'C';
  const isEastern = dialect !== 'msa' && !isMaghrebi(dialect);
  const merges = isEastern && vowelBefore === 'a' && after && (!letter.sukun || index === letters.length - 2);
  if (!merges && vowelBefore !== '' && vowelBefore !== short) return 'C';
  takeVowel(word, index);
  return merges ? merged : `${short}ː`;
}

/** Rule 10: the pronoun "his" is a bare vowel. */
function readHa(word: Word, index: number): string {
  const { letters, dialect } = word;
  if (dialect === 'msa' || index < letters.length - 1 || letters[index - 1]?.vowel !== 'u')
    return asConsonant(letters[index]);
  takeVowel(word, index);
  return dialect === 'lev' ? 'o' : 'u';
}

/** Rule 6: the Maghreb keeps a hamza that starts a syllable, and lengthens the vowel before one that ends it. */
function readHamza(word: Word, index: number): string {
  const { letters, labels, dialect } = word;
  const letter = letters[index];
  if (letter.char === 'إ' && !letter.vowel) return letters[index + 1]?.char === 'ي' ? 'C' : 'Ci';
  if (!isMaghrebi(dialect) || index === 0) return asConsonant(letter);
  const isLast = index === letters.length - 1;
  if (isLast && labels[index - 1] === 'aː') return '';
  if (isLast || letter.vowel || !/^C+.?$/.test(labels[index - 1]) || letters[index - 1].sukun)
    return asConsonant(letter);
  return `${takeVowel(word, index) || (letter.char === 'ئ' ? 'i' : letter.char === 'ؤ' ? 'u' : 'a')}ː`;
}

/** Where the article's lam is, after any one-letter particles, or -1. */
export function findArticle(letters: readonly Letter[]): number {
  let lam = 'وف'.includes(letters[0]?.char) && letters[1]?.char !== 'ا' ? 1 : 0;
  const first = letters[lam];
  if (!first) return -1;
  if (first.char === 'ا' || first.char === 'ل') lam += 1;
  else if (
    letters[lam + 1]?.char === 'ا' &&
    ('وفك'.includes(first.char) || (first.char === 'ب' && first.vowel !== 'a'))
  )
    lam += 2;
  else return -1;
  const noun = letters[lam + 1];
  if (letters[lam]?.char !== 'ل' || (letters[lam].vowel && !letters[lam].shadda) || letters.length < lam + 3) return -1;
  // A lam that is sounded before a sun letter belongs to the root: اِلْتَقَى.
  return letters[lam].sukun && isSunLetter(noun.char) && !noun.shadda ? -1 : lam;
}

/** Rule 3, and the sun and moon letters. */
function readArticle({ letters, labels, dialect }: Word): void {
  const lam = findArticle(letters);
  if (lam < 0) return;
  const assimilates = isSunLetter(letters[lam + 1].char) && !letters[lam].shadda;
  if (assimilates) {
    labels[lam] = '';
    labels[lam + 1] = labels[lam + 1].replace(/^C+/, 'CC');
  }
  const alef = lam - 1;
  if (letters[alef].char !== 'ا') return;
  if (alef > 0) {
    labels[alef] = '';
    labels[alef - 1] = `C${letters[alef - 1].vowel || (letters[alef - 1].char === 'ب' ? 'i' : 'a')}`;
  } else if (!isMaghrebi(dialect)) {
    labels[alef] = `C${letters[alef].vowel || (dialect === 'msa' ? 'a' : 'i')}`;
  } else {
    labels[alef] = assimilates ? 'a' : '';
    // Three consonants cannot start a word: القْمَر is laqmar.
    if (!assimilates && letters[lam + 1].sukun) labels[lam] = 'Ca';
  }
}

/** Rule 4. */
function dropCaseEnding({ labels }: Word): void {
  if (labels.length > 1) labels[labels.length - 1] = labels[labels.length - 1].replace(/^(C+)[aiu]n?$/, '$1');
}

/** The dialects say an adjective's final ijj as i. */
export function shortenAdjective(word: string, labels: string[]): void {
  if (word.length > 2 && word.endsWith('ي') && labels.at(-1) === 'CC' && labels.at(-2)?.endsWith('Ci'))
    labels.splice(-2, 2, labels[labels.length - 2].slice(0, -1), 'i');
}

function shortenFinalVowel({ labels }: Word): void {
  const last = labels.findLastIndex((label) => label !== '');
  if (last > 0) labels[last] = labels[last].replace('ː', '');
}
