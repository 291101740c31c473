import { mix } from '../hash.ts';
import type { WordModelData } from './model.ts';
import { LETTER_STEP, ScoreTable, WORD_STEP } from './score-table.ts';
import { COLUMN, FAMILIES, VARIETIES } from './varieties.ts';
import { skeletonOf, wordForm, wordKey } from './word-form.ts';

export const LETTER_ORDER = 5;
export const [WORD_START, WORD_END] = [0x02, 0x03];
export const EMPTY_GRAM = 0x2f6b1d;
const FAMILY_COLUMNS = FAMILIES.map((family) => family.map((variety) => COLUMN[variety]));
/** The share of unknown words whose consonants are new too. */
const NEW_SKELETONS = 0.5;
const ELIDING = [COLUMN.en, COLUMN.fr, COLUMN.it, COLUMN.mt];

/** Letters past Latin-1 and Latin Extended-A are too rare to tell apart. */
export function letterAt(form: string, index: number): number {
  if (index < 0) return WORD_START;
  return index < form.length ? Math.min(form.charCodeAt(index), 0x180) : WORD_END;
}

export interface WordOdds {
  form: string;
  key: number;
  /** The word's probability in each of `VARIETIES`. */
  probabilities: number[];
  /** A bit for each variety that lists the word. */
  listedIn: number;
  isCapitalised: boolean;
}

/** A model of words for each variety: the counts of known words, backed off to their letters. */
export class WordModel {
  readonly #words: ScoreTable;
  readonly #letters: ScoreTable;
  readonly #skeletons: ScoreTable;
  readonly #novelty: readonly number[];
  readonly #totals = new Int32Array(VARIETIES.length);

  constructor({ words, letters, skeletons, novelty }: WordModelData) {
    this.#words = new ScoreTable(words);
    this.#letters = new ScoreTable(letters);
    this.#skeletons = new ScoreTable(skeletons);
    this.#novelty = novelty;
  }

  odds(word: string): WordOdds {
    const odds = this.#oddsOf(wordForm(word));
    const { form, probabilities } = odds;
    odds.isCapitalised = word[0] !== form[0] && word[1] === form[1];
    if (form.length < word.length) {
      // "goooood" may be "good" as well as "god".
      const doubled = this.#oddsOf(wordForm(word, 2));
      for (const [column, other] of doubled.probabilities.entries()) probabilities[column] += other;
      odds.listedIn |= doubled.listedIn;
    }
    const apostrophe = form.indexOf("'");
    if (apostrophe > 0) {
      const [head, tail] = [form.slice(0, apostrophe), form.slice(apostrophe + 1)];
      for (const column of ELIDING) {
        const [first, second] = column === COLUMN.en ? [head, `'${tail}`] : [`${head}'`, tail];
        probabilities[column] += this.listed(first, column) * this.listed(second, column);
      }
    }
    return odds;
  }

  /** The word's share of a variety's running text; 0 if it is not listed there. */
  listed(form: string, column: number): number {
    const totals = this.#totals.fill(0);
    this.#words.addTo(totals, wordKey(form));
    return totals[column] === 0 ? 0 : Math.exp(totals[column] * WORD_STEP);
  }

  #oddsOf(form: string): WordOdds {
    const totals = this.#totals.fill(0);
    for (let last = -1; last <= form.length; last++) {
      // Each n-gram grows leftwards, and none is listed unless its shorter end is.
      let gram = EMPTY_GRAM;
      for (let first = last; first >= -1 && first > last - LETTER_ORDER; first--) {
        gram = mix(gram, letterAt(form, first));
        if (!this.#letters.addTo(totals, gram)) break;
      }
    }
    const probabilities = this.#novelty.slice();
    for (let column = 0; column < totals.length; column++) {
      probabilities[column] *= Math.exp(totals[column] * LETTER_STEP);
    }
    this.#skeletons.addTo(totals.fill(0), wordKey(skeletonOf(form)));
    for (let family = 0; family < FAMILY_COLUMNS.length; family++) {
      const gain = NEW_SKELETONS * Math.exp(totals[family] * WORD_STEP);
      for (const column of FAMILY_COLUMNS[family]) probabilities[column] *= gain;
    }

    const key = wordKey(form);
    let listedIn = 0;
    if (this.#words.addTo(totals.fill(0), key)) {
      for (let column = 0; column < totals.length; column++) {
        if (totals[column] === 0) continue;
        probabilities[column] += Math.exp(totals[column] * WORD_STEP);
        listedIn |= 1 << column;
      }
    }
    return { form, key, probabilities, listedIn, isCapitalised: false };
  }
}
