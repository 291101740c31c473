import { COLUMN, EASTERN, MAGHREBI, THIRD_LANGUAGES, VARIETIES, type Variety } from './varieties.ts';
import type { WordOdds } from './word-model.ts';

/** A kind of text: the shares of its words that each source gives, and how common such text is. */
interface Blend {
  prior: number;
  maghrebi?: number;
  eastern?: number;
  en?: number;
  fr?: number;
  chat?: number;
  third?: readonly [Variety, number];
}

const WITH_ARABIZI: readonly Blend[] = [
  { prior: 0.08, maghrebi: 0.88, eastern: 0.03, fr: 0.07, en: 0.01, chat: 0.01 },
  { prior: 0.03, maghrebi: 0.35, fr: 0.58, en: 0.05, chat: 0.02 },
  { prior: 0.08, eastern: 0.85, maghrebi: 0.03, en: 0.09, chat: 0.02, fr: 0.01 },
  { prior: 0.03, eastern: 0.3, maghrebi: 0.03, en: 0.62, chat: 0.04, fr: 0.01 },
];
const ENGLISH_OR_FRENCH: readonly Blend[] = [
  { prior: 0.3, en: 0.95, chat: 0.05 },
  { prior: 0.3, en: 0.3, chat: 0.7 },
  { prior: 0.15, fr: 0.95, en: 0.02, chat: 0.03 },
];
const OTHER_LANGUAGES: readonly Blend[] = THIRD_LANGUAGES.map((name) =>
  name === 'hi' || name === 'ur'
    ? { prior: 0.03, third: [name, 0.82], en: 0.16, chat: 0.02 }
    : { prior: 0.02, third: [name, 0.94], en: 0.04, chat: 0.02 },
);

export const BLENDS: readonly Blend[] = [...WITH_ARABIZI, ...ENGLISH_OR_FRENCH, ...OTHER_LANGUAGES];
export const ARABIZI_BLENDS: number = WITH_ARABIZI.length;
export const FIRST_THIRD_BLEND: number = ARABIZI_BLENDS + ENGLISH_OR_FRENCH.length;

/** Any text holds names, typos and borrowed words, so no one word can rule a blend out. */
const STRAY_SHARE = 0.004;
/** A name fits any language. Its share among words with a capital, and among the others. */
const [CAPITALISED_NAMES, OTHER_NAMES] = [0.2, 0.01];

function shareOf({ maghrebi = 0, eastern = 0, en = 0, fr = 0, chat = 0, third }: Blend, variety: Variety): number {
  if (MAGHREBI.some((name) => name === variety)) return maghrebi / MAGHREBI.length;
  if (EASTERN.some((name) => name === variety)) return eastern / EASTERN.length;
  if (variety === 'en' || variety === 'fr' || variety === 'chat') return { en, fr, chat }[variety];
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
  /** Log ratios of its likelihood as Arabizi to that as English, as French, in the likeliest third language and as a name. */
  overEnglish: number;
  overFrench: number;
  overThird: number;
  overName: number;
}

export function weighEvidence({ form, probabilities, listedIn, isCapitalised }: WordOdds): Evidence {
  let [arabizi, third] = [Number.MIN_VALUE, Number.MIN_VALUE];
  for (let column = 0; column < COLUMN.en; column++) arabizi += probabilities[column] / COLUMN.en;
  for (let column = COLUMN.name + 1; column < VARIETIES.length; column++)
    third = Math.max(third, probabilities[column]);
  const english = 0.8 * probabilities[COLUMN.en] + 0.2 * probabilities[COLUMN.chat];
  const french = probabilities[COLUMN.fr];
  const name = probabilities[COLUMN.name];
  const total = arabizi + english + french + third + name;
  const asName = (isCapitalised ? CAPITALISED_NAMES : OTHER_NAMES) * name;
  const stray = ((STRAY_SHARE * (0.05 * arabizi + english + french + third)) / 4 + asName) / total;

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
    overName: Math.log(arabizi / name),
    overThird: Math.log(arabizi / third),
  };
}
