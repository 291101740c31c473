import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Corpus } from '../corpus.ts';
import type { Random } from '../random.ts';
import { addCount, type Tally } from './tally.ts';

/** Arabic's sounds as languages without them spell them: no digits, and every vowel written. */
const SPELLINGS: readonly [RegExp, ...string[]][] = [
  [/([\u064b-\u0650])\u0651/g, '\u0651$1'],
  [/(.)\u0651/g, '$1', '$1$1'],
  [/\u064e?ة/g, 'at', 'at', 'a', 'ah'],
  [/\u0650ي+$/g, 'i'],
  [/\u0650ي(?![\u064b-\u0650])/g, 'ee', 'i'],
  [/\u064fو(?![\u064b-\u0650])/g, 'oo', 'u'],
  [/\u064eي(?![\u064b-\u0650])/g, 'ai'],
  [/\u064eو(?![\u064b-\u0650])/g, 'au', 'o'],
  [/\u064e?[اآى]/g, 'a', 'a', 'aa'],
  [/\u064e/g, 'a'],
  [/\u0650/g, 'i', 'i', 'e'],
  [/\u064f/g, 'u', 'u', 'o'],
];
const LETTERS = 'بتثجحخدذرزسشصضطظغفقكلمنهوي';
const IN_LATIN = 'b t s j h kh d z r z s sh s z t z gh f q k l m n h w y'.split(' ');
const DRAWS = 4;

function romanise(lemma: string, random: Random): string {
  const voiced = SPELLINGS.reduce((word, [sound, ...ways]) => word.replace(sound, random.pick(ways)), lemma);
  return voiced.replace(/[^a-z]/g, (letter) => IN_LATIN[LETTERS.indexOf(letter)] ?? '');
}

/** Standard Arabic's words of these classes as other languages borrow them, the common ones more often. */
export function loanwords(corpus: Corpus, classes: readonly string[], random: Random): Tally {
  const counts: Tally = new Map();
  for (const [word, count] of corpus.counts('msa')) addCount(counts, foldArabic(word).replace(/^ال/, ''), count);
  const loans: Tally = new Map();
  for (const { lemma, pos } of corpus.rows('lemmas.msa', ['lemma', 'pos'])) {
    const count = counts.get(foldArabic(lemma.replace('ٱ', 'ا')));
    if (!count || !classes.includes(pos)) continue;
    for (let draw = 0; draw < DRAWS; draw++) {
      const loan = romanise(lemma, random);
      if (loan.length > 3) addCount(loans, loan, Math.min(count, 3000) ** 0.5);
    }
  }
  return loans;
}
