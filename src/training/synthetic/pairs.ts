import type { Dialect } from '../../pipeline/dialect.ts';
import { bareWord, isVowelled, readLetters } from '../../pipeline/phonetics/letters.ts';
import type { Phonetizer } from '../../pipeline/phonetics/phonetizer.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Corpus } from '../corpus.ts';
import type { Random } from '../random.ts';
import { sampler } from './sampler.ts';
import { sampleSpelling } from './writer.ts';

export interface SyntheticPair {
  latin: string;
  /** With no vowel marks. */
  arabic: string;
  /** How often the word occurs in the dialect's chat; 1 if only a dictionary has it. */
  weight: number;
}

interface Source {
  written: string;
  weight: number;
}

const CHAT_WORD = /^(?!.*(.)\1\1)(?!هه$)(?:[ء-غف-ي]{2,14}|[وعبل])$/;
const DICTIONARY_WORD = /^[ء-غف-\u0652]{2,}$/;
const DICTIONARY_SHARE = 0.2;
/** Words are drawn by this power of their count: common ones recur in several spellings, and rare ones still appear. */
const FLATTENING = 0.6;

function vowelledWords(corpus: Corpus, dialect: Dialect): string[] {
  if (dialect === 'lev') return corpus.rows('pronunciations.lev', ['word']).map(({ word }) => word);
  if (dialect === 'eg' || dialect === 'gulf')
    return corpus.rows(`inflections.${dialect}`, ['form']).map(({ form }) => form);
  return dialect === 'msa' ? corpus.rows('lemmas.msa', ['lemma']).map(({ lemma }) => lemma.replace(/-.*/, '')) : [];
}

/** Arabizi as the dialect's writers might spell its chat words and its dictionary's words. A word may come up again. */
export function syntheticPairs(
  corpus: Corpus,
  phonetizer: Phonetizer,
  dialect: Dialect,
  random: Random,
  count: number,
): SyntheticPair[] {
  const chat = [...corpus.counts(dialect)]
    .filter(([word]) => CHAT_WORD.test(word))
    .map(([written, weight]) => ({ written, weight }));
  const weights = new Map(chat.toReversed().map(({ written, weight }) => [foldArabic(written), weight]));
  const dictionary = [...new Set(vowelledWords(corpus, dialect))]
    .filter((written) => DICTIONARY_WORD.test(written) && isVowelled(readLetters(written)))
    .map((written) => ({ written, weight: weights.get(foldArabic(written)) ?? 1 }));
  const [drawChat, drawDictionary] = [chat, dictionary].map((sources) =>
    sampler<Source>(
      sources.map((source) => [source, source.weight ** FLATTENING]),
      random,
    ),
  );
  return Array.from({ length: chat.length > 0 ? count : 0 }, () => {
    const { written, weight } =
      dictionary.length > 0 && random.chance(DICTIONARY_SHARE) ? drawDictionary() : drawChat();
    const arabic = bareWord(readLetters(written));
    return { latin: sampleSpelling(phonetizer.sounds(written, dialect), dialect, random), arabic, weight };
  }).filter(({ latin }) => latin !== '');
}
