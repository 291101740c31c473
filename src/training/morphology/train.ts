import { DIALECTS } from '../../pipeline/dialect.ts';
import { costOf, type LexemeRows, type MorphologyModel, STEM_COLUMNS, TAGS } from '../../pipeline/morphology/model.ts';
import { PatternMatcher } from '../../pipeline/morphology/patterns.ts';
import type { Corpus } from '../corpus.ts';
import { buildLexicon } from './build-lexicon.ts';
import { buildPatterns, nounPatterns, rootRows } from './build-patterns.ts';
import { DIALECT_TABLES } from './dialects/index.ts';
import { entriesOf } from './dialects/table.ts';
import { plainLemma } from './dictionaries.ts';
import { affixWeights, type Estimate, estimate, type WordCounts } from './estimate.ts';
import { induceLexemes } from './induce.ts';
import { inducePatterns } from './induce-patterns.ts';
import { labelledWord } from './labelled-words.ts';
import type { Weights } from './lattice.ts';
import { attestedRows, countLabelled, labelledStemWeights, learnTransitions, observe } from './learn-labelled.ts';
import type { Lexeme, Lexicon } from './lexicon.ts';
import { AffixTables, type Labels, type StemTable, stemTable } from './tables.ts';
import { patternName } from './templates.ts';

const ROUNDS_BEFORE_INDUCTION = 3;
const ROUNDS = 6;
/** Counts are raised to this power, so that a few very common words do not decide the affixes' weights. */
const DAMPING = 0.85;
/** The occurrences that a tentative stem must be given to stay. */
const LEAST_EVIDENCE = 0.5;
const DIALECT_PATTERN_PROBABILITY = 0.003;
/** The labelled messages' part in the Tunisian affix weights. */
const LABELLED_AFFIX_SHARE = 0.6;

export function trainAnalyser(corpus: Corpus): MorphologyModel {
  const texts = readTexts(corpus);
  const affixes = new AffixTables();
  const { lexicon, roots } = buildLexicon(corpus);
  const dialectPatterns = induce(lexicon, affixes, texts);

  const messages = corpus.messages('tn').map((message) => message.map(labelledWord));
  const observations = observe(
    messages.flat().filter((word) => word !== undefined),
    lexicon,
    roots,
  );

  const table = stemTable(lexicon.lexemes);
  const estimated = estimate(affixes, table, texts, ROUNDS);
  const tunisian = DIALECTS.indexOf('tn');
  const labelled = countLabelled(observations, affixes, table, estimated.weights[tunisian]);
  blendAffixes(estimated.weights[tunisian], affixWeights(affixes, tunisian, labelled));
  const columns = [...estimated.weights.map(({ stems }) => stems), labelledStemWeights(table, labelled.stems)];

  const { lexemes } = table;
  const frequencies = lexemeFrequencies(table, estimated);
  const rowOf = new Map(lexemes.map((lexeme, row) => [lexeme, row]));
  const commonest = (homographs: Lexeme[]): number =>
    homographs.map((lexeme) => rowOf.get(lexeme) ?? 0).sort((a, b) => frequencies[b] - frequencies[a])[0];
  const rootWeights = weighRoots(lexemes, frequencies);
  const stems = finalStems(table, columns, (row) => estimated.evidence[row] + labelled.stems[row], affixes.labels);
  const { prefixes, suffixes, compatibility } = affixes.tables;
  return {
    prefixes: { ...prefixes, costs: interleavedCosts(estimated.weights.map((weights) => weights.prefixes)) },
    stems,
    suffixes: { ...suffixes, costs: interleavedCosts(estimated.weights.map((weights) => weights.suffixes)) },
    compatibility,
    lexemes: lexemeRows(lexicon, lexemes, [...rootWeights.keys()], affixes.labels),
    roots: rootRows(rootWeights),
    patterns: [
      ...buildPatterns(lexemes.filter(({ origin }) => origin !== 'labelled')),
      ...dialectPatterns.flatMap((template) => nounPatterns(template, DIALECT_PATTERN_PROBABILITY)),
    ],
    attested: attestedRows(observations, commonest),
    labels: affixes.labels.list,
    transitions: learnTransitions(messages),
  };
}

function readTexts(corpus: Corpus): WordCounts {
  const entries = DIALECTS.map((dialect) => {
    const counts = [...corpus.counts(dialect)].filter(([word]) => plainLemma(word) !== '');
    const least = counts.reduce((lowest, [, count]) => Math.min(lowest, count), Number.POSITIVE_INFINITY);
    // The lists are cut at different counts; each one's rarest words weigh the same.
    return [dialect, new Map(counts.map(([word, count]) => [word, 2 * (count / least) ** DAMPING]))];
  });
  return Object.fromEntries(entries);
}

