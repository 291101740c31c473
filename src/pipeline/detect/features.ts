import type { Observation } from '../crf/model.ts';
import { hashText, mix } from '../hash.ts';
import type { TextToken } from '../text/tokenize.ts';
import type { Language } from '../types.ts';
import type { Evidence } from './evidence.ts';
import type { Surroundings } from './surroundings.ts';
import { COLUMN } from './varieties.ts';

export const LABELS: readonly Language[] = ['arabizi', 'foreign', 'arabic', 'other'];
export const [ARABIZI, FOREIGN, ARABIC, OTHER] = [0, 1, 2, 3];

const LATIN_LABELS = [ARABIZI, FOREIGN];
/** Outside Latin script, the script settles the label. */
const SETTLED = {
  arabic: { features: [], values: [], allowed: [ARABIC] },
  foreign: { features: [], values: [], allowed: [FOREIGN] },
  other: { features: [], values: [], allowed: [OTHER] },
} satisfies Record<string, Observation>;

const ARABIZI_BITS = (1 << COLUMN.en) - 1;

/** A log ratio, brought within ±3: past that it says no more. */
function strength(logRatio: number): number {
  return Math.max(-3, Math.min(3, logRatio / 4));
}

function strengthOf(probability: number): number {
  return strength(Math.log(probability / (1 - probability + 1e-9)));
}

function overWestern(word: Evidence | undefined): number {
  return word ? strength(Math.min(word.overEnglish, word.overFrench)) : 0;
}

/** 0 lower case, 1 a capital first, 2 all capitals, 3 mixed. */
function caseOf(word: string): number {
  if (word === word.toLowerCase()) return 0;
  const rest = word.slice(1);
  if (rest === rest.toLowerCase()) return 1;
  return rest === rest.toUpperCase() ? 2 : 3;
}

/** What the tagger sees of each token. `words` and `around` cover the Latin ones alone. */
export function observe(tokens: readonly TextToken[], words: readonly Evidence[], around: Surroundings): Observation[] {
  const size = Math.min(words.length, 4);
  let index = -1;
  return tokens.map((token, position) => {
    if (token.kind !== 'latin') return SETTLED[token.kind];
    const word = words[++index];
    const { form, key, listedIn } = word;
    const previous = index > 0 ? words[index - 1] : undefined;
    const next = words.at(index + 1);
    const joinsPrevious = position > 0 && tokens[position - 1].kind === 'latin' ? 1 : 0;
    const joinsNext = tokens.at(position + 1)?.kind === 'latin' ? 1 : 0;

    const inContext = strengthOf(around.arabizi[index]);
    const alone = overWestern(word);
    const expected = strengthOf(around.expected[index]);
    const context = Math.round(2 * expected);
    const length = Math.min(form.length, 7);
    const listed = (listedIn & ARABIZI_BITS ? 1 : 0) + ((listedIn >> COLUMN.en) & 3) * 2;
    const shape = caseOf(token.plain) * 2 + joinsPrevious;

    // Each strength has a weight for each value of the fact in the same place below.
    const values = [
      inContext,
      inContext,
      alone,
      alone,
      strength(word.overName),
      overWestern(previous),
      overWestern(next),
      strength(word.overEnglish),
      strength(word.overFrench),
      strength(word.overThird),
      expected,
      strengthOf(around.third[index]),
    ];
    const facts = [
      0,
      size,
      listed,
      length,
      shape,
      joinsPrevious,
      joinsNext,
      0,
      0,
      0,
      0,
      0,
      // The rest count by themselves.
      size,
      Math.round(2 * inContext),
      Math.round(1.5 * alone) * 32 + context,
      shape * 32 + context,
      listed * 8 + length,
      /\d/.test(form) ? context : -99,
      key,
      expected > -0.25 ? key : ~key,
      hashText(1, form, 0, 2),
      hashText(1, form, form.length - 2),
      hashText(1, form, form.length - 3),
      joinsPrevious && previous ? previous.key : 0,
      joinsNext && next ? next.key : 0,
    ];
    for (let slot = 0; slot < facts.length; slot++) facts[slot] = mix(mix(1, slot + 2), facts[slot]);
    return { features: facts, values, allowed: LATIN_LABELS };
  });
}
