import { DIALECTS } from '../../pipeline/dialect.ts';
import { chanceOfLetters, chanceOfLoan } from '../../pipeline/morphology/guesses.ts';
import { PROBABILITY_OF_COST, STEM_CATEGORIES, TAGS, type Tag } from '../../pipeline/morphology/model.ts';
import { fillTemplate, type PatternMatcher } from '../../pipeline/morphology/patterns.ts';
import type { WrittenWord } from '../../pipeline/morphology/spelling.ts';
import { Splitter } from '../../pipeline/morphology/splitter.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import { addProposedStems } from './build-lexicon.ts';
import { addRegularStems } from './dictionaries.ts';
import type { Estimate } from './estimate.ts';
import { addStems, classOf, type Lexeme, type Lexicon } from './lexicon.ts';
import { likelyPlurals, pluralStems } from './noun-stems.ts';
import type { AffixTables, StemTable } from './tables.ts';
import { standardSpellings } from './variants.ts';

/** A word that the texts may hold and the lexicon lacks. */
interface Hypothesis {
  lemma: string;
  tag: Tag;
  root: string | undefined;
  isRootKnown: boolean;
  /** The chance of a new word's being this one. */
  prior: number;
  /** For each unanalysed word that it explains: the weight of that word's affixes, and their letters. */
  forms: Map<string, { weight: number; prefix: string }>;
}

/** An unanalysed word: one that is this many times commoner than the lexicon can account for. */
const SURPRISE = 200;
/** Zribi keeps a root that more than two words yield. */
const LEAST_FORMS_OF_NEW_ROOT = 3;
const LEAST_FORMS = 2;
/** Rarer affixes than this are more likely to be letters of the stem. */
const LEAST_AFFIX_WEIGHT = 2e-4;
const NOUN = STEM_CATEGORIES.indexOf('noun');
const NAME = STEM_CATEGORIES.indexOf('name');
const FEMININE = STEM_CATEGORIES.indexOf('feminine');

/**
 * Zribi's induction. Each unanalysed word is matched against every pattern; a lemma that enough of them yield joins
 * the lexicon, and so does its root. A noun that fits no pattern joins with no root, known by its article as Harrat
 * knows them.
 */
export function induceLexemes(
  lexicon: Lexicon,
  affixes: AffixTables,
  table: StemTable,
  estimated: Estimate,
  matcher: PatternMatcher,
): void {
  const splitter = new Splitter({ ...affixes.tables, stems: table.rows });
  const hypotheses = new Map<string, Hypothesis>();
  for (const { word, column } of unanalysedWords(estimated)) {
    const offered: Omit<Hypothesis, 'forms'>[] = [];
    splitter.split(word.folded, (start, end, offer) =>
      proposeStems(word, start, end, matcher, (category, proposal) => offer(category, offered.push(proposal) - 1)),
    );
    const { prefixes, suffixes } = estimated.weights[column];
    for (let split = 0; split < splitter.count; split++) {
      const weight =
        prefixes[splitter.prefix[split]] *
        suffixes[splitter.suffix[split]] *
        splitter.affinity[split] *
        splitter.spellingFit(split, word);
      if (weight < LEAST_AFFIX_WEIGHT) continue;
      const proposal = offered[splitter.stem[split]];
      const key = `${foldArabic(proposal.lemma)} ${classOf(proposal.tag)} ${proposal.root}`;
      const hypothesis = hypotheses.get(key) ?? { ...proposal, forms: new Map() };
      hypotheses.set(key, hypothesis);
      if (weight > (hypothesis.forms.get(word.folded)?.weight ?? 0)) {
        hypothesis.forms.set(word.folded, { weight, prefix: affixes.prefixes[splitter.prefix[split]].written });
      }
    }
  }
  const added: Lexeme[] = [];
  for (const { lemma, tag, root } of select([...hypotheses.values()])) {
    const spellings = [lemma, ...standardSpellings(lemma, tag === 'VERB')];
    if (spellings.some((spelling) => lexicon.find(spelling, classOf(tag)).length > 0)) continue;
    if (root === undefined && lexicon.homographs(lemma).length > 0) continue;
    const lexeme = lexicon.add(lemma, tag, root, 'induced');
    addRegularStems(lexeme, tag === 'ADJ');
    added.push(lexeme);
  }
  for (const lexeme of added) joinPlural(lexicon, lexeme, matcher);
  for (const lexeme of added) addProposedStems(lexicon, lexeme);
}

