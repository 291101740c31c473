import { BLENDS } from './blends.ts';
import { COLUMN, EASTERN, MAGHREBI, VARIETIES } from './varieties.ts';
import type { WordOdds } from './word-model.ts';

/** Any text holds typos and borrowed words, so no one word can rule a blend out. */
const [STRAY_FOREIGN, STRAY_ARABIZI] = [0.001, 0.00005];
/** A name fits any language. Its share among words with a capital, and among the others. */
const [CAPITALISED_NAMES, OTHER_NAMES] = [0.2, 0.01];

/** What a word says by itself. Its likelihoods are scaled alike, so only their ratios count. */
export interface Evidence {
  form: string;
  key: number;
  listedIn: number;
  /** Its likelihood in each of `BLENDS`. */
  inBlend: number[];
  /** Its likelihood in each Arabizi variety, and in their two regions. */
  inDialect: number[];
  maghrebi: number;
  eastern: number;
  /** Log ratios of its likelihood as Arabizi to that as English, as French, in a third language and as a name. */
  overEnglish: number;
  overFrench: number;
  overThird: number;
  overName: number;
}

export function weighEvidence({ form, key, probabilities, listedIn, isCapitalised }: WordOdds): Evidence {
  let total = 0;
  for (let column = 0; column < VARIETIES.length; column++) total += probabilities[column];
  const scale = 1 / total;
  let maghrebi = 0;
  let eastern = 0;
  let likeliestThird = 0;
  for (let column = 0; column < VARIETIES.length; column++) {
    const likelihood = probabilities[column] * scale;
    if (column < MAGHREBI.length) maghrebi += likelihood / MAGHREBI.length;
    else if (column < COLUMN.en) eastern += likelihood / EASTERN.length;
    else if (column > COLUMN.name && likelihood > likeliestThird) likeliestThird = likelihood;
  }
  const arabizi = (maghrebi + eastern) / 2;
  const en = probabilities[COLUMN.en] * scale;
  const fr = probabilities[COLUMN.fr] * scale;
  const chat = probabilities[COLUMN.chat] * scale;
  const name = probabilities[COLUMN.name] * scale;
  const english = 0.8 * en + 0.2 * chat;
  const anywhere =
    STRAY_FOREIGN * (english + fr + likeliestThird) +
    STRAY_ARABIZI * arabizi +
    (isCapitalised ? CAPITALISED_NAMES : OTHER_NAMES) * name;

  // Loops and not `map`, whose closures would box each of these numbers.
  const inBlend = new Array<number>(BLENDS.length);
  for (let index = 0; index < BLENDS.length; index++) {
    const blend = BLENDS[index];
    inBlend[index] =
      blend.maghrebi * maghrebi +
      blend.eastern * eastern +
      blend.en * en +
      blend.fr * fr +
      blend.chat * chat +
      blend.third * probabilities[blend.thirdColumn] * scale +
      anywhere;
  }
  const inDialect = probabilities.slice(0, COLUMN.en);
  for (let column = 0; column < inDialect.length; column++) inDialect[column] *= scale;

  return {
    form,
    key,
    listedIn,
    inBlend,
    inDialect,
    maghrebi,
    eastern,
    overEnglish: Math.log(arabizi / english),
    overFrench: Math.log(arabizi / fr),
    overThird: Math.log(arabizi / likeliestThird),
    overName: Math.log(arabizi / name),
  };
}
