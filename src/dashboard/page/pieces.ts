export interface Stretch {
  start: number;
  end: number;
}

export interface Piece extends Stretch {
  text: string;
  marked: boolean;
}

/** Cuts a stretch of text where marks begin and end. Marks may overlap and come in any order. */
export function cutAtMarks(text: string, marks: readonly Stretch[], within: Stretch): Piece[] {
  const edges = marks.flatMap(({ start, end }) => [start, end]).filter((at) => at > within.start && at < within.end);
  const cuts = [...new Set([within.start, ...edges, within.end])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index];
    return { start, end, text: text.slice(start, end), marked: marks.some((m) => m.start <= start && end <= m.end) };
  });
}

/** Words and the spaces between them, which together are the whole text. */
export function splitAtSpaces(text: string): (Stretch & { isWord: boolean })[] {
  return [...text.matchAll(/(\S+)|\s+/g)].map(({ index, 0: run, 1: word }) => ({
    start: index,
    end: index + run.length,
    isWord: word !== undefined,
  }));
}

/** Where a reading stands in the Arabic rendering: as a word of its own, or behind an article that was joined to it. */
export function findReading(normalized: string, arabic: string): Stretch[] {
  const escaped = arabic.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = new RegExp(`(?<!\\p{L})(?:\\p{L}?ال|لل)?${escaped}(?!\\p{L})`, 'gu');
  return [...normalized.matchAll(pattern)].map(({ index, 0: found }) => ({ start: index, end: index + found.length }));
}