/** Two new nouns that are a singular and its broken plural are one word, and show its root: كرهبة and كراهب. */
function joinPlural(lexicon: Lexicon, singular: Lexeme, matcher: PatternMatcher): void {
  if (classOf(singular.tag) !== 'nominal') return;
  const stem = foldArabic(singular.stems[0].letters);
  const roots = new Set(singular.root ? [singular.root] : []);
  if (!singular.root) matcher.match(stem, 0, stem.length, (_row, root) => roots.add(root));
  for (const root of roots) {
    for (const [plural, chance] of likelyPlurals(singular.lemma, root)) {
      const found = lexicon.find(plural, 'nominal').find((other) => other.origin === 'induced' && other !== singular);
      if (!found || chance < 0.2) continue;
      lexicon.remove(found);
      singular.root = root;
      addStems(singular, pluralStems(plural, 0.25));
      return;
    }
  }
}

function* unanalysedWords({ lattices, explained }: Estimate): Generator<{ word: WrittenWord; column: number }> {
  for (const column of DIALECTS.keys()) {
    const { words, counts } = lattices[column];
    const total = counts.reduce((sum, count) => sum + count, 0);
    for (const [index, word] of words.entries()) {
      const isDoubtful = explained[column][index] < 0.1 * chanceOfLetters(word.folded.length);
      const isSurprising = explained[column][index] * SURPRISE < counts[index] / total;
      if (isDoubtful && isSurprising && !/(.)\1\1|اا|يي.|وو./.test(word.folded)) yield { word, column };
    }
  }
}

/** The chance of any one root that no dictionary has, against about 1 in 7,000 for one that they do. */
const newRootProbability = (root: string): number => 0.05 * 25 ** -root.length;

function proposeStems(
  word: WrittenWord,
  start: number,
  end: number,
  matcher: PatternMatcher,
  offer: (category: number, proposal: Omit<Hypothesis, 'forms'>) => void,
): void {
  matcher.match(word.folded, start, end, (row, root, rootProbability) => {
    const pattern = matcher.patterns[row];
    const isRootKnown = rootProbability > 0;
    // A loan fits some noun pattern too: conjugating is what only a root does.
    if (!isRootKnown && (TAGS[pattern.tag] !== 'VERB' || !/^1234?$/.test(pattern.root))) return;
    const prior = PROBABILITY_OF_COST[pattern.cost] * (isRootKnown ? rootProbability : newRootProbability(root));
    offer(pattern.category, {
      lemma: fillTemplate(pattern.lemma, root),
      tag: TAGS[pattern.tag],
      root,
      isRootKnown,
      prior,
    });
  });
  if (end - start < 3) return;
  const loan = {
    tag: 'NOUN',
    root: undefined,
    isRootKnown: false,
    prior: chanceOfLoan(word.folded, start, end) * 3,
  } as const;
  const letters = word.letters.slice(start, end).replace(/^[أإ]/, 'ا');
  offer(NOUN, { ...loan, lemma: letters });
  offer(NAME, { ...loan, tag: 'PROPN', lemma: letters, prior: loan.prior / 2 });
  offer(FEMININE, { ...loan, lemma: `${letters}ة`, prior: loan.prior / 4 });
}

/** How much likelier the hypothesis makes its words than their each being a stem of its own, as a logarithm. */
function gain({ prior, forms }: Hypothesis): number {
  let total = Math.log(prior);
  for (const [word, { weight }] of forms) total += Math.max(0, Math.log(weight / chanceOfLetters(word.length)));
  return total;
}

function isSupported({ tag, root, isRootKnown, forms }: Hypothesis): boolean {
  const prefixes = [...forms.values()].map(({ prefix }) => prefix);
  if (tag === 'VERB') {
    // Only the imperfective's prefixes tell a verb from a noun with a pronoun.
    const persons = prefixes.flatMap((prefix) => /[يتن]$/.exec(prefix) ?? []);
    const least = Math.max(isRootKnown ? LEAST_FORMS : LEAST_FORMS_OF_NEW_ROOT, forms.size / 3);
    return persons.includes('ي') && persons.length >= least;
  }
  if (forms.size < LEAST_FORMS) return false;
  if (tag === 'PROPN') return prefixes.some((prefix) => /[بل]$/.test(prefix));
  return root !== undefined || prefixes.some((prefix) => /(ال|لل)$/.test(prefix));
}

/** The best hypothesis takes its words first, so that one word never supports two roots (نڨز and ينڨز). */
function select(hypotheses: readonly Hypothesis[]): Hypothesis[] {
  const candidates = hypotheses.filter(({ forms }) => forms.size >= LEAST_FORMS);

  const ranked = candidates
    .map((hypothesis) => ({ hypothesis, gain: gain(hypothesis) }))
    .sort((a, b) => b.gain - a.gain);
  const taken = new Set<string>();
  const selected: Hypothesis[] = [];
  for (const { hypothesis } of ranked) {
    const free = { ...hypothesis, forms: new Map([...hypothesis.forms].filter(([word]) => !taken.has(word))) };
    if (!isSupported(free) || gain(free) <= 0) continue;
    for (const word of free.forms.keys()) taken.add(word);
    selected.push(free);
  }
  return selected;
}
