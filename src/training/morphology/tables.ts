import { DIALECTS } from '../../pipeline/dialect.ts';
import { packFeatures } from '../../pipeline/morphology/features.ts';
import { type AffixRows, type KeyedRows, STEM_CATEGORIES, STEM_COLUMNS } from '../../pipeline/morphology/model.ts';
import { spellingFlags } from '../../pipeline/morphology/spelling.ts';
import type { Tables } from '../../pipeline/morphology/splitter.ts';
import { packWords } from '../../pipeline/morphology/word-list.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Affix, AffixCategory } from './affix.ts';
import { buildCompatibility } from './compatibility.ts';
import type { Lexeme, Stem } from './lexicon.ts';
import { Choices } from './morphs.ts';
import { buildPrefixes } from './prefixes.ts';
import { buildSuffixes } from './suffixes.ts';

/** Numbers strings in the order of their first use, from '' as 0. */
export class Labels {
  readonly #numbers = new Map([['', 0]]);

  get list(): string[] {
    return [...this.#numbers.keys()];
  }

  number(label = ''): number {
    const number = this.#numbers.get(label) ?? this.#numbers.size;
    this.#numbers.set(label, number);
    return number;
  }
}

/** Sorts items by their folded letters, into the rows of a table. */
export function keyedRows<Item>(
  items: readonly Item[],
  describe: (item: Item) => { letters: string; features: string },
): { sorted: Item[]; rows: KeyedRows } {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = foldArabic(describe(item).letters);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  const keys = [...groups.keys()].sort();
  const sorted = keys.flatMap((key) => groups.get(key) ?? []);
  const rows = {
    keys: packWords(keys),
    rowCounts: Uint8Array.from(keys, (key) => groups.get(key)?.length ?? 0),
    features: Uint16Array.from(sorted, (item) => packFeatures(describe(item).features)),
    spelling: Uint8Array.from(sorted, (item) => spellingFlags(describe(item).letters)),
  };
  return { sorted, rows };
}

/** The affixes of every dialect, in the order of their rows. Their costs are left to estimation. */
export class AffixTables {
  readonly choices: Choices = new Choices();
  readonly labels: Labels = new Labels();
  readonly prefixes: readonly Affix[];
  readonly suffixes: readonly Affix[];
  readonly tables: Omit<Tables, 'stems'>;

  constructor() {
    const prefixes = this.#compile(buildPrefixes(this.choices));
    const suffixes = this.#compile(buildSuffixes(this.choices));
    this.prefixes = prefixes.sorted;
    this.suffixes = suffixes.sorted;
    this.tables = {
      prefixes: prefixes.rows,
      suffixes: suffixes.rows,
      compatibility: buildCompatibility(prefixes.categories, suffixes.categories),
    };
  }

  #compile(affixes: readonly Affix[]): { sorted: Affix[]; rows: AffixRows; categories: AffixCategory[] } {
    // Each affix is whole in some dialect: none has one dialect's ending and another's pronoun.
    const { list } = this.choices;
    const whole = affixes.filter(({ choices }) =>
      DIALECTS.some((_, column) => choices.every((choice) => list[choice].priors[column] > 0)),
    );
    const { sorted, rows } = keyedRows(whole, ({ written, features }) => ({ letters: written, features }));
    const categories = new Labels();
    const category = Uint8Array.from(sorted, (affix) => categories.number(JSON.stringify(affix.category)) - 1);
    return {
      sorted,
      categories: categories.list.slice(1).map((json) => JSON.parse(json) as AffixCategory),
      rows: {
        ...rows,
        category,
        costs: new Uint8Array(sorted.length * DIALECTS.length),
        clitics: Uint16Array.from(sorted, ({ clitics }) => this.labels.number(clitics.join('+'))),
        inflection: Uint16Array.from(sorted, ({ inflection }) => this.labels.number(inflection)),
      },
    };
  }
}

export interface StemTable {
  lexemes: readonly Lexeme[];
  /** In the order of the rows. */
  stems: readonly Stem[];
  rows: Tables['stems'];
}

/** The costs and patterns are left to be filled. */
export function stemTable(lexemes: readonly Lexeme[]): StemTable {
  const { sorted, rows } = keyedRows(
    lexemes.flatMap(({ stems }, lexeme) => stems.map((stem) => ({ stem, lexeme }))),
    ({ stem }) => ({ letters: stem.letters, features: stem.features ?? '' }),
  );
  return {
    lexemes,
    stems: sorted.map(({ stem }) => stem),
    rows: {
      ...rows,
      category: Uint8Array.from(sorted, ({ stem }) => STEM_CATEGORIES.indexOf(stem.category)),
      costs: new Uint8Array(sorted.length * STEM_COLUMNS),
      lexeme: Uint32Array.from(sorted, ({ lexeme }) => lexeme),
      pattern: new Uint16Array(sorted.length),
    },
  };
}
