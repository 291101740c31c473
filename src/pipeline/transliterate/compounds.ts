import type { Dialect } from '../dialect.ts';
import { letterCodeAt } from './arabic-letters.ts';
import { type Lexicon, OFF_TRIE, TRIE_ROOT } from './lexicon.ts';

export interface Compound {
  /** Where the second word starts in the key. */
  cut: number;
  /** The product of the two words' frequencies. */
  frequency: number;
}

const SHORTEST_PART = 2;

/** The likeliest way to read a key as two known words, as `yarabi` is يا ربي. */
export function findCompound(lexicon: Lexicon, key: string, dialect: Dialect): Compound | undefined {
  let best: Compound | undefined;
  let node = TRIE_ROOT;
  for (let cut = 1; cut <= key.length - SHORTEST_PART; cut++) {
    node = lexicon.child(node, letterCodeAt(key, cut - 1));
    if (node === OFF_TRIE) break;
    if (cut < SHORTEST_PART || lexicon.wordAt(node) === OFF_TRIE) continue;
    const second = lexicon.frequency(lexicon.find(key, cut), dialect);
    const frequency = second && second * lexicon.frequency(lexicon.wordAt(node), dialect);
    if (frequency > (best?.frequency ?? 0)) best = { cut, frequency };
  }
  return best;
}
