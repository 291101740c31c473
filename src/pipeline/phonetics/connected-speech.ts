import { type Dialect, isMaghrebi } from '../dialect.ts';
import { isSilent, type Segment, toIpa } from './segment.ts';

/** What a vowelless n becomes before each letter. Before a guttural it stays clear (izhar), and before a dental dental. */
const NUN_BEFORE: Record<string, string> = {
  ب: 'm', // Iqlab
  ر: 'r', // Idgham
  ل: 'l',
  م: 'm', // Idgham with nasalisation
  و: 'w\u0303',
  ي: 'j\u0303',
  ف: 'ɱ', // Ikhfa: it takes the next sound's place
  ج: 'ɲ',
  ش: 'ɲ',
  ك: 'ŋ',
  ق: 'ɴ',
};
const IDGHAM_LETTERS = 'رلموي';

function isBareNun({ consonant, doubled, vowel }: Segment): boolean {
  return consonant === 'n' && !doubled && vowel === '';
}

/** Inside a word there is no idgham, and the dialects have only n to m before b (Harrat's rule 11). */
export function assimilateNunsWithin(word: Segment[], dialect: Dialect): void {
  for (const [index, segment] of word.entries()) {
    const next = word[index + 1];
    if (!next?.consonant || !isBareNun(segment) || IDGHAM_LETTERS.includes(next.letter)) continue;
    if (dialect === 'msa' || next.letter === 'ب') segment.consonant = NUN_BEFORE[next.letter] ?? 'n';
  }
}

/** Changes two words as saying them in one breath does. */
export function linkWords(first: Segment[], second: Segment[], dialect: Dialect): void {
  const last = first.findLast((segment) => !isSilent(segment));
  if (!last || second.length === 0) return;
  const startsWithArticle = second[0].letter === 'ا' && second[1]?.letter === 'ل';
  if (
    (dialect === 'msa' && second[0].letter === 'ا' && second[1]?.vowel === '') ||
    (dialect === 'msa' && startsWithArticle)
  ) {
    supportUnstableHamza(first, last, startsWithArticle);
    Object.assign(second[0], { consonant: '', vowel: '' });
  } else if (dialect === 'msa') {
    const nun = NUN_BEFORE[second[0].letter];
    if (nun && last.coda) last.coda = nun;
    else if (nun && isBareNun(last)) last.consonant = nun;
  } else if (startsWithArticle && last.vowel && !last.coda) {
    // Harrat's rule 3: في الدَّار is f ddaːr.
    const dropsVowel = isMaghrebi(dialect) && /^fiː?$/.test(toIpa(first)) && isSilent(second[1]);
    last.vowel = dropsVowel ? '' : last.vowel[0];
    Object.assign(second[0], { consonant: '', vowel: '' });
  }
}

/** The word before an unstable hamza must end in a short vowel. */
function supportUnstableHamza(word: Segment[], last: Segment, beforeArticle: boolean): void {
  const ipa = toIpa(word);
  if (last.coda) last.coda += 'i';
  else if (last.letter === 'ة' && !last.consonant) last.coda = 'ti';
  else if (last.vowel) last.vowel = last.vowel[0];
  else if (beforeArticle && /^(?:wa|fa)?min$/.test(ipa)) last.vowel = 'a';
  else last.vowel = /(?:[hkt]um|aw)$/.test(ipa) ? 'u' : 'i';
}
