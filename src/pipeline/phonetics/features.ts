import type { Observation } from '../crf/model.ts';
import { type Dialect, isMaghrebi } from '../dialect.ts';
import { hashText, mix } from '../hash.ts';
import { fitsWriting, type Query } from './evidence.ts';
import type { Letter } from './letters.ts';
import type { Entry } from './lexicon.ts';
import { varietyOf } from './model.ts';
import { canRead, LABELS } from './segment.ts';

/** Cherifi's best window: this many letters on each side. */
export const WINDOW = 3;

const EDGE = 1;
const LONGEST_RUN = 3;
const ALL_LABELS = LABELS.map((_, index) => index);
/** The letters of patterns and affixes. The rest are mostly radicals, which say little about the vowels. */
const PATTERN_LETTER = /[اأإآويىةتمنسهءئ]/;

function shapeOf(char: string): number {
  return (PATTERN_LETTER.test(char) ? char : 'ف').charCodeAt(0);
}

function marksOf({ vowel, tanwin, sukun, shadda, daggerAlef }: Letter): number {
  return hashText(Number(tanwin) + 2 * Number(sukun) + 4 * Number(shadda) + 8 * Number(daggerAlef), vowel);
}

function hashRun(seed: number, symbols: readonly number[], first: number, last: number): number {
  let hash = seed;
  for (let at = first; at <= last; at++) hash = mix(hash, symbols[at] ?? EDGE);
  return hash;
}

/** Each letter in the window, the short runs through its middle, and the shape of each smaller window. */
function windowFeatures(letters: readonly number[], shapes: readonly number[], at: number, radius: number): number[] {
  const features: number[] = [];
  for (let offset = -radius; offset <= radius; offset++) {
    const longest = offset > 0 ? offset : Math.min(radius, offset + LONGEST_RUN - 1);
    for (let last = offset; last <= longest; last++) {
      if (last === offset || last >= 0) features.push(hashRun(mix(7, offset), letters, at + offset, at + last));
    }
  }
  for (let reach = 1; reach <= radius; reach++) {
    features.push(
      hashRun(mix(11, reach), shapes, at - reach, at + reach),
      hashRun(mix(13, reach), shapes, at - reach, at),
      hashRun(mix(17, reach), shapes, at, at + reach),
    );
  }
  return features;
}

/** Each feature once for all the varieties, which share their patterns, and once for this one, which has its own vowels. */
function withOwnCopies(features: readonly number[], dialect: Dialect): number[] {
  const seed = hashText(19, varietyOf(dialect));
  return [...features, ...features.map((feature) => mix(seed, feature))];
}

/** The paper's features for a word without marks: nothing but the letters in the window. */
export function observeLetters(query: Query, radius: number): (Observation & { features: number[] })[] {
  const letters = query.letters.map(({ char }) => char.charCodeAt(0));
  const shapes = query.letters.map(({ char }) => shapeOf(char));
  return letters.map((_, at) => ({
    features: withOwnCopies(windowFeatures(letters, shapes, at, radius), query.dialect),
    allowed: ALL_LABELS.filter((label) => fitsWriting(query, at, LABELS[label])),
  }));
}

/** Adds the whole stem's shape, its class, and how the other dictionaries read it. */
export function observeUnvowelled(query: Query, elsewhere: readonly (Entry | undefined)[]): Observation[] {
  const { letters, wordClass, dialect } = query;
  const shapes = letters.map(({ char }) => shapeOf(char));
  const shape = hashRun(23, shapes, 0, shapes.length);
  const outline = letters.reduce((hash, { char }) => mix(hash, 'اويىة'.includes(char) ? char.charCodeAt(0) : 0), 29);
  const family = isMaghrebi(dialect) ? 'west' : dialect === 'msa' ? 'msa' : 'east';
  const [standard, rival, sister] = elsewhere;
  const observations = observeLetters(query, WINDOW);
  for (const [at, { features }] of observations.entries()) {
    const place = at === letters.length - 1 ? 'last' : Math.min(at, 2);
    const [first, second, third] = [standard, rival, sister].map((entry) => entry?.labels[at] ?? '?');
    const next = (entry?: Entry): string => entry?.labels[at + 1] ?? '?';
    const readings = [
      `standard ${first} ${place}`,
      `standard ${first} ${next(standard)} ${place} ${standard?.wordClass}`,
      `rival ${first} ${second}`,
      `sister ${third} ${place}`,
      `sister ${third} ${next(sister)}`,
      `both ${first} ${third}`,
      `class ${wordClass} ${place} ${shapes[at]}`,
    ].map((feature) => hashText(hashText(31, family), feature));
    const whole = [mix(shape, at), mix(outline, at), hashText(mix(shape, at), wordClass)];
    features.push(...withOwnCopies([...whole, ...readings], dialect));
  }
  return observations;
}

/** The paper's features for a word with its marks. */
export function observeMarks(
  written: readonly Letter[],
  dialect: Dialect,
  radius: number,
): (Observation & { features: number[] })[] {
  const letters = written.map((letter) => mix(marksOf(letter), letter.char.charCodeAt(0)));
  const shapes = written.map((letter) => mix(marksOf(letter), shapeOf(letter.char)));
  return written.map((letter, at) => ({
    features: withOwnCopies([mix(37, marksOf(letter)), ...windowFeatures(letters, shapes, at, radius)], dialect),
    allowed: ALL_LABELS.filter((label) => canRead(letter.char, LABELS[label])),
  }));
}

/** Adds the rules' reading, so that the CRF has only to learn where speech departs from it. */
export function observeVowelled(letters: readonly Letter[], ruled: readonly string[], dialect: Dialect): Observation[] {
  const observations = observeMarks(letters, dialect, WINDOW);
  for (const [at, { features }] of observations.entries()) {
    const rule = hashText(41, ruled[at]);
    // Repeated, the rule gains weight faster than the window, which would otherwise learn the words by heart.
    features.push(...withOwnCopies([rule, rule, rule, mix(rule, shapeOf(letters[at].char))], dialect));
  }
  return observations;
}
