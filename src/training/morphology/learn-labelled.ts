import { CONTEXT_TAGS, closingTag, openingTag } from '../../pipeline/morphology/context.ts';
import { packFeatures, unpackFeatures } from '../../pipeline/morphology/features.ts';
import { type AttestedRows, TAGS } from '../../pipeline/morphology/model.ts';
import { wordClass } from '../../pipeline/morphology/reading.ts';
import { Splitter } from '../../pipeline/morphology/splitter.ts';
import { packWords } from '../../pipeline/morphology/word-list.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import { addProposedStems } from './build-lexicon.ts';
import { addRegularStems, isIrregularForm, resolveLemma } from './dictionaries.ts';
import { normalised, tied } from './estimate.ts';
import type { LabelledWord } from './labelled-words.ts';
import { Lattice, type Weights } from './lattice.ts';
import { addStems, classOf, type Lexeme, type Lexicon, type Stem } from './lexicon.ts';
import { hasPluralPattern, nounStems, pluralStems } from './noun-stems.ts';
import type { RootFinder } from './root-finder.ts';
import { type AffixTables, keyedRows, type StemTable } from './tables.ts';

/** One analysis of one word, with how often the labelled messages give it. */
export interface Observation {
  word: LabelledWord;
  count: number;
  /** Homographs that the label does not tell apart. */
  lexemes: Lexeme[];
}

/** Adds the labelled messages' lexemes and stems to the lexicon, marked as theirs alone. */
export function observe(words: readonly LabelledWord[], lexicon: Lexicon, roots: RootFinder): Observation[] {
  const observations = new Map<string, Observation>();
  for (const word of words.map((given) => withOwnLemma(given, lexicon))) {
    const key = [word.written, word.segments.join('+'), word.lemma, word.tag, word.features].join('\t');
    const observation = observations.get(key) ?? { word, count: 0, lexemes: lexemesOf(word, lexicon, roots) };
    observation.count++;
    observations.set(key, observation);
  }
  // The pieces of a word that its writer broke up are labelled as abbreviations of it.
  return [...observations.values()].filter(({ word, count }) => word.tag !== 'X' || count > 1);
}

/** The labels file some nouns under a relative (ظلام under ظلم), which would make one keyword catch the other. */
function withOwnLemma(word: LabelledWord, lexicon: Lexicon): LabelledWord {
  const form = word.segments[word.stemSegment];
  if (wordClass(word.tag) !== 'nominal' || !isIrregularForm(undefined, word.lemma, form)) return word;
  const folded = foldArabic(form);
  const isItsForm = lexicon
    .find(word.lemma, 'nominal')
    .some(({ stems }) =>
      stems.some(({ letters, labelledOnly }) => !labelledOnly && foldArabic(letters) === folded.replace(/ه$/, '')),
    );
  const isWordOfItsOwn = lexicon.find(form, 'nominal').some(({ origin, root }) => origin === 'spoken' && root);
  return isWordOfItsOwn && !isItsForm ? { ...word, lemma: form } : word;
}

const labelled = (stems: readonly Stem[]): Stem[] => stems.map((stem) => ({ ...stem, labelledOnly: true }));

function lexemesOf(word: LabelledWord, lexicon: Lexicon, roots: RootFinder): Lexeme[] {
  const { lemma, tag, segments, stemSegment } = word;
  const form = segments[stemSegment];
  const isConjugated = tag === 'VERB' && /[PIC]/.test(word.features);
  if (classOf(tag) === 'function' || (tag === 'VERB' && !isConjugated) || lemma.includes(' ')) {
    const lexeme =
      lexicon.homographs(lemma).find((other) => other.tag === tag && (tag !== 'VERB' || !other.root)) ??
      lexicon.add(lemma, tag, rootOfAdverb(word, lexicon), 'labelled');
    const category = stemSegment < segments.length - 1 ? 'host' : 'particle';
    if (form.length > 2 && tag !== 'X')
      addStems(lexeme, labelled([{ letters: form.replaceAll(' ', ''), category, share: 1 }]));
    return [lexeme];
  }
  const lexemes = resolveLemma(lexicon, roots, lemma, tag, 'labelled');
  for (const lexeme of lexemes) {
    const stemsBefore = lexeme.stems.length;
    if (lexeme.origin === 'labelled') addProposedStems(lexicon, lexeme);
    if (classOf(tag) === 'nominal' && isIrregularForm(lexeme.root, lemma, form)) {
      // The labels do not mark broken plurals, and file diminutives and participles under other words too.
      const isPlural = lexeme.root ? hasPluralPattern(form, lexeme.root) : /^ا|..ا./.test(form);
      addStems(
        lexeme,
        isPlural ? pluralStems(form, 0.2) : nounStems(form, undefined, false).map((stem) => ({ ...stem, share: 0.05 })),
      );
    }
    if (lexeme.origin === 'labelled' && form === `${lemma}ة`) addRegularStems(lexeme, true);
    const first = lexeme.origin === 'labelled' ? 0 : stemsBefore;
    for (const stem of lexeme.stems.slice(first)) stem.labelledOnly = true;
  }
  return lexemes;
}

