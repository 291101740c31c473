import { fillTemplate } from '../../pipeline/morphology/patterns.ts';
import type { Stem } from './lexicon.ts';
import { measureOf } from './templates.ts';

/** Participles, trades and the like describe people, and so have feminines, whatever a dictionary calls them. */
const GENDERED_MEASURES = /^(1ا23|م12و3|مت1ا?23|مست123|م1ت23|م1ا23|123ان|.*3ي)$/;

export function nounStems(lemma: string, root: string | undefined, isGendered: boolean): Stem[] {
  if (/..ة$/.test(lemma)) return [{ letters: lemma.slice(0, -1), category: 'feminine', share: 1 }];
  const takesFeminine = isGendered || (!!root && GENDERED_MEASURES.test(measureOf(lemma, root) ?? ''));
  const stems = withBoundForms({ letters: lemma, category: takesFeminine ? 'gendered' : 'noun', share: 1 });
  if (takesFeminine && /ا.ي$/.test(lemma)) {
    // باهي has the plural باهين.
    stems.push({ letters: `${lemma}ن`, category: 'plural', share: 0.05, features: 'mp', tentative: true });
  }
  return stems;
}

export function pluralStems(plural: string, share: number, tentative = false): Stem[] {
  if (/..ة$/.test(plural))
    return [{ letters: plural.slice(0, -1), category: 'feminine', share, features: 'p', tentative }];
  return withBoundForms({ letters: plural, category: 'plural', share, features: 'p', tentative });
}

/** Before a pronoun, ى is written ا and a final hamza takes a seat. */
function withBoundForms(stem: Stem): Stem[] {
  const { letters, share } = stem;
  const endings = letters.endsWith('ى') ? ['ا'] : letters.endsWith('اء') ? ['ئ', 'ؤ'] : [];
  return [stem, ...endings.map((ending) => ({ ...stem, letters: letters.slice(0, -1) + ending, share: share / 12 }))];
}

/** Model-written: each singular pattern's broken plurals, with how often a noun of the pattern has each. */
const BROKEN_PLURALS: Record<string, Record<string, number>> = {
  '123': { أ12ا3: 0.35, '12و3': 0.3, '12ا3': 0.04, '123ان': 0.01 },
  '123ة': { '123': 0.05, '12ا3': 0.04, '12ا3ي': 0.03 },
  '12ي3': { '12ا3': 0.1, '123اء': 0.3, أ123ة: 0.08, أ123اء: 0.05, '123ان': 0.02 },
  '12ا3': { أ123ة: 0.2 },
  '12ي3ة': { '12ائ3': 0.6 },
  '12ا3ة': { '12ائ3': 0.2 },
  '12و3ة': { '12ائ3': 0.2 },
  '1ا23': { '1وا23': 0.15, '12ا3': 0.03 },
  '1ا23ة': { '1وا23': 0.5 },
  '1ا2و3': { '1وا2ي3': 0.7, '1وا23': 0.1 },
  '1ا2و3ة': { '1وا2ي3': 0.7, '1وا23': 0.1 },
  '12و3': { '12ا2ي3': 0.3, '12ا23': 0.2 },
  م123: { م1ا23: 0.4 },
  م123ة: { م1ا23: 0.5 },
  م12و3: { م1ا2ي3: 0.5 },
  م12ا3: { م1ا2ي3: 0.6 },
  م12ي3: { م1ا2ي3: 0.6 },
  ت12ي3: { ت1ا2ي3: 0.5 },
  ت12ي3ة: { ت1ا2ي3: 0.3, ت1ا23: 0.05 },
  ت123ة: { ت1ا23: 0.3 },
  أ123: { أ1ا23: 0.1 },
  أ12و3: { أ1ا2ي3: 0.6 },
  أ12و3ة: { أ1ا2ي3: 0.6 },
  '1234': { '12ا34': 0.7 },
  '1234ة': { '12ا34': 0.5 },
  ...Object.fromEntries(
    ['123و4', '123ا4', '123ي4', '123و4ة', '123ا4ة'].map((singular) => [singular, { '12ا3ي4': 0.7, '12ا34': 0.2 }]),
  ),
};

/** The patterns of broken plurals, some of them of singulars too various to list. */
export const PLURAL_PATTERNS: readonly string[] = [
  ...new Set(Object.values(BROKEN_PLURALS).flatMap(Object.keys)),
  ...['12ا34ة', '12ا3ة', '12اي3', '12ا3ى'],
];

export function hasPluralPattern(form: string, root: string): boolean {
  return PLURAL_PATTERNS.includes(measureOf(form, root)?.replace(/^ا/, 'أ') ?? '');
}

/** The plurals that the noun's pattern suggests, each with its chance of being real. */
export function likelyPlurals(lemma: string, root: string): [plural: string, chance: number][] {
  return Object.entries(BROKEN_PLURALS[measureOf(lemma, root) ?? ''] ?? {}).map(([template, chance]) => [
    spellWeakLetters(fillTemplate(template, root)),
    chance,
  ]);
}

function spellWeakLetters(word: string): string {
  return word
    .replace(/^أء/, 'آ')
    .replace(/^ء/, 'أ')
    .replace(/ا[وي]$/, 'اء')
    .replace(/(?<=^.وا)[وي](?=.$)/, 'ئ')
    .replace(/ءا/, 'آ')
    .replace(/ء(?=و)/, 'ؤ')
    .replace(/ء(?=.)/, 'ئ')
    .replace(/(?<=ا.)و(?=ة?$)/, 'ي');
}

/** Colours and defects: أحمر has the feminine حمراء, or حمرا. */
export function colourFeminines(lemma: string, root: string): Stem[] {
  if (measureOf(lemma, root) !== 'أ123') return [];
  return [{ letters: `${root}اء`, category: 'plural', share: 0.15, features: 'fs', tentative: true }];
}
