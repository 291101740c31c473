import { Corpus } from '../../src/training/corpus.ts';
import { Random } from '../../src/training/random.ts';

export interface Messages {
  /** Shuffled, the same way each time. */
  all: string[];
  arabizi: string[];
  english: string[];
}

const ENGLISH_SOURCES = ['ubuntu-irc', 'conda'];
const BUILT_IN_COUNT = 2000;

const ARABIZI = [
  'chkoun bech yal3ab m3ana ellila ba3d el 3cha',
  'wallah ma fhemt chay mel 7keya hedhi lkol',
  'fin ghadi nmchiw ghedda f sba7 a drari',
  'rani 3ayan bezzaf lyoum ma n9derch nji',
  'ana mesh 3aref a3mel eh fel mawdou3 da',
  'shu ra2yak nro7 3al sou2 bokra ba3d el dohr',
];
const ENGLISH = [
  'is anyone up for another round after dinner tonight',
  'the new patch broke my settings again and I cannot log in',
  'thanks for the help yesterday that really fixed it',
  'we should probably move this to the other channel',
];

/** Enough to exercise the code. Their few words stay cached, so they flatter it. */
function builtInMessages(random: Random): Messages {
  const vary = (texts: string[]): string[] =>
    Array.from({ length: BUILT_IN_COUNT }, () => random.shuffled(random.pick(texts).split(' ')).join(' '));
  const [arabizi, english] = [vary(ARABIZI), vary(ENGLISH)];
  console.log('  With no --data, these figures are for a few built-in messages, and are higher than real chat gives.');
  return { all: random.shuffled([...arabizi, ...english]), arabizi, english };
}

export function readMessages(folder: string | undefined): Messages {
  const random = new Random(1);
  if (folder === undefined) return builtInMessages(random);
  const rows = random.shuffled(new Corpus(folder).rows('messages', ['source', 'label', 'text']));
  return {
    all: rows.map(({ text }) => text),
    arabizi: rows.filter(({ label }) => label === 'arabizi').map(({ text }) => text),
    english: rows.filter(({ source }) => ENGLISH_SOURCES.includes(source)).map(({ text }) => text),
  };
}
