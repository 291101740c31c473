import { asLatin } from '../text/look-alikes.ts';
import {
  ANY_LEET,
  elidedWord,
  PLAIN_LEET,
  soundsSwapped,
  unglued,
  unleeted,
  unstretched,
  unswapped,
} from './disguises.ts';
import { spellingKey } from './keys.ts';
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
const SETTLED_PROBABILITY = 0.25;
const MAY_HIDE_A_WORD = /'|(.)\1\1/;
const QUANTITY = /^\d{2,}[a-z]{1,2}$/;
const CONTRACTION = /'(?:ll|re|ve|[dmst])$/;
const RIGHT_TO_LEFT_OVERRIDE = '\u202e';

/** The words that a message may be hiding behind the ones it shows. */
export function hiddenWords(message: MessageWords): Word[] {
  const hidden = splitWords(message);
  for (const word of message.written) {
    const { spelling, token, isCommonForeign } = word;
    if (token.lang === 'other' || (isCommonForeign && !MAY_HIDE_A_WORD.test(spelling))) continue;
    addUnstretched(message, word, hidden);
    if (spelling.length > LONGEST_DISGUISE || QUANTITY.test(spelling)) continue;
    const elided = spelling.includes("'") && elidedWord(spelling);
    if (elided) hidden.push(message.guessClosely(word, elided, 1));
    if (isCommonForeign) continue;
    addSwapped(message, word, hidden);
    if (!isSettled(message, word)) addRespelled(message, word, hidden);
  }
  addLookAlikes(message, hidden);
  return hidden;
}

/** A known Arabic word hides nothing, unless it stands alone among foreign ones, as `a55` might. */
function isSettled(message: MessageWords, { token, readings: [first] }: WrittenWord): boolean {
  if (token.arabic === undefined || token.arabic.includes(' ')) return false;
  const isKnown = first.entry.frequency >= SETTLED_FREQUENCY && first.probability >= SETTLED_PROBABILITY;
  return isKnown && (token.lang === 'arabic' || message.arabiziCount > 1 || message.written.length === 1);
}

function addUnstretched(message: MessageWords, word: WrittenWord, hidden: Word[]): void {
  if (!/(.)\1\1/.test(word.spelling)) return;
  const spellings = unstretched(word.spelling, 3);
  // `goood` is good, not god.
  const doubled = word.spelling.replace(/(.)\1{2,}/g, '$1$1');
  if (message.isCommonForeignWord(doubled)) hidden.push(spelledWord(word, doubled, STRETCHED));
  else if (word.isCommonForeign) for (const spelling of spellings) hidden.push(spelledWord(word, spelling, STRETCHED));
  else for (const spelling of spellings) hidden.push(message.guess(word, spelling, STRETCHED));
}

/** Signs of disguise that are worth a second look even in a known word. */
function addSwapped(message: MessageWords, word: WrittenWord, hidden: Word[]): void {
  const { spelling, token } = word;
  const respelled = token.plain === spelling ? [] : unswapped(token.plain).map(spellingKey);
  if (/[014$]/.test(spelling)) {
    respelled.push(...unleeted(spelling, PLAIN_LEET));
    addUnleeted(word, hidden);
  }
  // The Gulf and Iraq say ك so.
  if (spelling.includes('چ')) respelled.push(spelling.replaceAll('چ', 'ك'));
  if (message.text[word.start - 1] === RIGHT_TO_LEFT_OVERRIDE) respelled.push([...spelling].reverse().join(''));
  for (const guess of respelled) hidden.push(message.guess(word, guess, RESPELLED));
  // Twice is how the east writes a long vowel, so this guess must outweigh the word's own readings.
  if (token.lang === 'arabizi' && spelling.includes('aa') && !spelling.includes('aaa')) {
    const shortened = message.guessClosely(word, spelling.replace('aa', 'a'), RESPELLED);
    shortened.rivals = word.readings;
    hidden.push(shortened);
  }
}

/** With Arabizi's own digits read as English letters, what is left can only be an English or French word. */
function addUnleeted(word: WrittenWord, hidden: Word[]): void {
  for (const letters of unleeted(word.spelling, ANY_LEET)) {
    for (const spelling of [letters, ...unstretched(letters, 3)]) hidden.push(spelledWord(word, spelling, RESPELLED));
  }
}

/** A word that nothing knows may be any keyword, badly hidden. */
function addRespelled(message: MessageWords, word: WrittenWord, hidden: Word[]): void {
  const { spelling, token } = word;
  const guess = (respelled: string): number => hidden.push(message.guess(word, respelled, RESPELLED));
  if (/\d/.test(spelling)) {
    addUnleeted(word, hidden);
    if (/^[^aeiou]+3[^aeiou]+$/.test(spelling)) guess(spelling.replace('3', 'e'));
  }
  for (const single of [...unstretched(spelling, 2), ...soundsSwapped(spelling)]) {
    // The transliterator has already weighed the doubled letters of Arabizi.
    if (token.lang === 'arabic') guess(single);
    else hidden.push(spelledWord(word, single, RESPELLED));
  }
  if (/[a-z]'[a-z]/.test(spelling) && !CONTRACTION.test(spelling)) guess(spelling.replaceAll("'", ''));
  // Heavy accents or styling make a word look foreign to the detector.
  if (token.arabic === undefined && /\P{ASCII}.*\P{ASCII}.*\P{ASCII}/u.test(token.text)) guess(spelling);
  addUnglued(message, word, hidden);
  if (token.text.length > token.plain.length) addSpelledOut(message, word, hidden);
}

function addUnglued(message: MessageWords, word: WrittenWord, hidden: Word[]): void {
  const { plain, arabiziProbability = 1 } = word.token;
  const language = arabiziProbability >= MAY_BE_ARABIZI ? 'arabic' : 'foreign';
  for (const parts of unglued(plain, word.spelling, language)) {
    for (const part of sideBySide(message, word, parts, GLUED)) {
      // A short remainder sounds like some keyword by chance: `udhar` is not "you دار".
      if (language === 'foreign' && (part.spelling.length < 4 || parts[0].length === 1))
        hidden.push(spelledWord(part, part.spelling, GLUED));
      else hidden.push(part);
    }
  }
}

/** Words made wholly of letters that pass for Latin, unless the message is truly in their script. */
function addLookAlikes(message: MessageWords, hidden: Word[]): void {
  const words = message.written.filter(isOtherScript);
  const doubles = words.flatMap(({ token }) => asLatin(token.plain) ?? []);
  if (doubles.length < words.length) return;
  for (const [index, latin] of doubles.entries())
    hidden.push(message.guess(words[index], spellingKey(latin), RESPELLED));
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
    const spelling = spellingKey(part);
    return spelling.length > 2
      ? message.guess(place, spelling, certainty)
      : message.guessClosely(place, spelling, certainty);
  });
}
