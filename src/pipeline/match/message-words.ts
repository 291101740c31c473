import type { Dialect } from '../dialect.ts';
import type { Analysis, Candidate, Token } from '../types.ts';
import type { ConsonantFilter } from './consonant-filter.ts';
import { faithfulness, reweighed } from './faithfulness.ts';
import { hiddenWords } from './hidden-words.ts';
import { hasArabicScript, spellingKey } from './keys.ts';
import { visibleTokens } from './visible-tokens.ts';
import { type Place, spelledWord, type Word } from './word.ts';
import { CONVENTIONS, LONG_WORD, type Reading, SURELY_FOREIGN, type WordReader } from './word-reader.ts';

/** The weight of reading as Arabizi a word that the detector left foreign but that is not a common foreign word. */
const SECOND_LOOK = 0.45;
const DOUBTFUL = 0.15;
/** A long word that is surely foreign may still be a loan, as `hashish` is, if its letters fit very well. */
const LOAN_WEIGHT = 0.6;
/** Enough for a word of a phrase, such as `ben`, and too little to match alone. */
const BESIDE_ARABIZI = 0.3;
/** A message with this few Arabizi words does not show its dialect. */
const FEW_WORDS = 4;
const OTHER_CONVENTION = 0.8;
/** The other readings of a word read this surely cannot add up to a match. */
const SURE = 0.8;
const FAITHFUL_GAIN = 0.7;
const FAMILIAR_FREQUENCY = 3e-5;
const SENTENCE_END = /[.!?؟]\s/y;
const NUMBER = /^\d[\d.,:/-]*$/;
const LINK = /^(?:\w+:\/\/|[\w.+@-]+\.[a-z]{2})/i;
const LONGEST_READ = 48;
/** Past this many in a message, guesses are matched by their letters alone, so that a wall of disguises stays cheap. */
const MOST_TRANSLITERATED_GUESSES = 64;

/** A token that is a word or a number, and its place. */
export interface WrittenWord extends Word {
  token: Token;
  isCommonForeign: boolean;
}

/** What a matcher brings to each message. */
export interface Scope {
  reader: WordReader;
  filter: ConsonantFilter;
  isDialectGiven: boolean;
}

/** Every word that a message holds or may hide, ready to look up. */
export class MessageWords {
  readonly text: string;
  readonly written: WrittenWord[] = [];
  readonly arabiziCount: number;
  readonly #reader: WordReader;
  readonly #filter: ConsonantFilter;
  readonly #dialect: Dialect;
  readonly #otherDialect?: Dialect;

  readonly #others: Word[] = [];
  #guessesLeft = MOST_TRANSLITERATED_GUESSES;

