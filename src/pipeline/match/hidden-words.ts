import { asLatin } from '../text/look-alikes.ts';
import {
  ANY_LEET,
  PLAIN_LEET,
  romanised,
  soundsSwapped,
  unglued,
  unleeted,
  unstretched,
  unswapped,
} from './disguises.ts';
import { hasArabicScript, spellingKey } from './keys.ts';
import type { MessageWords, WrittenWord } from './message-words.ts';
import { splitWords } from './split-words.ts';
import { type Place, spelledWord, type Word } from './word.ts';

const STRETCHED = 0.95;
const RESPELLED = 0.85;
const GLUED = 0.75;
const MAY_BE_ARABIZI = 0.1;
const LONGEST_DISGUISE = 40;
/** An Arabic word at least this frequent is taken at face value. */
const SETTLED_FREQUENCY = 1e-6;
const SETTLED_PROBABILITY = 0.3;
const ELISION = /^(?:[cdjlmnst]|qu|jusqu)'(.{2,})$|^(.{2,})'s$/;
const QUANTITY = /^\d{2,}[a-z]{1,2}$/;
const CONTRACTION = /'(?:ll|re|ve|[dmst])$/;
const RIGHT_TO_LEFT_OVERRIDE = '\u202e';

/** The words that a message may be hiding behind the ones it shows. */
export function hiddenWords(message: MessageWords): Word[] {
  const hidden = splitWords(message);
  for (const word of message.written) {
    if (word.token.lang === 'other' || QUANTITY.test(word.spelling)) continue;
    addUnstretched(message, word, hidden);
    if (word.spelling.length > LONGEST_DISGUISE) continue;
    const elided = word.spelling.includes("'") && ELISION.exec(word.spelling);
    if (elided) hidden.push(message.guessClosely(word, elided[1] ?? elided[2], 1));
    if (word.isCommonForeign) continue;
    if (/[014$]/.test(word.spelling)) addUnleeted(message, word, hidden);
    // The Gulf and Iraq say ك so.
    if (word.spelling.includes('چ')) hidden.push(message.guess(word, word.spelling.replaceAll('چ', 'ك'), RESPELLED));
    if (message.text[word.start - 1] === RIGHT_TO_LEFT_OVERRIDE) {
      hidden.push(message.guess(word, [...word.spelling].reverse().join(''), RESPELLED));
    }
    if (word.token.plain !== word.spelling)
      for (const swapped of unswapped(word.token.plain))
        hidden.push(message.guess(word, spellingKey(swapped), RESPELLED));
    // Twice is how the east writes a long vowel, so this guess must outweigh the word's own readings.
    if (word.token.lang === 'arabizi' && word.spelling.includes('aa') && !word.spelling.includes('aaa')) {
      hidden.push({
        ...message.guessClosely(word, word.spelling.replace('aa', 'a'), RESPELLED),
        rivals: word.readings,
      });
    }
    if (!isSettled(message, word)) addRespelled(message, word, hidden);
  }
  return hidden;
}

/** A known Arabic word hides nothing, unless it stands alone among foreign ones, as `a55` might. */
function isSettled(message: MessageWords, { token, readings }: WrittenWord): boolean {
  if (
    token.arabic === undefined ||
    readings[0].entry.frequency < SETTLED_FREQUENCY ||
    readings[0].probability < SETTLED_PROBABILITY
  )
    return false;
  return token.lang === 'arabic' || message.arabiziCount > 1 || message.written.length === 1;
}

function addUnstretched(message: MessageWords, word: WrittenWord, hidden: Word[]): void {
  if (!/(.)\1\1/.test(word.spelling)) return;
  const spellings = unstretched(word.spelling, 3);
  // `goood` is good, not god.
  const doubled = word.spelling.replace(/(.)\1{2,}/g, '$1$1');
  if (message.isCommonForeignWord(doubled)) hidden.push(spelledWord(word, doubled, STRETCHED));
  else for (const spelling of spellings) hidden.push(message.guess(word, spelling, STRETCHED));
}

