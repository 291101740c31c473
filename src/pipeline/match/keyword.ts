import type { Dialect, DialectChoice } from '../dialect.ts';
import { type TextToken, tokenize } from '../text/tokenize.ts';
import type { Glossary } from '../types.ts';
import { readLatinKeyword } from './latin-keyword.ts';
import { type Pattern, patternOf } from './pattern.ts';
import { arabicTerm, foreignTerm, gluedTerm, inPhrase, type Term, withPattern } from './term.ts';
import type { KeywordRule, MatcherOptions, MatchMode } from './types.ts';
import { isDetachedArticle } from './word.ts';
import type { Reading, WordReader } from './word-reader.ts';

/** What may stand between the words of a phrase. */
const SEPARATORS = /^[-_,،]$/;

/** A keyword as the matcher understands it. */
export interface Keyword {
  dialect: Dialect;
  /** Its words in order. None if it is a literal. */
  terms: Term[];
  /** A phrase written as one word. */
  glued?: Term;
  /** A keyword with signs, emoji or a link in it is looked for character by character. */
  literal?: Pattern;
}

interface KeywordWord {
  token: TextToken;
  opensLeft: boolean;
  opensRight: boolean;
}

export function readKeyword(
  reader: WordReader,
  { text, mode = 'word' }: KeywordRule,
  { dialect = 'auto', glossary }: MatcherOptions,
): Keyword {
  const isGlossed = !!glossary?.size && tokenize(text).some(({ plain }) => glossary.has(plain.toLowerCase()));
  if (isGlossed) return parse(reader, text, mode, dialect, glossary);
  const key = `${mode} ${dialect} ${text}`;
  return reader.keywords.get(key) ?? reader.keywords.set(key, parse(reader, text, mode, dialect));
}

function parse(reader: WordReader, text: string, mode: MatchMode, choice: DialectChoice, glossary?: Glossary): Keyword {
  const words = wordsOf(text);
  if (!words) return { dialect: choice === 'auto' ? 'msa' : choice, terms: [], literal: patternOf(text.trim()) };

  const tokens = words.map(({ token }) => token);
  const { detector } = reader.engine;
  const { languages, arabiziProbabilities } = detector.detect(tokens);
  const dialect = choice === 'auto' ? detector.chooseDialect(tokens, languages) : choice;
  const readingsOf = ({ kind, plain }: TextToken, index: number): Reading[] => {
    const arabic = kind === 'arabic' ? plain : glossary?.get(plain.toLowerCase());
    if (arabic !== undefined) return [{ entry: reader.entry(arabic, dialect), probability: 1 }];
    if (kind !== 'latin') return [];
    return readLatinKeyword(reader, plain, arabiziProbabilities[index], { dialect, isGiven: choice !== 'auto' });
  };
  const terms = words.map(({ token, opensLeft, opensRight }, index) => {
    const readings = readingsOf(token, index);
    const term = readings.length > 0 ? arabicTerm(token.plain, readings, mode) : foreignTerm(token.plain, mode);
    return opensLeft || opensRight ? withPattern(term, opensLeft, opensRight) : term;
  });
  if (terms.length === 1) return { dialect, terms };
  // A message may join the article to its noun or leave it apart, so it is no word of the phrase.
  const isOwnWord = (term: Term, index: number): boolean =>
    !isDetachedArticle(term.spelling) || !terms[index + 1]?.formKeys.length;
  const hasWildcard = terms.some(({ patterns }) => patterns.length > 0);
  return { dialect, terms: terms.filter(isOwnWord).map(inPhrase), glued: hasWildcard ? undefined : gluedTerm(terms) };
}

/** Undefined if the keyword is more than words and wildcards. */
function wordsOf(text: string): KeywordWord[] | undefined {
  const tokens = tokenize(text);
  const words: KeywordWord[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'other' || token.detail === 'number') {
      if (token.text.includes('*')) return undefined;
      words.push({ token, opensLeft: text[token.start - 1] === '*', opensRight: text[token.end] === '*' });
      continue;
    }
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const isWildcard = token.text === '*' && (before?.end === token.start || after?.start === token.end);
    if (!isWildcard && !(before && after && SEPARATORS.test(token.text))) return undefined;
  }
  return words.length > 0 ? words : undefined;
}
