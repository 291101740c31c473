import type { Dialect } from '../dialect.ts';
import { bareWord, type Letter } from './letters.ts';
import { type Entry, lookUp, type WordClass } from './lexicon.ts';
import { type LexiconModel, type Lexicons, type Variety, varietyOf } from './model.ts';
import { canRead } from './segment.ts';

/** A stem to be read, with whatever marks were written on it and the class that its clitics suggest. */
export interface Query {
  letters: readonly Letter[];
  wordClass: WordClass;
  dialect: Dialect;
}

const SISTERS: Record<Variety, Variety[]> = {
  msa: [],
  lev: ['eg', 'gulf'],
  eg: ['lev', 'gulf'],
  gulf: ['lev', 'eg'],
  tn: ['ma'],
  ma: ['tn'],
};

const SOUNDS_OF_MARK = { a: /[ae]/, i: /[ie]/, u: /[uo]/ };
const VOWEL = /[aeiou]/;

/** Whether the letter, as it is written, can be read with the label. Chat's one or two marks count too. */
export function fitsWriting({ letters, dialect }: Query, index: number, label: string): boolean {
  const { char, vowel, sukun, shadda, daggerAlef } = letters[index];
  if (!canRead(char, label) || (shadda && !label.startsWith('CC'))) return false;
  if (char === 'آ') return label.endsWith('aː');
  // A ة is a bare t only after a long a; otherwise the entry is of a word in ه.
  if (char === 'ة' && label === 'C') return letters[index - 1]?.char === 'ا';
  if (index === letters.length - 1) {
    const endsPluralVerb = char === 'ا' && index > 3 && letters[index - 1].char === 'و';
    return endsPluralVerb && dialect !== 'msa' ? label === '' : fitsEnding(char, label, dialect);
  }
  if (daggerAlef) return label.endsWith('aː');
  if (sukun) return !VOWEL.test(label);
  // A long vowel belongs to the next letter.
  if (vowel) return VOWEL.test(label) ? SOUNDS_OF_MARK[vowel].test(label) : 'اوىية'.includes(letters[index + 1].char);
  if (char === 'إ') return !/[auo]/.test(label);
  return !(char === 'أ' && index === 0 && (label === 'Ci' || label === ''));
}

/** Tells apart the final letters that share a lexicon's key. */
function fitsEnding(char: string, label: string, dialect: Dialect): boolean {
  if (char === 'ه') return label.startsWith('C') || (dialect !== 'msa' && /^[ou]/.test(label));
  if (char === 'ة') return /^(?:[aei]|Can?|)$/.test(label);
  return char === 'ى' ? label.startsWith('a') : char !== 'ي' || !label.startsWith('a');
}

export function isOtherClass({ wordClass }: Entry, wanted: WordClass): boolean {
  return wanted !== 'unknown' && wordClass !== 'unknown' && wordClass !== wanted;
}

/** The lexicon's readings that fit the writing, those of the class asked for first. */
export function readingsIn(lexicon: LexiconModel, query: Query): Entry[] {
  return lookUp(lexicon, bareWord(query.letters))
    .filter(({ labels }) => labels.every((label, index) => fitsWriting(query, index, label)))
    .sort((a, b) => Number(isOtherClass(a, query.wordClass)) - Number(isOtherClass(b, query.wordClass)));
}

/** How Standard Arabic reads the stem, how else it can, and how the nearest dialect that knows it does. */
export function readingsElsewhere(lexicons: Lexicons, query: Query): (Entry | undefined)[] {
  const [standard, rival] = readingsIn(lexicons.standard, query);
  const sisters = SISTERS[varietyOf(query.dialect)].flatMap((sister) => readingsIn(lexicons[sister], query));
  return [standard, rival, sisters.find((entry) => !isOtherClass(entry, query.wordClass))];
}