/** Adds the words and roots that the texts hold, and returns the patterns that MSA lacks. */
function induce(lexicon: Lexicon, affixes: AffixTables, texts: WordCounts): string[] {
  const table = stemTable(lexicon.lexemes);
  const estimated = estimate(affixes, table, texts, ROUNDS_BEFORE_INDUCTION);
  const listed = DIALECTS.flatMap((dialect) => entriesOf(DIALECT_TABLES[dialect].patterns));
  const patterns = [
    ...buildPatterns(table.lexemes),
    ...[...new Set(listed)].flatMap((template) => nounPatterns(template, DIALECT_PATTERN_PROBABILITY)),
  ];
  const roots = rootRows(weighRoots(table.lexemes, lexemeFrequencies(table, estimated)));
  induceLexemes(lexicon, affixes, table, estimated, new PatternMatcher(patterns, roots));
  return [...new Set([...listed, ...inducePatterns(lexicon.lexemes)])];
}

function blendAffixes(weights: Weights, labelled: Omit<Weights, 'stems'>): void {
  for (const side of ['prefixes', 'suffixes'] as const) {
    weights[side] = weights[side].map(
      (weight, row) => (1 - LABELLED_AFFIX_SHARE) * weight + LABELLED_AFFIX_SHARE * labelled[side][row],
    );
  }
}

function lexemeFrequencies({ lexemes, rows }: StemTable, { evidence }: Estimate): Float64Array {
  const frequencies = new Float64Array(lexemes.length);
  for (const [row, count] of evidence.entries()) frequencies[rows.lexeme[row]] += count;
  return frequencies;
}

/** A root that has given many words in use is the likeliest to give another. */
function weighRoots(lexemes: readonly Lexeme[], frequencies: Float64Array): Map<string, number> {
  const weights = new Map<string, number>();
  for (const [row, { root }] of lexemes.entries()) {
    if (root) weights.set(root, (weights.get(root) ?? 0) + 0.3 + Math.log1p(frequencies[row]));
  }
  return weights;
}

function interleavedCosts(columns: readonly Float64Array[]): Uint8Array {
  const costs = new Uint8Array(columns[0].length * columns.length);
  for (let cell = 0; cell < costs.length; cell++) {
    costs[cell] = costOf(columns[cell % columns.length][Math.floor(cell / columns.length)]);
  }
  return costs;
}

/** The stem table without the tentative stems that no text bore out. */
function finalStems(
  table: StemTable,
  columns: readonly Float64Array[],
  evidence: (row: number) => number,
  labels: Labels,
): MorphologyModel['stems'] {
  const rowOf = new Map(table.stems.map((stem, row) => [stem, row]));
  const { lexemes, stems, rows } = stemTable(
    table.lexemes.map((lexeme) => ({
      ...lexeme,
      stems: lexeme.stems.filter((stem) => !stem.tentative || evidence(rowOf.get(stem) ?? 0) >= LEAST_EVIDENCE),
    })),
  );
  for (const [row, stem] of stems.entries()) {
    const before = rowOf.get(stem) ?? 0;
    for (const [column, weights] of columns.entries())
      rows.costs[row * STEM_COLUMNS + column] = costOf(weights[before]);
    const { root } = lexemes[rows.lexeme[row]];
    const form = stem.letters + (stem.category === 'feminine' ? 'ة' : '');
    if (root && stem.features) rows.pattern[row] = labels.number(patternName(form, root));
  }
  return rows;
}

function lexemeRows(
  lexicon: Lexicon,
  lexemes: readonly Lexeme[],
  roots: readonly string[],
  labels: Labels,
): LexemeRows {
  const rootNumbers = new Map(roots.map((root, index) => [root, index + 1]));
  return {
    lemmas: lexemes.map(({ lemma }) => `${lemma.replaceAll(' ', '_')} `).join(''),
    tag: Uint8Array.from(lexemes, ({ tag }) => TAGS.indexOf(tag)),
    root: Uint16Array.from(lexemes, ({ root }) => rootNumbers.get(root ?? '') ?? 0),
    pattern: Uint16Array.from(lexemes, ({ lemma, root }) => labels.number(root && patternName(lemma, root))),
    derived: Uint8Array.from(lexemes, ({ origin, root }) => Number(origin === 'induced' && root !== undefined)),
    sharedKeys: Object.fromEntries(lexicon.sharedKeys),
  };
}
