import { foldArabic } from '../text/fold-arabic.ts';
import { type MorphologyModel, TAGS } from './model.ts';
import { WordList } from './word-list.ts';

/** What every form of one word shares. */
export interface LexemeFacts {
  lemma: string;
  lexeme: string;
  root: string | undefined;
  pattern: string | undefined;
  pos: string;
  analysedBy: 'lexicon' | 'pattern' | 'stemmer';
}

export class Lexemes {
  readonly #model: MorphologyModel;
  readonly #lemmas: WordList;
  readonly #roots: WordList;
  readonly #sharedKeys: Map<string, string>;

  constructor(model: MorphologyModel, roots: WordList) {
    this.#model = model;
    this.#lemmas = new WordList(model.lexemes.lemmas);
    this.#roots = roots;
    this.#sharedKeys = new Map(Object.entries(model.lexemes.sharedKeys));
  }

  facts(row: number): LexemeFacts {
    const { lexemes, labels } = this.#model;
    // A lemma of several words is stored with `_` for its spaces.
    const lemma = this.#lemmas.at(row).replaceAll('_', ' ');
    const root = lexemes.root[row];
    return {
      lemma,
      lexeme: this.keyOf(lemma),
      root: root === 0 ? undefined : this.#roots.at(root - 1),
      pattern: labels[lexemes.pattern[row]] || undefined,
      pos: TAGS[lexemes.tag[row]],
      analysedBy: lexemes.derived[row] ? 'pattern' : 'lexicon',
    };
  }

  keyOf(lemma: string): string {
    const folded = foldArabic(lemma);
    return this.#sharedKeys.get(folded) ?? folded;
  }
}
