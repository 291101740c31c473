import { addTo, ROOT, Trie } from './trie.ts';

const LONGEST_WORD = 24;
const LEAST_FIT = 0.3;

/** Graphemes and the letters that they stand for in some dialect, with how well they fit. Letters are as in `arabicKey`. */
const CONSONANTS = `
  b ب, p ب, t ت, t ط .9, t ث .6, 6 ط, th ت .9, th ث, th د .8, th ذ .8, th ض .8, j ج, dj ج, g ج .8, g ق .9, g غ .5,
  7 ح, h ح .8, h ه, 5 خ, kh خ, 7' خ, x خ .6, x ش .6, d د, d ذ .8, d ض .9, dh ض, dh ذ, dh د .9, 9' ض, 6' ض, r ر,
  z ز, z ذ .7, z د .5, z ض .7, s س, s ص .9, c س .5, c ك .5, ch ش, sh ش, $ ش, 9 ق, 9 ص .7, 3 ع, gh غ, 3' غ, 8 غ .9,
  8 ق .7, 8 ه .7, 4 غ .7, f ف, v ف .7, q ق, k ك, k ق .5, 2 ق .8, 2 ء, 2 ئ, 2 ؤ, 2 ا, l ل, m م, n ن, w و, y ي`;
/** A star may hide any letter. */
const MASKED = [...'ابتثجحخدذرزسشصضطعغفقكلمنهوي'].map((letter) => `* ${letter} .9`).join();
const LONG_VOWELS = 'a ا, e ا .7, aa ا, i ي, ee ي, e ي .7, ei ي, ai ي .8, ey ي, ie ي .8, ou و, oo و, o و .9, u و';
const FIRST_VOWELS = 'a ا, e ا, i ا, o ا, u ا, ou ا, a ع .6, aa ع .8';
const LAST_VOWELS = 'a ه, e ه .8, ah ه, eh ه, a ي .6';
const PREFIX = /^(?:ya|w)?(?:[aei]?l)?/;
const SUFFIX = /(?:[aei]?k|i|o|ou|h?a|[hk][ou]m|na|in|een|at)$/y;
/** A subject, an object, then the negation. */
const VERB_SUFFIX = /(?:[ei]?t|na|ou|u)?(?:l?[aei]?k|ni|[hk][ou]m|h?a|l?i)?(?:[ei]?[cs]h)?$/y;
/** A future or habitual marker, then a person. */
const VERB_PREFIX = /^(?:[h7]a|b|ka|gha)(?:[ytn][aeio]?|[aeio])?|^[ytn][aeio]?/;

type Role = 'consonant' | 'long' | 'first' | 'last';

interface Arc {
  grapheme: string;
  letter: number;
  fit: number;
  role: Role;
}

const ARCS_BY_FIRST_CODE = new Map<number, Arc[]>();
const TABLES = { consonant: `${CONSONANTS},${MASKED}`, long: LONG_VOWELS, first: FIRST_VOWELS, last: LAST_VOWELS };
for (const [role, table] of Object.entries(TABLES) as [Role, string][]) {
  for (const row of table.split(',')) {
    const [grapheme, letter, fit = '1'] = row.trim().split(' ');
    addTo(ARCS_BY_FIRST_CODE, grapheme.charCodeAt(0), {
      grapheme,
      letter: letter.charCodeAt(0),
      fit: Number(fit),
      role,
    });
  }
}

/** The Arabic letters that the grapheme at the start of `text` may stand for. */
export function lettersWrittenAt(text: string): string[] {
  const arcs = ARCS_BY_FIRST_CODE.get(text.charCodeAt(0)) ?? [];
  return arcs.filter(({ grapheme }) => text.startsWith(grapheme)).map(({ letter }) => String.fromCharCode(letter));
}

export interface SoundAlike<Value> {
  value: Value;
  /** Up to 1. */
  fit: number;
  /** It fits once an article, a pronoun or the like is taken off. */
  hasAffix: boolean;
  needsVerb: boolean;
}

/**
 * Finds the Arabic words that a Latin spelling could stand for, in any dialect. The transliterator ranks by what it
 * has read, and has read few of the words that get banned; this asks only whether the letters fit.
 */
export class SoundAlikes<Value> {
  readonly #trie = new Trie<Value>();
  #spelling = '';
  #mayHaveAffix = false;
  #prefix: RegExp | undefined;
  #found: SoundAlike<Value>[] = [];

  add(arabicKey: string, value: Value): void {
    this.#trie.add(arabicKey, value);
  }

  /** A value may come several times. */
  find(spelling: string, mayHaveAffix: boolean): SoundAlike<Value>[] {
    this.#found = [];
    if (this.#trie.isEmpty || spelling.length > LONGEST_WORD) return this.#found;
    this.#spelling = spelling;
    this.#mayHaveAffix = mayHaveAffix;
    this.#prefix = undefined;
    this.#follow(0, ROOT, 1, false);
    for (const prefix of mayHaveAffix ? [PREFIX, VERB_PREFIX] : []) {
      const length = prefix.exec(spelling)?.[0].length ?? 0;
      this.#prefix = prefix;
      if (length > 0) this.#follow(length, ROOT, 1, false);
    }
    return this.#found;
  }

  /** Reads the next grapheme as each letter that continues a word. */
  #follow(index: number, node: number, fit: number, afterVowel: boolean): void {
    const spelling = this.#spelling;
    const arcs = index < spelling.length ? ARCS_BY_FIRST_CODE.get(spelling.charCodeAt(index)) : undefined;
    if (!arcs) return;
    for (const { grapheme, letter, fit: arcFit, role } of arcs) {
      const end = index + grapheme.length;
      const isVowel = role !== 'consonant';
      if (isVowel && (afterVowel || (role === 'first') !== (node === ROOT))) continue;
      if ((role === 'last' && end !== spelling.length) || fit * arcFit < LEAST_FIT) continue;
      if (grapheme.length > 1 && !spelling.startsWith(grapheme, index)) continue;
      const child = this.#trie.child(node, letter);
      if (child === undefined) continue;
      this.#arrive(end, child, fit * arcFit, isVowel);
      const isDoubled = !isVowel && grapheme !== '*' && spelling.startsWith(grapheme, end);
      if (isDoubled) this.#arrive(end + grapheme.length, child, fit * arcFit, false);
    }
  }

  #report(values: readonly Value[], index: number, fit: number): void {
    const hasSuffix = index < this.#spelling.length;
    const endsWith = (suffix: RegExp): boolean => {
      suffix.lastIndex = index;
      return this.#mayHaveAffix && suffix.test(this.#spelling);
    };
    const endsAsVerb = hasSuffix && !endsWith(SUFFIX);
    if (endsAsVerb && !endsWith(VERB_SUFFIX)) return;
    const hasAffix = hasSuffix || this.#prefix !== undefined;
    const needsVerb = endsAsVerb || this.#prefix === VERB_PREFIX;
    for (const value of values) this.#found.push({ value, fit, hasAffix, needsVerb });
  }

  #arrive(index: number, node: number, fit: number, afterVowel: boolean): void {
    const spelling = this.#spelling;
    const values = this.#trie.valuesAt(node);
    if (values) this.#report(values, index, fit);
    this.#follow(index, node, fit, afterVowel);
    // Arabic script leaves short vowels out.
    if (afterVowel || index >= spelling.length || !'aeiou*'.includes(spelling[index])) return;
    this.#follow(index + (spelling.startsWith('ou', index) ? 2 : 1), node, fit, true);
  }
}
