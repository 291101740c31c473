import type { Observation } from '../../pipeline/crf/model.ts';
import { SortedKeys } from '../../pipeline/crf/sorted-keys.ts';

export interface CrfExample {
  observations: readonly Observation[];
  /** The right label of each position, which the position must allow; -1 where it is not known. */
  labels: ArrayLike<number>;
  /** Default: 1. */
  weight?: number;
}

/** The pairs of a feature and a label that get a weight: entries `starts[f]` to `starts[f + 1]` are feature f's. */
export interface FeatureTable {
  features: Uint32Array;
  starts: Uint32Array;
  labels: Uint16Array;
}

/** The features met at least `minCount` times, each with the labels that it was met with. */
export function collectFeatures(examples: readonly CrfExample[], minCount: number): FeatureTable {
  let total = 0;
  for (const { observations } of examples) for (const { features } of observations) total += features.length;
  const met = new Uint32Array(total);
  let end = 0;
  for (const { observations } of examples) {
    for (const { features } of observations) {
      met.set(features, end);
      end += features.length;
    }
  }
  met.sort();
  const features = met.filter((feature, at) => feature !== met[at - 1] && feature === met[at + minCount - 1]);

  const keys = new SortedKeys(features);
  const labelsOf = Array.from(features, (): number[] => []);
  for (const { observations, labels } of examples) {
    for (const [position, observation] of observations.entries()) {
      const label = labels[position];
      for (let index = 0; label >= 0 && index < observation.features.length; index++) {
        const feature = keys.indexOf(observation.features[index]);
        if (feature >= 0 && !labelsOf[feature].includes(label)) labelsOf[feature].push(label);
      }
    }
  }
  const starts = new Uint32Array(features.length + 1);
  for (const [feature, labels] of labelsOf.entries()) starts[feature + 1] = starts[feature] + labels.length;
  return { features, starts, labels: Uint16Array.from(labelsOf.flat()) };
}
