import { fillTemplate, isStrongLetter } from '../../pipeline/morphology/patterns.ts';

const WEAK_OR_HAMZA = 'اويىءأإآؤئ';
const isStrong = (radical: string): boolean => isStrongLetter(radical.charCodeAt(0));

/** How well a letter can stand for a radical; 0 if it cannot. */
function likeness(radical: string, letter: string): number {
  if (radical === letter) return 4;
  if (isStrong(radical) || !WEAK_OR_HAMZA.includes(letter)) return 0;
  if (radical === 'ء') return 'أإآؤئ'.includes(letter) ? 4 : 2;
  return letter === 'أ' || letter === 'إ' ? 0 : 3;
}

/**
 * Where each radical stands in the word, or -1 for one that is not written: a weak one, or the second of a doubled
 * pair. Undefined if the word is not of this root.
 */
export function locateRadicals(word: string, root: string): number[] | undefined {
  let best: number[] | undefined;
  let bestScore = 0;
  const visit = (places: number[], from: number, score: number): void => {
    const index = places.length;
    if (index === root.length) {
      // On a tie the later letters win, since patterns add more before the root than after it.
      if (score >= bestScore) [best, bestScore] = [places, score];
      return;
    }
    if (!isStrong(root[index]) || root[index] === root[index - 1]) visit([...places, -1], from, score);
    for (let place = from; place < word.length; place++) {
      const match = likeness(root[index], word[place]);
      const gap = places.some((other) => other >= 0) ? place - from : 0;
      if (match > 0) visit([...places, place], place + 1, score + match - gap / 4);
    }
  };
  visit([], 0, 0);
  return best;
}

/** The word with a digit for each radical that `keep` accepts: مكتوب is م12و3. */
function withDigits(word: string, root: string, keep: (radical: string) => boolean): string | undefined {
  const places = locateRadicals(word, root);
  if (!places) return undefined;
  const letters = [...word];
  for (const [index, place] of places.entries()) {
    if (place >= 0 && keep(root[index])) letters[place] = String(index + 1);
  }
  return letters.join('');
}

/** The pattern whatever the root's class: باب and كلب are both 123, and حد is too. */
export function measureOf(word: string, root: string): string | undefined {
  const measure = withDigits(word, root, () => true);
  return root.length === 3 && root[1] === root[2] && !measure?.includes('3') ? measure?.replace('2', '23') : measure;
}

/** The pattern as grammars write it. */
export function patternName(word: string, root: string): string | undefined {
  const measure = measureOf(word, root);
  return measure && fillTemplate(measure, 'فعلل');
}

/** The pattern of the root's class, in which weak letters stay as they are written: قال is 1ا3, and its root 1و3. */
export function classTemplate(word: string, root: string): string | undefined {
  const template = withDigits(word, root, isStrong);
  return root[1] === root[2] ? template?.replace('3', '2') : template;
}

export function rootTemplate(root: string): string {
  const digit = (index: number): number => (index === 2 && root[1] === root[2] ? 2 : index + 1);
  return [...root].map((radical, index) => (isStrong(radical) ? digit(index) : radical)).join('');
}
