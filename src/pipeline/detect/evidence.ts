import { COLUMN, EASTERN, MAGHREBI, THIRD_LANGUAGES, VARIETIES, type Variety } from './varieties.ts';
import type { WordOdds } from './word-model.ts';

/** A kind of text: the shares of its words that each source gives, and how common such text is. */
interface Blend {
  prior: number;
  maghrebi?: number;
  eastern?: number;
  en?: number;
  fr?: number;
  third?: readonly [Variety, number];
}

const WITH_ARABIZI: readonly Blend[] = [
  { prior: 0.08, maghrebi: 0.88, eastern: 0.03, fr: 0.07, en: 0.02 },
  { prior: 0.03, maghrebi: 0.35, fr: 0.58, en: 0.07 },
  { prior: 0.08, eastern: 0.85, maghrebi: 0.03, en: 0.11, fr: 0.01 },
  { prior: 0.03, eastern: 0.3, maghrebi: 0.03, en: 0.66, fr: 0.01 },
];
const ENGLISH_OR_FRENCH: readonly Blend[] = [
  { prior: 0.4, en: 1 },
  { prior: 0.15, fr: 0.97, en: 0.03 },
];
const OTHER_LANGUAGES: readonly Blend[] = THIRD_LANGUAGES.map((name) =>
  name === 'hi' ? { prior: 0.05, third: [name, 0.75], en: 0.25 } : { prior: 0.02, third: [name, 0.94], en: 0.06 },
);

export const BLENDS: readonly Blend[] = [...WITH_ARABIZI, ...ENGLISH_OR_FRENCH, ...OTHER_LANGUAGES];
export const ARABIZI_BLENDS: number = WITH_ARABIZI.length;
export const FIRST_THIRD_BLEND: number = ARABIZI_BLENDS + ENGLISH_OR_FRENCH.length;

/** Any text holds names, typos and borrowed words, so no one word can rule a blend out. */
const STRAY_SHARE = 0.004;

function shareOf({ maghrebi = 0, eastern = 0, en = 0, fr = 0, third }: Blend, variety: Variety): number {
  if (MAGHREBI.some((name) => name === variety)) return maghrebi / MAGHREBI.length;
  if (EASTERN.some((name) => name === variety)) return eastern / EASTERN.length;
  if (variety === 'en' || variety === 'fr') return { en, fr }[variety];
  return third?.[0] === variety ? third[1] : 0;
}

const SHARES = Float64Array.from(BLENDS.flatMap((blend) => VARIETIES.map((variety) => shareOf(blend, variety))));

/** What a word says by itself. Its likelihoods are scaled alike, so only their ratios count. */
export interface Evidence {
  form: string;
  listedIn: number;
  /** Its likelihood in each of `BLENDS`. */
  inBlend: number[];
  /** Its likelihood as an Arabizi word of each of the first `ARABIZI_BLENDS`. */
  asArabizi: number[];
  /** Its likelihood in each Arabizi variety. */
  inDialect: number[];
  /** Log ratios of its likelihood as Arabizi to that as English, as French, and in the likeliest third language. */
  overEnglish: number;
  overFrench: number;
  overThird: number;
}

export function weighEvidence({ form, probabilities, listedIn }: WordOdds): Evidence {
  let [arabizi, third] = [Number.MIN_VALUE, Number.MIN_VALUE];
  for (let column = 0; column < COLUMN.en; column++) arabizi += probabilities[column] / COLUMN.en;
  for (let column = COLUMN.fr + 1; column < VARIETIES.length; column++) third = Math.max(third, probabilities[column]);
  const [english, french] = [probabilities[COLUMN.en], probabilities[COLUMN.fr]];
  const total = arabizi + english + french + third;
  const stray = (STRAY_SHARE * (0.05 * arabizi + english + french + third)) / (4 * total);

  const inBlend: number[] = [];
  const asArabizi: number[] = [];
  for (let blend = 0; blend < BLENDS.length; blend++) {
    let likelihood = 0;
    for (let column = 0; column < VARIETIES.length; column++) {
      if (column === COLUMN.en && blend < ARABIZI_BLENDS) asArabizi.push(likelihood / total);
      likelihood += SHARES[blend * VARIETIES.length + column] * probabilities[column];
    }
    inBlend.push(likelihood / total + stray);
  }
  return {
    form,
    listedIn,
    inBlend,
    asArabizi,
    inDialect: probabilities.slice(0, COLUMN.en),
    overEnglish: Math.log(arabizi / english),
    overFrench: Math.log(arabizi / french),
    overThird: Math.log(arabizi / third),
  };
}
