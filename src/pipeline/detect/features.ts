import type { Observation } from '../crf/model.ts';
import type { TextToken } from '../text/tokenize.ts';
import { hashText, mix } from '../transliterate/hash.ts';
import type { Language } from '../types.ts';
import type { Evidence } from './evidence.ts';
import type { Surroundings } from './surroundings.ts';
import { COLUMN } from './varieties.ts';
import { wordKey } from './word-form.ts';

export const LABELS: readonly Language[] = ['arabizi', 'foreign', 'arabic', 'other'];
export const [ARABIZI, FOREIGN, ARABIC, OTHER] = [0, 1, 2, 3];

const LATIN_LABELS = [ARABIZI, FOREIGN];
/** Outside Latin script, the script settles the label. */
const SETTLED = {
  arabic: { features: [], allowed: [ARABIC] },
  foreign: { features: [], allowed: [FOREIGN] },
  other: { features: [], allowed: [OTHER] },
} satisfies Record<string, Observation>;

const ARABIZI_BITS = (1 << COLUMN.en) - 1;
const LIMIT = 12;

function logit(probability: number): number {
  return Math.log(probability / (1 - probability + 1e-9));
}

function clamp(value: number): number {
  return Math.max(-LIMIT, Math.min(LIMIT, value));
}

/** 0 lower case, 1 a capital first, 2 all capitals, 3 mixed. */
function caseOf(word: string): number {
  if (word === word.toLowerCase()) return 0;
  const rest = word.slice(1);
  if (rest === rest.toLowerCase()) return 1;
  return rest === rest.toUpperCase() ? 2 : 3;
}

/** What the tagger sees of each token. `words` and `surroundings` cover the Latin ones alone. */
export function observe(tokens: readonly TextToken[], words: readonly Evidence[], around: Surroundings): Observation[] {
  const odds = around.arabizi.map((probability) => clamp(logit(probability)));
  const overWestern = words.map(({ overEnglish, overFrench }) => clamp(Math.min(overEnglish, overFrench)));
  const size = Math.min(words.length, 4);
  let index = -1;
  return tokens.map((token, position) => {
    if (token.kind !== 'latin') return SETTLED[token.kind];
    index++;
    const { form, listedIn, overEnglish, overFrench, overThird, overName } = words[index];
    const features: number[] = [];
    const values: number[] = [];
    let template = 0;
    const flag = (value: number): number => features.push(mix(mix(1, ++template), value));
    const slope = (value: number, group = 0): void => {
      flag(group);
      values.push(value / 4);
    };
    const band = (value: number, width: number): number => Math.round(clamp(value) / width);

    const expected = clamp(logit(around.expected[index]));
    const length = Math.min(form.length, 7);
    const listed = (listedIn & ARABIZI_BITS ? 1 : 0) + ((listedIn >> COLUMN.en) & 3) * 2;
    const opens = tokens[position - 1]?.kind !== 'latin';
    const closes = tokens[position + 1]?.kind !== 'latin';
    const shape = caseOf(token.plain) * 2 + (opens ? 1 : 0);
    const context = band(expected, 2);

    slope(odds[index]);
    slope(odds[index], size);
    slope(overWestern[index], listed);
    slope(overWestern[index], length);
    slope(clamp(overEnglish));
    slope(clamp(overFrench));
    slope(clamp(overThird));
    slope(clamp(overName), shape);
    slope(expected);
    slope(clamp(logit(around.third[index])));
    slope(overWestern[index - 1] ?? 0, opens ? 1 : 0);
    slope(overWestern[index + 1] ?? 0, closes ? 1 : 0);
    flag(size);
    flag(band(odds[index], 2));
    flag(band(overWestern[index], 3) * 32 + context);
    flag(shape * 32 + context);
    flag(listed * 8 + length);
    flag(/\d/.test(form) ? context : -99);
    flag(wordKey(form));
    flag(wordKey(form) + (expected > -1 ? 1 : 0));
    flag(hashText(1, form, 0, 2));
    flag(hashText(1, form, form.length - 2));
    flag(hashText(1, form, form.length - 3));
    flag(opens ? 0 : wordKey(words[index - 1].form));
    flag(closes ? 0 : wordKey(words[index + 1].form));
    return { features, values, allowed: LATIN_LABELS };
  });
}
