import type { Dialect } from '../dialect.ts';
import type { Pipeline } from '../pipeline.ts';
import { tokenize } from '../text/tokenize.ts';
import type { Analysis, Token } from '../types.ts';
import { elidedWord, unstretched } from './disguises.ts';
import { arabicKey, spellingKey } from './keys.ts';
import { readKeyword } from './keyword.ts';
import type { Term } from './term.ts';
import type { SearchIndexer } from './types.ts';
import { visibleTokens } from './visible-tokens.ts';
import { senseShare, type WordReader } from './word-reader.ts';

// Stored in the log: a change to these prefixes, or to how keys are folded, hides old messages from search.
const SPELLING = 's:';
const WORD = 'w:';
const ROOT = 'r:';
/** Lower than an alert needs: a stray result costs a glance, and a missing one is never noticed. */
const LEAST_WEIGHT = 0.15;
/** A less likely candidate is indexed as it stands, which spares analysing it. */
const LEAST_ANALYSED = 0.3;
const WORDS_AND_EMOJI = /[\p{L}\d]+|\p{Extended_Pictographic}/gu;

export function createSearchIndexer({ wordReader: reader }: Pick<Pipeline, 'wordReader'>): SearchIndexer {
  return {
    keysOf(analysis: Analysis): string[] {
      const keys = new Set<string>();
      for (const token of visibleTokens(reader.engine, analysis)) {
        for (const spelling of spellingsOf(token)) keys.add(SPELLING + spelling);
        if (token.arabic !== undefined) addReadings(reader, token, token.arabic, analysis.dialect, keys);
      }
      return [...keys];
    },

    query(text, { mode = 'word', ...options } = {}): string[][] {
      const { terms, literal } = readKeyword(reader, { text, mode }, options);
      if (!literal) return terms.map(keysOfTerm);
      // Stray punctuation should not cost the query's words their other spellings.
      return tokenize(text).flatMap(({ kind, plain }) =>
        kind === 'other'
          ? partsOf(plain).map((part) => [SPELLING + part])
          : readKeyword(reader, { text: plain, mode }, options).terms.map(keysOfTerm),
      );
    },
  };
}

function spellingsOf({ lang, plain }: Token): string[] {
  if (lang === 'other') return partsOf(plain);
  const spelling = spellingKey(plain);
  if (!/'|(.)\1\1/.test(spelling)) return [spelling];
  return [spelling, elidedWord(spelling) ?? spelling, ...unstretched(spelling, 3)];
}

/** Of a link, a number or a run of emoji. */
function partsOf(text: string): string[] {
  return (text.match(WORDS_AND_EMOJI) ?? []).map(spellingKey);
}

function addReadings(reader: WordReader, token: Token, arabic: string, dialect: Dialect, keys: Set<string>): void {
  const addAnalysed = (word: string, probability: number, lemmaInContext?: string): void => {
    const reading = { entry: reader.entry(word, dialect), probability, lemmaInContext };
    keys.add(WORD + reading.entry.key);
    for (const key of reading.entry.bareKeys) keys.add(WORD + key);
    for (const sense of reading.entry.senses) {
      if (probability * senseShare(sense, reading) < LEAST_WEIGHT) continue;
      keys.add(WORD + sense.key);
      if (sense.rootKey) keys.add(ROOT + sense.rootKey);
    }
  };
  addAnalysed(arabic, 1, token.lemma);
  if (arabic.includes(' ')) for (const part of arabic.split(' ')) addAnalysed(part, 1);
  for (const candidate of token.candidates ?? []) {
    if (candidate.probability >= LEAST_ANALYSED) addAnalysed(candidate.arabic, candidate.probability);
    else if (candidate.probability >= LEAST_WEIGHT) keys.add(WORD + arabicKey(candidate.arabic));
  }
}

function keysOfTerm({ spelling, inflections, derivations, formKeys, lemmaKeys, rootKey }: Term): string[] {
  const keys = [spelling, ...inflections, ...derivations].map((form) => SPELLING + form);
  for (const key of [...formKeys, ...lemmaKeys.map((lemma) => lemma.key)]) keys.push(WORD + key);
  if (rootKey) keys.push(ROOT + rootKey);
  return [...new Set(keys)];
}
