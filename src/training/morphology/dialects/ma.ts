import { COMMON_FUNCTION_WORDS, COMMON_VOCABULARY } from './common.ts';
import { ALGERIAN } from './dz.ts';
import { MAGHREBI_FUNCTION_WORDS, MAGHREBI_VOCABULARY } from './maghrebi.ts';
import { adapt, type DialectTable } from './table.ts';

/** Model-written. */
export const MOROCCAN: DialectTable = {
  affixes: adapt(ALGERIAN.affixes, {
    add: {
      prepositions: 'د',
      tenseMarkers: 'ك كا=ك غ غا=غ ت تا=ت',
      perfectiveEndings: 'ات:3fs تيو=توا:2p',
    },
  }),
  functionWords: [
    COMMON_FUNCTION_WORDS,
    MAGHREBI_FUNCTION_WORDS,
    {
      ADP: 'ديال+,د,دال بحال+,فحال+ حدا+ مور+,مورا+ بسباب+',
      PRON: 'شنو,اشنو,شنا داك,ديك,دوك هادشي,هدشي داكشي شي را-',
      CCONJ: 'ولكن,والكن,ولاكن أولا',
      SCONJ: 'حيت,حيث,حيتاش ملي,منلي فاش إيلا,يلا واخا,وخا',
      PART: 'غادي,غاد,غادين,غا واش ياك',
      ADV: 'بزاف دابا,دبا فين+ شحال ڭاع,كاع تما عاد مازال,باقي دغيا نيت إمتى,فوقاش',
      INTJ: 'صافي عافاك واه',
    },
  ],
  vocabulary: [
    COMMON_VOCABULARY,
    MAGHREBI_VOCABULARY,
    {
      verbs: 'دار/دير بغى/بغي هضر/هدر دوى/دوي صيفط=سيفط/صيفط شفر/شفر سول/سول خص/خصص ڭلس/جلس صاوب/صوب تصنت/صنت قلب',
      nouns: 'هضرة/هدر قلوة,قلاوي/قلو طبون,طبابن/طبن دري,دراري/ذرر',
      gendered: 'كاين/كون زوين/زين شفار,شفارة/شفر مكلخ/كلخ حمق,حماق/حمق مغربي,مغاربة بوزبال/زبل شمكار,شماكرية/شمكر',
      loans: 'سيمانة طوبيس كوميسارية فورماج بوطة رويضة',
      names: 'كازا الرباط مراكش فاس طنجة أكادير',
    },
  ],
};