  constructor({ reader, filter, isDialectGiven }: Scope, analysis: Analysis) {
    const tokens = visibleTokens(reader.engine, analysis);
    this.text = analysis.text;
    this.arabiziCount = tokens.reduce((count, { lang }) => count + Number(lang === 'arabizi'), 0);
    this.#reader = reader;
    this.#filter = filter;
    this.#dialect = analysis.dialect;
    const isInDoubt = !isDialectGiven && this.arabiziCount <= FEW_WORDS;
    if (isInDoubt) this.#otherDialect = CONVENTIONS.find((dialect) => dialect !== analysis.dialect);

    let position = 0;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      if (token.lang !== 'other' || NUMBER.test(token.plain)) {
        const isBesideArabizi = tokens[index - 1]?.lang === 'arabizi' || tokens[index + 1]?.lang === 'arabizi';
        this.#addWritten(token, position++, isBesideArabizi);
      } else if (LINK.test(token.text)) position = this.#addLink(token, position);
      else if (endsSentence(this.text, token)) position++;
    }
  }

  /** In order of `from`. */
  all(): readonly Word[] {
    const others = this.#others.concat(hiddenWords(this));
    return others.length === 0 ? this.written : [...this.written, ...others].sort((a, b) => a.from - b.from);
  }

  isCommonForeignWord(spelling: string): boolean {
    return this.#reader.isCommonForeignWord(spelling);
  }

  /** A word that `place` may stand for, read as Arabic too unless it is English or French. */
  guess(place: Place, spelling: string, certainty: number): Word {
    const word = this.guessClosely(place, spelling, certainty);
    if (word.soundWeight === 1 && this.arabiziCount > 0 && this.#guessesLeft-- > 0)
      word.readings = this.#readLatin(spelling, 1);
    return word;
  }

  /** A cheaper guess: if Latin, it is not transliterated, and matches only keywords that its letters fit. */
  guessClosely(place: Place, spelling: string, certainty: number): Word {
    const word = spelledWord(place, spelling, certainty);
    if (hasArabicScript(spelling)) word.readings = [readingOf(this.#reader, spelling, this.#dialect, 1)];
    else if (this.#filter.mayHoldKeyword(spelling))
      word.soundWeight = this.isCommonForeignWord(spelling) ? BESIDE_ARABIZI : 1;
    return word;
  }

  #addWritten(token: Token, from: number, isBesideArabizi: boolean): void {
    const { start, end, plain, arabic, arabiziProbability } = token;
    const facts = arabiziProbability === undefined ? undefined : this.#reader.latinFacts(plain);
    const word: WrittenWord = {
      start,
      end,
      from,
      to: from + 1,
      spelling: facts?.spelling ?? spellingKey(plain),
      certainty: 1,
      readings: [],
      soundWeight: 0,
      token,
      isCommonForeign: facts?.isCommonForeign ?? false,
    };
    this.written.push(word);
    if (arabic !== undefined) this.#readArabic(word, arabic);
    else if (arabiziProbability !== undefined) this.#lookAgain(word, arabiziProbability, isBesideArabizi);
  }

  #readArabic(word: WrittenWord, arabic: string): void {
    const { confidence = 1, candidates = [], lemma, lang, plain } = word.token;
    const first = { entry: this.#reader.entry(arabic, this.#dialect), probability: confidence, lemmaInContext: lemma };
    // Arabic script and the glossary's words leave no doubt.
    if (lang === 'arabic' || confidence === 1 || !this.#filter.mayHoldKeyword(word.spelling)) word.readings = [first];
    else {
      const others = runnersUp(word.spelling, { arabic, probability: confidence }, candidates);
      const readings = [first, ...this.#reader.readings(others, this.#dialect, 1)];
      word.readings = this.#withOtherConvention(readings, plain, 1);
      word.soundWeight = 1;
    }
    if (arabic.includes(' ')) this.#addParts(word, arabic.split(' '), confidence);
  }

  /** The detector must be sure before it calls a word Arabizi; a keyword's own letters are further evidence. */
  #lookAgain(word: WrittenWord, arabiziProbability: number, isBesideArabizi: boolean): void {
    const { plain } = word.token;
    if ((word.isCommonForeign && !isBesideArabizi) || !this.#filter.mayHoldKeyword(word.spelling)) return;
    if (word.isCommonForeign) {
      const weight = Math.max(arabiziProbability, BESIDE_ARABIZI);
      if (arabiziProbability >= DOUBTFUL) word.readings = this.#reader.readLatin(plain, this.#dialect, weight);
      word.soundWeight = BESIDE_ARABIZI;
    } else if (arabiziProbability >= DOUBTFUL) {
      const weight = Math.min(1, SECOND_LOOK + arabiziProbability);
      word.readings = this.#readLatin(plain, weight);
      word.soundWeight = weight;
    } else if (word.spelling.length >= LONG_WORD || arabiziProbability >= SURELY_FOREIGN)
      word.soundWeight = LOAN_WEIGHT;
  }

  #readLatin(word: string, weight: number): Reading[] {
    if (word.length > LONGEST_READ || !/[a-z]/i.test(word)) return [];
    return this.#withOtherConvention(this.#reader.readLatin(word, this.#dialect, weight), word, weight);
  }

  #withOtherConvention(readings: Reading[], word: string, weight: number): Reading[] {
    if (this.#otherDialect === undefined || word.length > LONGEST_READ) return readings;
    const [first] = readings;
    if (first && first.probability >= SURE * weight && first.entry.frequency >= FAMILIAR_FREQUENCY) return readings;
    return readings.concat(this.#reader.readLatin(word, this.#otherDialect, weight * OTHER_CONVENTION));
  }

  /** One Latin word that is several Arabic ones. */
  #addParts({ start, end, from }: Place, parts: readonly string[], probability: number): void {
    for (const [index, part] of parts.entries()) {
      const place = { start, end, from: from + index / parts.length, to: from + (index + 1) / parts.length };
      const word = spelledWord(place, '', 1);
      word.readings = [readingOf(this.#reader, part, this.#dialect, probability)];
      this.#others.push(word);
    }
  }

  #addLink(link: Token, position: number): number {
    let from = position;
    for (const { 0: part, index } of link.text.matchAll(/[\p{L}\d]+/gu)) {
      const place = { start: link.start + index, end: link.start + index + part.length, from, to: ++from };
      this.#others.push({ isInLink: true, ...spelledWord(place, spellingKey(part), 1) });
    }
    return from;
  }
}

/** The candidates after the first that are worth reading. They gain if the first strays from the letters. */
function runnersUp(spelling: string, first: Candidate, others: readonly Candidate[]): readonly Candidate[] {
  if (faithfulness(spelling, first.arabic) === 1) return first.probability >= SURE ? [] : others;
  return reweighed([first, ...others], spelling, FAITHFUL_GAIN).filter(({ arabic }) => arabic !== first.arabic);
}

function readingOf(reader: WordReader, arabic: string, dialect: Dialect, probability: number): Reading {
  return { entry: reader.entry(arabic, dialect), probability };
}

function endsSentence(text: string, symbols: Token): boolean {
  SENTENCE_END.lastIndex = symbols.end - 1;
  return symbols.text.length === 1 && SENTENCE_END.test(text);
}
