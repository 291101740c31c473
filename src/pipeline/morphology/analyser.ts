import { BoundedCache } from '../bounded-cache.ts';
import type { Dialect } from '../dialect.ts';
import { foldArabic } from '../text/fold-arabic.ts';
import { type Choices, chooseInContext, withTags } from './context.ts';
import type { MorphologyModel } from './model.ts';
import { type Reading, wordClass } from './reading.ts';
import { bareLetters, WrittenWord } from './spelling.ts';
import { LONGEST_WORD } from './splitter.ts';
import { WordReader } from './word-reader.ts';

export type { Reading };

const CACHED_WORDS = 12_000;
/** V8 copies shorter substrings. */
const SHORTEST_SLICE = 13;
/** The log-probability at which a word is as good as unanalysed. */
const LEAST_LOG_LIKELIHOOD = -30;

/** Gives Arabic words their segments, lemma, root, pattern, part of speech and features. */
export class Analyser {
  readonly #reader: WordReader;
  readonly #transitions: Float32Array;
  /** A word is nearly always met in one dialect, so the others hang off its entry. */
  readonly #cache = new BoundedCache<CachedWord>(CACHED_WORDS);

  constructor(model: MorphologyModel) {
    this.#reader = new WordReader(model);
    this.#transitions = model.transitions;
  }

  /** At least one reading, likeliest first. `arabic` may hold vowel marks and spaces. */
  readings(arabic: string, dialect: Dialect): readonly Reading[] {
    return this.#choices(arabic, dialect).readings;
  }

  /** The likeliest reading of each word among its neighbours. `undefined` stands for a token that is not Arabic. */
  choose(words: readonly (string | undefined)[], dialect: Dialect): (Reading | undefined)[] {
    if (words.every((word) => word === undefined)) return words.map(() => undefined);
    const choices = words.map((word) => (word === undefined ? undefined : this.#choices(word, dialect)));
    return chooseInContext(choices, this.#transitions);
  }

  /**
   * 0 unless the word is affixes on a known stem; else its log-probability, scaled up to 1. It draws on nothing from
   * the transliterator's training pairs, which would make it look surer there than on new text.
   */
  plausibility(folded: string, dialect: Dialect): number {
    const likelihood = this.#reader.likelihood(folded, dialect);
    return likelihood === 0 ? 0 : Math.min(1, Math.max(0.01, 1 - Math.log(likelihood) / LEAST_LOG_LIKELIHOOD));
  }

  clearCaches(): void {
    this.#cache.clear();
  }

  #choices(arabic: string, dialect: Dialect): Choices<Reading> {
    if (arabic.length > 3 * LONGEST_WORD) return withTags(this.#read(arabic, dialect));
    const first = this.#cache.get(arabic);
    for (let cached = first; cached; cached = cached.next) if (cached.dialect === dialect) return cached;
    // A slice of a message would keep all of it alive in the cache.
    const copy = arabic.length < SHORTEST_SLICE ? arabic : arabic.split('').join('');
    const { readings, tags } = withTags(this.#read(copy, dialect));
    return this.#cache.set(copy, { readings, tags, dialect, next: first });
  }

  #read(arabic: string, dialect: Dialect): readonly Reading[] {
    const word = new WrittenWord(arabic);
    const readings = this.#reader.read(word, dialect);
    const parts = word.folded.length <= LONGEST_WORD && arabic.includes(' ') ? arabic.trim().split(/ +/) : [];
    if (parts.length < 2) return readings.length > 0 ? readings : [unanalysed(word)];
    const whole = readings.filter((reading) => spansPhrase(reading, parts));
    return whole[0]?.probability > 0.2 ? whole : joinPhrase(parts.map((part) => this.readings(part, dialect)));
  }
}

interface CachedWord extends Choices<Reading> {
  dialect: Dialect;
  next: CachedWord | undefined;
}

/** Whether the spaces fall where this reading of the joined letters has clitics: ما نحبوش, قال لي, ان شاء الله. */
function spansPhrase({ segments, analysedBy }: Reading, parts: readonly string[]): boolean {
  if (segments.some((segment) => segment.includes(' '))) return true;
  const [first, last] = [bareLetters(parts[0]), bareLetters(parts[parts.length - 1])];
  const startsApart = foldArabic(segments[0]) === foldArabic(first);
  const endsApart = (last === 'ش' || last[0] === 'ل') && segments.includes(last[0], 1);
  return (analysedBy !== 'stemmer' || first === 'ما') && (startsApart || endsApart);
}

/** One Latin word may be several Arabic ones (`yarabi`): the first that is no function word speaks for them. */
function joinPhrase(parts: readonly (readonly Reading[])[]): Reading[] {
  const head = Math.max(
    0,
    parts.findIndex(([best]) => wordClass(best.pos) !== 'function'),
  );
  return parts[head].map((reading) => ({
    ...reading,
    segments: parts.flatMap(([best], index) => (index === head ? reading : best).segments),
  }));
}

function unanalysed({ letters, folded }: WrittenWord): Reading {
  return {
    segments: [letters],
    stem: letters,
    lemma: letters,
    lexeme: folded,
    root: undefined,
    pattern: undefined,
    pos: 'X',
    features: {},
    analysedBy: 'stemmer',
    probability: 1,
  };
}
