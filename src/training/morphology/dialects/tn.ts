import { COMMON_FUNCTION_WORDS, COMMON_VOCABULARY } from './common.ts';
import { ALGERIAN } from './dz.ts';
import { MAGHREBI_FUNCTION_WORDS, MAGHREBI_VOCABULARY } from './maghrebi.ts';
import { adapt, type DialectTable } from './table.ts';

/** The clitics and the patterns follow Zribi et al.; the word lists are model-written. */
export const TUNISIAN: DialectTable = {
  affixes: adapt(ALGERIAN.affixes, {
    drop: { imperfectiveEndings: 'ي:fs' },
    add: { prepositions: 'ها' },
  }),
  functionWords: [
    COMMON_FUNCTION_WORDS,
    MAGHREBI_FUNCTION_WORDS,
    {
      VERB: 'فمة,فما+,ثمة,ثما+',
      ADP: 'بحذا+,حذا+',
      PRON: 'شنوة,شنو,شنوا,شنية,شنيا,اشنوة,اشنية قداش,قداه اناهو,اناهي را-,راهو,راهي',
      CCONJ: 'ياخي مالا',
      SCONJ: 'خاطر+ لين كان',
      ADV: 'برشا,برشة توا,تو,توة ياسر زادة,زادا غادي هوني لهنا بركا,بركة فيسع غدوة البارح,لبارح بالكشي',
      PART: 'ماهو,ماهي ميش,ماهوش,ماهيش,مانيش',
      INTJ: 'تي ملا عسلامة بسلامة يعيشك',
    },
  ],
  vocabulary: [
    COMMON_VOCABULARY,
    MAGHREBI_VOCABULARY,
    {
      verbs: 'نجم حكى/حكي لوج/لوج روح/روح نحى/نحي فد/فدد تفدلك/فدلك تمنيك/منيك خزر غشش/غشش عس/عسس',
      nouns: 'عصبة,عصب/عصب زبور/زبر',
      gendered: 'باهي/بهي ميبون,موابنة/وبن بوهالي/بهل قطوس,قطاطس/قطس تونسي,توانسة جبري,جبورة/جبر مسطك/سطك',
      loans: 'فرنك ڨازوز=قازوز بيسكلات تريليا',
      names: 'صفاقس سوسة بنزرت نابل قابس جربة',
    },
  ],
  patterns: '123اجي ت12ي3ة',
};
