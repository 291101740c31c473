import { foldArabic } from '../text/fold-arabic.ts';
import type { LexemeFacts } from './lexemes.ts';
import { PROBABILITY_OF_COST, STEM_CATEGORIES, type StemCategory, TAGS } from './model.ts';
import { fillTemplate, isStrongLetter, type PatternMatcher } from './patterns.ts';
import type { WrittenWord } from './spelling.ts';
import type { StemSource } from './splitter.ts';

/** The share of running words that are a known root in a pattern where no dictionary lists it. */
const DERIVED_SHARE = 0.003;

/** The share of running words whose stem nothing knows, by what the stem turns out to be. */
const UNKNOWN_STEMS = (
  [
    ['noun', 'NOUN', '', 0.004],
    ['feminine', 'NOUN', 'ة', 0.0005],
    ['perfective', 'VERB', '', 0.0002],
    ['imperfective', 'VERB', '', 0.0008],
    ['perfectiveWeak', 'VERB', 'ى', 0.00005],
    ['imperfectiveInI', 'VERB', 'ى', 0.0001],
  ] satisfies [StemCategory, string, string, number][]
).map(([category, pos, ending, share]) => ({ category: STEM_CATEGORIES.indexOf(category), pos, ending, share }));

const SHORTEST_UNKNOWN_STEM = 3;
const LONGEST_VERB_STEM = 5;

/** The chance that an unknown stem is one given string of this length. */
export function chanceOfLetters(length: number): number {
  return CHANCE_OF_LETTERS[length] ?? 0;
}
const CHANCE_OF_LETTERS = Float64Array.from(
  { length: 32 },
  (_, length) => 0.1 * 20 ** -Math.max(length, SHORTEST_UNKNOWN_STEM + 1),
);

/** Unknown nouns are mostly loans and names, which spell out their vowels. */
export function chanceOfLoan(folded: string, start: number, end: number): number {
  let chance = chanceOfLetters(end - start);
  for (let index = start; index < end; index++) chance *= isStrongLetter(folded.charCodeAt(index)) ? 0.7 : 2.4;
  return chance;
}

/** A stem that the lexicon lacks. */
export interface Guess {
  probability: number;
  start: number;
  end: number;
  /** With `root`, a row of the pattern table; without, of `UNKNOWN_STEMS`. */
  row: number;
  root: string | undefined;
}

/** Offers each stretch of `word` as a known root in a pattern, and as an unknown stem; `guesses` collects them. */
export function guessStems({ folded }: WrittenWord, matcher: PatternMatcher, guesses: Guess[]): StemSource {
  return (start, end, offer) => {
    matcher.match(folded, start, end, (row, root, rootProbability) => {
      if (rootProbability === 0) return;
      const { category, cost } = matcher.patterns[row];
      const probability = DERIVED_SHARE * PROBABILITY_OF_COST[cost] * rootProbability;
      offer(category, guesses.push({ probability, start, end, row, root }) - 1);
    });
    if (end - start < Math.min(SHORTEST_UNKNOWN_STEM, folded.length)) return;
    const asNoun = chanceOfLoan(folded, start, end);
    const asVerb = end - start > LONGEST_VERB_STEM ? 0 : chanceOfLetters(end - start);
    for (let row = 0; row < UNKNOWN_STEMS.length; row++) {
      const { category, pos, share } = UNKNOWN_STEMS[row];
      const probability = share * (pos === 'VERB' ? asVerb : asNoun);
      if (probability > 0) offer(category, guesses.push({ probability, start, end, row, root: undefined }) - 1);
    }
  };
}

export function factsOfGuess(
  { start, end, row, root }: Guess,
  word: WrittenWord,
  matcher: PatternMatcher,
): LexemeFacts {
  if (root === undefined) {
    const { pos, ending } = UNKNOWN_STEMS[row];
    const lemma = word.letters.slice(start, end) + ending;
    return { lemma, lexeme: foldArabic(lemma), root, pattern: undefined, pos, analysedBy: 'stemmer' };
  }
  const pattern = matcher.patterns[row];
  const lemma = fillTemplate(pattern.lemma, root);
  const pos = TAGS[pattern.tag];
  return { lemma, lexeme: foldArabic(lemma), root, pattern: pattern.name, pos, analysedBy: 'pattern' };
}
