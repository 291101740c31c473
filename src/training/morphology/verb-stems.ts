import type { StemCategory } from '../../pipeline/morphology/model.ts';
import { entriesOf } from './dialects/table.ts';
import type { Stem } from './lexicon.ts';

/** The imperfective's vowels, where a dictionary gives them: any of `a`, `i` and `u`. */
export type Vowels = string;

const PERFECTIVE = 0.35;
const IMPERFECTIVE = 0.65;
const LONG_VOWELS: Record<string, string> = { a: 'ا', i: 'ي', u: 'و' };
const WEAK_CATEGORIES: Record<string, StemCategory> = {
  a: 'imperfectiveInA',
  i: 'imperfectiveInI',
  u: 'imperfectiveInU',
};

const stem = (letters: string, category: StemCategory, share: number): Stem => ({ letters, category, share });

/** The stems of a verb in MSA and in the dialects, by the class of its root as Zribi divides them. */
export function verbStems(lemma: string, root: string | undefined, vowels: Vowels = ''): Stem[] {
  const isWeak = /..[اىي]$/.test(lemma);
  const base = isWeak ? lemma.slice(0, -1) : lemma;
  const perfectives = perfectiveBases(base, lemma, root);
  const imperfective = imperfectiveBase(base, lemma, root);
  if (isWeak) return defective(perfectives, imperfective, vowels || defectiveVowels(lemma, root));
  if (/.ا.$/.test(lemma) && isHollow(lemma, root)) {
    return hollow(perfectives, imperfective, vowels || hollowVowels(lemma, root));
  }
  const isDoubled = lemma.length === 2 || (!!root && /^.(.)\1$/.test(root) && !/(.)ا?\1$/.test(lemma));
  const stems = isDoubled ? doubled(perfectives, imperfective) : sound(perfectives, imperfective);
  if (lemma.length === 3 && lemma[0] === 'و') {
    // MSA drops the و of يصل; the dialects keep it.
    stems.push(stem(lemma.slice(1), 'imperfective', 0.1));
  }
  if (/..[أئ]$/.test(lemma)) stems.push(...hamzated(perfectives, imperfective, lemma));
  return stems;
}

type Bases = readonly (readonly [letters: string, share: number])[];

function isDerivedWithAlef(lemma: string, root: string | undefined): boolean {
  return lemma[0] === 'ا' && (lemma.length > 4 || (lemma.length === 4 && root?.[0] !== 'ء'));
}

/** The Maghreb drops the alef of استعمل, and the east adds one to تعلم. */
function perfectiveBases(base: string, lemma: string, root: string | undefined): Bases {
  const own = [base, PERFECTIVE] as const;
  if (isDerivedWithAlef(lemma, root)) return [own, [base.slice(1), 0.02]];
  return lemma[0] === 'ت' && lemma.length > 3 && root?.[0] !== 'ت' ? [own, [`ا${base}`, 0.05]] : [own];
}

function isFormFour(lemma: string, root: string | undefined): boolean {
  return lemma[0] === 'أ' && (root ? root[0] !== 'ء' : lemma.length === 4);
}

function imperfectiveBase(base: string, lemma: string, root: string | undefined): string {
  if (lemma[0] === 'آ') return `ؤ${base.slice(1)}`;
  return isDerivedWithAlef(lemma, root) || isFormFour(lemma, root) ? base.slice(1) : base;
}

function sound(perfectives: Bases, imperfective: string): Stem[] {
  return [
    ...perfectives.map(([letters, share]) => stem(letters, 'perfective', share)),
    stem(imperfective, 'imperfective', IMPERFECTIVE),
    ...(imperfective[0] === 'أ' ? [stem(`ؤ${imperfective.slice(1)}`, 'imperfective', 0.2)] : []),
  ];
}

/** حب is حبيت in the dialects and حببت in MSA. */
function doubled(perfectives: Bases, imperfective: string): Stem[] {
  return [
    ...perfectives.flatMap(([letters, share]) => [
      stem(letters, 'perfectiveThirdPerson', share),
      stem(`${letters}ي`, 'perfectiveOtherPersons', share),
      stem(letters + letters.slice(-1), 'perfectiveOtherPersons', share / 5),
    ]),
    stem(imperfective, 'imperfective', IMPERFECTIVE),
  ];
}

