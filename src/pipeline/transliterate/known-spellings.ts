import { keyOf } from './arabic-letters.ts';
import type { SpellingCounts } from './model.ts';

export interface KnownReading {
  arabic: string;
  key: string;
  count: number;
}

const LOOSE_LETTERS: Record<string, string> = {
  5: 'kh',
  7: 'h',
  8: 'h',
  9: 'k',
  q: 'k',
  c: 's',
  e: 'a',
  u: 'o',
  w: 'o',
  y: 'i',
};
const NONE: readonly KnownReading[] = [];

/** A spelling without the choices that vary most from writer to writer: `7obbek` and `houbak` are one. */
function loosely(letters: string): string {
  let loose = '';
  let last = '';
  for (const letter of letters) {
    const plain = LOOSE_LETTERS[letter] ?? letter;
    if (plain !== last) loose += plain;
    last = plain;
  }
  return loose;
}

/** How one dialect's labelled pairs read each spelling. */
export class KnownSpellings {
  readonly #exact = new Map<string, KnownReading[]>();
  readonly #loose = new Map<string, KnownReading[]>();

  constructor(counts: SpellingCounts) {
    for (const [letters, pairs] of Object.entries(counts)) {
      const readings = pairs.map(([arabic, count]) => ({ arabic, key: keyOf(arabic), count }));
      const loose = loosely(letters);
      this.#exact.set(letters, readings);
      this.#loose.set(loose, this.#loose.get(loose)?.concat(readings) ?? readings);
    }
  }

  readingsOf(letters: string): readonly KnownReading[] {
    return this.#exact.get(letters) ?? NONE;
  }

  /** The readings of this spelling and of those like it. */
  readingsNear(letters: string): readonly KnownReading[] {
    return this.#loose.get(loosely(letters)) ?? NONE;
  }
}
