import { foldArabic } from '../text/fold-arabic.ts';

const words = (list: string): string[] => foldArabic(list.trim().replace(/\s+/g, ',')).split(',');
const longestFirst = (list: string): string[] => words(list).sort((a, b) => b.length - a.length);

const ARTICLES = longestFirst('ال لل وال بال ولل');
const QUESTION_PREFIXES = longestFirst('اش وش');
const SUFFIXES = longestFirst(`
  ات ون ك كم وكم وك تني ونه ينه ه ته هم ها ونهم ين ت تي ني تك تكم الكم الك ي وا نا توا`);
const PREFIXES = longestFirst('با وا ا ت ي م مت ما ان من يت');

/** Model-written, around the paper's examples. */
const STOP_WORDS = new Set(
  words(`
  منو شنو شلون ليش وين متى كيف شفي شقد جذي كذا هذا هذي هذه هاذا هاذي هذول ذولا هذاك هذيك الحين توه باجر امس هني هناك
  وايد واجد شوي شويه مب موب ماكو اكو يمكن لازم عشان علشان عيل يعني بعدين لين اللي الذي التي احنا انت انتي انتو اهو اهي
  اهم على الى عند حق مال ويا لكن ترى تراه يالله والله الله`),
);
const LOANS = new Set(
  words(`
  بشت تجوري دلاغ ابجور دريول استكان اسنسور دروازه دريشه دريش كندوره جوتي قفشه خاشوقه بنكه ليت موتر سيكل تاير بانزين
  كنديشن تلفون تلفزيون كمبيوتر انترنت موبايل دختر سبيتار بيزه روبيه جكليت برياني سمبوسه كرفايه زوليه برنوص كبت
  كريدت ريموت ويكند مول كاش شيك بنك فيديو`),
);

const SHORTEST_STEM = 3;
/** In the order in which they are given up. */
const VOWELS = 'اوي';

/**
 * Abuata and Al-Omari's rule stemmer for Gulf Arabic. It needs no lexicon, so it takes any word; what it returns is
 * often the root, but nothing vouches for that.
 */
export function stemByRules(word: string): string {
  let stem = foldArabic(word);
  // Only a verb ends in ون after three letters that begin with a person's prefix: its root is doubled (يخشون).
  const doubled = /^[يت]([^اوي]{2})ون(?:ه|ها|هم)?$/.exec(stem);
  if (doubled) return doubled[1];
  const isListed = (): boolean => STOP_WORDS.has(stem) || LOANS.has(stem);
  for (const step of [dropArticle, dropQuestionPrefix, dropSuffix]) {
    if (isListed() || stem.length <= SHORTEST_STEM) return stem;
    stem = step(stem);
  }
  if (isListed()) return stem;
  for (const step of [dropReflexiveInfix, dropPrefixes, dropVowels, dropDoubledLetter]) {
    if (stem.length <= SHORTEST_STEM) break;
    stem = step(stem);
  }
  return stem;
}

function dropPrefix(word: string, prefixes: readonly string[], shortest: number): string {
  const prefix = prefixes.find((letters) => word.startsWith(letters) && word.length - letters.length >= shortest);
  return word.slice(prefix?.length ?? 0);
}

function dropArticle(word: string): string {
  return dropPrefix(word, ARTICLES, 2);
}

function dropQuestionPrefix(word: string): string {
  // اشلون is the stop word شلون, not اش and لون.
  return STOP_WORDS.has(dropSuffix(word).slice(1)) || STOP_WORDS.has(word.slice(1))
    ? dropPrefix(word, ['ا', 'و'], SHORTEST_STEM)
    : dropPrefix(word, QUESTION_PREFIXES, SHORTEST_STEM);
}

function dropSuffix(word: string): string {
  const endings = SUFFIXES.filter((suffix) => word.endsWith(suffix) && word.length - suffix.length >= SHORTEST_STEM);
  const stems = endings.map((suffix) => word.slice(0, -suffix.length));
  return stems.find((stem) => STOP_WORDS.has(stem) || LOANS.has(stem)) ?? stems[0] ?? word;
}

/** ابتلش and يبتلش lose their first letter and their ت. */
function dropReflexiveInfix(word: string): string {
  const isReflexive = word.length > 4 && 'انتيم'.includes(word[0]) && word[2] === 'ت' && !word.startsWith('ان');
  return isReflexive ? word[1] + word.slice(3) : word;
}

function dropPrefixes(word: string): string {
  // A doubled root shows two letters (انخش), so ان may leave two.
  const stem = word.length === 4 && word.startsWith('ان') ? word.slice(2) : dropPrefix(word, PREFIXES, SHORTEST_STEM);
  return stem.length > SHORTEST_STEM && 'اتيم'.includes(stem[0]) ? stem.slice(1) : stem;
}

/** A lone vowel goes; of two, the one that ranks first in `VOWELS`; of three, the outer ones. */
function dropVowels(word: string): string {
  let spare = word.length - SHORTEST_STEM;
  return word.replace(/[اوي]+/g, (run) => {
    const pair = VOWELS.indexOf(run[0]) < VOWELS.indexOf(run[1]) ? run[1] : run[0];
    const kept = run.length === 1 ? '' : run.length === 2 ? pair : run[1];
    if (run.length - kept.length > spare) return run;
    spare -= run.length - kept.length;
    return kept;
  });
}

function dropDoubledLetter(word: string): string {
  return word.replace(/(.)\1/, '$1');
}