function addUnleeted(message: MessageWords, word: WrittenWord, hidden: Word[]): void {
  for (const spelling of unleeted(word.spelling, PLAIN_LEET)) hidden.push(message.guess(word, spelling, RESPELLED));
  for (const spelling of unleeted(word.spelling, ANY_LEET)) hidden.push(spelledWord(word, spelling, RESPELLED));
}

function addRespelled(message: MessageWords, word: WrittenWord, hidden: Word[]): void {
  const { spelling, token } = word;
  const guess = (respelled: string): number => hidden.push(message.guess(word, respelled, RESPELLED));
  if (/\d/.test(spelling)) {
    for (const unleet of unleeted(spelling, ANY_LEET)) hidden.push(spelledWord(word, unleet, RESPELLED));
    if (/^[^aeiou]+3[^aeiou]+$/.test(spelling)) guess(spelling.replace('3', 'e'));
  }
  for (const single of unstretched(spelling, 2)) {
    // The transliterator has already weighed the doubled letters of Arabizi.
    if (hasArabicScript(single)) guess(single);
    else hidden.push(spelledWord(word, single, RESPELLED));
  }
  for (const swapped of soundsSwapped(spelling)) hidden.push(spelledWord(word, swapped, RESPELLED));
  if (token.arabiziProbability === undefined && token.lang === 'foreign') {
    const latin = asLatin(token.plain);
    if (latin !== undefined && message.written.every((other) => other === word || !isOtherScript(other))) {
      guess(spellingKey(latin));
    }
  }
  if (/[a-z]'[a-z]/.test(spelling) && !CONTRACTION.test(spelling)) guess(romanised(spelling.replaceAll("'", '')));
  const language = (token.arabiziProbability ?? 1) >= MAY_BE_ARABIZI ? 'arabic' : 'foreign';
  for (const parts of unglued(token.plain, spelling, language)) {
    const words = sideBySide(message, word, parts, GLUED);
    // `udhar` is not "you دار".
    if (language === 'foreign')
      for (const part of words) if (part.spelling.length < 4 || parts[0].length === 1) part.soundWeight = 0;
    hidden.push(...words);
  }
  if (token.text.length > token.plain.length) addSpelledOut(message, word, hidden);
}

function isOtherScript({ token }: WrittenWord): boolean {
  return token.lang === 'foreign' && token.arabiziProbability === undefined;
}

/** What the tokenizer joined may have been several words: parted by invisible characters, or spelled out. */
function addSpelledOut(message: MessageWords, word: WrittenWord, hidden: Word[]): void {
  const { spelling, token } = word;
  const parts = token.text.split(/[\p{Cf}\p{Default_Ignorable_Code_Point}*|_~`]+/u);
  if (parts.length > 1 && parts.every((part) => /^[\p{L}\d]{2,}$/u.test(part))) {
    hidden.push(...sideBySide(message, word, parts, GLUED));
  }
  if (token.text.length < 2 * spelling.length - 1) return;
  const shortest = spelling.length < 8 ? spelling.length - 1 : 4;
  for (let first = 0; first < spelling.length; first++) {
    for (let last = first + Math.max(shortest, 3); last <= Math.min(spelling.length, first + 10); last++) {
      // Only a letter that is a word by itself may be left out of a short run.
      if (spelling.length < 8 && !/^[aiuwyو]$/.test(spelling.slice(0, first) + spelling.slice(last))) continue;
      const part = spelling.slice(first, last);
      hidden.push(message.guessClosely(word, part, GLUED));
    }
  }
}

function sideBySide(message: MessageWords, whole: Place, parts: readonly string[], certainty: number): Word[] {
  const { start, end, from } = whole;
  const total = parts.join('').length;
  let offset = 0;
  return parts.map((part) => {
    const place = { start, end, from: from + offset / total, to: from + (offset + part.length) / total };
    offset += part.length;
    return message.guessClosely(place, spellingKey(part), certainty);
  });
}
