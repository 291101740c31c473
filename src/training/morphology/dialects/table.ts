import type { Tag } from '../../../pipeline/morphology/model.ts';

/**
 * Each slot lists its affixes, commonest first, as `written[=cited][:features]`. `cited` is how the affix appears
 * among the segments, `0` is an affix with no letters, and the feature codes are those of `packFeatures`.
 */
export interface Affixes {
  conjunctions: string;
  /** Before nouns; the vocative يا goes here too. */
  prepositions: string;
  articles: string;
  /** Before verbs and prepositions. */
  negations: string;
  /** Before the imperfective's person prefix. */
  tenseMarkers: string;
  personPrefixes: string;
  /** Make a verb passive. */
  passives: string;
  perfectiveEndings: string;
  imperfectiveEndings: string;
  nounEndings: string;
  objects: string;
  /** Also follow prepositions, and ل as a verb's indirect object. */
  possessives: string;
  negativeEndings: string;
}

/**
 * Lists of `lemma[,other spelling…][:features]`. A form that ends in `+` may take a pronoun, and one that ends in `-`
 * occurs only before one. `_` is a space.
 */
export type FunctionWords = Partial<Record<Tag, string>>;

/** Lists of `lemma[=other spelling…][,plural…][/root]`. */
export interface Vocabulary {
  verbs?: string;
  nouns?: string;
  /** Adjectives, and nouns for people and animals: the feminine in ة is one of their forms. */
  gendered?: string;
  /** Loans and names have no root.  */
  loans?: string;
  loanVerbs?: string;
  names?: string;
}

export interface DialectTable {
  affixes: Affixes;
  functionWords: readonly FunctionWords[];
  vocabulary: readonly Vocabulary[];
  /** Noun patterns that MSA lacks, with 1, 2 and 3 for the radicals. */
  patterns?: string;
}

export function entriesOf(list = ''): string[] {
  return list.split(/\s+/).filter((entry) => entry !== '');
}

/** Harrat's method: keep another variety's affixes, less some and plus others. */
export function adapt(base: Affixes, { drop = {}, add = {} }: Record<string, Partial<Affixes>>): Affixes {
  const adapted = { ...base };
  for (const slot of Object.keys(base) as (keyof Affixes)[]) {
    const kept = new Set(entriesOf(base[slot]));
    for (const affix of entriesOf(drop[slot])) {
      if (!kept.delete(affix)) throw new Error(`Cannot drop "${affix}": it is not among the ${slot}.`);
    }
    adapted[slot] = [...kept, ...entriesOf(add[slot])].join(' ');
  }
  return adapted;
}
