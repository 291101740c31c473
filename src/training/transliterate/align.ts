import { ArcTable, NO_INSERTION } from '../../pipeline/transliterate/arc-table.ts';
import { bareLetters } from '../../pipeline/transliterate/latin-word.ts';
import { MOST_CHOICES } from '../../pipeline/transliterate/lattice.ts';
import type { Arc } from '../../pipeline/transliterate/model.ts';
import { allowedArcs } from './grapheme-table.ts';
import type { Pair } from './pairs.ts';

export interface AlignedPair extends Pair {
  /** The arcs of the pair's likeliest path, without `NO_INSERTION`. */
  path: number[];
}

const ROUNDS = 3;
const LEAST_USES = 3;

/** Aligns pairs by hard EM over the allowed arcs. Pairs that no well-formed path explains are left out. */
export function alignPairs(pairs: readonly Pair[]): { arcs: Arc[]; aligned: AlignedPair[] } {
  let arcs = allowedArcs();
  // The first guess favours plain letters over insertions and silent letters.
  let weights: number[] = arcs.map(({ latin, arabic }) => (latin === '' || arabic === '' ? -8 : -2));
  const sample = pairs.filter((_, index) => index % 2 === 0);
  for (let round = 0; round < ROUNDS; round++) {
    const uses = arcs.map(() => 0);
    for (const { path } of alignAll(sample, arcs, weights)) for (const arc of path) uses[arc]++;
    const total = uses.reduce((sum, count) => sum + count);
    const kept = (_: unknown, arc: number): boolean =>
      arc === NO_INSERTION || round < ROUNDS - 1 || uses[arc] >= LEAST_USES;
    weights = uses.map((count) => Math.log((count + 0.5) / total)).filter(kept);
    arcs = arcs.filter(kept);
  }
  return { arcs, aligned: alignAll(pairs, arcs, weights) };
}

function alignAll(pairs: readonly Pair[], arcs: readonly Arc[], weights: readonly number[]): AlignedPair[] {
  const table = new ArcTable(arcs);
  return pairs.flatMap((pair) => {
    const path = bestPath(table, weights, bareLetters(pair.latin), lettersToAlign(pair.arabic));
    return path ? [{ ...pair, path }] : [];
  });
}

function lettersToAlign(arabic: string): string {
  return arabic
    .replaceAll(' ', '')
    .replace(/[أإآٱ]/g, 'ا')
    .replace(/[ڭگڤ]/g, 'ڨ')
    .replace(/ى(?=.)/g, 'ي');
}

interface Step {
  weight: number;
  arc: number;
  lastWriter: number;
  previous?: Step;
}

const choices = new Int32Array(MOST_CHOICES);

/** Viterbi over the lattice's nodes (a gap, then a letter) crossed with positions in the Arabic word. */
function bestPath(table: ArcTable, weights: readonly number[], latin: string, arabic: string): number[] | undefined {
  const width = arabic.length + 1;
  const finalNode = 2 * latin.length + 1;
  const best = new Array<Step | undefined>((finalNode + 1) * width);
  const insertions = Int32Array.from(table.insertions);
  best[0] = { weight: 0, arc: NO_INSERTION, lastWriter: NO_INSERTION };
  for (let node = 0; node < finalNode; node++) {
    const isGap = node % 2 === 0;
    const count = isGap ? insertions.length : table.arcsAt(latin, node >> 1, choices);
    for (let written = 0; written < width; written++) {
      const from = best[node * width + written];
      if (!from) continue;
      for (let choice = 0; choice < count; choice++) {
        const arc = isGap ? insertions[choice] : choices[choice];
        if (!arabic.startsWith(table.written[arc], written) || !table.follows[from.lastWriter * table.size + arc])
          continue;
        const target = isGap ? node + 1 : node - 1 + 2 * table.arcs[arc].latin.length;
        if (table.endsWord[arc] && target < finalNode - 1) continue;
        const cell = target * width + written + table.written[arc].length;
        const weight = from.weight + (arc === NO_INSERTION ? 0 : weights[arc]);
        // Ties go to the earlier path, whatever the rounding, so that like pairs align alike.
        if (weight <= (best[cell]?.weight ?? Number.NEGATIVE_INFINITY) + 1e-9) continue;
        best[cell] = { weight, arc, lastWriter: table.arcs[arc].arabic === '' ? from.lastWriter : arc, previous: from };
      }
    }
  }
  const path: number[] = [];
  for (let step = best.at(-1); step; step = step.previous) if (step.arc !== NO_INSERTION) path.push(step.arc);
  return path.length > 0 ? path.reverse() : undefined;
}
