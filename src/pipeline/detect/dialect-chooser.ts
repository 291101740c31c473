import { DIALECTS, type Dialect, isMaghrebi } from '../dialect.ts';
import { foldArabic } from '../text/fold-arabic.ts';
import type { Evidence } from './evidence.ts';
import type { ScoreTableModel } from './model.ts';
import { ScoreTable, WORD_STEP } from './score-table.ts';
import { wordKey } from './word-form.ts';

/** Log priors when the server names no dialect. */
const USUAL: Record<Dialect, number> = { tn: 0.9, dz: -0.3, ma: -0.3, eg: 0, lev: 0, gulf: -1.5, msa: 0 };
/** What the server's dialect adds to itself, and to the dialects that share its digits. */
const [OWN_PRIOR, REGION_PRIOR] = [3, 3];
/** Writers borrow words from their neighbours, and some from afar. */
const [FROM_REGION, FROM_ANYWHERE] = [0.4, 0.005];
const MAGHREBI = DIALECTS.map(isMaghrebi);
/** The score of an Arabic-script word in a dialect that does not list it. */
export const UNLISTED_ARABIC: number = Math.log(2e-5);

/** Standard Arabic has no Arabizi of its own, and is spelled as in the east. */
function logLikelihood(words: readonly Evidence[], column: number): number {
  let total = 0;
  let product = 1;
  for (const { inDialect, maghrebi, eastern } of words) {
    const region = MAGHREBI[column] ? maghrebi : eastern;
    const own = column < inDialect.length ? inDialect[column] : region;
    product *= (own + FROM_REGION * region) / (maghrebi + eastern) + FROM_ANYWHERE;
    if (product > 1e-100 && product < 1e100) continue;
    total += Math.log(product);
    product = 1;
  }
  return total + Math.log(product);
}

export class DialectChooser {
  readonly #arabic: ScoreTable;
  readonly #totals = new Int32Array(DIALECTS.length);

  constructor(arabic: ScoreTableModel) {
    this.#arabic = new ScoreTable(arabic);
  }

  /** The dialect that makes the words likeliest. Nobody writes Standard Arabic in Arabizi unless the server says so. */
  choose(arabizi: readonly Evidence[], arabic: readonly string[], prior?: Dialect): Dialect {
    if (arabizi.length + arabic.length === 0) return prior ?? 'tn';
    const totals = this.#totals.fill(0);
    for (const word of arabic) this.#arabic.addTo(totals, wordKey(foldArabic(word)));
    const scores = DIALECTS.map((dialect, column) => {
      if (!prior) return totals[column] * WORD_STEP + USUAL[dialect];
      const sharesRegion = MAGHREBI[column] === isMaghrebi(prior);
      return totals[column] * WORD_STEP + (dialect === prior ? OWN_PRIOR : 0) + (sharesRegion ? REGION_PRIOR : 0);
    });
    for (let column = 0; column < DIALECTS.length; column++) scores[column] += logLikelihood(arabizi, column);
    if (arabizi.length > 0 && prior !== 'msa') scores[DIALECTS.indexOf('msa')] = -Infinity;
    return DIALECTS[scores.indexOf(Math.max(...scores))];
  }
}
