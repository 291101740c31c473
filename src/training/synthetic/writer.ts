import type { Dialect } from '../../pipeline/dialect.ts';
import type { Segment } from '../../pipeline/phonetics/segment.ts';
import { spellingSlots, writeSlots } from '../../pipeline/phonetics/spelling.ts';
import { writingStyles } from '../../pipeline/phonetics/spelling-habits.ts';
import type { Random } from '../random.ts';

/** How often a writer who drops short vowels drops each one. The others drop one now and then. */
const DROPPING_RATES = [0.5, 0.8, 1, 1];
const SLIP_RATE = 0.1;
const SHORT_VOWELS = 'aeiou';
/** Speakers differ from the dictionary in their short vowels, and the converter errs in them. */
const OTHER_VOWEL_RATE = 0.04;
const OTHER_VOWELS = ['a', 'a', 'i', 'i', 'u'];

function draw<Item>(items: readonly Item[], weight: (item: Item) => number, random: Random): Item {
  let left = random.next();
  return (
    items.find((item) => {
      left -= weight(item);
      return left < 0;
    }) ?? items[0]
  );
}

/** Spells a word as a writer drawn from the region would: one choice for each consonant, and looser with vowels. */
export function sampleSpelling(word: readonly Segment[], dialect: Dialect, random: Random): string {
  const { habits } = draw(writingStyles(dialect), ({ share }) => share, random);
  const drawChoice = (habit: string): string =>
    draw(habits.get(habit) ?? [], ({ probability }) => probability, random).spelling;
  const droppingRate = drawChoice('shortVowels') === 'dropped' ? random.pick(DROPPING_RATES) : SLIP_RATE;
  const kept = new Map<string, string>();
  return writeSlots(spellingSlots(word), (habit) => {
    if (habit === 'shortVowels') return random.chance(droppingRate) ? 'dropped' : 'kept';
    // Those who save the vowels save the second of two letters too.
    if (droppingRate > SLIP_RATE && /[dD]oubling/.test(habit) && random.chance(droppingRate)) return 'single';
    if (habit.length === 1 && SHORT_VOWELS.includes(habit)) {
      return drawChoice(random.chance(OTHER_VOWEL_RATE) ? random.pick(OTHER_VOWELS) : habit);
    }
    const choice = kept.get(habit) ?? drawChoice(habit);
    kept.set(habit, choice);
    return choice;
  });
}
