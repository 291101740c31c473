import { COMMON_FUNCTION_WORDS, COMMON_VOCABULARY } from './common.ts';
import type { DialectTable } from './table.ts';

export const MSA: DialectTable = {
  affixes: {
    conjunctions: 'و ف',
    prepositions: 'ب ل ك',
    articles: 'ال',
    negations: 'لا ما',
    tenseMarkers: 'س ل',
    personPrefixes: 'ي:3ms ت:3fs ت:2ms أ:1s ن:1p',
    passives: '',
    perfectiveEndings: 'ت:3fs ت:1s وا:3p نا:1p ت:2ms تم:2p تمو=تم:2p ن:3fp ا:3md تا:3fd تما:2d تن:2fp',
    imperfectiveEndings: 'ون:p وا:p ين:fs ي:fs ان:d ن:fp ا:d',
    nounEndings: 'ة:fs ات:fp ين:mp ا:s ون:mp ان:d ين:d تين:fd تان:fd',
    objects: 'ه ها ني ك هم نا كم هما هن كما كن',
    possessives: 'ه ي ها ك هم نا كم هما هن كما كن',
    negativeEndings: '',
  },
  functionWords: [
    COMMON_FUNCTION_WORDS,
    {
      ADP: 'لدى,لدي- نحو+ منذ خلال+ حول+ عبر تجاه+ دون+ أمام+ خلف+ وراء+,ورائ- سوى',
      PRON: `نحن:1p أنتم:2mp أنتن:2fp أنتما:2d هما:3d هن:3fp الذي,التي,الذين,اللذان,اللتان,اللواتي,اللاتي ذلك,ذاك,تلك,أولئك
        هؤلاء ماذا إيا-`,
      CCONJ: 'ثم بل أم إما',
      SCONJ: 'كأن+ لعل+ لكي كي إذ عندما بينما حينما كلما حيث مهما لولا كما بما مما عما فيما إنما',
      PART: 'لم لن قد لقد سوف هل أيها,أيتها ليت+ ألا ليس,ليست,لست,ليسوا,لسنا,لستم',
      ADV: 'أيضا فقط ربما لماذا أين متى الآن هكذا كذلك لذلك لذا إذن هنالك معا',
      INTJ: 'نعم كلا',
    },
  ],
  vocabulary: [COMMON_VOCABULARY],
};
