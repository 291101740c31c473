import { BoundedCache } from '../bounded-cache.ts';
import type { Dialect } from '../dialect.ts';
import { foldRoot } from '../morphology/roots.ts';
import type { Pipeline } from '../pipeline.ts';
import type { Candidate } from '../types.ts';
import { arabicKey, spellingKey } from './keys.ts';
import type { Keyword } from './keyword.ts';

const CACHED_WORDS = 12_000;
const CACHED_KEYWORDS = 24_000;
const CACHED_LATIN_WORDS = 12_000;
const LONGEST_FREQUENT = 12;
const LONGEST_CACHED = 40;
/** Less likely candidates cannot add up to a match, and each costs an analysis. */
const LEAST_PROBABILITY = 0.07;
/** How often two words are written as one, beside the rarer of them. */
const WRITTEN_AS_ONE = 0.2;
const LEAST_SENSE = 0.03;
/** How much of a word's lemma is decided by its neighbours, and not by frequency alone. */
const CONTEXT_SHARE = 0.5;
const FUNCTION_TAGS = new Set(['PRON', 'DET', 'ADP', 'PART', 'CCONJ', 'SCONJ']);
const PROCLITICS = /^(?:[وف]?(?:يا|[بفعكه]?ال|لل|[بل])|و)(?=...)/;
const ENCLITICS = /(?<=...)(?:ها|هم|كم|نا|ين|ات|[كيوه])$/;

/** Below this probability of Arabizi, a word is foreign unless it is too long to read as Arabic by chance. */
export const SURELY_FOREIGN = 0.01;
export const LONG_WORD = 6;
/** An Arabic word this frequent is taken for what it seems. */
export const EVERYDAY_FREQUENCY = 3e-4;

/** A dialect for each way of spelling: 9 is ق in the Maghreb and ص in the east. */
export const CONVENTIONS: readonly Dialect[] = ['tn', 'lev'];

export type Engine = Pick<Pipeline, 'analyze' | 'analyser' | 'detector' | 'transliterator'>;

/** One analysis of an Arabic word, as keys. */
export interface Sense {
  lemma: string;
  /** The same in every dialect's spelling of the lemma; for a function word the stem's, since all pronouns share a lemma. */
  key: string;
  stemKey: string;
  isFunctionWord: boolean;
  root?: string;
  rootKey?: string;
  probability: number;
}

/** All that matching needs to know of an Arabic word. */
export interface Entry {
  arabic: string;
  key: string;
  senses: readonly Sense[];
  /** If no lexicon knows the word: its key with the commonest clitics taken off. */
  bareKeys: readonly string[];
  isKnown: boolean;
  mayBeVerb: boolean;
  /** Its share of running text. */
  frequency: number;
  dialect: Dialect;
  inOtherDialect?: Entry;
}

interface LatinFacts {
  spelling: string;
  isCommonForeign: boolean;
}

/** One way to read a written word as Arabic. */
export interface Reading {
  entry: Entry;
  probability: number;
  /** The lemma that the neighbouring words favour. */
  lemmaInContext?: string;
}

/** Turns words into keys, for keywords and messages alike. All servers share its caches. */
export class WordReader {
  readonly engine: Engine;
  /** So that adding one keyword to 10,000 does not read them all again. */
  readonly keywords = new BoundedCache<Keyword>(CACHED_KEYWORDS);
  readonly #latinFacts = new BoundedCache<LatinFacts>(CACHED_LATIN_WORDS);
  readonly #cache = new BoundedCache<Entry>(CACHED_WORDS);

  constructor(engine: Engine) {
    this.engine = engine;
  }

  entry(arabic: string, dialect: Dialect): Entry {
    if (arabic.length > LONGEST_CACHED) return this.#describe(arabic, dialect);
    const first = this.#cache.get(arabic);
    for (let entry = first; entry; entry = entry.inOtherDialect) if (entry.dialect === dialect) return entry;
    return this.#cache.set(arabic, this.#describe(arabic, dialect, first));
  }

