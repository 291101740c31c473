export interface BenchOptions {
  data?: string;
  quick: boolean;
}

export interface Measurement {
  name: string;
  value: number;
  unit: string;
  atLeast?: number;
  atMost?: number;
}

/** The default export of a `bench/<name>.bench.ts`. */
export type Benchmark = (options: BenchOptions) => AsyncIterable<Measurement> | Iterable<Measurement>;

/** By nearest rank; `share` is from 0 to 1. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((first, second) => first - second)[Math.max(0, Math.ceil(share * values.length) - 1)];
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}
