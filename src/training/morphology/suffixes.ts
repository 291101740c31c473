import type { StemCategory } from '../../pipeline/morphology/model.ts';
import { Affix } from './affix.ts';
import { type Choices, type Morph, morph, morphsOf } from './morphs.ts';

const NONE = morph('');
/** Any noun may be given a feminine, but one in ة is far likelier to be a word of its own. */
const MOST_FEMININES_OF_NOUNS = 0.003;

/** An ending, and whether clitics may follow it or must. */
interface Ending extends Morph {
  position: 'any' | 'final' | 'bound';
  isRare?: boolean;
}

/** Every suffix of every dialect: the ending, then object or possessive, indirect object and negation. */
export function buildSuffixes(choices: Choices): Affix[] {
  const bare = (...stems: StemCategory[]): Affix => new Affix(choices, stems);
  const suffixes = [bare('name', 'particle'), ...hostSuffixes(bare('host'), bare('boundHost'))];

  const perfectives = [morph('', '3ms', 2), ...morphsOf('perfectiveEndings', 0.7)];
  const verb = (context: string, stems: StemCategory[], endings: Ending[], hasAgreement: boolean): void => {
    for (const ending of endings) {
      const category = hasAgreement ? { agreement: ending.features } : {};
      const inflected = bare(...stems).withInflection(context, ending, category);
      suffixes.push(
        ...verbClitics(ending.isRare ? inflected.withInflection('misspelling', NONE, {}, 0.02) : inflected, ending),
      );
    }
  };
  const plain = perfectives.flatMap(spellings);
  verb('perfective', ['perfective', 'perfectiveThirdPerson'], plain.filter(keepsLongStem), false);
  verb(
    'perfective',
    ['perfective', 'perfectiveOtherPersons'],
    plain.filter((ending) => !keepsLongStem(ending)),
    false,
  );
  verb('weak perfective', ['perfectiveWeak'], perfectives.flatMap(weakPerfective).flatMap(spellings), false);

  const imperfectives = [morph('', '', 4), ...morphsOf('imperfectiveEndings', 0.6)];
  verb('imperfective', ['imperfective'], imperfectives.flatMap(spellings), true);
  for (const [stem, vowel] of WEAK_IMPERFECTIVES) {
    const endings = imperfectives.flatMap((ending) => weakImperfective(ending, vowel));
    verb(stem, [stem], endings.flatMap(spellings), true);
  }

  for (const stem of ['noun', 'gendered', 'feminine', 'plural'] as const) {
    for (const ending of nounEndings(stem)) {
      const isRare = stem === 'noun' && /f[sd]/.test(ending.features);
      const inflected = bare(stem).withInflection(stem, ending, {}, isRare ? MOST_FEMININES_OF_NOUNS : 1);
      suffixes.push(...possessed(stem, inflected, ending));
    }
  }
  return suffixes;
}

const WEAK_IMPERFECTIVES = [
  ['imperfectiveInI', 'ي'],
  ['imperfectiveInA', 'ى'],
  ['imperfectiveInU', 'و'],
] as const;

/** قالت and قالوا, against قلت and قلن. */
function keepsLongStem({ features }: Morph): boolean {
  return features.startsWith('3') && features !== '3fp';
}

function after(vowel: string, ending: Morph, share = 1): Morph {
  const { written, cited, features, priors } = ending;
  return { written: vowel + written, cited: vowel + cited, features, priors: priors.map((prior) => prior * share) };
}

function weakPerfective(ending: Morph): Morph[] {
  if (ending.written === '') return [after('ى', ending), after('ا', ending, 0.3), after('ي', ending, 0.1)];
  if (!keepsLongStem(ending)) return [after('ي', ending), after('و', ending, 0.02)];
  if (ending.written === 'ات') return [];
  if (ending.features === '3md') return [after('ي', ending)];
  return [ending, after('ا', ending, 0.6), after('ي', ending, 0.1)];
}

function weakImperfective(ending: Morph, vowel: string): Morph[] {
  if (ending.written === '') {
    // The jussive and the MSA imperative drop the vowel.
    const own = [after(vowel, ending), after('', ending, 0.01)];
    return vowel === 'ى' ? [...own, after('ا', ending, 0.2)] : own;
  }
  if (ending.features === 'p')
    return vowel === 'و' ? [ending] : [ending, after(vowel === 'ى' ? 'ا' : 'ي', ending, 0.6)];
  if (ending.features === 'fs') return vowel === 'ي' && ending.written === 'ي' ? [] : [ending];
  return [after(vowel === 'و' ? 'و' : 'ي', ending)];
}

