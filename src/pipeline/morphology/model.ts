import { DIALECTS } from '../dialect.ts';

/** What a stem combines with. Weak stems leave their last vowel to the ending: مش + ى, مش + يت. */
export const STEM_CATEGORIES = [
  'perfective',
  'perfectiveThirdPerson',
  'perfectiveOtherPersons',
  'perfectiveWeak',
  'imperfective',
  'imperfectiveInI',
  'imperfectiveInA',
  'imperfectiveInU',
  'noun',
  'gendered',
  'feminine',
  'plural',
  'name',
  'particle',
  'host',
  'boundHost',
] as const;
export type StemCategory = (typeof STEM_CATEGORIES)[number];

/** Universal Dependencies tags. */
export const TAGS = [
  'VERB',
  'NOUN',
  'ADJ',
  'PROPN',
  'NUM',
  'ADV',
  'INTJ',
  'PRON',
  'DET',
  'ADP',
  'CCONJ',
  'SCONJ',
  'PART',
  'X',
] as const;
export type Tag = (typeof TAGS)[number];

/** Rows grouped under folded keys. */
export interface KeyedRows {
  /** Packed by `packWords`, as are the other long strings here. */
  keys: string;
  rowCounts: Uint8Array;
  /** Packed as in features.ts. */
  features: Uint16Array;
  /** What folding hid of each row's spelling, as in spelling.ts. */
  spelling: Uint8Array;
}

export interface AffixRows extends KeyedRows {
  category: Uint8Array;
  /** A cost for each row and dialect. */
  costs: Uint8Array;
  /** In `labels`: the clitics, joined by `+`. */
  clitics: Uint16Array;
  /** In `labels`: the part that stays on the stem's segment. */
  inflection: Uint16Array;
}

export interface StemRows extends KeyedRows {
  category: Uint8Array;
  /** `STEM_COLUMNS` costs for each row. */
  costs: Uint8Array;
  lexeme: Uint32Array;
  /** In `labels`. */
  pattern: Uint16Array;
}

/** A column for each dialect, from unlabelled text, then one from the labelled Tunisian messages. */
export const STEM_COLUMNS: number = DIALECTS.length + 1;

/** Whole words as the labelled messages analyse them. */
export interface AttestedRows extends KeyedRows {
  /** Each row's segments, joined by `+`. */
  segments: string;
  stemSegment: Uint8Array;
  lexeme: Uint32Array;
  tag: Uint8Array;
  count: Uint16Array;
}

/** Harrat's three tables. Each is a matrix of weights by category, with 0 for a pair that cannot meet. */
export interface Compatibility {
  suffixCategories: number;
  stemPrefix: Uint8Array;
  stemSuffix: Uint8Array;
  prefixSuffix: Uint8Array;
}

export interface LexemeRows {
  lemmas: string;
  tag: Uint8Array;
  /** In `roots`, counted from 1; 0 for none. */
  root: Uint16Array;
  /** In `labels`. */
  pattern: Uint16Array;
  /** 1 where no dictionary lists the word and training derived it from a root and a pattern. */
  derived: Uint8Array;
  /** By row, the lemmas that Tunisian spells its own way: خذى for أخذ. */
  tunisianLemmas: Record<number, string>;
}

/** In each template the digits 1 to 4 stand for the root's strong letters; weak ones are spelled out. */
export interface Pattern {
  stem: string;
  lemma: string;
  root: string;
  /** The pattern as grammars write it: مفعول. */
  name: string;
  category: number;
  tag: number;
  cost: number;
}

export interface RootRows {
  keys: string;
  costs: Uint8Array;
}

export interface MorphologyModel {
  prefixes: AffixRows;
  stems: StemRows;
  suffixes: AffixRows;
  compatibility: Compatibility;
  lexemes: LexemeRows;
  roots: RootRows;
  patterns: Pattern[];
  attested: AttestedRows;
  labels: string[];
  /** How much likelier than chance each context tag is after each other one. */
  transitions: Float32Array;
}

const STEPS_PER_NAT = 8;
const IMPOSSIBLE = 255;

/** A probability in one byte. */
export function costOf(probability: number): number {
  if (probability <= 0) return IMPOSSIBLE;
  return Math.max(0, Math.min(IMPOSSIBLE - 1, Math.round(-Math.log(probability) * STEPS_PER_NAT)));
}

export const PROBABILITY_OF_COST: Float64Array = Float64Array.from({ length: 256 }, (_, cost) =>
  cost === IMPOSSIBLE ? 0 : Math.exp(-cost / STEPS_PER_NAT),
);
