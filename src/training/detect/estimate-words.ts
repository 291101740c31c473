import { ARABIZI, FOREIGN } from '../../pipeline/detect/features.ts';
import type { WordModelData } from '../../pipeline/detect/model.ts';
import { LETTER_STEP, WORD_STEP } from '../../pipeline/detect/score-table.ts';
import { COLUMN, EASTERN, FAMILIES, MAGHREBI, VARIETIES, type Variety } from '../../pipeline/detect/varieties.ts';
import { wordForm, wordKey } from '../../pipeline/detect/word-form.ts';
import { Random } from '../random.ts';
import { alphabetOf, estimateLetters } from './estimate-letters.ts';
import { estimateSkeletons } from './estimate-skeletons.ts';
import type { Message } from './messages.ts';
import { packScores } from './pack-scores.ts';
import { EASTWARD, respelled, withoutAccents } from './respell.ts';
import { addCount, blendTallies, commonest, type Tally, totalOf } from './tally.ts';
import type { WordLists } from './word-lists.ts';

interface Recipe {
  /** The word list's weight, against 1 for the words of messages. */
  list: number;
  /** How many words the model lists, and how many teach it letters. */
  listed: number;
  spelled: number;
  /** The share of running text that stays unknown. */
  novelty: number;
  minCounts: readonly number[];
}

const FINE = [1, 1, 2, 3, 5];
const COARSE = [1, 1, 2, 6];
const THIRD: Recipe = { list: 1, listed: 7000, spelled: 15_000, novelty: 0.2, minCounts: COARSE };
const SYNTHETIC: Recipe = { list: 1, listed: 25_000, spelled: 30_000, novelty: 0.35, minCounts: FINE };
const RECIPES: Partial<Record<Variety, Recipe>> = {
  tn: { list: 0, listed: 25_000, spelled: 30_000, novelty: 0.25, minCounts: FINE },
  dz: { list: 0.7, listed: 8000, spelled: 15_000, novelty: 0.4, minCounts: FINE },
  ma: { list: 0.15, listed: 18_000, spelled: 25_000, novelty: 0.3, minCounts: FINE },
  eg: SYNTHETIC,
  lev: SYNTHETIC,
  gulf: SYNTHETIC,
  en: { list: 1, listed: 45_000, spelled: 45_000, novelty: 0.04, minCounts: FINE },
  fr: { list: 1, listed: 40_000, spelled: 40_000, novelty: 0.06, minCounts: FINE },
  hi: { ...THIRD, listed: 10_000, minCounts: FINE },
  ur: { ...THIRD, listed: 20_000, spelled: 30_000, novelty: 0.3, minCounts: FINE },
  chat: { ...THIRD, listed: 5000, novelty: 0.25 },
  name: { ...THIRD, listed: 15_000, novelty: 0.5 },
  unlisted: { ...THIRD, novelty: 0.7, minCounts: [1, 1, 3] },
};

/** The words that messages give to each variety. The French and English inside Arabizi count as French. */
function countWords(messages: readonly Message[]): Tally[] {
  const tallies = VARIETIES.map((): Tally => new Map());
  for (const { variety, tokens, labels } of messages) {
    const isArabizi = COLUMN[variety] < COLUMN.en;
    for (const [position, { kind, plain }] of tokens.entries()) {
      if (kind !== 'latin' || (labels[position] !== ARABIZI && labels[position] !== FOREIGN)) continue;
      const column = isArabizi && labels[position] === FOREIGN ? COLUMN.fr : COLUMN[variety];
      const form = wordForm(plain);
      addCount(tallies[column], form, 0.75);
      addCount(tallies[column], withoutAccents(form), 0.25);
    }
  }
  return tallies;
}

export function estimateWords(messages: readonly Message[], lists: WordLists): WordModelData {
  const counted = countWords(messages);
  const recipes = VARIETIES.map((variety) => RECIPES[variety] ?? THIRD);
  const shares = VARIETIES.map((variety, column) =>
    blendTallies([
      [counted[column], 1],
      [lists[variety], recipes[column].list],
    ]),
  );
  // Real Maghrebi spellings show the east's model what people do to the words that all dialects share.
  const maghrebi = commonest(blendTallies(MAGHREBI.map((variety) => [counted[COLUMN[variety]], 1])), 12_000);
  const borrowed = respelled(maghrebi, EASTWARD, 1, new Random(3));
  for (const variety of EASTERN) {
    shares[COLUMN[variety]] = blendTallies([
      [shares[COLUMN[variety]], 0.92],
      [borrowed, 0.08],
    ]);
  }
  const spelled = shares.map((tally, column) => [...commonest(tally, recipes[column].spelled).keys()]);
  spelled[COLUMN.unlisted] = spelled.slice(COLUMN.name).flatMap((words) => words.slice(0, 4000));
  const alphabet = alphabetOf(spelled.flat());

  const words = shares.map((tally, column) => {
    const listed = commonest(tally, recipes[column].listed);
    const scale = (1 - recipes[column].novelty) / totalOf(listed);
    return new Map(Array.from(listed, ([word, share]) => [wordKey(word), Math.log(share * scale)]));
  });
  const letters = recipes.map(({ minCounts }, column) => estimateLetters(spelled[column], { minCounts, alphabet }));
  const skeletons = FAMILIES.map((family) =>
    estimateSkeletons(blendTallies(family.map((variety) => [shares[COLUMN[variety]], variety === 'chat' ? 0.01 : 1]))),
  );
  return {
    skeletons: packScores(skeletons, WORD_STEP),
    words: packScores(words, WORD_STEP),
    letters: packScores(letters, LETTER_STEP),
    novelty: recipes.map(({ novelty }) => novelty),
  };
}
