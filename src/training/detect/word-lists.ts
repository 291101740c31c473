import { EASTERN, type Variety } from '../../pipeline/detect/varieties.ts';
import { wordForm } from '../../pipeline/detect/word-form.ts';
import type { Phonetizer } from '../../pipeline/phonetics/phonetizer.ts';
import type { Corpus } from '../corpus.ts';
import { Random } from '../random.ts';
import { syntheticPairs } from '../synthetic/pairs.ts';
import { addCount, blendTallies, type Tally } from './tally.ts';

/** Words of each variety that come from no message: subtitles, dictionaries and synthetic spellings. */
export type WordLists = Partial<Record<Variety, Tally>>;

const SUBTITLED = ['en', 'fr', 'de', 'es', 'id', 'it', 'tr'] as const;
const LATIN_WORD = /^[\p{Script=Latin}']+$/u;
const SPELLINGS = { eastern: 60_000, algerian: 20_000 };

export function withoutAccents(word: string): string {
  return word.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ı', 'i').replaceAll('ħ', 'h');
}

function subtitleWords(corpus: Corpus, language: string): Tally {
  const tally: Tally = new Map();
  for (const [word, count] of corpus.counts(language)) {
    if (!LATIN_WORD.test(word)) continue;
    addCount(tally, wordForm(word), 0.7 * count);
    addCount(tally, wordForm(withoutAccents(word)), 0.3 * count);
  }
  return tally;
}

/** Spellings of the dialect's Arabic-script chat, as frequent as the words that they spell. */
function syntheticWords(corpus: Corpus, phonetizer: Phonetizer, dialect: 'dz' | 'eg' | 'lev' | 'gulf'): Tally {
  const count = dialect === 'dz' ? SPELLINGS.algerian : SPELLINGS.eastern;
  const pairs = syntheticPairs(corpus, phonetizer, dialect, new Random(count), count);
  const draws: Tally = new Map();
  for (const { arabic } of pairs) addCount(draws, arabic);
  const tally: Tally = new Map();
  for (const { latin, arabic, weight } of pairs) {
    const share = weight / (draws.get(arabic) ?? 1);
    for (const word of latin.split(/[ -]/)) addCount(tally, wordForm(word), share);
    // Half of the east's writers set the article apart.
    const [, article, noun] = arabic.startsWith('ال') ? (/^([aei]l)(.{3,})$/.exec(latin) ?? []) : [];
    if (noun) for (const word of [article, noun]) addCount(tally, wordForm(word), share);
  }
  return tally;
}

function dictionaryWords(corpus: Corpus, name: string): Tally {
  const words = corpus.rows(name, ['text']).flatMap(({ text }) => text.split(/[ -]/));
  return new Map(words.filter((word) => /[a-z]/i.test(word)).map((word) => [wordForm(word), 1]));
}

export function readWordLists(corpus: Corpus, phonetizer: Phonetizer): WordLists {
  const lists: WordLists = {};
  for (const language of SUBTITLED) lists[language] = subtitleWords(corpus, language);
  for (const dialect of ['dz', ...EASTERN] as const) lists[dialect] = syntheticWords(corpus, phonetizer, dialect);
  lists.ma = blendTallies([
    [dictionaryWords(corpus, 'words.ma'), 2],
    [dictionaryWords(corpus, 'words.ma-noisy'), 1],
  ]);
  return lists;
}
