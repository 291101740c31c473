import { isStrongLetter } from '../../pipeline/morphology/patterns.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Lexeme } from './lexicon.ts';

const LEAST_ROOTS = 4;
/** Three letters of a loan make a well-used root about one time in five. */
const LEAST_HIT_RATE = 0.7;
const LEAST_WORDS_OF_ROOT = 6;

/**
 * Zribi's second induction: the patterns in which rootless words hold known roots. Where the paper asks an expert, a
 * pattern is kept if nearly every word that fits it yields a well-used root. Those words are given their roots.
 */
export function inducePatterns(lexemes: readonly Lexeme[]): string[] {
  const familySizes = new Map<string, number>();
  for (const { root } of lexemes) if (root) familySizes.set(root, (familySizes.get(root) ?? 0) + 1);
  const fitting = new Map<string, { lexeme: Lexeme; root: string }[]>();
  for (const lexeme of lexemes) {
    if (lexeme.origin !== 'induced' || lexeme.root) continue;
    for (const { template, root } of abstractions(lexeme.lemma)) {
      fitting.set(template, [...(fitting.get(template) ?? []), { lexeme, root }]);
    }
  }
  const templates: string[] = [];
  for (const [template, words] of fitting) {
    const hits = words.filter(({ root }) => (familySizes.get(root) ?? 0) >= LEAST_WORDS_OF_ROOT);
    if (hits.length < LEAST_ROOTS || hits.length < LEAST_HIT_RATE * words.length) continue;
    templates.push(template);
    for (const { lexeme, root } of hits) lexeme.root ??= root;
  }
  return templates;
}

/** Every way to take three of the word's strong letters as a root. */
function* abstractions(lemma: string): Generator<{ template: string; root: string }> {
  const letters = [...foldArabic(lemma.replace(/ة$/, ''))];
  const strong = [...letters.keys()].filter((place) => isStrongLetter(letters[place].charCodeAt(0)));
  if (strong.length > 5) return;
  for (const first of strong) {
    for (const second of strong.filter((place) => place > first)) {
      for (const third of strong.filter((place) => place > second)) {
        const template = letters.with(first, '1').with(second, '2').with(third, '3').join('');
        yield {
          template: template + (lemma.endsWith('ة') ? 'ة' : ''),
          root: letters[first] + letters[second] + letters[third],
        };
      }
    }
  }
}
