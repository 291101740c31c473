import { lettersWrittenAt } from './sound-alike.ts';
import type { Term } from './term.ts';

/** The letters that inflection leaves alone. ذ counts as د, as in long keys. */
const STRONG_LETTERS = 'بجحخدرزسشصضطعغفقكلمن';
/** Past this many, nearly every word passes and asking is wasted. */
const MOST_SKELETONS = 256;
const LONGEST_WITHOUT_CONSONANTS = 4;

interface Skeleton {
  /** A bit for each letter, in order, and all of them together. */
  letters: number[];
  all: number;
}

const bitOf = (letter: string): number => {
  const index = STRONG_LETTERS.indexOf(letter === 'ذ' ? 'د' : letter);
  return index < 0 ? 0 : 1 << index;
};

/** By a grapheme's first two codes, as they are met. */
const bitsByCodes = new Int32Array(128 * 128).fill(-1);

function bitsAt(spelling: string, index: number): number {
  const slot = (spelling.charCodeAt(index) % 128) * 128 + (spelling.charCodeAt(index + 1) % 128 || 0);
  if (bitsByCodes[slot] < 0) {
    const pair = String.fromCharCode(slot >> 7, slot % 128);
    bitsByCodes[slot] = lettersWrittenAt(pair).reduce((bits, letter) => bits | bitOf(letter), 0);
  }
  return bitsByCodes[slot];
}

/** Tells that a Latin word lacks the consonants of every keyword, which spares reading it in more ways. */
export class ConsonantFilter {
  readonly #skeletons = new Map<string, Skeleton>();

  add({ formKeys, lemmaKeys, sense }: Term): void {
    if (this.#skeletons.size > MOST_SKELETONS) return;
    for (const key of [...formKeys, ...lemmaKeys.map((lemma) => lemma.key)]) {
      const kept = [...key].filter((letter) => bitOf(letter) !== 0 && (sense?.root?.includes(letter) ?? true));
      // One Latin letter may stand for a doubled one.
      const letters = kept.filter((letter, index) => letter !== kept[index - 1]).map(bitOf);
      this.#skeletons.set(letters.join(), { letters, all: letters.reduce((all, bit) => all | bit, 0) });
    }
  }

  mayHoldKeyword(spelling: string): boolean {
    if (this.#skeletons.size > MOST_SKELETONS) return true;
    let present = 0;
    for (let index = 0; index < spelling.length; index++) present |= bitsAt(spelling, index);
    for (const { letters, all } of this.#skeletons.values()) {
      if ((all & ~present) !== 0 || (all === 0 && spelling.length > LONGEST_WITHOUT_CONSONANTS)) continue;
      let found = 0;
      for (let index = 0; index < spelling.length && found < letters.length; index++) {
        if (bitsAt(spelling, index) & letters[found]) found++;
      }
      if (found === letters.length) return true;
    }
    return false;
  }
}
