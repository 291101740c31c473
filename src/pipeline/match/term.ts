import { derivationsOf, inflectionsOf } from './foreign-forms.ts';
import { arabicKey, spellingKey } from './keys.ts';
import type { Pattern } from './pattern.ts';
import type { MatchMode } from './types.ts';
import { type Entry, ownSenses, type Reading, type Sense } from './word-reader.ts';

/** How much likelier a keyword is to be typed in its dictionary form than a word in chat is. */
const CITATION_FORM_ODDS = 5;
/** A second meaning of the same root counts when it is at least this likely beside the first. */
const RIVAL_SHARE = 0.4;
const LEAST_KIN = 0.5;
const KIN_WEIGHT = 0.7;
const SHORTEST_ARABIC_PATTERN = 3;
const UNKNOWN_WORD_ODDS = 0.3;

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
  entry?: Entry;
  /** These are left out in `exact` mode. */
  formKeys: readonly string[];
  lemmaKeys: readonly { key: string; weight: number }[];
  rootKey?: string;
}

/** Every term starts from this, so that all have one shape, which the engine reads faster. */
const NO_KEYS: Term = {
  spelling: '',
  inflections: [],
  derivations: [],
  patterns: [],
  arabic: undefined,
  sense: undefined,
  entry: undefined,
  formKeys: [],
  lemmaKeys: [],
  rootKey: undefined,
};

export function foreignTerm(plain: string, mode: MatchMode): Term {
  const spelling = spellingKey(plain);
  const inflections = mode === 'exact' ? [] : inflectionsOf(spelling);
  return { ...NO_KEYS, spelling, inflections, derivations: mode === 'root' ? derivationsOf(spelling) : [] };
}

export function arabicTerm(plain: string, readings: readonly Reading[], mode: MatchMode): Term {
  const meanings = meaningsOf(readings);
  const [{ entry, sense, weight: best }] = meanings;
  const { arabic, key: formKey } = entry;
  const term = { ...NO_KEYS, spelling: spellingKey(plain), arabic, sense, entry };
  if (mode === 'exact') return term;
  const lemmaKeys = meanings
    .filter((rival) => rival.weight >= RIVAL_SHARE * best && rival.sense.rootKey === sense.rootKey)
    .map(({ sense: { key }, weight }) => ({ key, weight: Math.sqrt(weight / best) }));
  // A word that is a lemma may yet be far commoner as a form of another, as نيك is of ناك.
  for (const { key, rootKey, probability } of entry.senses) {
    const isKin = rootKey !== undefined && rootKey === sense.rootKey && probability >= LEAST_KIN;
    if (isKin && !lemmaKeys.some((lemma) => lemma.key === key)) lemmaKeys.push({ key, weight: KIN_WEIGHT });
  }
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
    const own = ownSenses(entry);
    // Nor does anyone who types بنا mean every ب.
    const whole = entry.senses.filter(({ isFunctionWord }) => !isFunctionWord);
    const senses = own.length > 0 ? own : whole.length > 0 ? whole : [asWritten(entry)];
    const total = senses.reduce((sum, sense) => sum + sense.probability, 0) || 1;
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

/** A function word with clitics stands for itself alone; and بال, as a keyword, is the noun. */
function asWritten({ key, senses: [sense] }: Entry): Sense {
  return { ...sense, key, lemma: key, isFunctionWord: !key.endsWith('ال') };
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

/** The words in Arabic script, each article on its noun. */
export function arabicOf(terms: readonly Term[]): string {
  return terms
    .map((term) => term.arabic)
    .join(' ')
    .replace(/(?<=^| )ال (?:ال)?/g, 'ال');
}

export function gluedTerm(terms: readonly Term[]): Term {
  const spelling = terms.map((term) => term.spelling).join('');
  if (terms.some(({ formKeys }) => formKeys.length === 0)) return { ...NO_KEYS, spelling };
  const arabic = arabicOf(terms);
  const formKeys = new Set([arabic, arabic.replace(/ [اأإ]/g, '')].map(arabicKey));
  return { ...NO_KEYS, spelling, arabic, formKeys: [...formKeys] };
}

/** Within a phrase a word's first alef is often dropped: ابن and بن, اختك and ختك. */
export function inPhrase(term: Term): Term {
  const [key] = term.formKeys;
  return key !== undefined && /^ا[^ل]./.test(key) ? { ...term, formKeys: [key, key.slice(1)] } : term;
}
