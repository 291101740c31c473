import type { Dialect, DialectChoice } from './dialect.ts';

export type Language = 'arabizi' | 'arabic' | 'foreign' | 'other';

/** A stretch of the original text, in UTF-16 units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Candidate {
  arabic: string;
  probability: number;
}

export interface Features {
  person?: 1 | 2 | 3;
  gender?: 'masculine' | 'feminine';
  number?: 'singular' | 'dual' | 'plural';
  aspect?: 'perfective' | 'imperfective' | 'imperative';
  negated?: boolean;
}

/** One reading of an Arabic word. */
export interface Morphology {
  /** The word with its clitics apart. */
  segments: readonly string[];
  stem: string;
  lemma: string;
  /** Loans, names, function words and unknown words have none. */
  root?: string;
  pattern?: string;
  /** The stem's Universal Dependencies tag. */
  pos: string;
  features: Features;
  /** `stemmer` means that no lexicon knows the word: only its affixes were stripped. */
  analysedBy: 'lexicon' | 'pattern' | 'stemmer';
}

export interface Token extends Span, Partial<Morphology> {
  text: string;
  /** The word with styling and evasion undone, in its own script and case. */
  plain: string;
  lang: Language;
  /** On Latin-script words: how likely the word is Arabizi, whichever way it was tagged. */
  arabiziProbability?: number;
  /** On `arabizi` and `arabic` tokens; may hold spaces. */
  arabic?: string;
  /** The probability that `arabic` is right. */
  confidence?: number;
  /** The readings after `arabic`, likeliest first. */
  candidates?: readonly Candidate[];
}

export interface Analysis {
  text: string;
  isArabizi: boolean;
  dialect: Dialect;
  /** The text with its Arabizi in Arabic script and everything else as it was. */
  normalized: string;
  tokens: Token[];
}

/** A server's own spellings: a lower-case Latin word to its Arabic script. */
export type Glossary = ReadonlyMap<string, string>;

export interface AnalyzeOptions {
  /** Fixes the spelling convention. Default: `auto`. */
  dialect?: DialectChoice;
  /** The dialect that `auto` leans to when a message leaves it in doubt. */
  prior?: DialectChoice;
  /** Treats every Latin-script word as Arabizi. */
  assumeArabizi?: boolean;
  glossary?: Glossary;
}
