import { UNLISTED_ARABIC } from '../../pipeline/detect/dialect-chooser.ts';
import type { ScoreTableModel } from '../../pipeline/detect/model.ts';
import { WORD_STEP } from '../../pipeline/detect/score-table.ts';
import { wordKey } from '../../pipeline/detect/word-form.ts';
import { DIALECTS } from '../../pipeline/dialect.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Corpus } from '../corpus.ts';
import { packScores } from './pack-scores.ts';
import { addCount, commonest, type Tally, totalOf } from './tally.ts';

/** The same number for each dialect, or the one with the largest corpus would win every rare word. */
const WORDS = 4000;

/** How much likelier each dialect makes its common Arabic-script words than a word that it does not list. */
export function estimateDialects(corpus: Corpus): ScoreTableModel {
  const columns = DIALECTS.map((dialect) => {
    const tally: Tally = new Map();
    for (const [word, count] of corpus.counts(dialect)) addCount(tally, foldArabic(word), count);
    const common = commonest(tally, WORDS);
    const floor = totalOf(common) * Math.exp(UNLISTED_ARABIC);
    return new Map(Array.from(common, ([word, count]) => [wordKey(word), Math.log(1 + count / floor)]));
  });
  return packScores(columns, WORD_STEP);
}
