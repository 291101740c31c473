import { type Compatibility, STEM_CATEGORIES } from '../../pipeline/morphology/model.ts';
import type { AffixCategory } from './affix.ts';

/** The endings that each person's prefix takes in the imperfective, besides none. */
const AGREEING_ENDINGS: Record<string, readonly string[]> = {
  '1': ['p'],
  '1p': [],
  '2': ['p', 'fs', 'd', 'fp'],
  '3': ['p', 'd', 'fp'],
  '3f': [],
};

/** ش is this much likelier after an attached ما than without one. */
const NEGATION_AFFINITY = 12;

function affinity(prefix: AffixCategory, suffix: AffixCategory): number {
  if (prefix.definite && suffix.definite) return 0;
  if (prefix.agreement && suffix.agreement && !AGREEING_ENDINGS[prefix.agreement].includes(suffix.agreement)) return 0;
  return prefix.negated && suffix.negated ? NEGATION_AFFINITY : 1;
}

export function buildCompatibility(
  prefixes: readonly AffixCategory[],
  suffixes: readonly AffixCategory[],
): Compatibility {
  const withStems = (categories: readonly AffixCategory[]): Uint8Array =>
    Uint8Array.from(categories.flatMap(({ stems }) => STEM_CATEGORIES.map((stem) => Number(stems.includes(stem)))));
  return {
    suffixCategories: suffixes.length,
    stemPrefix: withStems(prefixes),
    stemSuffix: withStems(suffixes),
    prefixSuffix: Uint8Array.from(prefixes.flatMap((prefix) => suffixes.map((suffix) => affinity(prefix, suffix)))),
  };
}