/** Before a clitic, وا loses its alef, ى becomes ا and ة becomes ت. */
function spellings(ending: Morph): Ending[] {
  const { written, cited } = ending;
  const bound = written.replace(/وا$/, 'و').replace(/ى$/, 'ا').replace(/ة$/, 'ت');
  if (written === 'تمو') return [{ ...ending, position: 'bound' }];
  if (bound === written) return [{ ...ending, position: written === cited ? 'any' : 'final' }];
  return [
    { ...ending, position: 'final' },
    { ...ending, written: bound, position: 'bound' },
    // Some keep the alef: سرقواه.
    ...(written.endsWith('وا') && written.length < 4 ? [{ ...ending, position: 'bound' as const, isRare: true }] : []),
  ];
}

function pronounsAfter(ending: Morph, slot: 'objects' | 'possessives', weight: number): Morph[] {
  // و for ه is the form after a consonant.
  return morphsOf(slot, weight).filter(({ written }) => written !== 'و' || !/[اوي]$/.test(ending.written));
}

function negatable(context: string, suffix: Affix): Affix[] {
  return [NONE, ...morphsOf('negativeEndings', 0.03)].map((negation) =>
    suffix.withClitic(`negative ending of ${context}`, negation, { negated: negation !== NONE }),
  );
}

function verbClitics(inflected: Affix, ending: Ending): Affix[] {
  if (ending.position === 'final') return [inflected];
  const datives = morphsOf('possessives', 0.01)
    .filter(({ written, cited }) => written === 'و' || (written === cited && !/^(هما|كما|هن|كن)$/.test(written)))
    .map(({ written, cited, priors }) => ({ written: `ل${written}`, cited: `ل+${cited}`, features: '', priors }));
  return [NONE, ...pronounsAfter(ending, 'objects', 0.06)]
    .flatMap((object) => {
      const transitive = inflected.withClitic('object', object);
      if (ending.isRare || !/^(|ه|و|ها|هم)$/.test(object.written)) return [transitive];
      const suffixes = [NONE, ...datives].map((dative) => transitive.withClitic('indirect object', dative));
      // A stem's last ل swallows that of لي: قالي.
      if (transitive.written === '')
        suffixes.push(transitive.withClitic('swallowed', morph('ي', '', 1, 'ل+ي'), {}, 0.003));
      return suffixes;
    })
    .flatMap((suffix) => negatable('verb', suffix))
    .filter(({ clitics }) => ending.position === 'any' || clitics.length > 0);
}

function nounEndings(stem: StemCategory): Ending[] {
  const endings = morphsOf('nounEndings', 1).map((ending) => {
    const isCommon = stem === 'gendered' ? ending.written !== 'ا' : stem === 'feminine' && ending.written === 'ة';
    return after('', ending, isCommon ? 0.3 : 0.02);
  });
  if (stem === 'feminine') return endings.filter(({ features }) => features.startsWith('f')).flatMap(spellings);
  const none = morph('', stem === 'gendered' ? 'ms' : 's');
  if (stem === 'plural') return [none, ...endings.filter(({ written }) => /^ات?$/.test(written))].flatMap(spellings);
  // The plural and the dual lose their ن before a possessive or another noun.
  const construct: Ending = { ...morph('ي', 'p', 0.002), position: 'any' };
  return [...[none, ...endings].flatMap(spellings), construct];
}

function possessed(stem: StemCategory, inflected: Affix, ending: Ending): Affix[] {
  if (ending.position === 'final' || /^(ا|ون|ان|تان)$/.test(ending.written)) return [inflected];
  // A participle takes an object: عارفني.
  const pronouns = [
    ...pronounsAfter(ending, 'possessives', 0.05),
    ...(stem === 'gendered' ? [morph('ني', '', 0.002)] : []),
  ];
  return [...(ending.position === 'any' ? [NONE] : []), ...pronouns].map((pronoun) =>
    inflected.withClitic('possessive', pronoun, { definite: pronoun !== NONE }),
  );
}

function hostSuffixes(free: Affix, bound: Affix): Affix[] {
  const pronouns = [...morphsOf('possessives', 0.1), morph('ني', '', 0.02)];
  return [
    ...[NONE, ...pronouns].map((pronoun) => free.withClitic('pronoun of host', pronoun)),
    ...pronouns.map((pronoun) => bound.withClitic('pronoun of bound host', pronoun)),
  ].flatMap((suffix) => negatable('host', suffix));
}
