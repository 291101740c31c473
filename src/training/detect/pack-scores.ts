import type { ScoreTableModel } from '../../pipeline/detect/model.ts';

const COLUMNS = 32;

/** Packs each column's scores by hash into one table, in multiples of `step`. */
export function packScores(columns: readonly ReadonlyMap<number, number>[], step: number): ScoreTableModel {
  // Hash, column and score share one number, so that a native sort orders them.
  const cells = new Float64Array(columns.reduce((sum, { size }) => sum + size, 0));
  let end = 0;
  for (const [column, scores] of columns.entries()) {
    for (const [key, score] of scores) {
      const steps = Math.max(-128, Math.min(127, Math.round(score / step)));
      cells[end++] = ((key >>> 0) * COLUMNS + column) * 256 + steps + 128;
    }
  }
  cells.sort();
  const [gaps, sizes]: number[][] = [[], []];
  let previous: number | undefined;
  for (const cell of cells) {
    const key = Math.floor(cell / (COLUMNS * 256));
    if (key === previous) {
      sizes[sizes.length - 1]++;
      continue;
    }
    gaps.push(key - (previous ?? 0));
    sizes.push(1);
    previous = key;
  }
  return {
    gaps: Uint32Array.from(gaps),
    sizes: Uint8Array.from(sizes),
    columns: Uint8Array.from(cells, (cell) => Math.floor(cell / 256) % COLUMNS),
    scores: Int8Array.from(cells, (cell) => (cell % 256) - 128),
  };
}
