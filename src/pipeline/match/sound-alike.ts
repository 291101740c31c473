import { ROOT, Trie } from './trie.ts';

const LONGEST_WORD = 24;
const LEAST_FIT = 0.3;
const AFFIX_FIT = 0.8;

/** Graphemes and the letters that they stand for in some dialect, with how well they fit. Letters are as in `arabicKey`. */
const CONSONANTS = arcsOf(`
  b ب, p ب, t ت, t ط .9, t ث .6, 6 ط, th ت .9, th ث, th د .8, th ذ .8, th ض .8, j ج, dj ج, g ج .8, g ق .9, g غ .5,
  7 ح, h ح .8, h ه, 5 خ, kh خ, 7' خ, x خ .6, x ش .6, d د, d ذ .8, d ض .9, dh ض, dh ذ, dh د .9, 9' ض, 6' ض, r ر,
  z ز, z ذ .7, z د .5, z ض .7, s س, s ص .9, c س .5, c ك .5, ch ش, sh ش, $ ش, 9 ق, 9 ص .7, 3 ع, gh غ, 3' غ, 8 غ .9,
  8 ق .7, 8 ه .7, 4 غ .7, f ف, v ف .7, q ق, k ك, k ق .5, 2 ق .8, 2 ء, 2 ئ, 2 ؤ, 2 ا, l ل, m م, n ن, w و, y ي`);
const VOWELS = arcsOf(`
  a ا, e ا .7, aa ا, i ي, ee ي, e ي .7, ei ي, ai ي .8, ey ي, ie ي .8, ou و, oo و, o و .9, u و`);
/** A star may hide any letter. */
const MASKED = arcsOf([...'ابتثجحخدذرزسشصضطعغفقكلمنهوي'].map((letter) => `* ${letter} .9`).join());
const FIRST_VOWELS = arcsOf('a ا, e ا, i ا, o ا, u ا, ou ا, a ع .6, aa ع .8');
const LAST_VOWELS = arcsOf('a ه, e ه .8, ah ه, eh ه, a ي .6');
const SHORT_VOWEL = /ou|[aeiou*]/y;
const PREFIX = /^(?:ya|w)?(?:[aei]?l)?/;
const SUFFIX = /^(?:[aei]?k|i|o|ou|h?a|[hk][ou]m|in|een|at)$/;

interface Arc {
  letter: number;
  fit: number;
}
type Arcs = ReadonlyMap<string, readonly Arc[]>;

function arcsOf(table: string): Arcs {
  const arcs = new Map<string, Arc[]>();
  for (const row of table.split(',')) {
    const [grapheme, letter, fit = '1'] = row.trim().split(' ');
    arcs.set(grapheme, [...(arcs.get(grapheme) ?? []), { letter: letter.charCodeAt(0), fit: Number(fit) }]);
  }
  return arcs;
}

/**
 * Finds the Arabic words that a Latin spelling could stand for. The transliterator ranks by what it has read, and
 * has read few of the words that get banned; this asks only whether the letters fit.
 */
export class SoundAlikes<Value> {
  readonly #trie = new Trie<Value>();

  add(arabicKey: string, value: Value): void {
    this.#trie.add(arabicKey, value);
  }

  /** May visit a value several times, with a fit of up to 1. */
  visit(spelling: string, visit: (value: Value, fit: number) => void): void {
    if (this.#trie.isEmpty || spelling.length > LONGEST_WORD) return;
    const follow = (table: Arcs, index: number, node: number, fit: number, isVowel: boolean): void => {
      for (let end = index + 1; end <= index + 2 && end <= spelling.length; end++) {
        const grapheme = spelling.slice(index, end);
        if (table === LAST_VOWELS && end < spelling.length) continue;
        for (const arc of table.get(grapheme) ?? []) {
          const child = this.#trie.child(node, arc.letter);
          if (child === undefined || fit * arc.fit < LEAST_FIT) continue;
          walk(end, child, fit * arc.fit, isVowel);
          if (table === CONSONANTS && spelling.startsWith(grapheme, end))
            walk(end + grapheme.length, child, fit * arc.fit, false);
        }
      }
    };
    const walk = (index: number, node: number, fit: number, afterVowel: boolean): void => {
      const values = this.#trie.valuesAt(node);
      if (values && (index === spelling.length || SUFFIX.test(spelling.slice(index)))) {
        for (const value of values) visit(value, index === spelling.length ? fit : fit * AFFIX_FIT);
      }
      follow(CONSONANTS, index, node, fit, false);
      if (spelling[index] === '*') follow(MASKED, index, node, fit, false);
      if (afterVowel) return;
      follow(VOWELS, index, node, fit, true);
      follow(LAST_VOWELS, index, node, fit, true);
      SHORT_VOWEL.lastIndex = index;
      if (!SHORT_VOWEL.test(spelling)) return;
      const next = SHORT_VOWEL.lastIndex;
      follow(spelling[next] === '*' ? MASKED : CONSONANTS, next, node, fit, false);
    };
    for (const start of new Set([0, PREFIX.exec(spelling)?.[0].length ?? 0])) {
      const fit = start === 0 ? 1 : AFFIX_FIT;
      follow(CONSONANTS, start, ROOT, fit, false);
      follow(FIRST_VOWELS, start, ROOT, fit, true);
    }
  }
}
