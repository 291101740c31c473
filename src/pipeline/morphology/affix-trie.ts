import type { AffixRows } from './model.ts';
import { firstRows } from './word-list.ts';

const FIRST_LETTER = 0x621;
const LETTERS = 42;

/** Finds every affix at one end of a word in a single walk. */
export class AffixTrie {
  /** After `match`: the affixes' lengths, shortest first, and the range of each one's rows. */
  readonly lengths: Uint8Array = new Uint8Array(32);
  readonly from: Uint32Array = new Uint32Array(32);
  readonly to: Uint32Array = new Uint32Array(32);
  readonly #atEnd: boolean;
  readonly #children: Uint16Array;
  /** Each node's key plus one. */
  readonly #keys: Uint16Array;
  readonly #firstRows: Uint32Array;

  constructor({ keys, rowCounts }: AffixRows, side: 'start' | 'end') {
    this.#atEnd = side === 'end';
    this.#firstRows = firstRows(rowCounts);
    const children = new Uint16Array((keys.length + 1) * LETTERS);
    const keyOfNode = new Uint16Array(keys.length + 1);
    let nodes = 1;
    for (const [key, affix] of keys.split('\n').slice(0, -1).entries()) {
      let node = 0;
      for (let depth = 0; depth < affix.length; depth++) {
        const edge = node * LETTERS + this.#letterAt(affix, depth);
        children[edge] ||= nodes++;
        node = children[edge];
      }
      keyOfNode[node] = key + 1;
    }
    this.#children = children.slice(0, nodes * LETTERS);
    this.#keys = keyOfNode.slice(0, nodes);
  }

  /** Returns how many affixes leave at least one letter of `word`. */
  match(word: string): number {
    let found = 0;
    for (let depth = 0, node = 0; depth < word.length; depth++) {
      const key = this.#keys[node];
      if (key !== 0) {
        this.lengths[found] = depth;
        this.from[found] = this.#firstRows[key - 1];
        this.to[found++] = this.#firstRows[key];
      }
      const letter = this.#letterAt(word, depth);
      if (letter < 0 || letter >= LETTERS) break;
      node = this.#children[node * LETTERS + letter];
      if (node === 0) break;
    }
    return found;
  }

  #letterAt(word: string, depth: number): number {
    return word.charCodeAt(this.#atEnd ? word.length - 1 - depth : depth) - FIRST_LETTER;
  }
}
