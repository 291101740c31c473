// Model-written. What Egyptian, Levantine and Gulf Arabic share.
import { MSA } from './msa.ts';
import { type Affixes, adapt, type FunctionWords, type Vocabulary } from './table.ts';

export const EASTERN_AFFIXES: Affixes = adapt(MSA.affixes, {
  drop: {
    prepositions: 'ك',
    tenseMarkers: 'س ل',
    perfectiveEndings: 'تمو=تم:2p ن:3fp ا:3md تا:3fd تما:2d تن:2fp',
    imperfectiveEndings: 'ون:p ين:fs ان:d ن:fp ا:d',
    nounEndings: 'ون:mp ان:d تان:fd',
    objects: 'هما هن كما كن',
    possessives: 'هما هن كما كن',
  },
  add: {
    prepositions: 'ع يا',
    tenseMarkers: 'ب ح',
    personPrefixes: '0:1s',
    passives: 'ن',
    perfectiveEndings: 'و=وا:3p تي:2fs توا:2p تو=توا:2p',
    imperfectiveEndings: 'و=وا:p',
    objects: 'و=ه كي=ك',
    possessives: 'و=ه كي=ك',
  },
});

export const EASTERN_FUNCTION_WORDS: FunctionWords = {
  ADP: 'زي+ قدام+ ورا+ جنب+ جوا+,جوه',
  PRON: 'احنا,نحنا:1p انتو,انتوا,انتم:2p اللي,الي,اللى,إللي مين إيش أي',
  CCONJ: 'بس',
  SCONJ: 'عشان+,علشان+ إنو',
  PART: 'مش',
  ADV: 'ليش ليه وين+ كمان بعدين لسه,لسا برا,بره يعني خلاص',
  INTJ: 'يلا,يالله,يله أيوه,ايوا طب لأ معلش,معليش',
};

export const EASTERN_VOCABULARY: Vocabulary = {
  verbs: 'شاف/شوف راح/روح جاب/جيب حب/حبب خلى/خلو حط/حطط سوى/سوي اشتغل/شغل زعل انتاك/نيك شرمط/شرمط لحس',
  nouns: 'إيد/يدي مرة/مرر ست,ستات/ستت زلمة,زلم/زلم شغل,أشغال بز,بزاز/بزز',
  gendered: 'خول,خولات/خول متناك/نيك معرص/عرص منيك/نيك كويس/كيس حلو/حلو تعبان/تعب زعلان/زعل',
  loans: 'موبايل باص أوضة,أوض شنطة,شنط جزمة,جزم بنطلون لابتوب شات بوست لايك',
  loanVerbs: 'هكر بلك كنسل',
};
