import { ARABIZI, FOREIGN } from '../../pipeline/detect/features.ts';
import { EASTERN, type Variety } from '../../pipeline/detect/varieties.ts';
import { wordForm } from '../../pipeline/detect/word-form.ts';
import type { Random } from '../random.ts';
import { sampler } from '../synthetic/sampler.ts';
import { isWestern, joinMessages, labelAlike, type Message, sliceMessage } from './messages.ts';
import { EASTERN_HABITS, respelled } from './respell.ts';
import type { Tally } from './tally.ts';
import type { WordLists } from './word-lists.ts';

export interface Sources {
  /** Arabizi whose words people labelled, and Arabizi whose words `guessLabels` did. */
  tagged: Message[];
  guessed: Message[];
  foreign: Message[];
  chat: Message[];
}

/** A count in the subtitles. */
const EVERYDAY = 2000;
const LENGTHS = [1, 2, 2, 3, 3, 4, 5, 6, 8, 12];

/** Messages for a variety that has only a list of words. */
function inventMessages(variety: Variety, words: Tally, label: number, count: number, random: Random): Message[] {
  const draw = sampler(words, random);
  return Array.from({ length: count }, () =>
    labelAlike(variety, Array.from({ length: random.pick(LENGTHS) }, draw).join(' '), label),
  );
}

/** A few neighbouring tokens: chat is far shorter than the corpora's posts. */
function excerpt(message: Message, length: number, random: Random): Message {
  const start = random.below(Math.max(1, message.tokens.length - length + 1));
  return sliceMessage(message, start, start + length);
}

/** Whether someone might send this. Nobody's only Arabizi is a `w` or a `men` cut from its phrase. */
function standsAlone({ tokens, labels }: Message, { en, fr }: WordLists): boolean {
  const isTelling = (form: string): boolean =>
    form.length > 2 && Math.max(en.get(form) ?? 0, fr.get(form) ?? 0) < EVERYDAY;
  const arabizi = tokens.filter((_, position) => labels[position] === ARABIZI);
  return arabizi.length === 0 ? labels.includes(FOREIGN) : arabizi.some(({ plain }) => isTelling(wordForm(plain)));
}

function insert(host: Message, guest: Message, random: Random): Message {
  const { length } = host.tokens;
  const at = random.pick([0, length, random.below(length + 1), random.below(length + 1)]);
  return joinMessages(host.variety, [sliceMessage(host, 0, at), guest, sliceMessage(host, at)]);
}

/** Arabizi with a foreign word or phrase in it, or the other way round. */
function mixMessages(arabizi: Message, foreign: Message, random: Random): Message {
  const [host, guest] = random.chance(0.6) ? [arabizi, foreign] : [foreign, arabizi];
  const mixed = insert(
    excerpt(host, 2 + random.below(12), random),
    excerpt(guest, random.pick([1, 1, 1, 2, 2, 3, 5]), random),
    random,
  );
  return { ...mixed, variety: arabizi.variety };
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Now and then as a phone or a shouter would type it, so that capitals tell nothing of the corpus. */
function recase(message: Message, random: Random): Message {
  const style = random.next();
  if (style > 0.3) return message;
  const tokens = message.tokens.map((token, position) => {
    const { plain } = token;
    if (style < 0.06) return { ...token, plain: plain.toUpperCase() };
    return position === 0 ? { ...token, plain: capitalised(plain) } : token;
  });
  return { ...message, tokens };
}

/** A name makes no sentence Arabizi, however Arabic it is. */
function withName(message: Message, name: () => string, random: Random): Message {
  const words = Array.from({ length: random.pick([1, 1, 2]) }, name);
  const written = random.chance(0.6) ? words.map(capitalised) : words;
  return insert(message, labelAlike('name', written.join(' '), FOREIGN), random);
}

/** What the tagger learns from: the sources' messages, and short, mixed and invented ones of the kinds that they lack. */
export function lessons({ tagged, guessed, foreign, chat }: Sources, lists: WordLists, random: Random): Message[] {
  const invented = Math.ceil(foreign.length / 10);
  const eastern = EASTERN.flatMap((variety) => {
    // The word model has seen the lists, so rare words and fresh spellings must stand in for unseen text.
    const flattened = new Map(Array.from(lists[variety], ([word, share]) => [word, share ** 0.7]));
    return inventMessages(variety, respelled(flattened, EASTERN_HABITS, 1, random), ARABIZI, invented, random);
  });
  const urdu = inventMessages('ur', lists.ur, FOREIGN, invented, random);
  const western = foreign.filter(isWestern);
  const mixed = [...guessed, ...eastern].map((message) =>
    mixMessages(message, random.pick(random.chance(0.8) && western.length > 0 ? western : chat), random),
  );
  const name = sampler(lists.name, random);
  const named = western.filter(() => random.chance(0.5)).map((message) => withName(message, name, random));
  const short = [...tagged, ...guessed, ...foreign].map((message) => excerpt(message, 1 + random.below(3), random));
  const made = [...eastern, ...urdu, ...mixed, ...named, ...short, ...chat].filter((message) =>
    standsAlone(message, lists),
  );
  return [...tagged, ...tagged, ...foreign, ...made.map((message) => recase(message, random))];
}
