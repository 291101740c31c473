import { DIALECTS, type Dialect, isMaghrebi } from '../../pipeline/dialect.ts';
import { chanceOfLetters } from '../../pipeline/morphology/guesses.ts';
import { Splitter } from '../../pipeline/morphology/splitter.ts';
import type { Affix } from './affix.ts';
import { Lattice, type Weights } from './lattice.ts';
import { classOf, type Lexeme } from './lexicon.ts';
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
const TIED_ROUNDS = 2;
const TIED_SHARE = 0.25;
/** The share of running words that the lexicon is not expected to know. */
const UNKNOWN_SHARE = 0.012;
/** The share of every dialect's probability that is spread by the priors, so that no word has none. */
const PRIOR_SHARE = 0.01;

/** Learns how often each stem and affix occurs in each dialect from word counts alone, by expectation maximisation. */
export function estimate(affixes: AffixTables, table: StemTable, texts: WordCounts, rounds: number): Estimate {
  const splitter = new Splitter({ ...affixes.tables, stems: table.rows });
  const lattices = DIALECTS.map((dialect) => {
    const lattice = new Lattice(splitter, table);
    const isUnlabelled = (split: number): boolean => !table.stems[splitter.stem[split]].labelledOnly;
    for (const [word, count] of texts[dialect]) lattice.add(word, count, isUnlabelled);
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
    counts = lattices.map((lattice, column) =>
      lattice.expect(weights[column], (length) => UNKNOWN_SHARE * chanceOfLetters(length)),
    );
    const isLast = round === rounds - 1;
    const own = counts.map(({ stems }) => normalised(tied(table, stems, round < TIED_ROUNDS ? 1 : TIED_SHARE)));
    weights = DIALECTS.map((dialect, column) => {
      const stems = smoothed(dialect, own, priors[column], texts);
      if (!isLast) distrust(table, stems, column);
      return { stems, ...affixWeights(affixes, column, counts[column]) };
    });
  }
  const evidence = Float64Array.from(table.stems, (_, row) => counts.reduce((sum, { stems }) => sum + stems[row], 0));
  return { weights, lattices, explained: counts.map(({ explained }) => explained), evidence };
}

const isFunctionWord = ({ tag, stems }: Lexeme): boolean =>
  classOf(tag) === 'function' || /particle|[hH]ost/.test(stems[0]?.category ?? '');

function lexemePrior(lexeme: Lexeme, column: number): number {
  if (isFunctionWord(lexeme)) return lexeme.listed[column] ? 2000 : 3;
  if (lexeme.listed[column]) return 100;
  if (lexeme.tag === 'PROPN') return lexeme.origin === 'dictionary' ? 0.3 : 10;
  // The imperfective of form IV is spelled as that of form I, which the dialects prefer.
  const isFormFour = lexeme.tag === 'VERB' && lexeme.lemma[0] === 'أ' && lexeme.root?.[0] !== 'ء';
  return (lexeme.origin === 'spoken' ? 10 : 1) * (isFormFour ? 0.2 : 1);
}

function stemPriors({ lexemes, stems, rows }: StemTable, column: number): Float64Array {
  const ofLexemes = lexemes.map((lexeme) => lexemePrior(lexeme, column));
  return normalised(
    Float64Array.from(stems, ({ share, labelledOnly }, row) =>
      labelledOnly ? 0 : share * ofLexemes[rows.lexeme[row]],
    ),
  );
}

/** Left alone, a rare word would take over every form that it shares with a common one. */
function distrust({ lexemes, rows }: StemTable, weights: Float64Array, column: number): void {
  const trust = lexemes.map((lexeme) => {
    if (lexeme.listed[column]) return 1;
    if (isFunctionWord(lexeme)) return 0.3;
    if (lexeme.origin === 'spoken') return 1;
    return lexeme.tag === 'PROPN' ? 0.4 : 0.55;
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
