import type { Arc } from '../../pipeline/transliterate/model.ts';
import { SHADDA } from '../../pipeline/transliterate/well-formedness.ts';

// What each grapheme may stand for: Karmani's table, widened (model-written) for the other dialects. Alignment
// estimates how often each pair occurs, and drops those that the data never uses.

const CONSONANTS: Record<string, string> = {
  b: 'ب',
  c: 'ك س ش ق ص',
  d: 'د ض ذ ظ',
  f: 'ف',
  g: 'ڨ ق ج غ ك',
  h: 'ه ح خ',
  j: 'ج ز',
  k: 'ك ق خ',
  l: 'ل',
  m: 'م',
  n: 'ن',
  p: 'ب پ',
  q: 'ق ك',
  r: 'ر غ',
  s: 'س ص ز ث ش',
  t: 'ت ط ث',
  v: 'ف ڨ ب',
  w: 'و',
  x: 'كس ش خ',
  y: 'ي',
  z: 'ز ظ ذ ض',
  2: 'ء ا ئ ؤ ق',
  3: 'ع',
  4: 'غ ذ ش',
  5: 'خ',
  6: 'ط',
  7: 'ح',
  8: 'ه غ ق ح',
  9: 'ق ص ض',
  $: 'ش',
  ch: 'ش',
  sh: 'ش',
  kh: 'خ',
  gh: 'غ',
  th: 'ث ذ ض ظ ط',
  dh: 'ذ ض ظ د',
  dj: 'ج',
};

/** Graphemes that are never doubled. A dash writes nothing. */
const OTHERS: Record<string, string> = {
  a: 'َ ا ة ى ه ع عا ي',
  e: 'ِ ا ي ة ى ه ع -',
  i: 'ِ ي ا ى ة ئ ع',
  o: 'ُ و ا ه وا ع او',
  u: 'ُ و ا ه وا ي',
  y: 'ِ ى ئ ا',
  w: 'ُ وا ه ؤ',
  t: 'ة د -',
  h: 'ة -',
  n: 'م',
  m: 'ن',
  2: '- اء',
  "'": '- ع ء ا ئ',
  aa: 'َ ا ع عا اع ة ى اء',
  ee: 'ِ ي ا ة ه',
  ii: 'ِ ي',
  oo: 'ُ و وا ه',
  uu: 'و',
  ou: 'ُ و وا ه ا او ؤ',
  oua: 'و وا',
  oue: 'و وا',
  ai: 'ي ِ',
  ei: 'ي ِ',
  ie: 'ي',
  ea: 'ي',
  eu: 'ُ و',
  au: 'و',
  ah: 'ة ا',
  eh: 'ة',
  an: 'ا',
  en: 'ا',
  '2a': 'ا',
  a2: 'ا',
  '2e': 'ا',
  '2i': 'ا',
  '2o': 'ا',
  ll: 'لل',
  ck: 'ك',
  qu: 'ك ق',
  gu: 'ڨ ق',
  ph: 'ف',
  sch: 'ش',
  tch: 'ش',
  "3'": 'غ',
  "'3": 'غ',
  "7'": 'خ',
  "'7": 'خ',
  "5'": 'خ',
  "6'": 'ظ',
  "'6": 'ظ',
  "9'": 'ض',
  "'9": 'ض',
  "d'": 'ذ ض',
  "t'": 'ث',
};

/** Letters that Arabic writes and Arabizi may leave out. */
const INSERTIONS = 'ا ال ل ي و ه ة ء ع ت';

export function allowedArcs(): Arc[] {
  const arcs: Arc[] = [{ latin: '', arabic: '' }];
  const add = (latin: string, outputs: string, suffix = ''): void => {
    for (const output of outputs.split(' ')) arcs.push({ latin, arabic: output === '-' ? '' : output + suffix });
  };
  add('', INSERTIONS);
  for (const [latin, outputs] of Object.entries(CONSONANTS)) {
    add(latin, outputs);
    add(latin + latin, outputs, SHADDA);
    if (latin.length === 2) add(latin[0] + latin, outputs, SHADDA);
  }
  for (const [latin, outputs] of Object.entries(OTHERS)) add(latin, outputs);
  return arcs;
}
