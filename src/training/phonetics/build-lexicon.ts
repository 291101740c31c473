import { toPattern, wordKey } from '../../pipeline/phonetics/lexicon.ts';
import type { LexiconModel } from '../../pipeline/phonetics/model.ts';
import type { Reading } from './readings.ts';

type Preference = (reading: Reading) => number;

function countBy(readings: readonly Reading[], name: (reading: Reading) => string): (reading: Reading) => number {
  const counts = new Map<string, number>();
  for (const reading of readings) counts.set(name(reading), (counts.get(name(reading)) ?? 0) + 1);
  return (reading) => counts.get(name(reading)) ?? 0;
}

const patternOf = ({ labels }: Reading): string => toPattern(labels);
const identityOf = (reading: Reading): string => reading.word + patternOf(reading);

/** Dictionaries list a doubled verb beside most plain words, though running text has far fewer. */
const DOUBLED_DISCOUNT = 0.1;

/** Prefers the reading that is met most often, then the commonest pattern. */
export function commonestReading(readings: readonly Reading[]): Preference {
  const [repeats, patternCount] = [countBy(readings, identityOf), countBy(readings, patternOf)];
  return (reading) => {
    const isDoubled = reading.labels.slice(0, -1).some((label) => label.startsWith('CC'));
    return repeats(reading) ** 4 * Math.sqrt(patternCount(reading)) * (isDoubled ? DOUBLED_DISCOUNT : 1);
  };
}

/** Prefers the patterns that `reference` most often agrees with, where it lists the same word. */
export function mostConfirmedReading(readings: readonly Reading[], reference: readonly Reading[]): Preference {
  const [words, identities] = [new Set(reference.map(({ word }) => word)), new Set(reference.map(identityOf))];
  const shared = readings.filter(({ word }) => words.has(word));
  const offered = countBy(shared, patternOf);
  const confirmed = countBy(
    shared.filter((reading) => identities.has(identityOf(reading))),
    patternOf,
  );
  const repeats = countBy(readings, identityOf);
  return (reading) => ((confirmed(reading) + 1) / (offered(reading) + 3)) * repeats(reading) ** 0.25;
}

export function buildLexicon(readings: readonly Reading[], preference: Preference): LexiconModel {
  const best = new Map<number, Reading>();
  for (const reading of readings) {
    const rival = best.get(wordKey(reading.word));
    if (!rival || preference(reading) > preference(rival)) best.set(wordKey(reading.word), reading);
  }
  const entries = [...best].sort(([a], [b]) => a - b);
  const patterns = [...new Set(entries.map(([, reading]) => patternOf(reading)))].sort();
  const indexOfPattern = new Map(patterns.map((pattern, index) => [pattern, index]));
  return {
    keys: Uint32Array.from(entries, ([key]) => key),
    patternOfKey: Uint16Array.from(entries, ([, reading]) => indexOfPattern.get(patternOf(reading)) ?? 0),
    patterns,
  };
}
