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
const SHORTEST_NOUN = 3;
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

/**
 * Two words of which the second has lost its article's alef, as it does in speech: `sba7el5ir`. It stands apart from
 * `findCompound` because the reranker is trained on that one's answers.
 */
function findElidedCompound(lexicon: Lexicon, key: string, dialect: Dialect): Compound | undefined {
  const frequencyOf = (word: string): number => lexicon.frequency(lexicon.find(word), dialect);
  let best: Compound | undefined;
  for (let cut = SHORTEST_NOUN; cut < key.length - SHORTEST_NOUN; cut++) {
    if (key[cut] !== 'ل') continue;
    const frequency = frequencyOf(key.slice(0, cut)) * frequencyOf(`ا${key.slice(cut)}`);
    if (frequency > (best?.frequency ?? 0)) best = { cut, frequency };
  }
  return best;
}

/** Parts a reading that is likelier two words than one. */
export function spaceCompound(lexicon: Lexicon, arabic: string, key: string, dialect: Dialect): string {
  if (arabic.length !== key.length) return arabic;
  const plain = findCompound(lexicon, key, dialect);
  const elided = findElidedCompound(lexicon, key, dialect);
  const isElided = (elided?.frequency ?? 0) > (plain?.frequency ?? 0);
  const compound = isElided ? elided : plain;
  const joined = lexicon.frequency(lexicon.find(key), dialect);
  if (!compound || compound.frequency < Math.max(LEAST_FREQUENCY_TO_PART, joined / 4)) return arabic;
  const [first, second] = [arabic.slice(0, compound.cut), arabic.slice(compound.cut)];
  const areWords = (first.length > 2 || SHORT_WORDS.has(first)) && second.length > 2;
  return areWords ? `${first} ${isElided ? 'ا' : ''}${second}` : arabic;
}