/** خير and سلام serve as adverbs and greetings, and are still of their roots. */
function rootOfAdverb({ lemma, tag }: LabelledWord, lexicon: Lexicon): string | undefined {
  if (tag !== 'ADV' && tag !== 'INTJ') return undefined;
  return lexicon.homographs(lemma).find(({ origin, root }) => root && origin !== 'induced' && lemma.length > 2)?.root;
}

/** A change of consonant met less often is one writer's, not the dialect's. */
const LEAST_CITATIONS = 4;
const consonants = (folded: string): string => folded.replace(/[اويءؤئ]/g, '');

/** By row, the labelled messages' commonest spelling of each lemma, where it is not the dictionary's. */
export function tunisianLemmas(
  observations: readonly Observation[],
  rowOf: (lexemes: Lexeme[]) => number,
): Record<number, string> {
  const counts = new Map<string, number>();
  const commonest = new Map<number, { lemma: string; count: number; isOwn: boolean }>();
  for (const { word, count, lexemes } of observations) {
    const [row, folded] = [rowOf(lexemes), foldArabic(word.lemma)];
    const total = (counts.get(`${row} ${folded}`) ?? 0) + count;
    counts.set(`${row} ${folded}`, total);
    if (total <= (commonest.get(row)?.count ?? 0)) continue;
    const standard = foldArabic(lexemes[0].lemma);
    const isOwn = folded !== standard && (total >= LEAST_CITATIONS || consonants(folded) === consonants(standard));
    commonest.set(row, { lemma: word.lemma, count: total, isOwn });
  }
  return Object.fromEntries([...commonest].filter(([, { isOwn }]) => isOwn).map(([row, { lemma }]) => [row, lemma]));
}

/** The splits of the labelled words that agree with their labels, shared out by `weights`. */
export function countLabelled(
  observations: readonly Observation[],
  affixes: AffixTables,
  table: StemTable,
  weights: Weights,
): Weights {
  const splitter = new Splitter({ ...affixes.tables, stems: table.rows });
  const lattice = new Lattice(splitter, table);
  for (const { word, count, lexemes } of observations) {
    const { aspect, person } = unpackFeatures(packFeatures(word.features));
    lattice.add(word.written, count, (split) => {
      const prefix = affixes.prefixes[splitter.prefix[split]];
      const suffix = affixes.suffixes[splitter.suffix[split]];
      const found = unpackFeatures(packFeatures(prefix.features));
      const foundPerson = found.person ?? unpackFeatures(packFeatures(suffix.features)).person;
      return Number(
        lexemes.includes(table.lexemes[table.rows.lexeme[splitter.stem[split]]]) &&
          [...prefix.clitics, '', ...suffix.clitics].join('+').split('+').length === word.segments.length &&
          (aspect === undefined || (found.aspect === aspect && foundPerson === person)),
      );
    });
  }
  const stems = weights.stems.map((weight, row) => weight + 1e-7 * table.stems[row].share);
  return lattice.expect({ ...weights, stems }, 1, () => 0);
}

/** A word's other forms get some of its count, whether or not the labelled messages show them. */
export function labelledStemWeights(table: StemTable, counts: Float64Array): Float64Array {
  const everyStem = { ...table, stems: table.stems.map((stem) => ({ ...stem, labelledOnly: false })) };
  return normalised(tied(everyStem, counts, 0.4));
}

export function attestedRows(observations: readonly Observation[], rowOf: (lexemes: Lexeme[]) => number): AttestedRows {
  const commonestFirst = [...observations].sort((a, b) => b.count - a.count);
  const { sorted, rows } = keyedRows(commonestFirst, ({ word }) => ({
    letters: word.written,
    features: word.features,
  }));
  return {
    ...rows,
    segments: packWords(sorted.map(({ word }) => word.segments.join('+'))),
    stemSegment: Uint8Array.from(sorted, ({ word }) => word.stemSegment),
    lexeme: Uint32Array.from(sorted, ({ lexemes }) => rowOf(lexemes)),
    tag: Uint8Array.from(sorted, ({ word }) => TAGS.indexOf(word.tag)),
    count: Uint16Array.from(sorted, ({ count }) => Math.min(count, 0xffff)),
  };
}

/** How many observations the independence of two tags is worth. */
const TRANSITION_SMOOTHING = 8;

export function learnTransitions(messages: readonly (readonly (LabelledWord | undefined)[])[]): Float32Array {
  const pairs = new Float64Array(CONTEXT_TAGS ** 2);
  const lefts = new Float64Array(CONTEXT_TAGS);
  const rights = new Float64Array(CONTEXT_TAGS);
  let total = 0;
  for (const message of messages) {
    const readings = message.map(
      (word) => word && { ...word, pos: word.tag, features: unpackFeatures(packFeatures(word.features)) },
    );
    for (let index = 0; index <= readings.length; index++) {
      if (!readings[index - 1] && !readings[index]) continue;
      const [left, right] = [closingTag(readings[index - 1]), openingTag(readings[index])];
      pairs[left * CONTEXT_TAGS + right]++;
      lefts[left]++;
      rights[right]++;
      total++;
    }
  }
  return Float32Array.from(pairs, (count, pair) => {
    const expected = (lefts[Math.floor(pair / CONTEXT_TAGS)] * rights[pair % CONTEXT_TAGS]) / (total || 1);
    return (count + TRANSITION_SMOOTHING) / (expected + TRANSITION_SMOOTHING);
  });
}
