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
const LEAST_FREQUENCY_TO_PART = 1e-8;
/** Any other two letters are likelier a clitic, or a slice of a word that the lexicon lacks. */
const SHORT_WORDS = new Set(['يا', 'في', 'من', 'كل', 'مع']);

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

/** Parts a reading that is likelier two words than one. */
export function spaceCompound(lexicon: Lexicon, arabic: string, key: string, dialect: Dialect): string {
  const compound = arabic.length === key.length ? findCompound(lexicon, key, dialect) : undefined;
  const joined = lexicon.frequency(lexicon.find(key), dialect);
  if (!compound || compound.frequency < Math.max(LEAST_FREQUENCY_TO_PART, joined / 4)) return arabic;
  const [first, second] = [arabic.slice(0, compound.cut), arabic.slice(compound.cut)];
  const areWords = (first.length > 2 || SHORT_WORDS.has(first)) && second.length > 2;
  return areWords ? `${first} ${second}` : arabic;
}
