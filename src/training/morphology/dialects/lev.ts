import { COMMON_FUNCTION_WORDS, COMMON_VOCABULARY } from './common.ts';
import { EASTERN_AFFIXES, EASTERN_FUNCTION_WORDS, EASTERN_VOCABULARY } from './eastern.ts';
import { adapt, type DialectTable } from './table.ts';

/** Model-written. */
export const LEVANTINE: DialectTable = {
  affixes: adapt(EASTERN_AFFIXES, {
    add: {
      prepositions: 'ها',
      tenseMarkers: 'م=ب عم عمب=عم+ب رح',
      objects: 'هن=هم كن=كم هون=هم كون=كم',
      possessives: 'هن=هم كن=كم هون=هم كون=كم',
      negativeEndings: 'ش',
    },
  }),
  functionWords: [
    COMMON_FUNCTION_WORDS,
    EASTERN_FUNCTION_WORDS,
    {
      VERB: 'بد-',
      ADP: 'متل+ تبع+ إل- عنا',
      PRON: 'شو هاد,هاي,هيدا,هيدي,هدول,هدول,هيدول,هداك,هديك يلي حدا إشي,شي هني,هنن:3p',
      SCONJ: 'مشان+,منشان+ إزا لأنو',
      PART: 'مو رح عم فش,فيش',
      ADV: 'هيك هون هونيك هلأ,هلق,هسا,هسه قديش,أديش إيمتى,ايمت شوي مبارح بكرا,بكرة بلكي,بركي',
      INTJ: 'ولك لك',
    },
  ],
  vocabulary: [
    COMMON_VOCABULARY,
    EASTERN_VOCABULARY,
    {
      verbs: 'حكى/حكي ضل/ظلل فات/فوت بلش/بلش صار/صير فل/فلل قوص/قوص',
      nouns: 'مصاري/مصر إجر,إجرين/رجل أير,أيور/ءير تم/تمم',
      gendered: 'منيح,مناح/ملح أزعر,زعران/زعر أجدب,جدبان/جدب',
      loans: 'ليرة شيكل سرفيس بلكون',
      names: 'بيروت دمشق عمان غزة حلب',
    },
  ],
  patterns: '123جي',
};
