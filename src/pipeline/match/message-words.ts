import type { Dialect } from '../dialect.ts';
import type { Analysis, Token } from '../types.ts';
import { hiddenWords } from './hidden-words.ts';
import { hasArabicScript, spellingKey } from './keys.ts';
import { visibleTokens } from './visible-tokens.ts';
import type { Place, Word } from './word.ts';
import { LONG_WORD, otherConvention, type Reading, SURELY_FOREIGN, type WordReader } from './word-reader.ts';

/** The weight of reading as Arabizi a word that the detector left foreign but that is not a common foreign word. */
const SECOND_LOOK = 0.7;
/** A rare foreign word matches only a keyword whose letters it fits very well, as `hashish` does. */
const LONG_FOREIGN_NOVELTY = 0.45;
/** Enough for a word of a phrase, such as `ben`, and too little to match alone. */
const BESIDE_ARABIZI = 0.2;
/** A message with this few Arabizi words does not show its dialect. */
const FEW_WORDS = 3;
const OTHER_CONVENTION = 0.4;
/** A keyword is taken to be at least this frequent, since someone thought it worth watching for. */
const KEYWORD_FREQUENCY = 1e-5;
const SENTENCE_END = /[.!?؟]\s/y;
const LINK = /^(?:\w+:\/\/|[\w.+@-]+\.[a-z]{2})/i;
const LONGEST_READ = 48;

/** A token that is a word or a number, and its place. */
export interface WrittenWord extends Word {
  token: Token;
  isCommonForeign: boolean;
}

/** Every word that a message holds or may hide, ready to look up. The work does not depend on any keyword. */
export class MessageWords {
  readonly text: string;
  readonly written: WrittenWord[] = [];
  readonly arabiziCount: number;
  readonly #reader: WordReader;
  readonly #dialect: Dialect;
  readonly #isDialectInDoubt: boolean;
  readonly #others: Word[] = [];

  constructor(reader: WordReader, analysis: Analysis, isDialectGiven: boolean) {
    const tokens = visibleTokens(reader.engine, analysis);
    this.text = analysis.text;
    this.arabiziCount = tokens.reduce((count, { lang }) => count + Number(lang === 'arabizi'), 0);
    this.#reader = reader;
    this.#dialect = analysis.dialect;
    this.#isDialectInDoubt = !isDialectGiven && this.arabiziCount <= FEW_WORDS;
    let position = 0;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      if (token.lang !== 'other' || /^\d[\d.,:/-]*$/.test(token.plain)) {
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
  guess({ start, end, from, to }: Place, spelling: string, certainty: number): Word {
    let readings: Reading[] = [];
    if (hasArabicScript(spelling)) readings = [{ entry: this.#reader.entry(spelling, this.#dialect), probability: 1 }];
    else if (!this.isCommonForeignWord(spelling)) readings = this.#readLatin(spelling, 1);
    return { start, end, from, to, spelling, readings, certainty, novelty: noveltyOf(readings, spelling, 1) };
  }

  #addWritten(token: Token, from: number, isBesideArabizi: boolean): void {
    const { start, end, plain, arabiziProbability } = token;
    const spelling = spellingKey(plain);
    const isLatin = arabiziProbability !== undefined;
    const isCommonForeign = isLatin && this.isCommonForeignWord(plain.toLowerCase());
    let readings: Reading[] = [];
    let weight = 1;
    if (token.arabic !== undefined) {
      readings = this.#readInContext(token);
    } else if (isLatin) {
      weight = Math.max(arabiziProbability, isCommonForeign ? Number(isBesideArabizi) * BESIDE_ARABIZI : SECOND_LOOK);
      const isRead = isCommonForeign
        ? weight >= BESIDE_ARABIZI
        : arabiziProbability >= SURELY_FOREIGN || isBesideArabizi;
      if (isRead) readings = this.#readLatin(plain, weight);
    }
    const isLongAndUnread = isLatin && readings.length === 0 && spelling.length >= LONG_WORD;
    const novelty = isCommonForeign
      ? 0
      : isLongAndUnread
        ? LONG_FOREIGN_NOVELTY
        : noveltyOf(readings, spelling, weight);
    const word = { start, end, from, to: from + 1, spelling, readings, certainty: 1, novelty, token, isCommonForeign };
    this.written.push(word);
    if (token.arabic?.includes(' ')) this.#addParts(word, token.arabic.split(' '));
  }

  #readInContext({ arabic = '', confidence = 1, candidates = [], lemma, lang, plain }: Token): Reading[] {
    const entry = this.#reader.entry(arabic, this.#dialect);
    const readings = [{ entry, probability: confidence, lemmaInContext: lemma } as Reading];
    if (candidates.length > 0) readings.push(...this.#reader.readings(candidates, this.#dialect, 1));
    // A reading with no doubt at all is the glossary's.
    return lang === 'arabizi' && confidence < 1 ? this.#withOtherConvention(readings, plain, 1) : readings;
  }

  #readLatin(word: string, weight: number): Reading[] {
    if (word.length > LONGEST_READ || !/[a-z]/i.test(word)) return [];
    return this.#withOtherConvention(this.#reader.readLatin(word, this.#dialect, weight), word, weight);
  }

  #withOtherConvention(readings: Reading[], word: string, weight: number): Reading[] {
    if (!this.#isDialectInDoubt) return readings;
    for (const reading of readings) reading.probability *= 1 - OTHER_CONVENTION;
    return readings.concat(this.#reader.readLatin(word, otherConvention(this.#dialect), weight * OTHER_CONVENTION));
  }

  /** One Latin word that is several Arabic ones. */
  #addParts({ start, end, from, token }: WrittenWord, parts: readonly string[]): void {
    for (const [index, part] of parts.entries()) {
      const readings = [{ entry: this.#reader.entry(part, this.#dialect), probability: token.confidence ?? 1 }];
      const place = { start, end, from: from + index / parts.length, to: from + (index + 1) / parts.length };
      this.#others.push({ ...place, spelling: '', readings, certainty: 1, novelty: 0 });
    }
  }

  #addLink(link: Token, position: number): number {
    let from = position;
    for (const { 0: part, index } of link.text.matchAll(/[\p{L}\d]+/gu)) {
      const place = { start: link.start + index, end: link.start + index + part.length, from, to: ++from };
      this.#others.push({
        ...place,
        spelling: spellingKey(part),
        readings: [],
        certainty: 1,
        novelty: 0,
        isInLink: true,
      });
    }
    return from;
  }
}

function endsSentence(text: string, symbols: Token): boolean {
  SENTENCE_END.lastIndex = symbols.end - 1;
  return symbols.text.length === 1 && SENTENCE_END.test(text);
}

/** The odds of a keyword that fits the letters against the words that the transliterator found. */
function noveltyOf(readings: readonly Reading[], spelling: string, weight: number): number {
  if (readings.length === 0 || hasArabicScript(spelling)) return 0;
  let frequency = 0;
  for (const { entry, probability } of readings) frequency += (probability / weight) * entry.frequency;
  return (weight * KEYWORD_FREQUENCY) / (KEYWORD_FREQUENCY + frequency);
}
