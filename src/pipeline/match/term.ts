import type { Dialect } from '../dialect.ts';
import type { Glossary } from '../types.ts';
import { ANY_LEET, unleeted } from './disguises.ts';
import { derivationsOf, inflectionsOf } from './foreign-forms.ts';
import { arabicKey, spellingKey } from './keys.ts';
import type { Pattern } from './pattern.ts';
import type { MatchMode } from './types.ts';
import {
  LONG_WORD,
  otherConvention,
  type Reading,
  type Sense,
  SURELY_FOREIGN,
  type WordReader,
} from './word-reader.ts';

/** How much likelier a keyword is to be typed in its dictionary form than a word in chat is. */
const CITATION_FORM_ODDS = 3;
/** A second meaning counts when it is at least this likely beside the first. */
const RIVAL_SHARE = 0.6;
const SHORTEST_ARABIC_PATTERN = 3;
const SURELY_ARABIZI = 0.5;
/** Naming a dialect says that the keywords lean to it. */
const LEAST_IN_DIALECT = 0.1;
const CLEAR_READING = 0.35;
/** Model-written: English that moderators list, that word counts lack, and that would pass for Arabizi. */
const CHAT_ENGLISH = new Set(
  'fag fags fuk fuq fak fck fuc kys kms stfu gtfo dik kok cok hoe thot nig niga kike wank'.split(' '),
);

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
  formKeys: readonly string[];
  lemmaKeys: readonly { key: string; weight: number }[];
  rootKey?: string;
}

export interface TermContext {
  reader: WordReader;
  dialect: Dialect;
  isDialectGiven: boolean;
  glossary?: Glossary;
}

const NO_KEYS = { inflections: [], derivations: [], patterns: [], formKeys: [], lemmaKeys: [] };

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
  const isCommon = reader.isCommonForeignWord(word);
  const leastProbability = isDialectGiven ? LEAST_IN_DIALECT : SURELY_ARABIZI;
  if (isLeet || CHAT_ENGLISH.has(word) || (isCommon && arabiziProbability < leastProbability)) return [];
  let readings = reader.readLatin(plain, dialect, 1);
  if (!isDialectGiven && !(readings[0]?.entry.isKnown && readings[0].probability > 0.8)) {
    readings = readings.concat(reader.readLatin(plain, otherConvention(dialect), 0.7));
  }
  if (arabiziProbability >= SURELY_ARABIZI) return readings;
  // In doubt it must read clearly as a word, and a short one could do so by chance.
  const [first] = readings;
  const readsClearly = first !== undefined && first.entry.frequency > 0 && first.probability >= CLEAR_READING;
  return readsClearly && (arabiziProbability >= SURELY_FOREIGN || word.length >= LONG_WORD) ? readings : [];
}

export function arabicTerm(plain: string, readings: readonly Reading[], mode: MatchMode): Term {
  const meanings = meaningsOf(readings);
  const [{ arabic, sense, weight: best }] = meanings;
  const term = { ...NO_KEYS, spelling: spellingKey(plain), arabic, sense };
  if (mode === 'exact') return term;
  const lemmaKeys = meanings
    .filter(({ weight }) => weight >= RIVAL_SHARE * best)
    .map(({ sense: { key }, weight }) => ({ key, weight: weight / best }));
  return { ...term, formKeys: [arabicKey(arabic)], lemmaKeys, rootKey: mode === 'root' ? sense.rootKey : undefined };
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
  for (const key of term.formKeys) if (key.length >= SHORTEST_ARABIC_PATTERN) texts.add(key);
  return {
    ...term,
    inflections: [],
    derivations: [],
    patterns: [...texts].map((text) => ({ text, opensLeft, opensRight })),
  };
}

export function gluedTerm(terms: readonly Term[]): Term {
  const spelling = terms.map((term) => term.spelling).join('');
  if (terms.some(({ formKeys }) => formKeys.length === 0)) return { ...NO_KEYS, spelling };
  const arabic = terms.map((term) => term.arabic).join(' ');
  const formKeys = new Set([arabic, arabic.replace(/ [اأإ]/g, '')].map(arabicKey));
  return { ...NO_KEYS, spelling, arabic, formKeys: [...formKeys] };
}

/** Within a phrase a word's first alef is often dropped: ابن and بن, اختك and ختك. */
export function inPhrase(term: Term): Term {
  const [key] = term.formKeys;
  return key !== undefined && /^ا[^ل]./.test(key) ? { ...term, formKeys: [key, key.slice(1)] } : term;
}
