import type { Dialect } from '../dialect.ts';
import type { Glossary } from '../types.ts';
import { ANY_LEET, unleeted } from './disguises.ts';
import { derivationsOf, inflectionsOf } from './foreign-forms.ts';
import { arabicKey, spellingKey } from './keys.ts';
import type { Pattern } from './pattern.ts';
import type { MatchMode } from './types.ts';
import { otherConvention, type Reading, type Sense, type WordReader } from './word-reader.ts';

/** How much likelier a keyword is to be typed in its dictionary form than a word in chat is. */
const CITATION_FORM_ODDS = 3;
/** A second meaning counts when it is at least this likely beside the first. */
const RIVAL_SHARE = 0.6;
const SHORTEST_ARABIC_PATTERN = 3;

/** One word of a keyword, as the keys that find it. */
export interface Term {
  spelling: string;
  /** English and French forms of it. */
  inflections: readonly string[];
  derivations: readonly string[];
  patterns: readonly Pattern[];
  /** How it reads, if it is Arabic in either script. */
  arabic?: string;
  sense?: Sense;
  /** These are left out in `exact` mode. */
  formKey?: string;
  lemmaKeys: readonly { key: string; weight: number }[];
  rootKey?: string;
}

export interface TermContext {
  reader: WordReader;
  dialect: Dialect;
  isDialectGiven: boolean;
  glossary?: Glossary;
}

const NO_KEYS = { inflections: [], derivations: [], patterns: [], lemmaKeys: [] };

export function foreignTerm(plain: string, mode: MatchMode): Term {
  const spelling = spellingKey(plain);
  const inflections = mode === 'exact' ? [] : inflectionsOf(spelling);
  return { ...NO_KEYS, spelling, inflections, derivations: mode === 'root' ? derivationsOf(spelling) : [] };
}

/** How a Latin keyword reads in Arabic; not at all if it is English or French, or `kill` would catch every كل. */
export function latinReadings(context: TermContext, plain: string, arabiziProbability: number): Reading[] {
  const { reader, dialect, isDialectGiven, glossary } = context;
  const word = plain.toLowerCase();
  const glossed = glossary?.get(word);
  if (glossed !== undefined) return [{ entry: reader.entry(glossed, dialect), probability: 1 }];
  const isLeet = /[014$]|55/.test(word) && unleeted(word, ANY_LEET).some((plain) => reader.isCommonForeignWord(plain));
  if (isLeet || (arabiziProbability < 0.5 && reader.isCommonForeignWord(word))) return [];
  let readings = reader.readLatin(plain, dialect, 1);
  if (!isDialectGiven && !(readings[0]?.entry.isKnown && readings[0].probability > 0.8)) {
    readings = readings.concat(reader.readLatin(plain, otherConvention(dialect), 0.7));
  }
  return arabiziProbability >= 0.5 || readings[0]?.entry.isKnown ? readings : [];
}

export function arabicTerm(plain: string, readings: readonly Reading[], mode: MatchMode): Term {
  const meanings = meaningsOf(readings);
  const [{ arabic, sense, weight: best }] = meanings;
  const term = { ...NO_KEYS, spelling: spellingKey(plain), arabic, sense };
  if (mode === 'exact') return term;
  const lemmaKeys = meanings
    .filter(({ weight }) => weight >= RIVAL_SHARE * best)
    .map(({ sense: { key }, weight }) => ({ key, weight: weight / best }));
  return { ...term, formKey: arabicKey(arabic), lemmaKeys, rootKey: mode === 'root' ? sense.rootKey : undefined };
}

interface Meaning {
  arabic: string;
  sense: Sense;
  weight: number;
}

/** The lemmas that the readings stand for, likeliest first, each with its likeliest reading. */
function meaningsOf(readings: readonly Reading[]): Meaning[] {
  const meanings: Meaning[] = [];
  for (const { entry, probability } of readings) {
    // Whoever types a word that is a lemma means that lemma.
    const own = entry.senses.filter(({ key }) => key === entry.key);
    const senses = own.length > 0 ? own : entry.senses;
    const total = senses.reduce((sum, sense) => sum + sense.probability, 0) || 1;
    for (const sense of senses) {
      const weight = probability * (sense.probability / total) * (own.length > 0 ? CITATION_FORM_ODDS : 1);
      const same = meanings.find((meaning) => meaning.sense.key === sense.key);
      if (same) same.weight += weight;
      else meanings.push({ arabic: entry.arabic, sense, weight });
    }
  }
  return meanings.sort((a, b) => b.weight - a.weight);
}

/** A word with a wildcard matches all that it would without one, and the pattern in either script besides. */
export function withPattern(term: Term, opensLeft: boolean, opensRight: boolean): Term {
  const texts = new Set([term.spelling]);
  if (term.formKey && term.formKey.length >= SHORTEST_ARABIC_PATTERN) texts.add(term.formKey);
  return { ...term, patterns: [...texts].map((text) => ({ text, opensLeft, opensRight })) };
}

export function gluedTerm(terms: readonly Term[]): Term {
  const spelling = terms.map((term) => term.spelling).join('');
  if (terms.some(({ formKey }) => formKey === undefined)) return { ...NO_KEYS, spelling };
  const arabic = terms.map((term) => term.arabic).join(' ');
  return { ...NO_KEYS, spelling, arabic, formKey: arabicKey(arabic) };
}