function isHollow(lemma: string, root: string | undefined): boolean {
  return root ? root.length === 3 && 'وي'.includes(root[1]) : lemma.length === 3 || /^[اأ]/.test(lemma);
}

function hollowVowels(lemma: string, root: string | undefined): Vowels {
  if (lemma.length > 3) return lemma.startsWith('است') || lemma[0] === 'أ' ? 'i' : 'a';
  return root ? (root[1] === 'و' ? 'u' : 'i') : 'ui';
}

/** قال, قلت, يقول, and the short قل. */
function hollow(perfectives: Bases, imperfective: string, vowels: Vowels): Stem[] {
  const withVowel = (letters: string, vowel: string): string => letters.slice(0, -2) + vowel + letters.slice(-1);
  return [
    ...perfectives.flatMap(([letters, share]) => [
      stem(letters, 'perfectiveThirdPerson', share),
      stem(withVowel(letters, ''), 'perfectiveOtherPersons', share),
      // Spelling by ear writes the short vowel too: قولت.
      ...[...vowels].map((vowel) => stem(withVowel(letters, LONG_VOWELS[vowel]), 'perfectiveOtherPersons', share / 30)),
    ]),
    ...[...vowels].map((vowel) => stem(withVowel(imperfective, LONG_VOWELS[vowel]), 'imperfective', IMPERFECTIVE)),
    stem(withVowel(imperfective, ''), 'imperfective', 0.01),
  ];
}

function defectiveVowels(lemma: string, root: string | undefined): Vowels {
  if (lemma.length === 3) return 'ia';
  return lemma[0] === 'ت' && root?.[0] !== 'ت' ? 'a' : 'i';
}

function defective(perfectives: Bases, imperfective: string, vowels: Vowels): Stem[] {
  // The dialects have no verbs in u: يدعو is يدعي.
  const spoken = vowels.includes('u') ? `${vowels}i` : vowels;
  return [
    ...perfectives.map(([letters, share]) => stem(letters, 'perfectiveWeak', share)),
    ...[...spoken].map((vowel) => stem(imperfective, WEAK_CATEGORIES[vowel], IMPERFECTIVE / spoken.length)),
    ...(/^و.$/.test(imperfective) ? [stem(imperfective.slice(1), 'imperfectiveInI', 0.01)] : []),
  ];
}

/** A final hamza changes its seat in MSA, and in the dialects the verb turns defective: بدأ is بدا, بديت. */
function hamzated(perfectives: Bases, imperfective: string, lemma: string): Stem[] {
  const cut = imperfective.slice(0, -1);
  return [
    ...defective(
      perfectives.map(([letters, share]) => [letters.slice(0, -1), share]),
      cut,
      lemma.length === 3 || lemma[0] === 'ت' ? 'a' : 'i',
    ),
    stem(`${lemma.slice(0, -1)}ؤ`, 'perfectiveThirdPerson', 0.01),
    stem(`${cut}ؤ`, 'imperfective', 0.02),
    stem(`${cut}ئ`, 'imperfective', lemma.length === 3 ? 0.02 : 0.3),
  ];
}

const CATEGORY_OF_NAME: Record<string, StemCategory> = {
  perfective: 'perfective',
  third: 'perfectiveThirdPerson',
  other: 'perfectiveOtherPersons',
  weak: 'perfectiveWeak',
  imperfective: 'imperfective',
  ...WEAK_CATEGORIES,
};

/** Reads `kind:stem,stem…`, where each kind is a key of `CATEGORY_OF_NAME` and its first stem is the commonest. */
export function irregularStems(list: string): Stem[] {
  return entriesOf(list).flatMap((entry) => {
    const [kind, stems] = entry.split(':');
    return stems.split(',').map((letters, rank) => stem(letters, CATEGORY_OF_NAME[kind], rank === 0 ? 0.4 : 0.08));
  });
}
