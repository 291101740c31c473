import { DIALECTS } from '../dialect.ts';
import { mix } from '../hash.ts';
import { LATIN_SYMBOLS } from './latin-word.ts';

const LETTERS_BEFORE = 4;
const LETTERS_AFTER = 5;
const WINDOW = LETTERS_BEFORE + 1 + LETTERS_AFTER;
const SYMBOL_COUNT = LATIN_SYMBOLS.length + 1;
const FARTHEST = 7;
const HASHED_ROWS = 4096;

const DIALECT_ROWS = WINDOW * SYMBOL_COUNT;
const PLACE_ROWS = DIALECT_ROWS + DIALECTS.length * SYMBOL_COUNT;
const SHAPE_ROWS = PLACE_ROWS + (FARTHEST + 1) ** 2;
export const EMBEDDING_ROWS: number = SHAPE_ROWS + HASHED_ROWS;
export const FEATURES_PER_POSITION: number = WINDOW + 7;

const SYMBOL_IDS = new Uint8Array(256);
for (let id = 0; id < LATIN_SYMBOLS.length; id++) SYMBOL_IDS[LATIN_SYMBOLS.charCodeAt(id)] = id + 1;

function symbolAt(shaped: string, position: number): number {
  return position < 0 || position >= shaped.length ? 0 : SYMBOL_IDS[shaped.charCodeAt(position)];
}

const IS_VOWEL = Uint8Array.from({ length: SYMBOL_COUNT }, (_, id) => Number('aeioué'.includes(LATIN_SYMBOLS[id - 1])));

/** Which of the nearby letters are vowels, consonants or past the edge of the word. */
function syllableShape(shaped: string, position: number): number {
  let shape = 0;
  for (let offset = -3; offset <= 3; offset++) {
    const symbol = symbolAt(shaped, position + offset);
    shape = shape * 3 + (symbol === 0 ? 0 : 1 + IS_VOWEL[symbol]);
  }
  return shape;
}

function hashedRow(kind: number, first: number, second: number): number {
  return SHAPE_ROWS + (mix(mix(mix(1, kind), first), second) & (HASHED_ROWS - 1));
}

/** Fills `rows` with the embedding rows that describe the letters around `position`. */
export function describeWindow(shaped: string, position: number, dialectIndex: number, rows: Int32Array): void {
  for (let slot = 0; slot < WINDOW; slot++) {
    rows[slot] = slot * SYMBOL_COUNT + symbolAt(shaped, position + slot - LETTERS_BEFORE);
  }
  const here = symbolAt(shaped, position);
  const last = shaped.length - 1;
  rows[WINDOW] = DIALECT_ROWS + dialectIndex * SYMBOL_COUNT + here;
  rows[WINDOW + 1] =
    PLACE_ROWS + Math.min(position, FARTHEST) * (FARTHEST + 1) + Math.min(last + 1 - position, FARTHEST);
  rows[WINDOW + 2] = hashedRow(1, here, symbolAt(shaped, position + 1));
  rows[WINDOW + 3] = hashedRow(2, here, symbolAt(shaped, position - 1));
  rows[WINDOW + 4] = hashedRow(3, syllableShape(shaped, position), 0);
  rows[WINDOW + 5] = hashedRow(4, symbolAt(shaped, 0), symbolAt(shaped, 1));
  rows[WINDOW + 6] = hashedRow(5, symbolAt(shaped, last), symbolAt(shaped, last - 1));
}
