import type { StemCategory } from '../../pipeline/morphology/model.ts';
import type { Choices, Morph } from './morphs.ts';

export const PERFECTIVE_STEMS: readonly StemCategory[] = [
  'perfective',
  'perfectiveThirdPerson',
  'perfectiveOtherPersons',
  'perfectiveWeak',
];
export const IMPERFECTIVE_STEMS: readonly StemCategory[] = [
  'imperfective',
  'imperfectiveInI',
  'imperfectiveInA',
  'imperfectiveInU',
];
export const NOUN_STEMS: readonly StemCategory[] = ['noun', 'gendered', 'feminine', 'plural'];

/** All that compatibility depends on. */
export interface AffixCategory {
  stems: readonly StemCategory[];
  /** Of an imperfective: the prefix's person (`1`, `1p`, `2`, `3`, `3f`), or the ending's gender and number. */
  agreement?: string;
  negated?: boolean;
  /** An article or a possessive: a noun takes one at most. */
  definite?: boolean;
}

/** A row of the prefix or suffix table, built up a morph at a time in the order of writing. */
export class Affix {
  readonly #parameters: Choices;
  written = '';
  clitics: readonly string[] = [];
  inflection = '';
  features = '';
  choices: readonly number[] = [];
  category: AffixCategory;

  constructor(parameters: Choices, stems: readonly StemCategory[]) {
    this.#parameters = parameters;
    this.category = { stems };
  }

  withClitic(context: string, morph: Morph, category: Partial<AffixCategory> = {}, atMost = 1): Affix {
    const next = this.#extended(context, morph, category, atMost);
    if (morph.cited !== '') next.clitics = [...this.clitics, morph.cited];
    return next;
  }

  withInflection(context: string, morph: Morph, category: Partial<AffixCategory> = {}, atMost = 1): Affix {
    const next = this.#extended(context, morph, category, atMost);
    next.inflection += morph.cited;
    return next;
  }

  #extended(context: string, morph: Morph, category: Partial<AffixCategory>, atMost: number): Affix {
    const next = Object.assign(new Affix(this.#parameters, []), this);
    next.written += morph.written;
    next.features += morph.features + (category.negated ? 'N' : '');
    next.choices = [...this.choices, this.#parameters.number(context, morph, atMost)];
    next.category = { ...this.category, ...category };
    return next;
  }
}
