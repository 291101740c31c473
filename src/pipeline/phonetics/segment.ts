import type { Dialect } from '../dialect.ts';

/** What one letter sounds like, in IPA. A long vowel belongs to its own letter, not to the consonant before. */
export interface Segment {
  letter: string;
  consonant: string;
  doubled: boolean;
  vowel: string;
  /** The n of a tanwin, or what the next word makes of it. */
  coda: string;
}

function pairs(table: string): Record<string, string> {
  return Object.fromEntries(table.split(' ').map((pair) => [pair[0], pair.slice(1)]));
}

const STANDARD = pairs(
  'ءʔ أʔ إʔ آʔ ؤʔ ئʔ اʔ بb تt ةt ثθ جdʒ حħ خx دd ذð رr زz سs شʃ صsˤ ضdˤ طtˤ ظðˤ عʕ غɣ فf قq كk لl مm نn هh وw يj ىj ' +
    'پp ڤv ڨɡ چtʃ ژʒ',
);
// Harrat's rule 1: the interdentals are stops. Rule 2, the letters for g, v and p, serves every dialect.
const ALGIERS = { ...STANDARD, ...pairs('ثt ذd ظdˤ جʒ') };

const CONSONANTS: Record<Dialect, Record<string, string>> = {
  msa: STANDARD,
  lev: STANDARD,
  eg: { ...STANDARD, ...pairs('ثs ذz ظzˤ جɡ قʔ چʒ') },
  gulf: { ...STANDARD, ...pairs('قɡ ضðˤ') },
  tn: { ...STANDARD, ...pairs('جʒ ضðˤ ڤɡ') },
  dz: ALGIERS,
  ma: ALGIERS,
};

const LETTER_OF_SOUND = new Map(Object.entries(STANDARD).map(([letter, sound]) => [sound, letter]))
  .set('ʔ', 'ء')
  .set('t', 'ت')
  .set('j', 'ي')
  .set('ʒ', 'ج');

/** A label says how a letter is read, whichever letter it is: `C` is its consonant, `CC` doubles it, a vowel follows. */
export const LABELS: readonly string[] = [
  '',
  ...'C Ca Ci Cu Ce Co CC CCa CCi CCu CCe CCo Caː CCaː a i u e o aː iː uː eː oː an'.split(' '),
];

export function toSegment(letter: string, label: string, dialect: Dialect): Segment {
  const consonants = label.lastIndexOf('C') + 1;
  const coda = label.endsWith('n') ? 'n' : '';
  const vowel = label.slice(consonants, label.length - coda.length);
  return {
    letter,
    consonant: consonants > 0 ? CONSONANTS[dialect][letter] : '',
    doubled: consonants === 2,
    vowel,
    coda,
  };
}

export function labelOf({ consonant, doubled, vowel, coda }: Segment): string {
  return (consonant && (doubled ? 'CC' : 'C')) + vowel + coda;
}

/** Only a letter that can stand for a vowel may be read as one, and only those and the article's lam may be silent. */
export function canRead(letter: string, label: string): boolean {
  return label[0] === 'C' || 'اأإآؤئوىيةه'.includes(letter) || (label === '' && 'لء'.includes(letter));
}

export function isSilent({ consonant, vowel }: Segment): boolean {
  return consonant === '' && vowel === '';
}

export function toIpa(segments: readonly Segment[]): string {
  return segments
    .map(({ consonant, doubled, vowel, coda }) => consonant + (doubled ? consonant : '') + vowel + coda)
    .join('');
}

const SYLLABLE_PIECE = /((?:dʒ|tʃ|[^aeiouəɛɔyœ])ˤ?)?(\1)?([aeiouəɛɔyœ](?:ː|\u0303)?)?/g;

/** Reads a table's IPA. Consonants are written as in Standard Arabic, and come back as the dialect says them. */
export function fromIpa(ipa: string, dialect: Dialect): Segment[] {
  const segments: Segment[] = [];
  for (const [piece, sound, repeat, vowel = ''] of ipa.matchAll(SYLLABLE_PIECE)) {
    if (piece === '') continue;
    const letter = LETTER_OF_SOUND.get(sound) ?? 'ا';
    segments.push({ letter, consonant: sound ? CONSONANTS[dialect][letter] : '', doubled: !!repeat, vowel, coda: '' });
  }
  return segments;
}
