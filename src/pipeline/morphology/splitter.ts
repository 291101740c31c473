import { AffixTrie } from './affix-trie.ts';
import { type MorphologyModel, STEM_CATEGORIES } from './model.ts';
import type { WrittenWord } from './spelling.ts';
import { firstRows, WordIndex } from './word-list.ts';

export type Tables = Pick<MorphologyModel, 'prefixes' | 'stems' | 'suffixes' | 'compatibility'>;

/** Longer than any word with all its clitics. */
export const LONGEST_WORD = 24;
const CAPACITY = 2048;

/** Proposes stems that the lexicon lacks, by calling `offer` with a stem category and a number of its choice. */
export type StemSource = (start: number, end: number, offer: (category: number, stem: number) => void) => void;

/**
 * Harrat's analyser: cuts a word into prefix, stem and suffix in every way that the three tables list and the three
 * compatibility tables allow. The splits stay in the arrays below until the next call.
 */
export class Splitter {
  count = 0;
  /** Rows of the three tables. */
  readonly prefix: Uint16Array = new Uint16Array(CAPACITY);
  readonly stem: Uint32Array = new Uint32Array(CAPACITY);
  readonly suffix: Uint16Array = new Uint16Array(CAPACITY);
  /** Where the stem lies in the word. */
  readonly start: Uint8Array = new Uint8Array(CAPACITY);
  readonly end: Uint8Array = new Uint8Array(CAPACITY);
  /** How strongly the prefix calls for the suffix, as ما does for ش. */
  readonly affinity: Uint8Array = new Uint8Array(CAPACITY);

  readonly #tables: Tables;
  readonly #prefixes: AffixTrie;
  readonly #suffixes: AffixTrie;
  readonly #stems: WordIndex;
  readonly #firstStemRows: Uint32Array;

  constructor(tables: Tables) {
    this.#tables = tables;
    this.#prefixes = new AffixTrie(tables.prefixes, 'start');
    this.#suffixes = new AffixTrie(tables.suffixes, 'end');
    this.#stems = new WordIndex(tables.stems.keys);
    this.#firstStemRows = firstRows(tables.stems.rowCounts);
  }

  /** Splits around the stems of the lexicon, or around those of `source`. */
  split(folded: string, source?: StemSource): void {
    this.count = 0;
    if (folded.length > LONGEST_WORD) return;
    const prefixes = this.#prefixes.match(folded);
    const suffixes = this.#suffixes.match(folded);
    const { category } = this.#tables.stems;
    for (let before = 0; before < prefixes; before++) {
      const start = this.#prefixes.lengths[before];
      for (let after = 0; after < suffixes; after++) {
        const end = folded.length - this.#suffixes.lengths[after];
        if (end <= start) break;
        if (source) {
          this.#ask(source, before, after, start, end);
          continue;
        }
        const key = this.#stems.find(folded, start, end);
        if (key < 0) continue;
        for (let row = this.#firstStemRows[key]; row < this.#firstStemRows[key + 1]; row++) {
          this.#join(before, after, start, end, category[row], row);
        }
      }
    }
  }

  /** How well a split explains the letters that folding hides. Without `stemFlags`, any stem fits. */
  spellingFit(split: number, word: WrittenWord, stemFlags?: number): number {
    const { prefixes, suffixes } = this.#tables;
    const start = this.start[split];
    const end = this.end[split];
    const ending = end < word.folded.length ? suffixes.spelling[this.suffix[split]] : stemFlags;
    return (
      word.hamzaFit(prefixes.spelling[this.prefix[split]], 0, start) *
      (stemFlags === undefined ? 1 : word.hamzaFit(stemFlags, start, end)) *
      word.endingFit(ending ?? 0)
    );
  }

  #ask(source: StemSource, before: number, after: number, start: number, end: number): void {
    source(start, end, (category, stem) => this.#join(before, after, start, end, category, stem));
  }

  #join(before: number, after: number, start: number, end: number, stemCategory: number, stem: number): void {
    const { prefixes, suffixes, compatibility } = this.#tables;
    const { stemPrefix, stemSuffix, prefixSuffix, suffixCategories } = compatibility;
    const firstSuffix = this.#suffixes.from[after];
    const lastSuffix = this.#suffixes.to[after];
    for (let prefix = this.#prefixes.from[before]; prefix < this.#prefixes.to[before]; prefix++) {
      const prefixCategory = prefixes.category[prefix];
      if (stemPrefix[prefixCategory * STEM_CATEGORIES.length + stemCategory] === 0) continue;
      for (let suffix = firstSuffix; suffix < lastSuffix; suffix++) {
        const suffixCategory = suffixes.category[suffix];
        if (stemSuffix[suffixCategory * STEM_CATEGORIES.length + stemCategory] === 0) continue;
        const affinity = prefixSuffix[prefixCategory * suffixCategories + suffixCategory];
        if (affinity === 0 || this.count === CAPACITY) continue;
        const split = this.count++;
        this.prefix[split] = prefix;
        this.stem[split] = stem;
        this.suffix[split] = suffix;
        this.start[split] = start;
        this.end[split] = end;
        this.affinity[split] = affinity;
      }
    }
  }
}
