import { hashText } from '../transliterate/hash.ts';

/** No real word is longer, so the rest would only cost time. */
const MAX_LETTERS = 24;
const STRETCH = /([^\d])\1\1+/g;
const LAUGHTER = /^(?:[bm]?[uw]?a)?h+[aei]+h+[aeih]*$/;
const WORD_SEED = 0x51ed27;

/** The form under which a word is counted: lower case, with stretched letters cut to `stretchTo` and laughter to one length. */
export function wordForm(word: string, stretchTo: 1 | 2 = 1): string {
  const lower = word.toLowerCase();
  if (/^h{3,}$/.test(lower)) return 'hhh';
  const form = lower.replace(STRETCH, stretchTo === 1 ? '$1' : '$1$1').slice(0, MAX_LETTERS);
  return form.length > 4 && LAUGHTER.test(form) ? 'haha' : form;
}

export function wordKey(form: string): number {
  return hashText(WORD_SEED, form);
}

const SAME_SOUND: Record<string, string> = { ch: 'x', sh: 'x', kh: '5', gh: '8', 7: 'h' };

/** The consonants, which a word's spellings share. */
export function skeletonOf(form: string): string {
  return form
    .replace(/[cskg]h|7/g, (letters) => SAME_SOUND[letters])
    .replace(/[aeiou'à-æè-ïò-öù-ü]|y(?![aeiou])/g, '')
    .replace(/(.)\1+/g, '$1');
}
