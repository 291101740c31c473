import { isSilent, type Segment } from './segment.ts';
import type { WritingStyle } from './spelling-habits.ts';

/** A piece of a spelling, written as its habit chooses. Without a habit it is `text`. */
export interface Slot {
  habit?: string;
  text?: string;
  /** A habit that can double the piece, or leave it out. */
  modifier?: 'doubling' | 'glideDoubling' | 'shortVowels' | 'sunLam' | 'sunDoubling';
}

const FRENCH_VOWELS: Record<string, string> = { ə: 'e', ɛ: 'e', ɔ: 'o', ɔ̃: 'on', y: 'u', œ: 'eu' };
const SHARED_HABIT: Record<string, string> = { ة: 'ت', ى: 'ي' };

export function spellingSlots(word: readonly Segment[]): Slot[] {
  const slots: Slot[] = [];
  const last = word.findLastIndex((segment) => !isSilent(segment));
  const hasArticle = word[0]?.letter === 'ا' && word[1]?.letter === 'ل' && word[1].vowel === '' && word.length > 3;
  for (const [index, segment] of word.entries()) {
    const afterSunLam = isSunLam(word, index - 1);
    if (hasArticle && index < 2) {
      if (index === 1) slots.push({ habit: 'article', modifier: isSunLam(word, 1) ? 'sunLam' : undefined });
      continue;
    }
    if (isSunLam(word, index)) slots.push({ habit: 'ل', modifier: 'sunLam' });
    if (segment.consonant) {
      if (index === last && endsCluster(word, index)) slots.push({ habit: 'finalCluster', modifier: 'shortVowels' });
      const habit = consonantHabit(word, index, index === last);
      slots.push({ habit, modifier: afterSunLam ? 'sunDoubling' : doublingHabit(segment, index === last) });
    }
    if (segment.vowel) slots.push(vowelSlot(segment, index === 0, index === last && !segment.coda));
    if (segment.coda) slots.push({ habit: 'ن' });
  }
  return slots;
}

function isSunLam(word: readonly Segment[], index: number): boolean {
  return word[index]?.letter === 'ل' && isSilent(word[index]) && word[index + 1]?.doubled;
}

function isBareConsonant(segment: Segment | undefined): boolean {
  return !!segment?.consonant && !segment.vowel && !segment.coda && !segment.doubled;
}

/** Speakers break up a word's last two consonants, and write what they say: bint, binet. */
function endsCluster(word: readonly Segment[], index: number): boolean {
  return (
    index > 1 && [word[index - 1], word[index]].every((each) => isBareConsonant(each) && !'وي'.includes(each.letter))
  );
}

function consonantHabit(word: readonly Segment[], index: number, isLast: boolean): string {
  const [before, { letter, vowel }] = [word[index - 1], word[index]];
  const isBare = isBareConsonant(word[index]);
  if ('ءأإآؤئا'.includes(letter)) {
    const followsClitic = isBareConsonant(before) && (before.letter === 'ل' || index === 1);
    if (index === 0 || followsClitic) return 'firstHamza';
    return isLast && !vowel ? 'lastHamza' : 'ء';
  }
  if (letter === 'و' && isBare && index === 0 && (isLast || word[1].consonant)) return 'and';
  if (letter === 'ي' && isBare && index === 0 && word[1]?.consonant) return 'firstYa';
  if (letter === 'و' && isBare && before?.vowel === 'a') return 'aw';
  if (letter === 'ي' && isBare && before?.vowel === 'a') return 'ay';
  if (letter === 'ي' && before?.vowel === 'i' && (vowel || word[index + 1]?.vowel)) return 'iy';
  if (letter === 'ه' && isBare && isLast && before?.vowel.endsWith('ː')) return 'lastHa';
  return SHARED_HABIT[letter] ?? letter;
}

function doublingHabit({ letter, doubled, vowel }: Segment, isLast: boolean): Slot['modifier'] {
  if (!doubled) return undefined;
  // Glides and final consonants are seldom written twice.
  return 'وي'.includes(letter) || (isLast && !vowel) ? 'glideDoubling' : 'doubling';
}

