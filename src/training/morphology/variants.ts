import type { Stem } from './lexicon.ts';

/** How people respell a word as they say it, and the share of its occurrences that each respelling starts with. */
const RESPELLINGS: readonly (readonly [from: RegExp, to: string, share: number])[] = [
  [/ظ/g, 'ض', 0.1],
  [/ض/g, 'ظ', 0.02],
  [/ذ/g, 'د', 0.08],
  [/ذ/g, 'ز', 0.005],
  [/ث/g, 'ت', 0.08],
  [/ق/g, 'ڨ', 0.01],
  [/ڨ/g, 'ق', 0.3],
  [/ئ/g, 'ي', 0.3],
  [/ؤ/g, 'و', 0.2],
  [/ؤ(?=و)/g, 'ئ', 0.2],
  [/[ئؤ]/g, 'ء', 0.01],
  [/(?<=ي)ء$/g, 'ئ', 0.1],
  [/(?<=.[اوي])ء$/g, '', 0.1],
];

export function respelledStems(stems: readonly Stem[]): Stem[] {
  return stems.flatMap((stem) =>
    RESPELLINGS.flatMap(([from, to, share]) => {
      const letters = stem.letters.replace(from, to);
      return letters === stem.letters || letters.length < 2 ? [] : [{ ...stem, letters, share: stem.share * share }];
    }),
  );
}

/** The spellings under which a dictionary of MSA may list a dialect's lemma, likeliest first. */
export function standardSpellings(lemma: string, isVerb: boolean): string[] {
  const changes: [RegExp, string][] = [
    [/اي(?=.)/, 'ائ'],
    [/ض/, 'ظ'],
    [/ظ/, 'ض'],
    [/[ڨڤگڭ]/, 'ق'],
    [/د/, 'ذ'],
    [/ت(?=.)/, 'ث'],
  ];
  if (isVerb) changes.unshift([/^ات/, 'ت'], [/^(?=ست|.ت..)/, 'ا'], [/ا$/, 'ى'], [/ى$/, 'ا'], [/ى$/, 'أ']);
  else changes.unshift([/(?<=..)ا$/, 'اء']);
  return changes.map(([from, to]) => lemma.replace(from, to)).filter((spelling) => spelling !== lemma);
}
