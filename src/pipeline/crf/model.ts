/** A linear-chain conditional random field. A feature has weights only for the labels that it was seen with. */
export interface CrfModel {
  labelCount: number;
  /** Square, from row to column, with a last row and column for the ends of the sequence. */
  transitions: Float32Array;
  /** The features' hashes, ascending. */
  features: Uint32Array;
  /** How many entries of `labels` and `weights` each feature has. */
  weightCounts: Uint16Array;
  labels: Uint16Array;
  weights: Float32Array;
}

/** What is known of one position in a sequence. */
export interface Observation {
  /** 32-bit hashes, signed or not. */
  features: ArrayLike<number>;
  /** The strengths of the first features; the rest count 1. */
  values?: ArrayLike<number>;
  /** The labels that can stand here, at least one. Default: all. */
  allowed?: readonly number[];
}