  /** The candidates that are likely enough to matter, each probability scaled by `weight`. */
  readings(candidates: readonly Candidate[], dialect: Dialect, weight: number): Reading[] {
    const readings: Reading[] = [];
    for (const { arabic, probability } of candidates) {
      if (probability * weight < LEAST_PROBABILITY) break;
      readings.push({ entry: this.entry(arabic, dialect), probability: probability * weight });
    }
    return readings;
  }

  /** A Latin word's readings out of context. */
  readLatin(word: string, dialect: Dialect, weight: number): Reading[] {
    return this.readings(this.engine.transliterator.candidates(word, dialect), dialect, weight);
  }

  /** What is asked of every Latin word, and most chat is a few thousand words over and over. */
  latinFacts(plain: string): LatinFacts {
    const cached = this.#latinFacts.get(plain);
    if (cached) return cached;
    const facts = { spelling: spellingKey(plain), isCommonForeign: this.isCommonForeignWord(plain.toLowerCase()) };
    return plain.length > LONGEST_FREQUENT ? facts : this.#latinFacts.set(plain, facts);
  }

  isCommonForeignWord(lowerCaseWord: string): boolean {
    return this.engine.detector.isCommonForeignWord(lowerCaseWord);
  }

  clearCaches(): void {
    this.#cache.clear();
    this.#latinFacts.clear();
    this.keywords.clear();
  }

  #describe(arabic: string, dialect: Dialect, inOtherDialect?: Entry): Entry {
    const key = arabicKey(arabic);
    const analyses = this.engine.analyser.readings(arabic, dialect);
    const senses: Sense[] = [];
    for (const { lemma, lexeme, stem, root, pos, probability, analysedBy } of analyses) {
      const same = senses.find((sense) => sense.lemma === lemma && sense.root === root);
      if (same) same.probability += probability;
      else if (probability >= LEAST_SENSE || senses.length === 0 || arabicKey(lemma) === key) {
        const stemKey = arabicKey(analysedBy === 'stemmer' ? lexeme : stem);
        const isFunctionWord = FUNCTION_TAGS.has(pos);
        const lemmaKey = isFunctionWord ? stemKey : arabicKey(lexeme);
        senses.push({
          lemma,
          key: lemmaKey,
          stemKey,
          isFunctionWord,
          root,
          rootKey: root && foldRoot(root),
          probability,
        });
      }
    }
    const isKnown = analyses[0]?.analysedBy === 'lexicon';
    const mayBeVerb = analyses.some(({ pos, lemma }) => pos === 'VERB' && arabicKey(lemma) === key);
    const frequencies = arabic.split(' ').map((part) => this.engine.transliterator.frequency(part, dialect));
    const frequency = Math.min(...frequencies) * (frequencies.length > 1 ? WRITTEN_AS_ONE : 1);
    return {
      arabic,
      key,
      // A copy has no spare room, which a pushed array would keep in the cache.
      senses: senses.slice(),
      bareKeys: isKnown ? [] : withoutClitics(key),
      isKnown,
      mayBeVerb,
      frequency,
      dialect,
      inOtherDialect,
    };
  }
}

function withoutClitics(key: string): string[] {
  const hosts = [key, key.replace(PROCLITICS, '')];
  const stems = hosts.map((host) => host.replace(ENCLITICS, ''));
  const feminines = stems.map((stem) => stem.replace(/ت$/, 'ه'));
  return [...new Set([...hosts, ...stems, ...feminines])].slice(1);
}

/** The senses in which the word is its own lemma. */
export function ownSenses({ key, senses }: Entry): Sense[] {
  return senses.filter((sense) => sense.key === key || arabicKey(sense.lemma) === key);
}

/** The probability of one of a reading's senses. */
export function senseShare({ lemma, probability }: Sense, { lemmaInContext }: Reading): number {
  if (lemmaInContext === undefined) return probability;
  return (1 - CONTEXT_SHARE) * probability + CONTEXT_SHARE * Number(lemma === lemmaInContext);
}
