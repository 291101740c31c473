import { BoundedCache } from '../bounded-cache.ts';
import type { Dialect } from '../dialect.ts';
import { foldArabic } from '../text/fold-arabic.ts';
import type { Morphology } from '../types.ts';
import type { MorphologyModel } from './model.ts';

export interface Reading extends Morphology {
  probability: number;
}

const cross = (...slots: string[][]): string[] =>
  slots.reduce((joined, slot) => joined.flatMap((left) => slot.map((right) => left + right)));
const PRONOUNS = ['', '+ي', '+ني', '+ك', '+ه', '+و', '+ها', '+نا', '+كم', '+هم'];
const byLetters = (affixes: string[]): Map<string, string> =>
  new Map(affixes.map((affix) => [affix.replaceAll('+', ''), affix]));
const VERB_PREFIXES = byLetters(cross(['', 'و+'], ['', 'ما+'], ['', 'ي', 'ت', 'ن', 'ا']));
const VERB_SUFFIXES = byLetters(cross(['', 'ت', 'نا', 'وا', 'و', 'توا', 'ون', 'يت'], PRONOUNS, ['', '+ش']));
const NOUN_PREFIXES = byLetters(cross(['', 'و+'], ['', 'ب+', 'ل+', 'ف+'], ['', 'ال+']));
const NOUN_SUFFIXES = byLetters(cross(['', 'ه', 'ت', 'ات', 'ين', 'ون'], PRONOUNS));

/** Finds a known stem between a prefix and a suffix. */
export class Analyser {
  readonly #stems = new Map<string, MorphologyModel['stems']>();
  readonly #cache = new BoundedCache<readonly Reading[]>(40_000);

  constructor(model: MorphologyModel) {
    for (const entry of model.stems) this.#stems.set(entry[0], [...(this.#stems.get(entry[0]) ?? []), entry]);
  }

  readings(arabic: string, _dialect: Dialect): readonly Reading[] {
    const cached = this.#cache.get(arabic);
    if (cached) return cached;
    const found = this.#analyse(foldArabic(arabic)).sort((a, b) => b.probability - a.probability);
    const total = found.reduce((sum, { probability }) => sum + probability, 0);
    for (const reading of found) reading.probability /= total;
    const whole = { segments: [arabic], stem: arabic, lemma: arabic, pos: 'X', features: {} };
    return this.#cache.set(arabic, found.length > 0 ? found : [{ ...whole, analysedBy: 'stemmer', probability: 1 }]);
  }

  choose(words: readonly (string | undefined)[], dialect: Dialect): (Reading | undefined)[] {
    return words.map((word) => (word === undefined ? undefined : this.readings(word, dialect)[0]));
  }

  plausibility(folded: string, _dialect: Dialect): number {
    return this.#analyse(folded).reduce((best, { probability }) => Math.max(best, probability), 0);
  }

  clearCaches(): void {
    this.#cache.clear();
  }

  #analyse(word: string): Reading[] {
    const found: Reading[] = [];
    for (let start = 0; start < Math.min(6, word.length); start++) {
      const before = word.slice(0, start);
      if (!VERB_PREFIXES.has(before) && !NOUN_PREFIXES.has(before)) continue;
      for (let end = Math.max(start + 1, word.length - 6); end <= word.length; end++) {
        for (const [stem, lemma, pos, root, level] of this.#stems.get(word.slice(start, end)) ?? []) {
          const prefix = (pos === 'VERB' ? VERB_PREFIXES : NOUN_PREFIXES).get(before);
          const suffix = (pos === 'VERB' ? VERB_SUFFIXES : NOUN_SUFFIXES).get(word.slice(end));
          if (prefix === undefined || suffix === undefined) continue;
          const segments = (prefix + stem + suffix).split('+');
          const probability = Math.exp(level / 2 - (word.length - stem.length));
          const features = {};
          found.push({
            segments,
            stem,
            lemma,
            pos,
            root: root || undefined,
            features,
            analysedBy: 'lexicon',
            probability,
          });
        }
      }
    }
    return found;
  }
}
