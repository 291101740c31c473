import type { Dialect } from '../dialect.ts';

import { type MorphologyModel, TAGS } from './model.ts';
import { foldLetters } from './spelling.ts';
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

  constructor(model: MorphologyModel, roots: WordList) {
    this.#model = model;
    this.#lemmas = new WordList(model.lexemes.lemmas);
    this.#roots = roots;
  }

  facts(row: number, dialect: Dialect): LexemeFacts {
    const { lexemes, labels } = this.#model;
    const lemma = this.#lemmas.at(row);
    const root = lexemes.root[row];
    return {
      lemma: (dialect === 'tn' && lexemes.tunisianLemmas[row]) || lemma,
      lexeme: foldLetters(lemma),
      root: root === 0 ? undefined : this.#roots.at(root - 1),
      pattern: labels[lexemes.pattern[row]] || undefined,
      pos: TAGS[lexemes.tag[row]],
      analysedBy: lexemes.derived[row] ? 'pattern' : 'lexicon',
    };
  }
}
