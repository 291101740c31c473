import { COMMON_FUNCTION_WORDS, COMMON_VOCABULARY } from './common.ts';
import { MAGHREBI_FUNCTION_WORDS, MAGHREBI_VOCABULARY } from './maghrebi.ts';
import { MSA } from './msa.ts';
import { adapt, type DialectTable } from './table.ts';

/** The affixes follow Harrat et al.; the word lists are model-written. */
export const ALGERIAN: DialectTable = {
  affixes: adapt(MSA.affixes, {
    // The conjunction ف, ك, the future س, the dual, the feminine plural and the case endings.
    drop: {
      conjunctions: 'ف',
      prepositions: 'ك',
      tenseMarkers: 'س ل',
      personPrefixes: 'أ:1s ن:1p',
      perfectiveEndings: 'تم:2p تمو=تم:2p ن:3fp ا:3md تا:3fd تما:2d تن:2fp',
      imperfectiveEndings: 'ون:p ين:fs ان:d ن:fp ا:d',
      nounEndings: 'ا:s ون:mp ان:d تان:fd',
      objects: 'هما هن كما كن',
      possessives: 'هما هن كما كن',
    },
    // The preposition ف, the passives ين and تن, negation in ش, and spellings such as و for وا and for ه.
    add: {
      prepositions: 'ف=في ع م يا',
      articles: 'ل=ال',
      negations: 'م=ما',
      personPrefixes: 'ن:1s',
      passives: 'ت ن',
      perfectiveEndings: 'و=وا:3p تي:2fs توا:2p تو=توا:2p',
      imperfectiveEndings: 'و=وا:p',
      nounEndings: 'ا=ة:fs وات:fp',
      objects: 'و=ه هوم=هم كوم=كم',
      possessives: 'و=ه يا هوم=هم كوم=كم',
      negativeEndings: 'ش شي',
    },
  }),
  functionWords: [
    COMMON_FUNCTION_WORDS,
    MAGHREBI_FUNCTION_WORDS,
    {
      // راني, راهو: the present of "to be".
      VERB: 'را-,راهو,راهي,راكي,راهوم ماكاش,مكاش,ماكانش,مكانش',
      PRON: 'واش,وش,واشنو,وشنو كاش,كانش,كش',
      CCONJ: 'بصح,بالصح',
      SCONJ: 'خاطر,خاطرش,علاخاطر,لاخاطر كون',
      ADV: `بزاف,بالزاف برك,بارك ضرك,درك,دوك,دورك,ضركا,دروك شحال,اشحال,قداه ڨاع,ڨع,قاع,قع واقيل,واقيلا,وقيلا نيشان
        أومبعد,امبعد,مبعد,ومبعد ثاني,تاني ثانيت كيفكيف هنايا تما,ثما,لهيه مازال`,

      INTJ: 'صحا,صحيت واه',
    },
  ],
  vocabulary: [
    COMMON_VOCABULARY,
    MAGHREBI_VOCABULARY,
    {
      verbs: 'دار/دير هدر راح/روح حوس/حوس خمم سقسى=صقصى/سقس حبس قدر حكم بغى/بغي سقم زعف حقر/حقر خون/خون',
      nouns: 'هدرة/هدر حقرة/حقر غاشي/غشي يما/ءمم دراري=ذراري/ذرر',
      gendered: 'كاين/كون شباب/شبب جايح/جيح حركي,حركى/حرك شيات/شيت رخيس,رخاس/رخس كافي/كفي حراق/حرق',
      loans: 'تريسيتي انجنيور=أنجينيور تريمستر=تريماستر لاكارت كارطة فيلاج سوردي ديسك جورنان ستاد',
      loanVerbs: 'سوطى كرازى نافيڨى ريسكى',
      names: 'دزاير وهران قسنطينة سطيف عنابة',
    },
  ],
};
