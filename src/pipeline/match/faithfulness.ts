import type { Candidate } from '../types.ts';

/** `kalbi` is commonly قلبي, yet whoever writes it has also written كلبي letter for letter. */
const K_FOR_QAF = 0.05;

/** How much a reading of a Latin spelling counts against a keyword that the spelling fits. */
export function faithfulness(spelling: string, arabic: string): number {
  return arabic.includes('ق') && !/[9qg28]/.test(spelling) ? K_FOR_QAF : 1;
}

/** The candidates, likeliest first, with probability moved to the faithful ones: fully at a `strength` of 1. */
export function reweighed(candidates: readonly Candidate[], spelling: string, strength: number): Candidate[] {
  let before = 0;
  let after = 0;
  const weighed = candidates.map(({ arabic, probability }) => {
    const faithful = probability * faithfulness(spelling, arabic) ** strength;
    before += probability;
    after += faithful;
    return { arabic, probability: faithful };
  });
  for (const candidate of weighed) candidate.probability *= before / (after || 1);
  return weighed.sort((a, b) => b.probability - a.probability);
}
