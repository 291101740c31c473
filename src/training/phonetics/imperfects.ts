import type { Corpus, Row } from '../corpus.ts';

const BUCKWALTER = "'|>&<}AbptvjHxd*rzs$SDTZEgfqklmnhwYyaui~o";
const ARABIC = 'ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىي\u064e\u064f\u0650\u0651\u0652';
/** Forms II, III and IV and the verbs of four radicals begin yu-, and the rest ya-. */
const PATTERNS_WITH_U = ['1a2~a3', '1A2a3', '>a1o2a3', '1a2o3a4'];

/** The file lists a defective verb's stem without its last vowel. */
function lastVowel({ lemma, pattern }: Row<'lemma' | 'pattern'>): string {
  if (!/(?:[AY]|iy)(?:-.)?$/.test(lemma)) return '';
  if (lemma.endsWith('-u')) return 'uw';
  return lemma.endsWith('-a') || pattern.startsWith('ta') ? 'aY' : 'iy';
}

/** The "he" form of each Standard verb's imperfect, vowelled and with no mood ending. */
export function standardImperfects(corpus: Corpus): string[] {
  return corpus
    .rows('stems.msa', ['class', 'pattern', 'lemma', 'stem'])
    .filter((row) => row.class === 'STEM-IV')
    .map((row) => `y${PATTERNS_WITH_U.includes(row.pattern) ? 'u' : 'a'}${row.stem}${lastVowel(row)}`)
    .map((spelled) => Array.from(spelled, (letter) => ARABIC[BUCKWALTER.indexOf(letter)] ?? letter).join(''));
}
