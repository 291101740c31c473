import { keyOf } from '../../pipeline/transliterate/arabic-letters.ts';
import type { Arc } from '../../pipeline/transliterate/model.ts';

/** How often a region's own chat has each key. */
export type Usage = (key: string) => number;

const LONG_VOWELS: Record<string, string> = { a: 'ا', e: 'ا', i: 'ي', y: 'ي', o: 'و', u: 'و' };
const SHORT_VOWEL = /^[\u064e\u064f\u0650]$/;

/** What an arc would write if the word were spelled closer to its sound. */
function closerToSound({ latin, arabic }: Arc): string | undefined {
  if (latin === '') return '';
  return SHORT_VOWEL.test(arabic) ? LONG_VOWELS[latin[0]] : undefined;
}

/**
 * The labelled pairs follow a standard spelling, with silent letters and without some long vowels. Where a region's
 * chat more often writes a word as it sounds, this gives that spelling.
 */
export function asLocalsWrite(path: readonly Arc[], usage: Usage): string {
  const written = path.map(({ arabic }) => arabic);
  const usageOf = (parts: readonly string[]): number => usage(keyOf(parts.join('')));
  const variants = path.flatMap((arc, index) => {
    const closer = closerToSound(arc);
    return closer === undefined ? [] : [written.with(index, closer)];
  });
  return variants.reduce((best, variant) => (usageOf(variant) > usageOf(best) ? variant : best), written).join('');
}
