import { wordForm } from '../../pipeline/detect/word-form.ts';
import type { Random } from '../random.ts';
import { addCount, type Tally } from './tally.ts';

/** Letters, how often a writer spells them otherwise, and how. */
type Habit = readonly [RegExp, number, ...string[]];

/** What is said of "you" is said of "him", "her" and the rest. */
export const OTHER_PRONOUNS: Habit = [
  /(?<=..)[aei]k$/g,
  0.5,
  'ak',
  'ik',
  'o',
  'o',
  'a',
  'ha',
  'na',
  'kon',
  'kom',
  'hom',
];

export const EASTERN_HABITS: readonly Habit[] = [
  [/7/g, 0.25, 'h'],
  [/5/g, 0.3, 'kh'],
  [/kh/g, 0.3, '5'],
  [/gh/g, 0.25, '8', "3'"],
  [/sh/g, 0.06, 'ch'],
  [/^2/g, 0.4, ''],
  [/(?<=[^aeiou])[iy]$/g, 0.4, 'i', 'y', 'e'],
  [/ee|ei/g, 0.35, 'i', 'e', 'ee'],
  [/oo|ou/g, 0.4, 'o', 'u', 'ou', 'oo'],
  [/(?<![aeiou])e(?![aeiou])/g, 0.12, 'i'],
  [/(?<![aeiou])i(?![aeiou])/g, 0.15, 'e', 'e', 'ee'],
  [/(?<![aeiou])o(?![aeiou])/g, 0.15, 'u', 'ou'],
  [/([^aeiou])\1/g, 0.4, '$1'],
  [/(?<=[^aeiou])[aeo](?=[^aeiou])/g, 0.12, ''],
];

/** From the Maghreb's conventions to the east's. */
export const EASTWARD: readonly Habit[] = [
  [/ch|x/g, 0.95, 'sh'],
  [/9/g, 1, '2', '2', 'q', 'k'],
  [/[48]/g, 1, 'gh', 'gh', '8'],
  [/ou/g, 0.75, 'o', 'o', 'u', 'oo'],
  [/dh/g, 0.9, 'd', 'z'],
  [/[éèê]/g, 1, 'e'],
  [/(?<=[^aeiou])i$/g, 0.4, 'y', 'e'],
];

/** Writers in a hurry leave out most short vowels. */
export const HASTE: readonly Habit[] = [
  [/(?<=[^aeiou])[aeiou](?=[^aeiou])/g, 0.5, ''],
  [/(?<=[^aeiou])i$/g, 0.5, 'y', 'y', 'e'],
  [/([^aeiou])\1/g, 0.7, '$1'],
  [/([aeo])\1/g, 0.5, '$1'],
  [/7/g, 0.25, 'h'],
  [/^2/g, 0.5, ''],
];

export const URDU_HABITS: readonly Habit[] = [
  [/aa/g, 0.6, 'a'],
  [/(?<=[^aeiou])e$/g, 0.45, 'ay', 'y', 'ey'],
  [/ee/g, 0.3, 'i'],
  [/oo/g, 0.4, 'o', 'u'],
  [/(?<=[^aeiou])[iu](?=[^aeiou])/g, 0.1, 'e', 'o'],
  [/v/g, 0.8, 'w'],
  [/(?<=[^aeiou])a(?=[^aeiou])/g, 0.15, ''],
];

/** Each word's count, shared among `draws` spellings of it. */
export function respelled(words: Tally, habits: readonly Habit[], draws: number, random: Random): Tally {
  const spellings: Tally = new Map();
  for (const [word, count] of words) {
    for (let draw = 0; draw < draws; draw++) {
      const spelling = habits.reduce(
        (text, [letters, rate, ...others]) =>
          text.replace(letters, (found) => (random.chance(rate) ? random.pick(others).replace('$1', found[0]) : found)),
        word,
      );
      if (spelling) addCount(spellings, wordForm(spelling), count);
    }
  }
  return spellings;
}

export function withoutAccents(word: string): string {
  return word.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ı', 'i').replaceAll('ħ', 'h');
}
