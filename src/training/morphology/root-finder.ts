import { PROBABILITY_OF_COST, TAGS } from '../../pipeline/morphology/model.ts';
import { fillTemplate, PatternMatcher } from '../../pipeline/morphology/patterns.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import { allPatterns, rootRows } from './build-patterns.ts';
import type { Lexeme } from './lexicon.ts';
import { nounStems } from './noun-stems.ts';
import { standardSpellings } from './variants.ts';
import { verbStems } from './verb-stems.ts';

/** Below this, a loan is as likely to fit by chance. */
const LEAST_PROBABILITY = 2e-7;

/** Finds the roots of the lemmas that sources list without one. */
export class RootFinder {
  readonly #matcher: PatternMatcher;
  readonly #rootsOfWords: ReadonlyMap<string, string>;

  constructor(lexemes: readonly Lexeme[], rootsOfWords: ReadonlyMap<string, string>) {
    const weights = new Map<string, number>();
    for (const root of [...lexemes.map((lexeme) => lexeme.root), ...rootsOfWords.values()]) {
      if (root) weights.set(root, (weights.get(root) ?? 0) + 1);
    }
    this.#matcher = new PatternMatcher(allPatterns(lexemes), rootRows(weights));
    this.#rootsOfWords = rootsOfWords;
  }

  /** A known root, if the lemma is one in a common pattern. */
  find(lemma: string, isVerb: boolean): string | undefined {
    const listed = this.#rootsOfWords.get(foldArabic(lemma));
    if (listed !== undefined) return listed || undefined;
    for (const spelling of [lemma, ...standardSpellings(lemma, isVerb).slice(0, 2)]) {
      const root = this.#byPattern(spelling, isVerb);
      if (root) return root;
    }
    return undefined;
  }

  #byPattern(lemma: string, isVerb: boolean): string | undefined {
    const [{ letters }] = isVerb ? verbStems(lemma, undefined) : nounStems(lemma, undefined, false);
    const stem = foldArabic(letters);
    let best: string | undefined;
    let bestProbability = LEAST_PROBABILITY;
    this.#matcher.match(stem, 0, stem.length, (row, root, rootProbability) => {
      const pattern = this.#matcher.patterns[row];
      const probability = rootProbability * PROBABILITY_OF_COST[pattern.cost];
      if (probability <= bestProbability || (TAGS[pattern.tag] === 'VERB') !== isVerb) return;
      if (foldArabic(fillTemplate(pattern.lemma, root)) === foldArabic(lemma))
        [best, bestProbability] = [root, probability];
    });
    return best;
  }
}
