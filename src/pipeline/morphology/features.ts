import type { Features } from '../types.ts';

// Features travel through the tables as nine bits: two each for person, gender, number and aspect, then negation.
const PERSON = 0b11;
const GENDER = 0b11 << 2;
const NUMBER = 0b11 << 4;
const ASPECT = 0b11 << 6;
const NEGATED = 1 << 8;

const BITS_OF_LETTER: Record<string, number> = {
  1: 1,
  2: 2,
  3: 3,
  m: 1 << 2,
  f: 2 << 2,
  s: 1 << 4,
  d: 2 << 4,
  p: 3 << 4,
  P: 1 << 6,
  I: 2 << 6,
  C: 3 << 6,
  N: NEGATED,
};

/** Reads a code such as `3fsP`: person, m/f, s/d/p, then Perfective, Imperfective or Command, and N if negated. */
export function packFeatures(code: string): number {
  let bits = 0;
  for (const letter of code) {
    if (!(letter in BITS_OF_LETTER)) throw new Error(`"${letter}" in "${code}" is not a feature.`);
    bits |= BITS_OF_LETTER[letter];
  }
  return bits;
}

/** An ending overrides its prefix (ي is singular until وا follows), and a stem with features of its own both. */
export function combineFeatures(prefix: number, stem: number, suffix: number): number {
  if (stem !== 0) return stem | ((prefix | suffix) & NEGATED);
  const field = (mask: number): number => suffix & mask || prefix & mask;
  return field(PERSON) | field(GENDER) | field(NUMBER) | field(ASPECT) | field(NEGATED);
}

export function isSameAspect(first: number, second: number): boolean {
  return ((first ^ second) & ASPECT) === 0;
}

const UNPACKED: readonly Features[] = Array.from({ length: 2 * NEGATED }, (_, bits) => {
  const all: Features = {
    person: ([undefined, 1, 2, 3] as const)[bits & PERSON],
    gender: ([undefined, 'masculine', 'feminine'] as const)[(bits & GENDER) >> 2],
    number: ([undefined, 'singular', 'dual', 'plural'] as const)[(bits & NUMBER) >> 4],
    aspect: ([undefined, 'perfective', 'imperfective', 'imperative'] as const)[(bits & ASPECT) >> 6],
    negated: bits & NEGATED ? true : undefined,
  };
  return Object.freeze(Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)));
});

export function unpackFeatures(bits: number): Features {
  return UNPACKED[bits];
}
