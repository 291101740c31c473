import { ARABIZI_BLENDS, BLENDS, type Evidence, FIRST_THIRD_BLEND } from './evidence.ts';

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
const ARABIZI_SHARES = Float64Array.from(BLENDS, ({ maghrebi = 0, eastern = 0 }) => maghrebi + eastern);
/** The chance, at each word, that the text turns into another kind: so a long English post cannot hide its last line. */
const SWITCH = 0.002;

const after = new Float64Array(COUNT);
let before = new Float64Array(64 * COUNT);

/** Forward-backward over a hidden Markov model whose states are `BLENDS`. A switch forgets the state, so a word costs one pass over them. */
export function readSurroundings(words: readonly Evidence[]): Surroundings {
  if (before.length < (words.length + 1) * COUNT) before = new Float64Array((words.length + 1) * COUNT);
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
    const { inBlend, asArabizi } = words[index];
    let [around, withWord, asArabiziWord, arabiziAround, thirdAround, onward] = [0, 0, 0, 0, 0, 0];
    for (let blend = 0; blend < COUNT; blend++) {
      const mass = before[row + blend] * after[blend];
      around += mass;
      withWord += mass * inBlend[blend];
      arabiziAround += mass * ARABIZI_SHARES[blend];
      if (blend < ARABIZI_BLENDS) asArabiziWord += mass * asArabizi[blend];
      if (blend >= FIRST_THIRD_BLEND) thirdAround += mass;
      after[blend] *= inBlend[blend];
      onward += PRIORS[blend] * after[blend];
    }
    const scale = (1 - SWITCH) / onward;
    for (let blend = 0; blend < COUNT; blend++) after[blend] = scale * after[blend] + SWITCH;
    arabizi[index] = asArabiziWord / withWord;
    expected[index] = arabiziAround / around;
    third[index] = thirdAround / around;
  }
  return { arabizi, expected, third };
}

/** Below this no word is in doubt, and the tagger, which costs far more, is not asked. */
const DOUBT = 0.01;

export function mayHoldArabizi({ arabizi }: Surroundings): boolean {
  return arabizi.some((probability) => probability > DOUBT);
}
