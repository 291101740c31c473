import { FOREIGN } from '../../pipeline/detect/features.ts';
import type { Random } from '../random.ts';
import { sampler } from '../synthetic/sampler.ts';
import { labelAlike, type Message } from './messages.ts';
import type { Tally } from './tally.ts';
import { INTERNET_SLANG } from './vocabulary/internet.ts';

const KEY_ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const UNITS = 'k k k m s x v p h g gb mb ms min mins sec hp fps am pm st nd rd th d yo kg km'.split(' ');
const LENGTHS = [1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 7];

function neighbouringKey(letter: string, random: Random): string {
  const row = KEY_ROWS.find((keys) => keys.includes(letter));
  return row?.[row.indexOf(letter) + random.pick([-1, 1])] ?? letter;
}

function mistype(word: string, random: Random): string {
  const at = random.below(word.length);
  const [before, letter, next, after] = [word.slice(0, at), word[at], word[at + 1] ?? '', word.slice(at + 2)];
  const near = neighbouringKey(letter, random);
  return before + random.pick([next + letter, next, near + next, letter + near + next, letter + letter + next]) + after;
}

/** The ways in which a hurried player's word leaves the dictionary, each with how often it does. */
function wordMakers(english: () => string, name: () => string, random: Random): [() => string, number][] {
  const slang = sampler(INTERNET_SLANG, random);
  const known = (): string => (random.chance(0.5) ? slang() : english());
  const several = (least: number, most: number, part: () => string): string =>
    Array.from({ length: least + random.below(most - least + 1) }, part).join('');
  const number = (): number => 1 + random.below(random.pick([9, 9, 30, 999]));
  const laugh = (): string => random.pick(['', '', 'a', 'bw', 'mu']) + random.pick(['ha', 'ha', 'he', 'ja']).repeat(4);
  const initials = (): string => several(2, 3, () => english()[0]);
  const mashedKeys = (): string => several(3, 9, () => random.pick([...KEY_ROWS[random.pick([0, 1, 1, 1, 1, 2])]]));
  return [
    [english, 42],
    [slang, 30],
    [name, 9],
    [() => mistype(known(), random), 6],
    [initials, 4],
    [() => known() + known(), 1.5],
    [() => slang().repeat(2 + random.below(3)), 1],
    [() => english().replace(/(?<=.)[aeiou]/g, ''), 1],
    [() => known().replace(/.$/, (last) => last.repeat(2 + random.below(4))), 1],
    [() => mistype(laugh(), random), 1],
    [mashedKeys, 1],
    [() => number() + random.pick(UNITS), 1],
    [() => random.pick([english()[0], known(), name()]) + number(), 0.7],
    [() => number() + english(), 0.2],
  ];
}

/** Short, careless messages as players type them: English, slang, nicknames, typos and mashed keys. */
export function gameChat(english: Tally, names: Tally, count: number, random: Random): Message[] {
  const makers = wordMakers(sampler(english, random), sampler(names, random), random);
  const drawMaker = sampler(makers, random);
  return Array.from({ length: count }, () => {
    const text = Array.from({ length: random.pick(LENGTHS) }, () => drawMaker()()).join(' ');
    return labelAlike('chat', text, FOREIGN);
  });
}
