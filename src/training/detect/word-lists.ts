import { EASTERN, VARIETIES, type Variety } from '../../pipeline/detect/varieties.ts';
import { wordForm } from '../../pipeline/detect/word-form.ts';
import type { Phonetizer } from '../../pipeline/phonetics/phonetizer.ts';
import type { Corpus } from '../corpus.ts';
import { Random } from '../random.ts';
import { loanwords } from './loanwords.ts';
import type { Message } from './messages.ts';
import { EASTERN_HABITS, HASTE, OTHER_PRONOUNS, respelled, URDU_HABITS, withoutAccents } from './respell.ts';
import { syntheticWords } from './synthetic-words.ts';
import { addCount, blendTallies, commonest, type Tally } from './tally.ts';
import { EASTERN_WORDS } from './vocabulary/eastern-arabizi.ts';
import { UNLISTED_LANGUAGES, URDU } from './vocabulary/other-languages.ts';

/** Words of each variety from elsewhere than its own messages: subtitles, dictionaries and synthetic spellings. */
export type WordLists = Record<Variety, Tally>;

const SUBTITLED = ['en', 'fr', 'de', 'es', 'id', 'it', 'tr'] as const;
const [EASTERN_DRAWS, ALGERIAN_DRAWS] = [60_000, 20_000];
const LATIN_WORD = /^[\p{Script=Latin}']+$/u;

function subtitleWords(corpus: Corpus, language: string): Tally {
  const tally: Tally = new Map();
  for (const [word, count] of corpus.counts(language)) {
    if (!LATIN_WORD.test(word)) continue;
    addCount(tally, wordForm(word), 0.7 * count);
    addCount(tally, wordForm(withoutAccents(word)), 0.3 * count);
  }
  return tally;
}

function dictionaryWords(corpus: Corpus, name: string): Tally {
  const words = corpus.rows(name, ['text']).flatMap(({ text }) => text.split(/[ -]/));
  return new Map(words.filter((word) => /[a-z]/i.test(word)).map((word) => [wordForm(word), 1]));
}

/** The words that, inside a sentence, have a capital more often than not. German gives one to every noun. */
function capitalisedWords(messages: readonly Message[]): Tally {
  const balance: Tally = new Map();
  for (const { variety, tokens } of messages) {
    for (const [position, { kind, plain }] of variety === 'de' ? [] : tokens.entries()) {
      if (kind !== 'latin' || tokens[position - 1]?.kind !== 'latin') continue;
      addCount(balance, wordForm(plain), /^[A-Z][a-z]{2,}$/.test(plain) ? 1 : -1);
    }
  }
  return new Map([...balance].filter(([, lead]) => lead > 0).map(([word, lead]) => [word, Math.sqrt(lead)]));
}

/** Words that several languages' subtitles share and that are rare in all of them are the names of characters. */
function subtitleNames(lists: WordLists): Tally {
  const everyday = new Set(SUBTITLED.flatMap((language) => [...commonest(lists[language], 1000).keys()]));
  const isName = (word: string): boolean =>
    !everyday.has(word) && SUBTITLED.filter((language) => lists[language].has(word)).length >= 4;
  return new Map([...lists.en.keys()].filter(isName).map((word) => [word, 1]));
}

function tunisianNames(corpus: Corpus): Tally {
  const names = corpus.messages('tn').flatMap((rows) => rows.filter(({ pos }) => pos === 'NOUN_PROP'));
  return new Map(names.filter(({ text }) => /^[A-Z][a-z]{3,}$/.test(text)).map(({ text }) => [wordForm(text), 1]));
}

/** Urdu has no corpus here. It is Hindi, spelled its own way, with many more words from Arabic. */
function urduWords(foreign: readonly Message[], english: Tally, loans: Tally, random: Random): Tally {
  const hindi: Tally = new Map();
  const common = commonest(english, 10_000);
  for (const { tokens } of foreign.filter(({ variety }) => variety === 'hi')) {
    for (const { kind, plain } of tokens) {
      const form = wordForm(plain);
      if (kind === 'latin' && !common.has(form)) addCount(hindi, form);
    }
  }
  const flattened = new Map(Array.from(hindi, ([word, count]) => [word, count ** 0.8]));
  return blendTallies([
    [respelled(flattened, URDU_HABITS, 3, random), 0.4],
    [respelled(URDU, URDU_HABITS, 8, random), 0.45],
    [loans, 0.15],
  ]);
}

export function readWordLists(corpus: Corpus, phonetizer: Phonetizer, foreign: readonly Message[]): WordLists {
  const random = new Random(2);
  const lists = Object.fromEntries(VARIETIES.map((variety) => [variety, new Map()])) as WordLists;
  for (const language of SUBTITLED) lists[language] = subtitleWords(corpus, language);
  for (const dialect of EASTERN) {
    const everyday = blendTallies(EASTERN_WORDS[dialect].map((words, index) => [words, 1 + index]));
    const careful = blendTallies([
      [syntheticWords(corpus, phonetizer, dialect, EASTERN_DRAWS), 0.7],
      [respelled(everyday, [OTHER_PRONOUNS, ...EASTERN_HABITS], 24, random), 0.3],
    ]);
    lists[dialect] = blendTallies([
      [careful, 0.75],
      [respelled(commonest(careful, 2000), HASTE, 6, random), 0.12],
      [respelled(commonest(careful, 15_000), HASTE, 1, random), 0.13],
    ]);
  }
  lists.dz = syntheticWords(corpus, phonetizer, 'dz', ALGERIAN_DRAWS);
  lists.ma = blendTallies([
    [dictionaryWords(corpus, 'words.ma'), 2],
    [dictionaryWords(corpus, 'words.ma-noisy'), 1],
  ]);
  lists.name = blendTallies([
    [capitalisedWords(foreign), 2],
    [subtitleNames(lists), 1],
    [tunisianNames(corpus), 0.4],
    [loanwords(corpus, ['noun_prop'], random), 0.5],
  ]);
  // People also go by `Habibi` and `Salam`, but the words are far commoner than the names.
  for (const words of Object.values(EASTERN_WORDS).flat()) {
    for (const word of words.keys()) if (word.length > 3) lists.name.delete(word);
  }
  lists.ur = urduWords(foreign, lists.en, loanwords(corpus, ['noun', 'adj', 'noun_prop'], random), random);
  lists.unlisted = blendTallies(UNLISTED_LANGUAGES.map((words) => [words, 1]));
  return lists;
}
