import type { Dialect, DialectChoice } from '../dialect.ts';
import type { Analysis, Glossary, Span } from '../types.ts';

export const MATCH_MODES = ['word', 'root', 'exact'] as const;
export type MatchMode = (typeof MATCH_MODES)[number];

export interface KeywordRule {
  /** A word or phrase in either script, with `*` wildcards as in AutoMod. */
  text: string;
  /** Default: `word`. */
  mode?: MatchMode;
  /** Spellings that never match this keyword. */
  allowed?: readonly string[];
}

export interface MatcherOptions {
  /** The convention that Latin-script keywords are read in. Default: `auto`. */
  dialect?: DialectChoice;
  /** Words and phrases that never match any keyword. */
  allowed?: readonly string[];
  glossary?: Glossary;
}

/** Why a match was made. `Match.reason` says it in English; other languages word it from this. */
export type MatchKind = 'spelling' | 'disguised' | 'wildcard' | 'transliteration' | 'inflection' | 'root';

export interface Match extends Span {
  /** The rule's `text`, as it was written. */
  keyword: string;
  /** The original characters that matched. */
  text: string;
  /** How those characters were read, if as Arabic. */
  arabic?: string;
  confidence: number;
  kind: MatchKind;
  reason: string;
}

export interface Matcher {
  /** Matches in order of position. */
  scan(analysis: Analysis): Match[];
}

/** How a keyword is understood, to show the moderator who types it. */
export interface KeywordExplanation {
  language: 'arabic' | 'arabizi' | 'foreign' | 'pattern';
  dialect: Dialect;
  arabic?: string;
  lemma?: string;
  root?: string;
  /** Some Latin spellings that it catches. */
  spellings: string[];
  /** So frequent in ordinary chat that it would raise many alerts. */
  common: boolean;
}

/**
 * Keys for an inverted index. A message that holds every word of a query, in any spelling, has one key from each
 * of the query's groups.
 */
export interface SearchIndexer {
  keysOf(analysis: Analysis): string[];
  query(text: string, options?: { mode?: MatchMode; dialect?: DialectChoice; glossary?: Glossary }): string[][];
}
