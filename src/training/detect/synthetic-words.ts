import { wordForm } from '../../pipeline/detect/word-form.ts';
import type { Dialect } from '../../pipeline/dialect.ts';
import type { Phonetizer } from '../../pipeline/phonetics/phonetizer.ts';
import type { Corpus } from '../corpus.ts';
import { Random } from '../random.ts';
import { syntheticPairs } from '../synthetic/pairs.ts';
import { addCount, type Tally } from './tally.ts';

const DRAWS_A_WORD = 15;

/** Spellings of the dialect's Arabic-script chat, as frequent as the words that they spell. */
export function syntheticWords(corpus: Corpus, phonetizer: Phonetizer, dialect: Dialect, limit: number): Tally {
  const count = Math.min(limit, DRAWS_A_WORD * corpus.counts(dialect).size);
  const pairs = syntheticPairs(corpus, phonetizer, dialect, new Random(count), count);
  const draws: Tally = new Map();
  for (const { arabic } of pairs) addCount(draws, arabic);
  const tally: Tally = new Map();
  for (const { latin, arabic, weight } of pairs) {
    const share = weight / (draws.get(arabic) ?? 1);
    for (const word of latin.split(/[ -]/)) addCount(tally, wordForm(word), share);
    // Many writers set the article apart.
    const [, article, noun] = arabic.startsWith('ال') ? (/^([aei]l)(.{3,})$/.exec(latin) ?? []) : [];
    if (noun) for (const word of [article, noun]) addCount(tally, wordForm(word), share);
  }
  return tally;
}
