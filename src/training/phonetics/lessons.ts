import { DIALECTS, type Dialect } from '../../pipeline/dialect.ts';
import { type Query, readingsIn } from '../../pipeline/phonetics/evidence.ts';
import { isSunLetter, isVowelled, readLetters } from '../../pipeline/phonetics/letters.ts';
import { type Lexicons, varietyOf } from '../../pipeline/phonetics/model.ts';
import { LABELS, labelOf } from '../../pipeline/phonetics/segment.ts';
import { applyWordRules } from '../../pipeline/phonetics/word-rules.ts';
import type { Random } from '../random.ts';
import type { Dictionaries } from './dictionaries.ts';
import type { Reading } from './readings.ts';

/** A word for a CRF to learn from. */
export interface Lesson extends Query {
  labels: string[];
  weight?: number;
  /** It is from the Standard dictionary, which must not be its evidence too. */
  isStandardEntry?: boolean;
}

const STANDARD_ENTRIES = 12_000;
const RULED_WORDS_OF_A_DIALECT = 2500;
/** A word's clitics often say nothing of its class. */
const CLASS_SHOWN = 0.4;
/** The CRF is asked for a spelling's likeliest reading, so the others count for less. */
const OTHER_READING_WEIGHT = 0.25;
const PARTICLES = ['', '', '', '', 'وَ', 'فَ', 'بِ', 'كَ', 'لِ'];
const NOUN_ENDINGS = ['', '', 'ُ', 'ِ', 'َ', 'ٌ', 'ٍ', 'ًا', 'َاتٌ', 'ُونَ', 'َيْنِ', 'ُهُ', 'ِهِ', 'ُهَا', 'ِي'];
const VERB_ENDINGS = ['', '', 'َ', 'ُ', 'ُوا', 'َتْ', 'ْتُ', 'ْنَا', 'َهُ'];

export function unvowelledLessons(dictionaries: Dictionaries, lexicons: Lexicons, random: Random): Lesson[] {
  const lessons = (readings: readonly Reading[], dialect: Dialect, isStandardEntry = false): Lesson[] => {
    const lexicon = lexicons[isStandardEntry ? 'standard' : varietyOf(dialect)];
    const distinct = new Map(readings.map((reading) => [[reading.word, ...reading.labels].join(), reading]));
    return Array.from(distinct.values(), ({ word, labels, wordClass }) => {
      const query: Query = {
        letters: readLetters(word),
        wordClass: random.chance(CLASS_SHOWN) ? wordClass : 'unknown',
        dialect,
      };
      const isLikeliest = readingsIn(lexicon, query)[0]?.labels.join() === labels.join();
      return { ...query, labels, weight: isLikeliest ? 1 : OTHER_READING_WEIGHT, isStandardEntry };
    });
  };
  return [
    ...DIALECTS.flatMap((dialect) => (dialect === 'dz' ? [] : lessons(dictionaries[dialect], dialect))),
    ...lessons(random.shuffled(dictionaries.standard).slice(0, STANDARD_ENTRIES), 'msa', true),
  ];
}

/** A dictionary word as running text has it, with particles, the article or an ending. */
function inRunningText({ written, word, wordClass }: Reading, random: Random): string {
  const isNoun = wordClass === 'noun';
  const hasArticle = isNoun && random.chance(0.4);
  const [sun, moon] = random.pick([
    ['ال$&ّ', 'الْ$&'],
    ['ال$&', 'ال$&'],
  ]);
  const stem = hasArticle ? written.replace(/^./, isSunLetter(word[0]) ? sun : moon) : written;
  const ending = /[اوىي]$/.test(word) ? '' : random.pick(isNoun ? NOUN_ENDINGS : VERB_ENDINGS);
  const inflected = ending && (!word.endsWith('ة') || ending.length === 1) ? stem.replace(/[َْ]$/, '') + ending : stem;
  return (random.pick(PARTICLES) + inflected).replace(/^لِال/, 'لِل');
}

/** Only Levantine has vowelled words with transcriptions. For the rest the rules make the corpus, as Harrat's did. */
export function vowelledLessons(dictionaries: Dictionaries, random: Random): Lesson[] {
  const lesson = (written: string, dialect: Dialect, transcribed?: string[]): Lesson[] => {
    const letters = readLetters(written);
    const labels = transcribed ?? applyWordRules(letters, dialect).map(labelOf);
    const known = labels.map((label) => (LABELS.includes(label) ? label : label.replace(/n$/, '')));
    return isVowelled(letters) ? [{ letters, wordClass: 'unknown', dialect, labels: known }] : [];
  };
  const ruled = (readings: readonly Reading[], dialect: Dialect, count: number): Lesson[] =>
    Array.from({ length: Math.min(count, readings.length) }, () =>
      inRunningText(random.pick(readings), random),
    ).flatMap((written) => lesson(written, dialect));
  const { standard, lev, eg, gulf } = dictionaries;
  const spoken = [...lev, ...eg, ...gulf].filter(({ written, word }) => written !== word);
  return [
    ...lev.flatMap(({ written, labels }) => lesson(written, 'lev', labels)),
    ...ruled(standard, 'msa', STANDARD_ENTRIES),
    ...DIALECTS.flatMap((dialect) => (dialect === 'msa' ? [] : ruled(spoken, dialect, RULED_WORDS_OF_A_DIALECT))),
  ];
}
