import { skeletonOf, wordKey } from '../../pipeline/detect/word-form.ts';
import { alphabetOf, estimateLetters, scoreLetters } from './estimate-letters.ts';
import { addCount, commonest, type Tally, totalOf } from './tally.ts';

const SKELETONS = 30_000;
/** Common words have more unseen spellings than rare ones, but not in proportion. */
const FLATTENING = 0.6;
const WORTH_KEEPING = Math.log(2);

/**
 * Most unknown words are known ones with other vowels. For each known skeleton of consonants, this is the log of how
 * much likelier it is than its letters make it, which is the factor by which the model of letters underrates its words.
 */
export function estimateSkeletons(words: Tally): Map<number, number> {
  const tally: Tally = new Map();
  const spelled: string[] = [];
  for (const [word, share] of words) {
    const skeleton = skeletonOf(word);
    addCount(tally, skeleton, share ** FLATTENING);
    spelled.push(skeleton);
  }
  const letters = estimateLetters(spelled, { minCounts: [1, 1, 3], alphabet: alphabetOf(spelled) });
  const total = totalOf(tally);
  const gains = new Map<number, number>();
  for (const [skeleton, weight] of commonest(tally, SKELETONS)) {
    const gain = Math.log(1 + weight / total / Math.exp(scoreLetters(letters, skeleton)));
    if (gain > WORTH_KEEPING) gains.set(wordKey(skeleton), gain);
  }
  return gains;
}
