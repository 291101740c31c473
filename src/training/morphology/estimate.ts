import { DIALECTS, type Dialect, isMaghrebi } from '../../pipeline/dialect.ts';
import { chanceOfLetters } from '../../pipeline/morphology/guesses.ts';
import { Splitter } from '../../pipeline/morphology/splitter.ts';
import type { Affix } from './affix.ts';
import { Lattice, type Weights } from './lattice.ts';
import { classOf, type Lexeme, type Origin } from './lexicon.ts';
import type { AffixTables, StemTable } from './tables.ts';

export type WordCounts = Record<Dialect, ReadonlyMap<string, number>>;

export interface Estimate {
  /** For each dialect, in the order of `DIALECTS`. */
  weights: Weights[];
  lattices: Lattice[];
  /** The probability of each word of each lattice. */
  explained: Float64Array[];
  /** How many occurrences each stem was given, in all the texts. */
  evidence: Float64Array;
}

/** Rounds in which a lexeme's stems keep their expected shares, so that its clear forms decide its unclear ones. */
const TIED_ROUNDS = 4;
const TIED_SHARE = 0.25;
/**
 * Until the last round, counts are raised to this power, so that a lexeme is known by how many of its forms occur.
 * With true counts, the rare adjective قلبي would grow to explain how often people write "my heart".
 */
const DAMPING = 0.4;
const LAST_DAMPING = 0.9;
/** The share of running words that the lexicon is not expected to know. */
const UNKNOWN_SHARE = 0.005;
/** The share of every dialect's probability that is spread by the priors, so that no word has none. */
const PRIOR_SHARE = 0.02;

/** Learns how often each stem and affix occurs in each dialect from word counts alone, by expectation maximisation. */
export function estimate(affixes: AffixTables, table: StemTable, texts: WordCounts, rounds: number): Estimate {
  const splitter = new Splitter({ ...affixes.tables, stems: table.rows });
  const lattices = DIALECTS.map((dialect) => {
    const lattice = new Lattice(splitter, table);
    const favour = favourListedWords(splitter, table, DIALECTS.indexOf(dialect));
    for (const [word, count] of texts[dialect]) lattice.add(word, count, favour);
    return lattice;
  });
  const priors = DIALECTS.map((_, column) => stemPriors(table, column));
  const noCounts = {
    prefixes: new Float64Array(affixes.prefixes.length),
    suffixes: new Float64Array(affixes.suffixes.length),
  };
  let weights = priors.map((stems, column) => ({ stems, ...affixWeights(affixes, column, noCounts) }));
  let counts: ReturnType<Lattice['expect']>[] = [];
  for (let round = 0; round < rounds; round++) {
    const isLast = round === rounds - 1;
    counts = lattices.map((lattice, column) =>
      lattice.expect(
        weights[column],
        isLast ? LAST_DAMPING : DAMPING,
        (length) => UNKNOWN_SHARE * chanceOfLetters(length),
      ),
    );
    const own = counts.map(({ stems }) =>
      normalised(tied(table, stems, round < TIED_ROUNDS && !isLast ? 1 : TIED_SHARE)),
    );
    weights = DIALECTS.map((dialect, column) => {
      const stems = smoothed(dialect, own, priors[column], texts);
      if (!isLast) applyTrust(table, stems, column);
      return { stems, ...affixWeights(affixes, column, counts[column]) };
    });
  }
  const evidence = Float64Array.from(table.stems, (_, row) => counts.reduce((sum, { stems }) => sum + stems[row], 0));
  return { weights, lattices, explained: counts.map(({ explained }) => explained), evidence };
}

/** Where a word is a listed one with a short clitic (وهي, عيني), little of its count goes to rare homographs. */
function favourListedWords(
  splitter: Splitter,
  { lexemes, stems, rows }: StemTable,
  column: number,
): (split: number, length: number) => number {
  const lexemeOf = (split: number): Lexeme => lexemes[rows.lexeme[splitter.stem[split]]];
  let listed: Lexeme | undefined;
  return (split, length) => {
    if (split === 0) {
      listed = undefined;
      for (let other = 0; other < splitter.count; other++) {
        const isPlain = stems[splitter.stem[other]].share >= 0.3 && splitter.start[other] <= 1;
        const isLong = splitter.end[other] - splitter.start[other] >= (isFunctionWord(lexemeOf(other)) ? 2 : 3);
        if (isPlain && isLong && lexemeOf(other).listed[column] && length - splitter.end[other] <= 1)
          listed = lexemeOf(other);
      }
    }
    if (stems[splitter.stem[split]].labelledOnly) return 0;
    return listed && lexemeOf(split).origin !== 'spoken' ? 0.1 : 1;
  };
}

const isFunctionWord = ({ tag, stems }: Lexeme): boolean =>
  classOf(tag) === 'function' || /particle|[hH]ost/.test(stems[0]?.category ?? '');

