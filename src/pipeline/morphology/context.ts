import type { Morphology } from '../types.ts';
import { TAGS, type Tag } from './model.ts';

// A reading shows its left neighbour one tag and its right neighbour another: بالدار opens as a preposition does
// and closes as a noun.
const GAP: number = TAGS.length;
const ARTICLE = GAP + 1;
const IMPERFECTIVE = GAP + 2;
const IMPERATIVE = GAP + 3;
const PREVERB = GAP + 4;
const NEGATION = GAP + 5;
const VOCATIVE = GAP + 6;
const POSSESSED = GAP + 7;
export const CONTEXT_TAGS: number = GAP + 8;

const PARTICLE_TAGS = new Map([
  ...'باش بش رح سوف عم لازم لن لم'.split(' ').map((lemma) => [lemma, PREVERB] as const),
  ['ما', NEGATION],
  ['لا', NEGATION],
  ['يا', VOCATIVE],
]);
const PREPOSITIONS = new Set(['ب', 'ل', 'في', 'ع', 'م']);
const PRONOUNS = new Set(['ي', 'يا', 'ك', 'ه', 'ها', 'نا', 'كم', 'هم']);

type Tagged = Pick<Morphology, 'segments' | 'lemma' | 'pos' | 'features'>;

export function openingTag(reading: Tagged | undefined): number {
  if (!reading) return GAP;
  const { segments, pos, features } = reading;
  if (features.aspect === 'imperfective') return IMPERFECTIVE;
  if (features.aspect === 'imperative') return IMPERATIVE;
  if (segments[0] === 'ال') return ARTICLE;
  if (segments.length > 1 && pos !== 'VERB') {
    if (PREPOSITIONS.has(segments[0])) return TAGS.indexOf('ADP');
    if (pos === 'NOUN' && PRONOUNS.has(segments[segments.length - 1])) return POSSESSED;
  }
  return TAGS.indexOf(pos as Tag);
}

export function closingTag(reading: Tagged | undefined): number {
  if (!reading) return GAP;
  const { segments, lemma, pos } = reading;
  const last = segments[segments.length - 1];
  if (last === 'ال') return ARTICLE;
  if (pos === 'ADP' && segments.length > 1 && PRONOUNS.has(last)) return TAGS.indexOf('PRON');
  return (pos === 'VERB' || pos === 'NOUN' ? undefined : PARTICLE_TAGS.get(lemma)) ?? TAGS.indexOf(pos as Tag);
}

/** A word's readings with their tags, worked out once and cached with them. */
export interface Choices<Choice> {
  readings: readonly Choice[];
  /** The opening and the closing tag of each reading in turn. */
  tags: readonly number[];
}

export function withTags<Choice extends Tagged>(readings: readonly Choice[]): Choices<Choice> {
  const tags = new Array<number>(2 * readings.length);
  for (let index = 0; index < readings.length; index++) {
    tags[2 * index] = openingTag(readings[index]);
    tags[2 * index + 1] = closingTag(readings[index]);
  }
  return { readings, tags };
}

const GAP_TAGS = [GAP, GAP];

/** The likeliest reading of each word given its neighbours, by Viterbi's algorithm over tag pairs. */
export function chooseInContext<Choice extends { probability: number }>(
  words: readonly (Choices<Choice> | undefined)[],
  transitions: Float32Array,
): (Choice | undefined)[] {
  // For every reading in order: the weight of the best path to it, and that path's previous reading.
  const weights = [1];
  const previous = [0];
  const firsts: number[] = [];
  let leftFirst = 0;
  let leftTags: readonly number[] = GAP_TAGS;
  for (let index = 0; index <= words.length; index++) {
    const word = index < words.length ? words[index] : undefined;
    const tags = word?.tags ?? GAP_TAGS;
    const first = weights.length;
    let total = 0;
    for (let choice = 0; 2 * choice < tags.length; choice++) {
      let best = 0;
      let bestLeft = 0;
      for (let left = 0; 2 * left < leftTags.length; left++) {
        const weight =
          weights[leftFirst + left] * transitions[leftTags[2 * left + 1] * CONTEXT_TAGS + tags[2 * choice]];
        if (weight > best) {
          best = weight;
          bestLeft = left;
        }
      }
      best *= word ? word.readings[choice].probability : 1;
      total += best;
      weights.push(best);
      previous.push(bestLeft);
    }
    for (let state = first; state < weights.length; state++) weights[state] /= total;
    firsts.push(first);
    leftFirst = first;
    leftTags = tags;
  }
  const chosen = new Array<Choice | undefined>(words.length);
  for (let index = words.length - 1, choice = 0; index >= 0; index--) {
    choice = previous[firsts[index + 1] + choice];
    chosen[index] = words[index]?.readings[choice];
  }
  return chosen;
}
