import { BoundedCache } from '../bounded-cache.ts';
import { Crf } from '../crf/crf.ts';
import type { Dialect } from '../dialect.ts';
import type { TextToken } from '../text/tokenize.ts';
import type { Language } from '../types.ts';
import { type Detection, decide } from './decide.ts';
import { DialectChooser } from './dialect-chooser.ts';
import { type Evidence, weighEvidence } from './evidence.ts';
import { ARABIZI, LABELS, observe } from './features.ts';
import type { DetectorModel } from './model.ts';
import { mayHoldArabizi, readSurroundings } from './surroundings.ts';
import { COLUMN } from './varieties.ts';
import { wordForm } from './word-form.ts';
import { WordModel } from './word-model.ts';

const CACHED_WORDS = 20_000;
/** V8 keeps a longer slice as a view of its message, which the cache would then keep alive. */
const LONGEST_CACHED = 12;
/** About once in 300,000 words. */
const COMMON = 3e-6;

/** Tells Arabizi from the other languages of Latin script, word by word. */
export class Detector {
  readonly #words: WordModel;
  readonly #tagger: Crf;
  readonly #dialects: DialectChooser;
  readonly #cache = new BoundedCache<Evidence>(CACHED_WORDS);

  constructor({ latin, tagger, arabic }: DetectorModel) {
    this.#words = new WordModel(latin);
    this.#tagger = new Crf(tagger);
    this.#dialects = new DialectChooser(arabic);
  }

  detect(tokens: readonly TextToken[]): Detection {
    const words: Evidence[] = [];
    for (const { kind, plain } of tokens) if (kind === 'latin') words.push(this.evidence(plain));
    const surroundings = readSurroundings(words);
    let arabiziProbabilities: number[];
    if (mayHoldArabizi(surroundings)) {
      const marginals = this.#tagger.chain.marginals(this.#tagger.scores(observe(tokens, words, surroundings)));
      arabiziProbabilities = tokens.map((_, position) => marginals[position * LABELS.length + ARABIZI]);
    } else {
      let index = 0;
      arabiziProbabilities = tokens.map(({ kind }) => (kind === 'latin' ? surroundings.arabizi[index++] : 0));
    }
    return decide(tokens, arabiziProbabilities);
  }

  /** The spelling convention of the words tagged `arabizi` or `arabic`, leaning to `prior` where they leave doubt. */
  chooseDialect(tokens: readonly TextToken[], languages: readonly Language[], prior?: Dialect): Dialect {
    const arabizi: Evidence[] = [];
    const arabic: string[] = [];
    for (let position = 0; position < tokens.length; position++) {
      if (languages[position] === 'arabizi') arabizi.push(this.evidence(tokens[position].plain));
      else if (languages[position] === 'arabic') arabic.push(tokens[position].plain);
    }
    return this.#dialects.choose(arabizi, arabic, prior);
  }

  /** Whether this is an everyday word of English or French, whatever else it may be. */
  isCommonForeignWord(word: string): boolean {
    return this.foreignFrequency(word) >= COMMON;
  }

  /** The word's share of English or of French text, whichever is larger. */
  foreignFrequency(word: string): number {
    const form = wordForm(word);
    return Math.max(this.#words.listed(form, COLUMN.en), this.#words.listed(form, COLUMN.fr));
  }

  clearCaches(): void {
    this.#cache.clear();
  }

  /** What a Latin-script word says of its language by itself. */
  evidence(word: string): Evidence {
    const cached = this.#cache.get(word);
    if (cached) return cached;
    const evidence = weighEvidence(this.#words.odds(word));
    return word.length > LONGEST_CACHED ? evidence : this.#cache.set(word, evidence);
  }
}
