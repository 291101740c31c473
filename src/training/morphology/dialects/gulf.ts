import { COMMON_FUNCTION_WORDS, COMMON_VOCABULARY } from './common.ts';
import { EASTERN_AFFIXES, EASTERN_FUNCTION_WORDS, EASTERN_VOCABULARY } from './eastern.ts';
import { adapt, type DialectTable } from './table.ts';

/** The affixes are those that Abuata and Al-Omari's stemmer strips; the word lists are model-written. */
export const GULF: DialectTable = {
  affixes: adapt(EASTERN_AFFIXES, {
    add: {
      prepositions: 'ها',
      tenseMarkers: 'با=ب',
      perfectiveEndings: 'ن:3fp',
      imperfectiveEndings: 'ون:p ين:fs ن:fp',
      objects: 'ج=ك هن',
      possessives: 'ج=ك هن',
    },
  }),
  functionWords: [
    COMMON_FUNCTION_WORDS,
    EASTERN_FUNCTION_WORDS,
    {
      ADP: 'ويا+',
      PRON: 'وش,اش شنو,شنهو منو هذول,ذول,هذيل,ذا,ذي هذاك,هذيك',
      PART: 'مو,مب,موب ماكو أكو ترا+',
      ADV: 'شلون+,اشلون+,وشلون+ الحين,دحين وايد,واجد كذا,جذي,چذي باجر شوي مره هني',
    },
  ],
  vocabulary: [
    COMMON_VOCABULARY,
    EASTERN_VOCABULARY,
    {
      verbs: 'بغى/بغي باق/بوق سولف/سلف طالع/طلع دش/دشش نشد خش/خشش',
      nouns: 'سالفة,سوالف/سلف حرمة,حريم/حرم ديوانية,دواوين/دون',
      gendered: 'ريال,رياييل/رجل رجال,رجاجيل/رجل زين/زين خبل,خبول/خبل ثول/ثول ياهل,يهال/جهل',
      loans: 'بشت,بشوت تجوري دلاغ أبجور دريول,دريولية استكانة أسنسور دريشة,درايش جوتي,جواتي إبريج,أباريج موتر,مواتر',
      names: 'الرياض دبي قطر البحرين الإمارات',
    },
  ],
};
