import { BoundedCache } from '../bounded-cache.ts';
import type { Dialect } from '../dialect.ts';
import type { Candidate, Glossary } from '../types.ts';
import { spaceCompound } from './compounds.ts';
import { EvidenceGatherer, type StemValidator } from './evidence.ts';
import { readLaughter, shapeLatin } from './latin-word.ts';
import { LONGEST_WORD } from './lattice.ts';
import { conventionOf, dequantise, type TransliterationModel } from './model.ts';
import { countWorthWeighing, digitsOfMessage, type RankedWord, weighByNeighbours } from './neighbours.ts';
import { Proposer } from './proposer.ts';
import { onlyReading, rankReadings, rounded } from './ranking.ts';
import { Reranker } from './reranker.ts';

const CACHED_WORDS = 14_000;
/** Joiners, and digits that can only be a number: `as7ab-jaw`, `tounes2011`. */
const NOT_LETTERS = /([-_.,:/+]+|(?=\d?\d?[01])\d{2,})/;

/** Arabizi to Arabic script: a transducer proposes readings, a reranker orders them, neighbours settle doubts. */
export class Transliterator {
  readonly #proposer: Proposer;
  readonly #gatherer: EvidenceGatherer;
  readonly #reranker: Reranker;
  readonly #neighbourWeights: Float32Array;
  readonly #validator: StemValidator;
  readonly #cache = new BoundedCache<RankedWord>(CACHED_WORDS);

  constructor(model: TransliterationModel, validator: StemValidator) {
    this.#proposer = new Proposer(model);
    this.#gatherer = new EvidenceGatherer(this.#proposer.lexicon, model.letterNgram, validator);
    this.#reranker = new Reranker(model.reranker);
    this.#neighbourWeights = dequantise(model.neighbourWeights);
    this.#validator = validator;
  }

  /** A word's readings out of context, likeliest first. Never empty. */
  candidates(word: string, dialect: Dialect): readonly Candidate[] {
    return this.#rank(word, dialect).candidates;
  }

  /** The readings of each word of a message; `undefined` stands for a token that is not Arabizi. */
  inContext(
    words: readonly (string | undefined)[],
    dialect: Dialect,
    glossary?: Glossary,
  ): (readonly Candidate[] | undefined)[] {
    const ranked = words.map((word) => {
      if (word === undefined) return undefined;
      const glossed = glossary?.get(word.toLowerCase());
      return glossed === undefined ? this.#rank(word, dialect) : onlyReading(glossed, 1);
    });
    const digits = digitsOfMessage(ranked);
    return ranked.map((word, position) => {
      if (!word || countWorthWeighing(word) < 2) return word?.candidates;
      const weighed = weighByNeighbours(ranked, position, word, digits, this.#neighbourWeights);
      return word.candidates
        .map(({ arabic, probability }, index) => ({
          arabic,
          probability: index < weighed.length ? rounded(weighed[index]) : probability,
        }))
        .sort((a, b) => b.probability - a.probability);
    });
  }

  /** An Arabic word's share of the dialect's running text. */
  frequency(arabic: string, dialect: Dialect): number {
    const { lexicon } = this.#proposer;
    return lexicon.frequency(lexicon.find(arabic), dialect);
  }

  clearCaches(): void {
    this.#cache.clear();
  }

  #rank(word: string, dialect: Dialect): RankedWord {
    if (word.length > 2 * LONGEST_WORD) return this.#read(word, dialect);
    const key = `${dialect} ${word}`;
    return this.#cache.get(key) ?? this.#cache.set(key, this.#read(word, dialect));
  }

  #read(word: string, dialect: Dialect): RankedWord {
    const laughter = readLaughter(word);
    if (laughter) return onlyReading(laughter, 0.95);
    if (NOT_LETTERS.test(word) && word.length <= 2 * LONGEST_WORD) return this.#readParts(word, dialect);
    const shaped = shapeLatin(word);
    if (shaped.length > LONGEST_WORD) return this.#readOverlong(shaped, dialect);
    const proposals = this.#proposer.propose(shaped, dialect);
    if (shaped === '' || proposals.length === 0) return onlyReading(word, 0);
    const scores = this.#gatherer.gather(shaped, proposals, dialect).map((evidence) => this.#reranker.score(evidence));
    const best = proposals[scores.indexOf(Math.max(...scores))];
    if (best.nearCount === 0 && this.#validator.plausibility(best.key, dialect) === 0) {
      best.arabic = spaceCompound(this.#proposer.lexicon, best.arabic, best.key, dialect);
    }
    return rankReadings(shaped, conventionOf(dialect), proposals, scores);
  }

  #readParts(word: string, dialect: Dialect): RankedWord {
    let arabic = '';
    let probability = 1;
    word.split(NOT_LETTERS).forEach((part, index) => {
      const isLetters = index % 2 === 0 && part !== '';
      const reading = isLetters ? this.candidates(part, dialect)[0] : { arabic: part, probability: 1 };
      arabic += reading.arabic;
      probability *= reading.probability;
    });
    return onlyReading(arabic, rounded(probability));
  }

  #readOverlong(shaped: string, dialect: Dialect): RankedWord {
    let arabic = '';
    for (let start = 0; start < shaped.length; start += LONGEST_WORD) {
      arabic += this.#proposer.guess(shaped.slice(start, start + LONGEST_WORD), dialect);
    }
    return onlyReading(arabic || shaped, 0);
  }
}
