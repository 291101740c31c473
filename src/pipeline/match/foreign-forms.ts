const SHORTEST_INFLECTED = 3;
/** On shorter words French endings make other words: `con`, `cone`. */
const SHORTEST_FRENCH = 5;
const ONE_SHORT_SYLLABLE = /^[^aeiou]*[aeiou][^aeiouwxy]$/;

/** The regular English and French inflections of a lower-case word without accents. */
export function inflectionsOf(word: string): string[] {
  if (word.length < SHORTEST_INFLECTED || !/^[a-z]+$/.test(word)) return [];
  const stem = stemOf(word);
  const endsInY = /[^aeiou]y$/.test(word);
  const plural = endsInY ? `${word.slice(0, -1)}ies` : /(?:[sxz]|[cs]h)$/.test(word) ? `${word}es` : `${word}s`;
  const forms = [plural, endsInY ? `${word.slice(0, -1)}ied` : `${stem}ed`];
  forms.push(word.endsWith('ie') ? `${word.slice(0, -2)}ying` : `${stem}ing`);
  if (word.length >= SHORTEST_FRENCH) forms.push(...frenchInflections(word));
  return forms;
}

/** The words that English and French commonly derive from it: `scammer`, `arnaqueur`. */
export function derivationsOf(word: string): string[] {
  if (word.length < SHORTEST_INFLECTED || !/^[a-z]+$/.test(word)) return [];
  const stem = stemOf(word);
  const endings = [
    'er',
    'ers',
    'y',
    'ish',
    'ery',
    'ist',
    'ists',
    'ism',
    'eur',
    'eurs',
    'euse',
    'euses',
    'erie',
    'eries',
  ];
  return endings.map((ending) => stem + ending);
}

function stemOf(word: string): string {
  return ONE_SHORT_SYLLABLE.test(word) ? word + word.slice(-1) : word.replace(/(?<=[aeiouy].*)e$/, '');
}

function frenchInflections(word: string): string[] {
  if (word.endsWith('eur')) return ['euse', 'euses'].map((ending) => word.slice(0, -3) + ending);
  if (word.endsWith('eux')) return ['euse', 'euses'].map((ending) => word.slice(0, -3) + ending);
  if (/(?:qu|gu|[cl]ul)er$/.test(word)) {
    return ['e', 'es', 'ez', 'ent', 'ons', 'ait', 'ee', 'ees'].map((ending) => word.slice(0, -2) + ending);
  }
  return /(?:ard|ot|in)$/.test(word) ? [`${word}e`, `${word}es`] : [];
}
