import type { Morphology } from '../types.ts';

export interface Reading extends Morphology {
  /** The lemma as a key: folded, and the same whichever dialect's spelling `lemma` has (خذى, أخذ). */
  lexeme: string;
  /** How likely this reading is, given the word alone. */
  probability: number;
}

export function isSameReading(first: Reading, second: Reading): boolean {
  return (
    first.lexeme === second.lexeme &&
    first.segments.length === second.segments.length &&
    first.features.aspect === second.features.aspect &&
    wordClass(first.pos) === wordClass(second.pos)
  );
}

export function wordClass(pos: string): 'verb' | 'nominal' | 'function' {
  if (pos === 'VERB') return 'verb';
  return pos === 'NOUN' || pos === 'ADJ' || pos === 'PROPN' || pos === 'NUM' ? 'nominal' : 'function';
}
