import type { Dialect } from '../../pipeline/dialect.ts';
import type { Arc } from '../../pipeline/transliterate/model.ts';
import type { Random } from '../random.ts';
import type { AlignedPair } from './align.ts';
import { asLocalsWrite, type Usage } from './as-written.ts';
import { foldOfWord, type Pair, toPair } from './pairs.ts';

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

/** The Tunisian pairs follow a standard spelling; Algerians write what they say. Keys are `latin:arabic`. */
const AS_PRONOUNCED: Record<string, string> = {
  'o:ه': 'و',
  'ou:ه': 'و',
  'u:ه': 'و',
  'w:ه': 'و',
  'o:وا': 'و',
  'ou:وا': 'و',
  'u:وا': 'و',
  'w:وا': 'و',
  'd:ذ': 'د',
  't:ث': 'ت',
};

export function respell(
  pair: AlignedPair,
  arcs: readonly Arc[],
  dialect: Dialect,
  weight: number,
  usage: Usage,
  random: Random,
): Pair | undefined {
  const habits = HABITS[dialect] ?? {};
  const respelled = pair.path.map((arc) => respellArc(arcs[arc], habits, random));
  const latin = respelled.map((arc) => arc.latin).join('');
  // A Moroccan word is listed about once, so only its respellings show a known word in a new spelling.
  const fold = pair.dialect === 'ma' ? foldOfWord('respelled', pair.arabic) : pair.fold;
  const rest = { dialect, weight, origin: 'respelled', fold } as const;
  if (dialect !== 'dz') return toPair(latin, pair.arabic, rest);
  const pronounced = respelled.map((arc) => ({
    ...arc,
    arabic: AS_PRONOUNCED[`${arc.latin}:${arc.arabic}`] ?? arc.arabic,
  }));
  return toPair(withFrenchHabits(latin, random), withoutSilentAlef(asLocalsWrite(pronounced, usage)), rest);
}

export function withoutSilentAlef(arabic: string): string {
  return arabic.replace(/(?<=..)وا$/, 'و');
}

function respellArc(arc: Arc, habits: Habits, random: Random): Arc {
  const spellings = habits[arc.arabic]?.split(' ');
  // A habit for a vowel must not replace the consonant that shares its letter, nor the reverse.
  const applies = arc.latin !== '' && spellings && VOWEL_GRAPHEME.test(arc.latin) === VOWEL_GRAPHEME.test(spellings[0]);
  return applies ? { latin: random.pick(spellings), arabic: arc.arabic } : arc;
}

/** A silent final e, and single letters for doubled ones. */
function withFrenchHabits(latin: string, random: Random): string {
  const ended = /[aiou][bdfklmnrstz]$/.test(latin) && random.chance(0.2) ? `${latin}e` : latin;
  return random.chance(0.5) ? ended.replace(/([bdfjklmnrtwyz])\1/g, '$1') : ended;
}
