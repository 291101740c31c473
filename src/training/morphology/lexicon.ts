import { DIALECTS } from '../../pipeline/dialect.ts';
import type { StemCategory, Tag } from '../../pipeline/morphology/model.ts';
import { wordClass } from '../../pipeline/morphology/reading.ts';
import { foldRoot } from '../../pipeline/morphology/roots.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';

export interface Stem {
  letters: string;
  category: StemCategory;
  /** The share of the lexeme's occurrences that it is expected to have. */
  share: number;
  /** Set on stems that fix their own features: plurals and pronouns. */
  features?: string;
  /** A rule proposed it, and it is dropped unless some text bears it out. */
  tentative?: boolean;
  /** Only the labelled messages show it. */
  labelledOnly?: boolean;
}

/**
 * - `dictionary`: the MSA dictionary alone lists it, as it does thousands of words that nobody types.
 * - `regional`: so does the Palestinian dictionary, which is nearly as thorough.
 * - `spoken`: a dialect's table lists it, or its paradigms, which were drawn from text.
 * - `induced`: found in unlabelled text.
 * - `labelled`: only the labelled messages have it.
 */
export type Origin = 'dictionary' | 'regional' | 'spoken' | 'induced' | 'labelled';

export interface Lexeme {
  lemma: string;
  tag: Tag;
  root: string | undefined;
  origin: Origin;
  /** For each dialect, whether its table lists the word. */
  listed: boolean[];
  stems: Stem[];
}

export type LexemeClass = 'verb' | 'nominal' | 'name' | 'function';

export function classOf(tag: Tag): LexemeClass {
  return tag === 'PROPN' ? 'name' : wordClass(tag);
}

/** The lexemes, as training gathers them. Words with the same letters, class and root are one. */
export class Lexicon {
  readonly #byLemma = new Map<string, Lexeme[]>();

  get lexemes(): Lexeme[] {
    return [...new Set([...this.#byLemma.values()].flat())];
  }

  homographs(lemma: string): readonly Lexeme[] {
    return this.#byLemma.get(foldArabic(lemma)) ?? [];
  }

  /** Without `root`, those of any root. */
  find(lemma: string, lexemeClass: LexemeClass, root?: string): Lexeme[] {
    return this.homographs(lemma).filter(
      (lexeme) =>
        classOf(lexeme.tag) === lexemeClass && (root === undefined || foldRoot(lexeme.root ?? '') === foldRoot(root)),
    );
  }

  add(lemma: string, tag: Tag, root: string | undefined, origin: Origin): Lexeme {
    const lexeme = { lemma, tag, root, origin, listed: DIALECTS.map(() => false), stems: [] };
    this.alias(lemma, lexeme);
    return lexeme;
  }

  /** Lets `find` reach a lexeme by another lemma. */
  alias(lemma: string, lexeme: Lexeme): void {
    this.#byLemma.set(foldArabic(lemma), [...this.homographs(lemma), lexeme]);
  }

  remove(lexeme: Lexeme): void {
    this.#byLemma.set(
      foldArabic(lexeme.lemma),
      this.homographs(lexeme.lemma).filter((other) => other !== lexeme),
    );
  }
}

export function addStems(lexeme: Lexeme, stems: readonly Stem[]): void {
  for (const stem of stems) {
    const folded = foldArabic(stem.letters);
    if (folded === '') continue;
    const known = lexeme.stems.find(
      (other) => other.category === stem.category && foldArabic(other.letters) === folded,
    );
    if (!known) lexeme.stems.push({ ...stem });
    else if (!stem.labelledOnly) {
      known.share = Math.max(known.share, stem.share);
      known.tentative &&= stem.tentative;
    }
  }
}
