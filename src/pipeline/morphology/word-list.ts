const NEWLINE = 0x0a;

export function packWords(words: Iterable<string>): string {
  return Array.from(words, (word) => `${word}\n`).join('');
}

/** Many words held in one string, by `packWords`, so that loading allocates nothing for each. */
export class WordList {
  readonly size: number;
  protected readonly text: string;
  protected readonly starts: Uint32Array;

  constructor(text: string) {
    let size = 0;
    for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) === NEWLINE) size++;
    const starts = new Uint32Array(size + 1);
    for (let index = 0, word = 0; index < text.length; index++) {
      if (text.charCodeAt(index) === NEWLINE) starts[++word] = index + 1;
    }
    this.size = size;
    this.text = text;
    this.starts = starts;
  }

  at(word: number): string {
    return this.text.slice(this.starts[word], this.starts[word + 1] - 1);
  }
}

/** A word list that finds a stretch of text without slicing it. */
export class WordIndex extends WordList {
  /** Open addressing; each slot holds a word's number plus one, under enough of its hash to turn most others away. */
  readonly #slots: Int32Array;

  constructor(text: string) {
    super(text);
    const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * this.size + 2)));
    const mask = slots.length - 1;
    for (let word = 0; word < this.size; word++) {
      const code = hash(text, this.starts[word], this.starts[word + 1] - 1);
      let slot = code & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (code & ~mask) | (word + 1);
    }
    this.#slots = slots;
  }

  /** The number of the word that `source` spells from `start` to `end`, or -1. */
  find(source: string, start = 0, end: number = source.length): number {
    const { text, starts } = this;
    const slots = this.#slots;
    const mask = slots.length - 1;
    const code = hash(source, start, end);
    for (let slot = code & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (((slots[slot] ^ code) & ~mask) !== 0) continue;
      const word = (slots[slot] & mask) - 1;
      const shift = starts[word] - start;
      if (starts[word + 1] - 1 !== end + shift) continue;
      let index = start;
      while (index < end && source.charCodeAt(index) === text.charCodeAt(index + shift)) index++;
      if (index === end) return word;
    }
    return -1;
  }
}

function hash(text: string, start: number, end: number): number {
  let value = 0x811c9dc5 | 0;
  for (let index = start; index < end; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return value ^ (value >>> 15);
}

/** Where each key's rows begin, with the total at the end. */
export function firstRows(rowCounts: Uint8Array): Uint32Array {
  const first = new Uint32Array(rowCounts.length + 1);
  for (let key = 0; key < rowCounts.length; key++) first[key + 1] = first[key] + rowCounts[key];
  return first;
}