/** Verbs whose imperfective is spelled as that of a commoner one: أخرج as خرج, and قوّل as قال. */
function isOvershadowed({ tag, lemma, root }: Lexeme): boolean {
  return tag === 'VERB' && ((lemma[0] === 'أ' && root?.[0] !== 'ء') || /^.[وي][^ىاي]$/.test(lemma));
}

const PRIOR_OF_ORIGIN: Record<Origin, number> = { dictionary: 1, regional: 3, spoken: 10, induced: 1, labelled: 0 };
const TRUST_OF_ORIGIN: Record<Origin, number> = {
  dictionary: 0.6,
  regional: 0.8,
  spoken: 1,
  induced: 0.5,
  labelled: 0,
};
const MSA = DIALECTS.indexOf('msa');

function lexemePrior(lexeme: Lexeme, column: number): number {
  if (isFunctionWord(lexeme)) return lexeme.listed[column] ? 300 : 3;
  if (lexeme.listed[column]) return 120;
  return PRIOR_OF_ORIGIN[lexeme.origin] * (lexeme.tag === 'PROPN' || isOvershadowed(lexeme) ? 0.3 : 1);
}

function stemPriors({ lexemes, stems, rows }: StemTable, column: number): Float64Array {
  const ofLexemes = lexemes.map((lexeme) => lexemePrior(lexeme, column));
  return normalised(
    Float64Array.from(stems, ({ share, labelledOnly }, row) =>
      labelledOnly ? 0 : share * ofLexemes[rows.lexeme[row]],
    ),
  );
}

/** Left alone, a rare word would take over the forms that it shares with a common one. */
function applyTrust({ lexemes, rows }: StemTable, weights: Float64Array, column: number): void {
  const trust = lexemes.map((lexeme) => {
    // A function word has few forms, so damping understates it.
    if (isFunctionWord(lexeme)) return lexeme.listed[column] ? 8 : lexeme.listed[MSA] ? 2 : 0.4;
    if (lexeme.listed[column]) return 1.5;
    return TRUST_OF_ORIGIN[lexeme.origin] * (isOvershadowed(lexeme) ? 0.5 : 1);
  });
  for (let row = 0; row < weights.length; row++) weights[row] *= trust[rows.lexeme[row]];
}

/** Moves `share` of each lexeme's count onto its stems in their expected proportions. */
export function tied({ lexemes, stems, rows }: StemTable, counts: Float64Array, share: number): Float64Array {
  const totals = new Float64Array(lexemes.length);
  const shares = new Float64Array(lexemes.length);
  const expected = (row: number): number => (stems[row].labelledOnly ? 0 : stems[row].share);
  for (let row = 0; row < counts.length; row++) {
    totals[rows.lexeme[row]] += counts[row];
    shares[rows.lexeme[row]] += expected(row);
  }
  return counts.map((count, row) => {
    const lexeme = rows.lexeme[row];
    return shares[lexeme] === 0
      ? count
      : (1 - share) * count + (share * totals[lexeme] * expected(row)) / shares[lexeme];
  });
}

export function normalised(values: Float64Array): Float64Array {
  const total = values.reduce((sum, value) => sum + value, 0);
  return total === 0 ? values : values.map((value) => value / total);
}

/** A dialect with little text leans on its neighbours, each by how much text it has. */
function smoothed(
  dialect: Dialect,
  own: readonly Float64Array[],
  prior: Float64Array,
  texts: WordCounts,
): Float64Array {
  const mixture = normalised(
    Float64Array.from(DIALECTS, (other) => {
      const isNeighbour = dialect !== 'msa' && other !== 'msa' && isMaghrebi(other) === isMaghrebi(dialect);
      return texts[other].size ** 0.25 * (other === dialect ? 1 : isNeighbour ? 0.15 : 0.02);
    }),
  );
  const stems = prior.map((probability) => PRIOR_SHARE * probability);
  for (const [column, share] of mixture.entries()) {
    const theirs = own[column];
    for (let row = 0; row < stems.length; row++) stems[row] += share * theirs[row];
  }
  return stems;
}

export function affixWeights(
  { choices, prefixes, suffixes }: AffixTables,
  column: number,
  counts: Omit<Weights, 'stems'>,
): Omit<Weights, 'stems'> {
  const choiceCounts = new Float64Array(choices.list.length);
  const tally = (affixes: readonly Affix[], rowCounts: Float64Array): void => {
    for (let row = 0; row < affixes.length; row++) {
      if (rowCounts[row] > 0) for (const choice of affixes[row].choices) choiceCounts[choice] += rowCounts[row];
    }
  };
  tally(prefixes, counts.prefixes);
  tally(suffixes, counts.suffixes);
  const probabilities = choices.probabilities(column, choiceCounts);
  const weigh = (affixes: readonly Affix[]): Float64Array =>
    Float64Array.from(affixes, (affix) =>
      affix.choices.reduce((product, choice) => product * probabilities[choice], 1),
    );
  return { prefixes: weigh(prefixes), suffixes: weigh(suffixes) };
}
