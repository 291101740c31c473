import type { Dialect } from '../../pipeline/dialect.ts';
import type { Arc } from '../../pipeline/transliterate/model.ts';
import type { Random } from '../random.ts';
import type { AlignedPair } from './align.ts';
import { type Pair, toPair } from './pairs.ts';

// Labelled pairs carry real vowels and real Arabic spelling, but only one region's letters. Respelling swaps the
// letters for another region's. The habits are model-written; a spelling listed twice is twice as likely.

type Habits = Record<string, string>;

const DAMMA = '\u064f';
const KASRA = '\u0650';

const MAGHREBI: Habits = {
  ه: 'h h h h 8',
  ح: '7 7 7 h',
  خ: 'kh kh 5',
  غ: 'gh gh gh 4 8',
  ق: '9 9 9 q k',
  ش: 'ch ch ch sh',
  ط: 't t t t T 6',
  ص: 's s s S',
  ض: 'd dh dh D th',
};

const HABITS: Partial<Record<Dialect, Habits>> = {
  tn: MAGHREBI,
  ma: {
    ...MAGHREBI,
    ه: 'h',
    غ: 'gh',
    ط: 't',
    ص: 's',
    ض: 'd',
    ش: 'ch ch ch ch sh x',
    [DAMMA]: 'o ou u',
    و: 'o ou ou u',
  },
  dz: {
    ه: 'h',
    ح: 'h h 7',
    خ: 'kh kh kh kh 5',
    غ: 'gh gh gh gh r',
    ق: '9 9 k k q',
    ش: 'ch',
    ط: 't',
    ص: 's s ss',
    س: 's s s ss',
    ض: 'd d d dh',
    ظ: 'd d dh',
    ذ: 'd d d dh',
    ث: 't th',
    ج: 'j j dj',
    ع: '3 3 3 3 3 a',
    ا: 'a',
    [KASRA]: 'e a a i',
    [DAMMA]: 'o ou ou',
    و: 'o ou ou',
  },
};

const VOWEL_GRAPHEME = /^[aeiou]+$/;

export function respell(
  pair: AlignedPair,
  arcs: readonly Arc[],
  dialect: Dialect,
  weight: number,
  random: Random,
): Pair | undefined {
  const habits = HABITS[dialect] ?? {};
  let latin = pair.path
    .map((arc) => {
      const { latin: grapheme, arabic } = arcs[arc];
      const spellings = habits[arabic];
      // A habit for a vowel must not replace the consonant that shares its letter, nor the reverse.
      const applies =
        grapheme !== '' && spellings && VOWEL_GRAPHEME.test(grapheme) === VOWEL_GRAPHEME.test(spellings.split(' ')[0]);
      return applies ? random.pick(spellings.split(' ')) : grapheme;
    })
    .join('');
  let { arabic } = pair;
  if (dialect === 'dz') {
    // French habits: a silent final e, and single letters for doubled ones.
    if (/[aiou][bdfklmnrstz]$/.test(latin) && random.chance(0.2)) latin += 'e';
    if (random.chance(0.5)) latin = latin.replace(/([bdfjklmnrtwyz])\1/g, '$1');
    arabic = arabic.replace(/وا$/, 'و');
  }
  return toPair(latin, arabic, { dialect, weight, origin: 'respelled', fold: pair.fold });
}
