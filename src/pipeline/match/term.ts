import { type Dialect, isMaghrebi } from '../dialect.ts';
import type { Glossary } from '../types.ts';
import { ANY_LEET, unleeted } from './disguises.ts';
import { derivationsOf, inflectionsOf } from './foreign-forms.ts';
import { arabicKey, faithfulness, spellingKey } from './keys.ts';
import type { Pattern } from './pattern.ts';
import type { MatchMode } from './types.ts';
import {
  CONVENTIONS,
  type Entry,
  LONG_WORD,
  type Reading,
  type Sense,
  SURELY_FOREIGN,
  type WordReader,
} from './word-reader.ts';

/** How much likelier a keyword is to be typed in its dictionary form than a word in chat is. */
const CITATION_FORM_ODDS = 5;
/** A second meaning counts when it is at least this likely beside the first. */
const RIVAL_SHARE = 0.5;
const SHORTEST_ARABIC_PATTERN = 3;
const SURELY_ARABIZI = 0.5;
/** Naming a dialect says that the keywords lean to it. */
const LEAST_IN_DIALECT = 0.1;
const CLEAR_READING = 0.35;
const SURE_READING = 0.5;
const OTHER_CONVENTION = 0.7;
const UNKNOWN_WORD_ODDS = 0.3;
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
  /** Whether a lexicon has it. */
  isKnown?: boolean;
  mayBeVerb?: boolean;
  /** Its share of running text. */
  frequency?: number;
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
  // One word shows no more than its convention, and of the Maghreb's dialects Tunisian is read best.
  const [western, eastern] = CONVENTIONS;
  const [likelier, other] = isMaghrebi(dialect) ? [western, eastern] : [dialect, western];
  const readings = faithfulReadings(reader, plain, isDialectGiven ? dialect : likelier, 1);
  if (!isDialectGiven && !isCitationForm(readings[0]))
    readings.push(...faithfulReadings(reader, plain, other, OTHER_CONVENTION));
  if (arabiziProbability >= SURELY_ARABIZI) return readings;
  // In doubt it must read clearly as a word, and a short one could do so by chance.
  const [first] = readings;
  const readsClearly = first !== undefined && first.entry.frequency > 0 && first.probability >= CLEAR_READING;
  return readsClearly && (arabiziProbability >= SURELY_FOREIGN || word.length >= LONG_WORD) ? readings : [];
}

/** Whoever types `kalb` as a keyword means كلب, however often chat writes قلب so. */
function faithfulReadings(reader: WordReader, plain: string, dialect: Dialect, weight: number): Reading[] {
  const spelling = spellingKey(plain);
  const candidates = reader.engine.transliterator.candidates(plain, dialect);
  const odds = candidates.map(({ arabic, probability }) => probability * faithfulness(spelling, arabic));
  const scale = sum(candidates.map(({ probability }) => probability)) / (sum(odds) || 1);
  const weighed = candidates.map(({ arabic }, index) => ({ arabic, probability: odds[index] * scale }));
  return reader.readings(
    weighed.sort((a, b) => b.probability - a.probability),
    dialect,
    weight,
  );
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Surely a dictionary word as it stands, so that no other dialect need be asked. */
function isCitationForm(reading: Reading | undefined): boolean {
  if (!reading?.entry.isKnown || reading.probability < SURE_READING) return false;
  return arabicKey(reading.entry.senses[0].lemma) === reading.entry.key;
}

export function arabicTerm(plain: string, readings: readonly Reading[], mode: MatchMode): Term {
  const meanings = meaningsOf(readings);
  const [{ entry, sense, weight: best }] = meanings;
  const { arabic, key: formKey, isKnown, mayBeVerb, frequency } = entry;
  const term = { ...NO_KEYS, spelling: spellingKey(plain), arabic, sense, isKnown, mayBeVerb, frequency };
  if (mode === 'exact') return term;
  const lemmaKeys = meanings
    .filter(({ weight }) => weight >= RIVAL_SHARE * best)
    .map(({ sense: { key }, weight }) => ({ key, weight: Math.sqrt(weight / best) }));
  // A lemma in its own right wherever a dialect's tables say so, as plurals sometimes are.
  if (!lemmaKeys.some(({ key }) => key === formKey)) lemmaKeys.push({ key: formKey, weight: 1 });
  return { ...term, formKeys: [formKey], lemmaKeys, rootKey: mode === 'root' ? sense.rootKey : undefined };
}

interface Meaning {
  entry: Entry;
  sense: Sense;
  weight: number;
}

/** The lemmas that the readings stand for, likeliest first, each with its likeliest reading. */
function meaningsOf(readings: readonly Reading[]): Meaning[] {
  const meanings: Meaning[] = [];
  for (const { entry, probability } of readings) {
    // Whoever types a word that is a lemma means that lemma.
    const own = entry.senses.filter(({ key, lemma }) => key === entry.key || arabicKey(lemma) === entry.key);
    // Nor does anyone who types بنا mean every ب.
    const whole = entry.senses.filter(({ isFunctionWord }) => !isFunctionWord);
    const senses = own.length > 0 ? own : whole.length > 0 ? whole : [{ ...entry.senses[0], key: entry.key }];
    const total = sum(senses.map((sense) => sense.probability)) || 1;
    const odds = !entry.isKnown ? UNKNOWN_WORD_ODDS : own.length > 0 ? CITATION_FORM_ODDS : 1;
    for (const sense of senses) {
      const weight = probability * (sense.probability / total) * odds;
      const same = meanings.find((meaning) => meaning.sense.key === sense.key);
      if (same) same.weight += weight;
      else meanings.push({ entry, sense, weight });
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
