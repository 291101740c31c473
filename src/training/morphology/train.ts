import { DIALECTS } from '../../pipeline/dialect.ts';
import { costOf, type LexemeRows, type MorphologyModel, STEM_COLUMNS, TAGS } from '../../pipeline/morphology/model.ts';
import { PatternMatcher } from '../../pipeline/morphology/patterns.ts';
import { packWords } from '../../pipeline/morphology/word-list.ts';
import type { Corpus } from '../corpus.ts';
import { buildLexicon } from './build-lexicon.ts';
import { allPatterns, rootRows } from './build-patterns.ts';
import { plainLemma } from './dictionaries.ts';
import { affixWeights, type Estimate, estimate, type WordCounts } from './estimate.ts';
import { induceLexemes } from './induce.ts';
import { inducePatterns } from './induce-patterns.ts';
import { labelledWord } from './labelled-words.ts';
import type { Weights } from './lattice.ts';
import {
  attestedRows,
  countLabelled,
  labelledStemWeights,
  learnTransitions,
  observe,
  tunisianLemmas,
} from './learn-labelled.ts';
import type { Lexeme, Lexicon } from './lexicon.ts';
import { AffixTables, type Labels, type StemTable, stemTable } from './tables.ts';
import { patternName } from './templates.ts';

const ROUNDS_BEFORE_INDUCTION = 4;
const ROUNDS = 8;

/** The occurrences that a tentative stem must be given to stay. */
const LEAST_EVIDENCE = 0.5;

/** The labelled messages' part in the Tunisian affix weights. */
const LABELLED_AFFIX_SHARE = 0.6;

/** People mix dialects, and `auto` can be wrong, so an affix has at least this part of its weight at home. */
const BORROWED_SHARE = 0.015;

export function trainAnalyser(corpus: Corpus): MorphologyModel {
  const texts = readTexts(corpus);
  const affixes = new AffixTables();
  const { lexicon, roots } = buildLexicon(corpus);
  const inducedPatterns = induce(lexicon, affixes, texts);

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
    prefixes: { ...prefixes, costs: affixCosts(estimated.weights.map((weights) => weights.prefixes)) },
    stems,
    suffixes: { ...suffixes, costs: affixCosts(estimated.weights.map((weights) => weights.suffixes)) },
    compatibility,
    lexemes: {
      ...lexemeRows(lexemes, [...rootWeights.keys()], affixes.labels),
      tunisianLemmas: tunisianLemmas(observations, commonest),
    },
    roots: rootRows(rootWeights),
    patterns: allPatterns(
      lexemes.filter(({ origin }) => origin !== 'labelled'),
      inducedPatterns,
    ),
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
    return [dialect, new Map(counts.map(([word, count]) => [word, (2 * count) / least]))];
  });
  return Object.fromEntries(entries);
}

/** Adds the words and roots that the texts hold, and returns their new patterns. */
function induce(lexicon: Lexicon, affixes: AffixTables, texts: WordCounts): string[] {
  const table = stemTable(lexicon.lexemes);
  const estimated = estimate(affixes, table, texts, ROUNDS_BEFORE_INDUCTION);
  const roots = rootRows(weighRoots(table.lexemes, lexemeFrequencies(table, estimated)));
  induceLexemes(lexicon, affixes, table, estimated, new PatternMatcher(allPatterns(table.lexemes), roots));
  return inducePatterns(lexicon.lexemes);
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

function affixCosts(columns: readonly Float64Array[]): Uint8Array {
  const rows = Array.from(columns[0], (_, row) => {
    const weights = columns.map((column) => column[row]);
    const borrowed = BORROWED_SHARE * Math.max(...weights);
    return weights.map((weight) => costOf(Math.max(weight, borrowed)));
  });
  return Uint8Array.from(rows.flat());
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
  lexemes: readonly Lexeme[],
  roots: readonly string[],
  labels: Labels,
): Omit<LexemeRows, 'tunisianLemmas'> {
  const rootNumbers = new Map(roots.map((root, index) => [root, index + 1]));
  return {
    lemmas: packWords(lexemes.map(({ lemma }) => lemma)),
    tag: Uint8Array.from(lexemes, ({ tag }) => TAGS.indexOf(tag)),
    root: Uint16Array.from(lexemes, ({ root }) => rootNumbers.get(root ?? '') ?? 0),
    pattern: Uint16Array.from(lexemes, ({ lemma, root }) => labels.number(root && patternName(lemma, root))),
    derived: Uint8Array.from(lexemes, ({ origin, root }) => Number(origin === 'induced' && root !== undefined)),
  };
}
