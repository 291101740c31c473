import { ANY_LEET, PLAIN_LEET, romanised, unleeted } from './disguises.ts';
import { hasArabicScript, spellingKey } from './keys.ts';
import type { MessageWords, WrittenWord } from './message-words.ts';
import { isDetachedArticle, type Place, spelledWord, type Word } from './word.ts';
import { EVERYDAY_FREQUENCY } from './word-reader.ts';

const JOINED = 0.85;
const JOINED_OVER_SPACE = 0.65;
const MASKED = 0.75;
const MOST_HIDDEN_SOUNDS = 2;
const MOST_PIECES = 8;
const LONGEST_JOINED = 24;
const LONGEST_GAP = 4;
const SHORT_FOREIGN_WORDS = new Set(
  `a i u y am an as at be by do go he hi if in is it me my no of oh ok on or so to up us we ll re ve
   au ca ce de du en es et il je la le ma ne ni ou sa se si ta te tu un va`.split(/\s+/),
);
const MASK = /[*#%_?•●.-]/g;

/** The words that punctuation, a change of script, a space or a mask has cut in pieces: `ka.lb`, `k@lb`, `كلb`. */
export function splitWords(message: MessageWords): Word[] {
  const { text, written } = message;
  const found: Word[] = [];
  const hasSigns = /[*@]/.test(text);
  for (let first = 0; first < written.length; ) {
    let last = first;
    while (last + 1 < written.length && touches(text, written[last], written[last + 1])) last++;
    if (last > first ? last - first < MOST_PIECES : hasSigns)
      addUnspaced(message, written.slice(first, last + 1), found);
    first = last + 1;
  }
  const scraps = written.map(isScrap);
  for (let first = 0; first + 1 < written.length; first++) {
    if (scraps[first] || scraps[first + 1] || scraps[first + 2]) addSpaced(message, first, found);
  }
  addUnevenlySpaced(message, found);
  return found;
}

/** The tokenizer joins evenly spaced letters. These are the rest: `k a  l b`, `s, c, a, m`. */
function addUnevenlySpaced(message: MessageWords, found: Word[]): void {
  const { written } = message;
  const isLetters = ({ spelling, token }: WrittenWord): boolean =>
    spelling.length === 1 || (token.text.length > spelling.length && !/[\p{L}\d]{2}/u.test(token.text));
  for (let first = 0, end = 1; first < written.length; first = end++) {
    if (!isLetters(written[first])) continue;
    while (end < written.length && isLetters(written[end]) && written[end].start - written[end - 1].end <= LONGEST_GAP)
      end++;
    const run = written.slice(first, end);
    const spelling = run.map((letters) => letters.spelling).join('');
    if (run.length > 1 && spelling.length >= 4 && spelling.length <= LONGEST_JOINED) {
      addJoined(message, placeOf(run), spelling, JOINED_OVER_SPACE, found);
    }
  }
}

function touches(text: string, left: Word, right: Word): boolean {
  if (text[left.end] === ' ' || right.start - left.end > LONGEST_GAP) return false;
  return !/\s/.test(text.slice(left.end, right.start));
}

function placeOf(pieces: readonly Word[]): Place {
  const last = pieces[pieces.length - 1];
  return { start: pieces[0].start, end: last.end, from: pieces[0].from, to: last.to };
}

function addUnspaced(message: MessageWords, pieces: readonly WrittenWord[], found: Word[]): void {
  const { text } = message;
  const [first] = pieces;
  const hasLeadingSign = text[first.start - 1] === '@';
  if (pieces.length === 1 && !hasLeadingSign && text[first.end] !== '*' && !first.token.text.includes('*')) return;
  const place = placeOf(pieces);
  if (place.end - place.start > LONGEST_JOINED || pieces.every(({ token }) => token.lang === 'other')) return;
  const withSigns = pieces
    .map(({ token, start }, index) => {
      const gap = index === 0 ? '' : text.slice(pieces[index - 1].end, start);
      return gap + (token.text.includes('*') ? token.text.replaceAll('\\', '') : token.plain);
    })
    .join('');
  addMasked(message, place, spellingKey(withSigns), found);
  const signed = spellingKey(hasLeadingSign ? `@${withSigns}` : withSigns);
  if (/[@!|€£¢+($]/.test(signed) || (/[01]/.test(signed) && hasArabicScript(signed))) {
    const spellings = [...unleeted(signed, PLAIN_LEET), ...unleeted(signed, ANY_LEET), signed.replaceAll('1', 'ا')];
    const signedPlace = hasLeadingSign ? { ...place, start: place.start - 1 } : place;
    for (const spelling of new Set(spellings)) addJoined(message, signedPlace, spelling, JOINED, found);
  }
  // A word in pieces may have a whole one before or after it: `ya.ka.lb`.
  for (const run of [pieces, pieces.slice(1), pieces.slice(0, -1)]) {
    if (run.length < 2 || isDetachedArticle(run[0].spelling) || run.every(isWholeWord)) continue;
    // Two long pieces are two words with no space after the comma.
    if (run.filter(({ spelling }) => spelling.length > 3).length > 1) continue;
    addJoined(message, placeOf(run), run.map(({ spelling }) => spelling).join(''), JOINED, found);
  }
}

function addJoined(message: MessageWords, place: Place, spelling: string, certainty: number, found: Word[]): void {
  if (!/^[\p{L}\d']{3,}$/u.test(spelling) || !/\p{L}/u.test(spelling)) return;
  const isMixed = hasArabicScript(spelling) && /[a-z\d]/.test(spelling);
  found.push(message.guess(place, isMixed ? romanised(spelling) : spelling, certainty));
}

/** `k*lb` is tried with each vowel; `f**k` fits any keyword of that shape. */
function addMasked(message: MessageWords, place: Place, written: string, found: Word[]): void {
  const { text } = message;
  if (text[place.start - 1] === '*') return;
  const trailing = /^\*{1,8}/.exec(text.slice(place.end, place.end + 8))?.[0] ?? '';
  const closesMarkdown = trailing !== '' && text.lastIndexOf(trailing, place.end - 1) >= 0;
  const stars = closesMarkdown ? '' : trailing;
  const spelling = (written + stars).replace(MASK, '*');
  const hiddenCount = spelling.length - spelling.replaceAll('*', '').length;
  if (hiddenCount === 0 || spelling.length - hiddenCount < 2 || !/^[\p{L}\d*]+$/u.test(spelling)) return;
  // Dots and hyphens mostly join whole words.
  if (!/[*#]/.test(written + stars) && (hiddenCount > 1 || spelling.length > 5)) return;
  const masked = { ...place, end: place.end + stars.length };
  const soundWeight = Number(hiddenCount <= MOST_HIDDEN_SOUNDS);
  found.push({ isMasked: true, ...spelledWord(masked, spelling, MASKED), soundWeight });
  if (hiddenCount > MOST_HIDDEN_SOUNDS || spelling.includes('**') || hasArabicScript(spelling) || stars !== '') return;
  for (const vowel of 'aiou') found.push(message.guess(masked, spelling.replaceAll('*', vowel), MASKED));
}

/** `ka lb`: a scrap that is no word may belong to its neighbour. */
function addSpaced(message: MessageWords, first: number, found: Word[]): void {
  const { text, written } = message;
  for (let last = first + 1; last <= first + 2 && last < written.length; last++) {
    if (!/^[ \p{Cf}]{1,3}$/u.test(text.slice(written[last - 1].end, written[last].start))) return;
    if (written[last].end - written[first].start > 10) return;
    const pieces = written.slice(first, last + 1);
    if (!pieces.some(isScrap) || pieces.some((piece) => piece.spelling.length > 3 && isWholeWord(piece))) continue;
    if (pieces.some(({ spelling }) => hasArabicScript(spelling) !== hasArabicScript(pieces[0].spelling))) return;
    const joined = pieces.map(({ spelling }) => spelling).join('');
    if (joined.length >= 3) found.push(message.guessClosely(placeOf(pieces), joined, JOINED_OVER_SPACE));
  }
}

function isScrap({ spelling, token, readings }: WrittenWord): boolean {
  if (spelling.length > 2 || token.lang === 'other' || SHORT_FOREIGN_WORDS.has(spelling)) return false;
  return token.arabic === undefined || readings[0].entry.frequency < EVERYDAY_FREQUENCY;
}

function isWholeWord({ spelling, isCommonForeign, readings }: WrittenWord): boolean {
  if (spelling.length <= 2) return SHORT_FOREIGN_WORDS.has(spelling);
  return isCommonForeign || (spelling.length > 3 && readings[0]?.entry.isKnown === true);
}
