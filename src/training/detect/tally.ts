/** Words with their counts or their shares. */
export type Tally = Map<string, number>;

export function addCount(tally: Tally, word: string, count = 1): void {
  tally.set(word, (tally.get(word) ?? 0) + count);
}

export function totalOf(tally: Tally): number {
  let total = 0;
  for (const count of tally.values()) total += count;
  return total;
}

export function commonest(tally: Tally, limit: number): Tally {
  return new Map([...tally].sort((first, second) => second[1] - first[1]).slice(0, limit));
}

/** Shares that sum to 1, to which each tally that is not empty gives in proportion to its weight. */
export function blendTallies(parts: readonly (readonly [Tally, number])[]): Tally {
  const present = parts.filter(([tally]) => tally.size > 0);
  const weights = present.reduce((sum, [, weight]) => sum + weight, 0);
  const shares: Tally = new Map();
  for (const [tally, weight] of present) {
    const scale = weight / weights / totalOf(tally);
    for (const [word, count] of tally) addCount(shares, word, count * scale);
  }
  return shares;
}
