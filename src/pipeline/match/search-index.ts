import type { Pipeline } from '../pipeline.ts';
import type { Analysis } from '../types.ts';
import { spellingKey } from './keys.ts';
import { readKeyword } from './keyword.ts';
import { MessageWords } from './message-words.ts';
import { LEAST_CONFIDENCE } from './phrase-index.ts';
import type { Term } from './term.ts';
import type { SearchIndexer } from './types.ts';
import type { Word } from './word.ts';
import { senseShare } from './word-reader.ts';

// Stored in the log: a change of these prefixes or of the keys' folding hides old messages from search.
const SPELLING = 's:';
const WORD = 'w:';
const ROOT = 'r:';
/** Guesses at a disguise that are less sure than this would only swell the index. */
const LEAST_CERTAINTY = 0.9;
const WORDS_AND_EMOJI = /[\p{L}\d]+|\p{Extended_Pictographic}/gu;

export function createSearchIndexer({ wordReader: reader }: Pick<Pipeline, 'wordReader'>): SearchIndexer {
  return {
    keysOf(analysis: Analysis): string[] {
      const keys = new Set<string>();
      for (const word of new MessageWords(reader, analysis, true).all()) {
        if (word.certainty >= LEAST_CERTAINTY) addKeys(word, keys);
      }
      for (const { lang, text } of analysis.tokens) {
        if (lang === 'other') for (const key of literalKeys(text)) keys.add(key);
      }
      return [...keys];
    },

    query(text, { mode = 'word', dialect, glossary } = {}): string[][] {
      const { terms, literal } = readKeyword(reader, { text, mode }, { dialect, glossary });
      if (!literal) return terms.map(keysOfTerm);
      // Stray punctuation should not cost the query's words their other spellings.
      const words = reader.engine.analyze(text).tokens.flatMap((token) => {
        if (token.lang === 'other') return literalKeys(token.text).map((key) => [key]);
        return readKeyword(reader, { text: token.plain, mode }, { dialect, glossary }).terms.map(keysOfTerm);
      });
      return words;
    },
  };
}

function literalKeys(text: string): string[] {
  return (text.match(WORDS_AND_EMOJI) ?? []).map((part) => SPELLING + spellingKey(part));
}

function addKeys({ spelling, readings }: Word, keys: Set<string>): void {
  if (spelling !== '') keys.add(SPELLING + spelling);
  if (readings.length === 0) return;
  const weights = new Map<string, number>();
  const add = (key: string, weight: number): unknown => weights.set(key, (weights.get(key) ?? 0) + weight);
  for (const reading of readings) {
    const { entry, probability } = reading;
    add(WORD + entry.key, probability);
    for (const key of entry.bareKeys) add(WORD + key, probability / 2);
    for (const sense of entry.senses) {
      const weight = probability * senseShare(sense, reading);
      if (sense.key !== entry.key) add(WORD + sense.key, weight);
      if (sense.rootKey) add(ROOT + sense.rootKey, weight);
    }
  }
  for (const [key, weight] of weights) if (weight >= LEAST_CONFIDENCE) keys.add(key);
}

function keysOfTerm({ spelling, inflections, derivations, formKeys, lemmaKeys, rootKey }: Term): string[] {
  const keys = [spelling, ...inflections, ...derivations].map((form) => SPELLING + form);
  for (const key of [...formKeys, ...lemmaKeys.map((lemma) => lemma.key)]) keys.push(WORD + key);
  if (rootKey) keys.push(ROOT + rootKey);
  return [...new Set(keys)];
}
