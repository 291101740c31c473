import { BoundedCache } from '../bounded-cache.ts';
import { type Dialect, isMaghrebi } from '../dialect.ts';
import type { Pipeline } from '../pipeline.ts';
import type { Candidate } from '../types.ts';
import { arabicKey, rootKey } from './keys.ts';

const CACHED_WORDS = 20_000;
const LONGEST_CACHED = 40;
/** Less likely candidates cannot add up to a match, and each costs an analysis. */
const LEAST_PROBABILITY = 0.02;
/** How much of a word's lemma is decided by its neighbours, and not by frequency alone. */
const CONTEXT_SHARE = 0.5;
const FUNCTION_TAGS = new Set(['PRON', 'DET', 'ADP', 'PART', 'CCONJ', 'SCONJ']);
const PROCLITICS = /^(?:[وف]?(?:يا|[بفعكه]?ال|لل|[بل])|و)(?=...)/;
const ENCLITICS = /(?<=...)(?:ها|هم|كم|نا|ين|ات|[كيوه])$/;

/** Below this probability of Arabizi, a word is foreign unless it is too long to read as Arabic by chance. */
export const SURELY_FOREIGN = 0.01;
export const LONG_WORD = 6;

export type Engine = Pick<Pipeline, 'analyze' | 'analyser' | 'detector' | 'transliterator'>;

/** One analysis of an Arabic word, as keys. */
export interface Sense {
  lemma: string;
  /** The lemma's key; for a function word the stem's, since all pronouns share a lemma. */
  key: string;
  stemKey: string;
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
  /** Its share of running text. */
  frequency: number;
}

/** One way to read a written word as Arabic. */
export interface Reading {
  entry: Entry;
  probability: number;
  /** The lemma that the neighbouring words favour. */
  lemmaInContext?: string;
}

const readers = new WeakMap<Engine, WordReader>();

/** Turns words into keys, for keywords and messages alike. It knows no keyword, so all servers share its cache. */
export class WordReader {
  readonly engine: Engine;
  readonly #caches = new Map<Dialect, BoundedCache<Entry>>();

  constructor(engine: Engine) {
    this.engine = engine;
  }

  static of(engine: Engine): WordReader {
    if (!readers.has(engine)) readers.set(engine, new WordReader(engine));
    return readers.get(engine) as WordReader;
  }

  entry(arabic: string, dialect: Dialect): Entry {
    if (arabic.length > LONGEST_CACHED) return this.#describe(arabic, dialect);
    let cache = this.#caches.get(dialect);
    if (!cache) {
      cache = new BoundedCache(CACHED_WORDS);
      this.#caches.set(dialect, cache);
    }
    return cache.get(arabic) ?? cache.set(arabic, this.#describe(arabic, dialect));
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

  isCommonForeignWord(lowerCaseWord: string): boolean {
    return this.engine.detector.isCommonForeignWord(lowerCaseWord);
  }

  clearCaches(): void {
    this.#caches.clear();
  }

  #describe(arabic: string, dialect: Dialect): Entry {
    const key = arabicKey(arabic);
    const analyses = this.engine.analyser.readings(arabic, dialect);
    const senses: Sense[] = [];
    for (const { lemma, stem, root, pos, probability } of analyses) {
      const same = senses.find((sense) => sense.lemma === lemma && sense.root === root);
      if (same) same.probability += probability;
      else if (probability >= LEAST_PROBABILITY || senses.length === 0) {
        const stemKey = arabicKey(stem);
        const lemmaKey = FUNCTION_TAGS.has(pos) ? stemKey : arabicKey(lemma);
        senses.push({ lemma, key: lemmaKey, stemKey, root, rootKey: root && rootKey(root), probability });
      }
    }
    const isKnown = analyses[0]?.analysedBy === 'lexicon';
    const frequency = this.engine.transliterator.frequency(arabic, dialect);
    return { arabic, key, senses, bareKeys: isKnown ? [] : withoutClitics(key), isKnown, frequency };
  }
}

function withoutClitics(key: string): string[] {
  const hosts = [key, key.replace(PROCLITICS, '')];
  const stems = hosts.map((host) => host.replace(ENCLITICS, ''));
  const feminines = stems.map((stem) => stem.replace(/ت$/, 'ه'));
  return [...new Set([...hosts, ...stems, ...feminines])].slice(1);
}

/** A dialect that spells by the other convention: 9 is ق in the Maghreb and ص in the east. */
export function otherConvention(dialect: Dialect): Dialect {
  return isMaghrebi(dialect) ? 'lev' : 'tn';
}

/** The probability of one of a reading's senses. */
export function senseShare({ lemma, probability }: Sense, { lemmaInContext }: Reading): number {
  if (lemmaInContext === undefined) return probability;
  return (1 - CONTEXT_SHARE) * probability + CONTEXT_SHARE * Number(lemma === lemmaInContext);
}
