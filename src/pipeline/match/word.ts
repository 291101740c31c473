import type { Span } from '../types.ts';
import type { Reading } from './word-reader.ts';

/** Where a word stands among the message's words: one follows another when its `from` is the other's `to`. */
export interface Place extends Span {
  from: number;
  to: number;
}

/** A word that a message holds, or may hold in disguise. Several can cover the same characters. */
export interface Word extends Place {
  spelling: string;
  readings: readonly Reading[];
  /** How sure it is that the characters stand for this spelling: 1 if they are just that. */
  certainty: number;
  /** How far to trust that it is Arabizi, when its letters fit an Arabic keyword; 0 not to ask. */
  soundWeight: number;
  /** The readings that such a keyword must outweigh, if they are not its own. */
  rivals?: readonly Reading[];
  /** Has `*` for each hidden letter. */
  isMasked?: boolean;
  /** Part of a link, where only wildcards match. */
  isInLink?: boolean;
}

/** A word that matches by its spelling alone. */
export function spelledWord({ start, end, from, to }: Place, spelling: string, certainty: number): Word {
  return { start, end, from, to, spelling, certainty, readings: [], soundWeight: 0 };
}

const ARTICLES = new Set(['el', 'al', 'il', 'l', 'ال']);

export function isDetachedArticle(spelling: string): boolean {
  return ARTICLES.has(spelling);
}
