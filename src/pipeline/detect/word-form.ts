import { hashText } from '../hash.ts';

/** No real word is longer, so the rest would only cost time. */
const MAX_LETTERS = 24;
const MAY_BE_STRETCHED_OR_LAUGHTER = /(.)\1\1|h[aei]+h/;
const STRETCH = /(\D)\1\1+/g;
const LAUGHTER = /^(?:[bm]?[uw]?a)?h+[aei]+h[aeih]*$/;
const WORD_SEED = 0x51ed27;

/** The form under which a word is counted: lower case, stretched letters cut to `stretchTo`, laughter of one length. */
export function wordForm(word: string, stretchTo: 1 | 2 = 1): string {
  const lower = word.toLowerCase();
  if (!MAY_BE_STRETCHED_OR_LAUGHTER.test(lower)) return lower.slice(0, MAX_LETTERS);
  if (/^h+$/.test(lower)) return 'hhh';
  const form = lower.replace(STRETCH, stretchTo === 1 ? '$1' : '$1$1').slice(0, MAX_LETTERS);
  return form.length > 4 && LAUGHTER.test(form) ? 'haha' : form;
}

export function wordKey(form: string): number {
  return hashText(WORD_SEED, form);
}

const VOWELS = "aeiou'àáâãäèéêëìíîïòóôõöùúûü";
const WITH_H: Record<string, string | undefined> = { c: 'x', s: 'x', k: '5', g: '8' };

/** The consonants, which a word's spellings share. */
export function skeletonOf(form: string): string {
  let skeleton = '';
  let last = '';
  for (let index = 0; index < form.length; index++) {
    const letter = form[index];
    const next = index + 1 < form.length ? form[index + 1] : ' ';
    if (VOWELS.includes(letter) || (letter === 'y' && !VOWELS.includes(next))) continue;
    const digraph = next === 'h' ? WITH_H[letter] : undefined;
    if (digraph) index++;
    const consonant = digraph ?? (letter === '7' ? 'h' : letter);
    if (consonant !== last) skeleton += consonant;
    last = consonant;
  }
  return skeleton;
}
