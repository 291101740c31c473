import { letterCodes } from './arabic-letters.ts';
import type { Arc } from './model.ts';
import { mayBeginWord, mayFollow, mustEndWord } from './well-formedness.ts';

/** Arc 0 reads and writes nothing: it is the choice not to insert a letter. */
export const NO_INSERTION = 0;

interface Grapheme {
  latin: string;
  arcs: number[];
}

/** The transducer's arcs, indexed for building and searching lattices. */
export class ArcTable {
  readonly arcs: readonly Arc[];
  /** Arcs that read nothing, such as the unwritten alef of `l3icha`. */
  readonly insertions: number[] = [];
  /** Each arc's output as letter codes, and as text without diacritics. */
  readonly codes: number[][];
  readonly written: string[];
  /** `follows[before * size + after]`; the row of `NO_INSERTION` is the start of a word. */
  readonly follows: Uint8Array;
  readonly endsWord: Uint8Array;
  readonly #graphemesByFirstLetter: Grapheme[][] = Array.from({ length: 128 }, () => []);

  constructor(arcs: readonly Arc[], wellFormed = true) {
    this.arcs = arcs;
    this.codes = arcs.map(({ arabic }) => letterCodes(arabic));
    this.written = arcs.map(({ arabic }) => arabic.replace(/[\u064b-\u0652]/g, ''));
    this.endsWord = Uint8Array.from(arcs, ({ arabic }) => Number(wellFormed && mustEndWord(arabic)));
    this.follows = new Uint8Array(arcs.length ** 2);
    arcs.forEach((arc, id) => {
      this.#index(arc.latin, id);
      arcs.forEach(({ arabic }, next) => {
        const allowed = id === NO_INSERTION ? mayBeginWord(arabic) : mayFollow(arc.arabic, arabic);
        this.follows[id * arcs.length + next] = Number(allowed || !wellFormed);
      });
    });
  }

  get size(): number {
    return this.arcs.length;
  }

  /** Fills `found` with the arcs whose grapheme starts at `position`, and returns how many there are. */
  arcsAt(letters: string, position: number, found: Int32Array): number {
    let count = 0;
    for (const { latin, arcs } of this.#graphemesByFirstLetter[letters.charCodeAt(position)]) {
      if (latin.length > 1 && !letters.startsWith(latin, position)) continue;
      for (const arc of arcs) found[count++] = arc;
    }
    return count;
  }

  #index(latin: string, id: number): void {
    if (latin === '') {
      this.insertions.push(id);
      return;
    }
    const graphemes = this.#graphemesByFirstLetter[latin.charCodeAt(0)];
    const grapheme = graphemes.find((known) => known.latin === latin);
    if (grapheme) grapheme.arcs.push(id);
    else graphemes.push({ latin, arcs: [id] });
  }
}
