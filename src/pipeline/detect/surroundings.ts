import { BLENDS, FIRST_THIRD_BLEND } from './blends.ts';
import type { Evidence } from './evidence.ts';

/** What kind of text each word stands in. */
export interface Surroundings {
  /** The probability that the word is Arabizi, from all the words. */
  arabizi: number[];
  /** From the other words alone: the share of Arabizi to expect here, and the probability of a third language. */
  expected: number[];
  third: number[];
}

const COUNT = BLENDS.length;
const PRIORS = Float64Array.from(BLENDS, ({ prior }) => prior / BLENDS.reduce((sum, blend) => sum + blend.prior, 0));
const MAGHREBI_SHARES = Float64Array.from(BLENDS, ({ maghrebi }) => maghrebi);
const EASTERN_SHARES = Float64Array.from(BLENDS, ({ eastern }) => eastern);
/** The chance, at each word, that the text turns into another kind: so a long English post cannot hide its last line. */
const SWITCH = 0.002;

const after = new Float64Array(COUNT);
const usualRoom = new Float64Array(256 * COUNT);

/**
 * Forward-backward over a hidden Markov model whose states are `BLENDS`. A switch forgets the state, so each word costs
 * one pass over the states where `Chain` would take a pass for each of them.
 */
export function readSurroundings(words: readonly Evidence[]): Surroundings {
  const room = (words.length + 1) * COUNT;
  const before = room <= usualRoom.length ? usualRoom : new Float64Array(room);
  before.set(PRIORS);
  for (let index = 0, row = 0; index < words.length; index++, row += COUNT) {
    const { inBlend } = words[index];
    let total = 0;
    for (let blend = 0; blend < COUNT; blend++) total += before[row + blend] * inBlend[blend];
    const scale = (1 - SWITCH) / total;
    for (let blend = 0; blend < COUNT; blend++) {
      before[row + COUNT + blend] = scale * before[row + blend] * inBlend[blend] + SWITCH * PRIORS[blend];
    }
  }

  const arabizi = new Array<number>(words.length);
  const expected = new Array<number>(words.length);
  const third = new Array<number>(words.length);
  after.fill(1);
  for (let index = words.length - 1, row = index * COUNT; index >= 0; index--, row -= COUNT) {
    const { inBlend, maghrebi, eastern } = words[index];
    let around = 0;
    let withWord = 0;
    let maghrebiAround = 0;
    let easternAround = 0;
    let thirdAround = 0;
    let onward = 0;
    for (let blend = 0; blend < COUNT; blend++) {
      const mass = before[row + blend] * after[blend];
      around += mass;
      withWord += mass * inBlend[blend];
      maghrebiAround += mass * MAGHREBI_SHARES[blend];
      easternAround += mass * EASTERN_SHARES[blend];
      if (blend >= FIRST_THIRD_BLEND) thirdAround += mass;
      after[blend] *= inBlend[blend];
      onward += PRIORS[blend] * after[blend];
    }
    const scale = (1 - SWITCH) / onward;
    for (let blend = 0; blend < COUNT; blend++) after[blend] = scale * after[blend] + SWITCH;
    arabizi[index] = (maghrebiAround * maghrebi + easternAround * eastern) / withWord;
    expected[index] = (maghrebiAround + easternAround) / around;
    third[index] = thirdAround / around;
  }
  return { arabizi, expected, third };
}

/** Below this no word is in doubt, and the tagger, which costs far more, is not asked. */
const DOUBT = 0.01;

export function mayHoldArabizi({ arabizi }: Surroundings): boolean {
  return arabizi.some((probability) => probability > DOUBT);
}
