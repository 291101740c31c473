import { COMMON_FUNCTION_WORDS, COMMON_VOCABULARY } from './common.ts';
import { EASTERN_AFFIXES, EASTERN_FUNCTION_WORDS, EASTERN_VOCABULARY } from './eastern.ts';
import { adapt, type DialectTable } from './table.ts';

/** Model-written. */
export const EGYPTIAN: DialectTable = {
  affixes: adapt(EASTERN_AFFIXES, {
    add: {
      prepositions: 'ف=في',
      negations: 'م=ما',
      tenseMarkers: 'ه ها=ه حا=ح',
      passives: 'ت',
      objects: 'كو=كم كوا=كم',
      possessives: 'يا كو=كم كوا=كم',
      negativeEndings: 'ش',
    },
  }),
  functionWords: [
    COMMON_FUNCTION_WORDS,
    EASTERN_FUNCTION_WORDS,
    {
      ADP: 'بتاع+,بتاعت+,بتوع+ ويا+',
      PRON: 'ده,دا,دي,دى,دول إيه هما:3p حد',
      SCONJ: 'أحسن لحسن',
      PART: 'مفيش,مافيش بلاش أهو,أهي',
      ADV: 'كده,كدا,كدة إزاي,ازي- فين+ إمتى,امتا دلوقتي,دلوقت أوي برضه,برضو,بردو النهارده,النهاردة امبارح بكرة,بكرا خالص كام',
    },
  ],
  vocabulary: [
    COMMON_VOCABULARY,
    EASTERN_VOCABULARY,
    {
      verbs: 'بقى/بقي ساب/سيب بص/بصص خش/خشش هزر زعق',
      nouns: 'حاجة/حوج عربية/عرب لبوة,لباوي/لبو حتة,حتت/حتت',
      gendered: 'راجل,رجالة/رجل عايز=عاوز/عوز وحش/وحش عيل,عيال/عيل علق,علوق/علق عبيط,عبط/عبط بلطجي,بلطجية',
      loans: 'باشا,باشوات  جنيه أوتوبيس=اتوبيس ترابيزة كوبري',
      names: 'القاهرة إسكندرية',
    },
  ],
  patterns: '123جي',
};
