import type { Dialect, DialectChoice } from '../dialect.ts';
import { assimilateNunsWithin, linkWords } from './connected-speech.ts';
import { Converter } from './converter.ts';
import { respellIrregular } from './irregular-words.ts';
import { readLetters } from './letters.ts';
import type { PhoneticsModel } from './model.ts';
import { toSampa } from './sampa.ts';
import { type Segment, toIpa } from './segment.ts';
import { likeliestSpellings, type Slot, spellingSlots } from './spelling.ts';
import { writingStyles } from './spelling-habits.ts';
import type { PhonetizeMethod, PhonetizeOptions, Pronunciation } from './types.ts';
import { applyWordRules } from './word-rules.ts';

const ARABIC_WORD = /([ء-غف-يٱپچژڤڥڨکڭگھہیݣ][ء-\u065f\u0670-ۓ\u06d6-\u06edݣ\u200c-\u200f]*)/;
const PRESENTATION_FORMS = /[\ufb50-\ufdff\ufe70-\ufefc]+/g;
const LATIN_PUNCTUATION: Record<string, string> = { '،': ',', '؛': ';', '؟': '?' };
const USUAL_LIMIT = 6;
/** A longer run of letters is no word, so it is not worth a guess at its vowels. */
const LONGEST_WORD = 40;
/** Nobody chats in Standard Arabic, so with no dialect named the spellings come from these in turn. */
const CHAT_DIALECTS = ['lev', 'tn', 'eg', 'ma', 'gulf'] as const;

/** An Arabic word's sounds, or the text between two such words. */
type Piece = Segment[] | string;

/** Arabic script to sounds, and sounds to the Arabizi that people write for them. */
export class Phonetizer {
  readonly #converter: Converter;

  constructor(model: PhoneticsModel) {
    this.#converter = new Converter(model);
  }

  /** Words that only spaces divide are said in one breath. What is not Arabic script stays as it is. */
  phonetize(text: string, { method = 'crf', dialect: choice = 'auto' }: PhonetizeOptions = {}): Pronunciation {
    const dialect = choice === 'auto' ? 'msa' : choice;
    const pieces = this.#read(text, dialect, method);
    const spellings =
      method === 'crf' && choice !== 'auto' ? spell(pieces, dialect, USUAL_LIMIT) : this.spellings(text, choice);
    for (const [index, piece] of pieces.entries()) {
      if (typeof piece === 'string') continue;
      // The CRF follows the dictionaries, which leave the n inside a word as it is. Algerian has none to follow.
      if (method === 'rules' || dialect === 'dz') assimilateNunsWithin(piece, dialect);
      const [gap, next] = [pieces[index + 1], pieces[index + 2]];
      if (Array.isArray(next) && typeof gap === 'string' && /^[^\S\n]+$/.test(gap)) linkWords(piece, next, dialect);
    }
    const write = (notation: (ipa: string) => string): string =>
      pieces
        .map((piece) => (typeof piece === 'string' ? piece : notation(toIpa(piece))))
        .join('')
        .trim();
    return { text, ipa: write((ipa) => ipa), sampa: write(toSampa), spellings };
  }

  /** Likely Arabizi spellings of a word or phrase, likeliest first; none if it has no Arabic letter. */
  spellings(arabic: string, dialect: DialectChoice, limit: number = USUAL_LIMIT): string[] {
    if (dialect !== 'auto') return spell(this.#read(arabic, dialect, 'crf'), dialect, limit);
    const ranked = CHAT_DIALECTS.flatMap((each) =>
      this.spellings(arabic, each, limit).map((spelling, rank) => ({ spelling, rank })),
    ).sort((a, b) => a.rank - b.rank);
    return [...new Set(ranked.map(({ spelling }) => spelling))].slice(0, limit);
  }

  /** The sounds of one word, said alone. */
  sounds(word: string, dialect: Dialect, method: PhonetizeMethod = 'crf'): Segment[] {
    const letters = readLetters(word);
    if (letters.length === 0) return [];
    return method === 'crf' && letters.length <= LONGEST_WORD
      ? this.#converter.convert(letters, dialect)
      : applyWordRules(respellIrregular(letters) ?? letters, dialect);
  }

  #read(text: string, dialect: Dialect, method: PhonetizeMethod): Piece[] {
    return text
      .replace(PRESENTATION_FORMS, (forms) => forms.normalize('NFKC'))
      .split(ARABIC_WORD)
      .map((piece, index) => (index % 2 === 0 ? piece : this.sounds(unstretched(piece), dialect, method)));
  }
}

/** A letter typed three times or more is said once, but for laughter. */
function unstretched(word: string): string {
  const composed = word.replace(/[اوي]\p{M}{0,2}[\u0653-\u0655]/gu, (letter) => letter.normalize('NFC'));
  return composed.replace(/([^هخل\p{M}])\1{2,}/gu, '$1');
}

function spell(pieces: readonly Piece[], dialect: Dialect, limit: number): string[] {
  if (pieces.length === 1) return [];
  const slots = pieces.flatMap((piece): Slot[] =>
    typeof piece === 'string'
      ? [{ text: piece.replace(/[،؛؟]/g, (mark) => LATIN_PUNCTUATION[mark]) }]
      : spellingSlots(piece),
  );
  return likeliestSpellings(slots, writingStyles(dialect)[0], limit).map((spelling) => spelling.trim());
}
