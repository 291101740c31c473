import type { Quantised } from '../../pipeline/transliterate/model.ts';

/** `finestStep` coarsens the scale, which zeroes the weights too small to matter and shrinks the file. */
export function quantise(weights: Float32Array, finestStep = 0): Quantised {
  const largest = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), Number.EPSILON);
  const scale = Math.max(largest / 127, finestStep);
  return { values: Int8Array.from(weights, (weight) => Math.round(weight / scale)), scale };
}
