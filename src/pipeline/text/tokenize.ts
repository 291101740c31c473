import type { Span } from '../types.ts';
import {
  ARABIC,
  after,
  classAt,
  DIGIT,
  FOREIGN,
  INVISIBLE,
  isLetterOrDigit,
  LATIN,
  MARK,
  SPACE,
} from './characters.ts';
import { asLatin } from './look-alikes.ts';
import { type PassThroughKind, passThroughAt } from './pass-through.ts';
import { APOSTROPHES, plainWord, type Script } from './plain-word.ts';
import { joinSpacedLetters } from './spaced-letters.ts';

export interface TextToken extends Span {
  text: string;
  /** The word with styling and evasion undone, in its own script and case. Latin letters stay stretched. */
  plain: string;
  kind: Script | 'other';
  /** What an `other` token is; `symbols` is a run of punctuation or emoji. */
  detail?: PassThroughKind | 'symbols';
}

/** Most of chat: a word of ASCII letters, or Arabizi's digits among them, with a space after it. */
const SIMPLE_WORD = /\d?[a-zA-Z][a-zA-Z\d]*(?= |$)/y;
/** Markdown that Discord hides inside a word, and the stars that mask letters. A lone `_`, `|` or `~` parts words. */
const INNER_MARKDOWN = /(?:\\?[*`]|\|\||__|~~|(?<=[*|~_])_|_(?=[*|~])){1,12}/y;

/** Splits text into words and everything else, in order, in linear time. Only blanks lie between tokens. */
export function tokenize(text: string): TextToken[] {
  const tokens: TextToken[] = [];
  let loneLetters = 0;
  for (let start = 0; start < text.length; ) {
    const characterClass = classAt(text, start);
    if (characterClass === SPACE || characterClass === INVISIBLE) {
      start = after(text, start);
      continue;
    }
    const token = tokenAt(text, start);
    if (token.plain.length === 1) loneLetters++;
    tokens.push(token);
    start = token.end;
  }
  return loneLetters >= 3 ? joinSpacedLetters(text, tokens) : tokens;
}

function tokenAt(text: string, start: number): TextToken {
  SIMPLE_WORD.lastIndex = start;
  if (SIMPLE_WORD.test(text)) {
    const word = text.slice(start, SIMPLE_WORD.lastIndex);
    return { text: word, start, end: SIMPLE_WORD.lastIndex, plain: word, kind: 'latin' };
  }
  const passing = passThroughAt(text, start);
  if (passing) return otherToken(text, start, passing.end, passing.kind);
  return startsWord(text, start) ? wordAt(text, start) : otherToken(text, start, endOfSymbols(text, start), 'symbols');
}

function otherToken(text: string, start: number, end: number, detail: TextToken['detail']): TextToken {
  const written = text.slice(start, end);
  return { text: written, start, end, plain: written, kind: 'other', detail };
}

function startsWord(text: string, index: number): boolean {
  return isLetterOrDigit(classAt(text, index)) || (text[index] === '$' && classAt(text, index + 1) === LATIN);
}

function endOfSymbols(text: string, start: number): number {
  let end = after(text, start);
  while (classAt(text, end) !== SPACE && !startsWord(text, end)) {
    // The rest of a run of backticks opens nothing that its first did not.
    const continuesTicks = text[end] === '`' && text[end - 1] === '`';
    if (!continuesTicks && passThroughAt(text, end)) break;
    end = after(text, end);
  }
  return end;
}

/** A word runs through whatever cannot be seen, and ends where Arabic script meets any other. */
function wordAt(text: string, start: number): TextToken {
  const isArabic = classAt(text, start) === ARABIC;
  let classesSeen = 0;
  let end = start;
  for (let index = start; ; ) {
    const characterClass = classAt(text, index);
    if (isLetterOrDigit(characterClass)) {
      if ((characterClass === ARABIC) !== isArabic || (index > end && startsLink(text, index))) break;
      if (index > start && startsFlag(text, index)) break;
      classesSeen |= 1 << characterClass;
      index = end = after(text, index);
    } else if (characterClass === INVISIBLE) {
      index = after(text, index);
    } else if (characterClass === MARK || (text[index] === '$' && (index === start || classesSeen & (1 << LATIN)))) {
      index = end = after(text, index);
    } else if (!isArabic && index === end && isApostropheInWord(text, start, index)) {
      index = end = index + 1;
    } else {
      INNER_MARKDOWN.lastIndex = index;
      if (classesSeen === 1 << DIGIT ? !startsWithMarkdownThenLetter(text, index) : !INNER_MARKDOWN.test(text)) break;
      index = INNER_MARKDOWN.lastIndex;
    }
  }
  return wordToken(text.slice(start, end), start, classesSeen);
}

function startsLink(text: string, index: number): boolean {
  return text.startsWith('http', index) && passThroughAt(text, index) !== undefined;
}

/** Flags are spelled with letters, but `tounes🇹🇳` is a word and a flag. */
function startsFlag(text: string, index: number): boolean {
  return text[index] === '\ud83c' && text[index - 2] !== '\ud83c' && passThroughAt(text, index) !== undefined;
}

/** `**7**mar` is a word and `2*3` is a sum. */
function startsWithMarkdownThenLetter(text: string, index: number): boolean {
  INNER_MARKDOWN.lastIndex = index;
  return INNER_MARKDOWN.test(text) && classAt(text, INNER_MARKDOWN.lastIndex) === LATIN;
}

/** Between letters, or dotting the digit that ends a word, as in `fare3'`. */
function isApostropheInWord(text: string, start: number, index: number): boolean {
  if (index >= text.length || !APOSTROPHES.includes(text[index]) || APOSTROPHES.includes(text[index - 1])) return false;
  const next = classAt(text, index + 1);
  if (next === LATIN || next === DIGIT) return true;
  const closesQuote = start > 0 && APOSTROPHES.includes(text[start - 1]);
  return !closesQuote && index - start > 1 && /[a-z][3679]/i.test(text.slice(index - 2, index));
}

function wordToken(text: string, start: number, classesSeen: number): TextToken {
  const end = start + text.length;
  const has = (characterClass: number): boolean => (classesSeen & (1 << characterClass)) !== 0;
  if (has(ARABIC)) return { text, start, end, plain: plainWord(text, 'arabic'), kind: 'arabic' };
  if (has(FOREIGN)) {
    const plain = plainWord(text, 'foreign');
    if (!has(LATIN) || asLatin(plain) === undefined) return { text, start, end, plain, kind: 'foreign' };
  }
  const plain = plainWord(text, 'latin');
  if (has(LATIN)) return { text, start, end, plain, kind: 'latin' };
  return { text, start, end, plain, kind: 'other', detail: 'number' };
}
