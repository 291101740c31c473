import { describe, expect, it } from 'vitest';
import { readModel } from '../../../src/models/model-files.ts';
import { Phonetizer } from '../../../src/pipeline/phonetics/phonetizer.ts';
import { PHONETIZE_METHODS } from '../../../src/pipeline/phonetics/types.ts';

const phonetizer = new Phonetizer(readModel('phonetics'));

// The papers' worked examples. Their scans lost many vowel marks, which are restored here from the transcriptions.
describe.each(PHONETIZE_METHODS)('the %s method', (method) => {
  const algerian = (text) => phonetizer.phonetize(text, { method, dialect: 'dz' });
  const standard = (text) => phonetizer.phonetize(text, { method, dialect: 'msa' });

  it.each([
    [1, 'ثُوم', 'tuːm'],
    [1, 'ذْهَب', 'dhab'],
    [1, 'ظْهَر', 'dˤhar'],
    [2, 'ڨَاع', 'ɡaːʕ'],
    [2, 'ڤِيلَّا', 'viːllaː'],
    [2, 'پُومْپَة', 'puːmpa'],
    [3, 'القْمَر', 'laqmar'],
    [3, 'السّْقَف', 'assqaf'],
    [3, 'فِي الدَّار', 'f ddaːr'],
    [4, 'قْبَلُ', 'qbal'],
    [5, 'كُوزِينَة', 'kuːziːna'],
    [5, 'طَابْلَة', 'tˤaːbla'],
    [6, 'أَسْكُت', 'ʔaskut'],
    [6, 'سْمَاء', 'smaː'],
    [6, 'بِئْر', 'biːr'],
    [6, 'فَأْس', 'faːs'],
    [7, 'رْمَى', 'rma'],
    [8, 'آمَن', 'ʔaːman'],
    [9, 'طَفْلَة', 'tˤafla'],
    [10, 'كْتَابُه', 'ktaːbu'],
    [11, 'مَنْبَر', 'mambar'],
    [12, 'سُكُّر', 'sukkur'],
  ])("follows Harrat's rule %i in %s", (_rule, text, ipa) => {
    expect(algerian(text).ipa).toBe(ipa);
  });

  it.each([
    ['أَبَّ', '?abba'],
    ['بَتَرَ', 'batara'],
    ['بُرْكَان', 'burka:n'],
    ['تَأْنِيث', 'ta?ni:T'],
    ['حَدٌّ', 'xaddun'],
    ['سَاهَمَ', 'sa:hama'],
    ['سَائِلٌ', 'sa:?ilun'],
    ['ضَاقَ', "d'a:qa"],
    ['ضَائِعٌ', "d'a:?i?'un"],
    ['طَفِئَ', "t'afi?a"],
    ['يَئِسَ', 'ja?isa'],
    ['كَبِيرًا', 'kabi:ran'],
    ['صَغِيرٍ', "s'aGi:rin"],
    ['لِأَنَّ', 'li?anna'],
  ])("writes %s in SAMPA as Cherifi's dictionary does", (text, sampa) => {
    expect(standard(text).sampa).toBe(sampa);
  });

  it.each([
    ['a moon letter', 'الْبَيْتُ', 'ʔalbajtu'],
    ['a sun letter', 'الشَّمْسُ', 'ʔaʃʃamsu'],
    ['the article after a vowel', 'بَدَأَ اللَّعِبُ', 'badaʔa llaʕibu'],
    ['the supporting a', 'مِنْ الْكِتَابِ', 'mina lkitaːbi'],
    ['the supporting i', 'قَالَتْ الْبِنْتُ', 'qaːlati lbintu'],
    ['the supporting u', 'هُمْ النَّاسُ', 'humu nnaːsu'],
    ['izhar', 'مِنْ خَوْفٍ', 'min xawfin'],
    ['idgham into r', 'مِنْ رَبِّكَ', 'mir rabbika'],
    ['idgham of a tanwin into l', 'وَيْلٌ لِكُلِّ', 'wajlul likulli'],
    ['idgham into n', 'مِنْ نِعْمَةٍ', 'min niʕmatin'],
    ['idgham with nasalisation', 'أُمَّةً وَاحِدَة', 'ʔummataw\u0303 waːħida'],
    ['ikhfa', 'عَيْنٌ جَارِيَة', 'ʕajnuɲ dʒaːrija'],
    ['iqlab', 'سَمِيعٌ بَصِير', 'samiːʕum basˤiːr'],
    ['no idgham inside a word', 'دُنْيَا', 'dunjaː'],
    ['no assimilation across a pause', 'مِنْ، رَبِّكَ', 'min، rabbika'],
  ])('reads %s', (_rule, text, ipa) => {
    expect(standard(text).ipa).toBe(ipa);
  });

  it.each([
    ['هذا', 'haːðaː'],
    ['هذه', 'haːðihi'],
    ['هؤلاء', 'haːʔulaːʔ'],
    ['هأنتم', 'haːʔantum'],
    ['هأنذا', 'haːʔanaːðaː'],
    ['ذلك', 'ðaːlika'],
    ['الله', 'ʔallaːh'],
    ['إله', 'ʔilaːh'],
    ['لكن', 'laːkin'],
    ['لَكِنَّ', 'laːkinna'],
    ['الذي', 'ʔallaðiː'],
    ['داود', 'daːwuːd'],
    ['مائة', 'miʔa'],
    ['وبهذا', 'wabihaːðaː'],
  ])('knows that %s is not written as it sounds', (text, ipa) => {
    expect(standard(text).ipa).toBe(ipa);
  });
});

it('assimilates an n inside a Standard word by the rules', () => {
  expect(phonetizer.phonetize('عَنْبَر', { method: 'rules' }).sampa).toBe("?'ambar");
});

it.each([
  ['كونكسيون', 'kɔnnɛksjɔ̃'],
  ['دوفيز', 'dəviz'],
  ['سودور', 'sudœr'],
])("gives the loan %s its French vowels, which Harrat's rules cannot", (text, ipa) => {
  expect(phonetizer.phonetize(text, { dialect: 'dz' }).ipa).toBe(ipa);
  expect(phonetizer.phonetize(text, { dialect: 'dz', method: 'rules' }).ipa).not.toBe(ipa);
});