function vowelSlot({ letter, consonant, vowel }: Segment, isFirst: boolean, isLast: boolean): Slot {
  if (FRENCH_VOWELS[vowel]) return { text: FRENCH_VOWELS[vowel] };
  if (isLast && !consonant && 'ةه'.includes(letter) && 'ae'.includes(vowel))
    return { habit: vowel === 'a' ? 'feminineA' : 'feminineE' };
  if (isLast) return { habit: `${vowel[0]}#` };
  const startsWord = isFirst && 'ءأإآا'.includes(letter);
  if (startsWord && vowel === 'a') return { text: 'a' };
  return { habit: vowel, modifier: vowel.length === 1 && consonant && !startsWord ? 'shortVowels' : undefined };
}

/** Writes the slots, asking `choose` for each habit as it comes up. */
export function writeSlots(slots: readonly Slot[], choose: (habit: string) => string): string {
  let written = '';
  for (const { habit, text = '', modifier } of slots) {
    const piece = habit ? choose(habit) : text;
    if (modifier === 'shortVowels' && choose(modifier) === 'dropped') continue;
    if (modifier === 'sunLam' && choose(modifier) === 'assimilated') written += piece.slice(0, -1);
    else written += piece.length === 1 && isDoubled(modifier, choose) ? piece + piece : piece;
  }
  // Sounds that meet can be written alike, but nobody writes a consonant three times for that.
  return written.replace(/([b-df-gj-np-tv-z])\1{2,}/g, '$1$1');
}

function isDoubled(modifier: Slot['modifier'], choose: (habit: string) => string): boolean {
  if (modifier === 'sunDoubling') return choose('sunLam') === 'assimilated';
  return (modifier === 'doubling' || modifier === 'glideDoubling') && choose(modifier) === 'double';
}

/** Leaving out every vowel is common, but harder to read than another vowel, so it is listed later. */
const DROPPED_VOWELS_DISCOUNT = 0.5;
const RAREST_LISTED_CHOICE = 0.05;

interface Writer {
  probability: number;
  /** Where this writer departs from the likeliest choices. */
  departures: Record<string, string>;
}

/** The spellings of the likeliest writers, each of whom keeps one choice for each habit throughout. */
export function likeliestSpellings(slots: readonly Slot[], { habits }: WritingStyle, limit: number): string[] {
  const used = new Set(
    slots.flatMap(({ habit, modifier }) => [habit, modifier === 'sunDoubling' ? undefined : modifier]),
  );
  let writers: Writer[] = [{ probability: 1, departures: {} }];
  // Some writers end with the same spelling, so more are kept than asked for.
  const beam = limit * 3;
  for (const habit of used) {
    if (!habit) continue;
    const [usual, ...others] = habits.get(habit) ?? [];
    if (others.length === 0) continue;
    const floor = writers[beam - 1]?.probability ?? 0;
    const discount = habit === 'shortVowels' ? DROPPED_VOWELS_DISCOUNT : 1;
    const common = others.filter(({ probability }) => probability >= RAREST_LISTED_CHOICE);
    const departing = common.flatMap(({ spelling, probability }) => {
      const odds = (discount * probability) / usual.probability;
      return writers
        .filter((writer) => writer.probability * odds > floor)
        .map((writer) => ({
          probability: writer.probability * odds,
          departures: { ...writer.departures, [habit]: spelling },
        }));
    });
    writers = [...writers, ...departing].sort((a, b) => b.probability - a.probability).slice(0, beam);
  }
  const spellings = new Set<string>();
  for (const { departures } of writers) {
    if (spellings.size >= limit) break;
    spellings.add(writeSlots(slots, (habit) => departures[habit] ?? habits.get(habit)?.[0].spelling ?? ''));
  }
  return [...spellings].filter((spelling) => spelling !== '');
}
