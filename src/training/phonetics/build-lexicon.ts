import type { Dialect } from '../../pipeline/dialect.ts';
import { toPattern, wordKey } from '../../pipeline/phonetics/lexicon.ts';
import type { LexiconModel, Lexicons } from '../../pipeline/phonetics/model.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Dictionaries } from './dictionaries.ts';
import type { Frequencies } from './frequencies.ts';
import type { Reading } from './readings.ts';

type Score = (reading: Reading) => number;

const DERIVED_DISCOUNT = 0.05;
const MOST_READINGS = 4;

function countBy(readings: readonly Reading[], name: (reading: Reading) => string): Score {
  const counts = new Map<string, number>();
  for (const key of readings.map(name)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (reading) => counts.get(name(reading)) ?? 0;
}

const labelsOf = ({ labels }: Reading): string => labels.join();
const identityOf = (reading: Reading): string => foldArabic(reading.word) + labelsOf(reading);

/** Prefers the reading that is met most often, here and in the other dictionaries, and then the commonest pattern. */
function attestation(own: readonly Reading[], anywhere: Score): Score {
  const [repeats, patternCount] = [countBy(own, identityOf), countBy(own, labelsOf)];
  return (reading) => (repeats(reading) * anywhere(reading)) ** 1.5 * patternCount(reading) ** 0.2;
}

/** A verb with a doubled middle, or a Standard imperfect in yu-. */
function isDerivedVerb({ word, labels, wordClass }: Reading): boolean {
  const isDoubled = labels.slice(0, -1).some((label) => label.startsWith('CC'));
  return wordClass === 'verb' && (isDoubled || (word[0] === 'ي' && labels[0] === 'Cu' && labels.at(-2) !== 'Cu'));
}

/** Dictionaries list a derived verb beside most plain ones. Chat writes the two alike, and nearly always means the plain. */
function derivationDiscount(readings: readonly Reading[]): Score {
  const plain = readings.filter((reading) => reading.wordClass === 'verb' && !isDerivedVerb(reading));
  const spellings = new Set(plain.map(({ word }) => foldArabic(word)));
  const hasPlainTwin = ({ word, lemma = word }: Reading): boolean =>
    spellings.has(foldArabic(word)) || spellings.has(foldArabic(lemma));
  return (reading) => (isDerivedVerb(reading) && hasPlainTwin(reading) ? DERIVED_DISCOUNT : 1);
}

/** Prefers the patterns that `reference` most often agrees with, where it lists the same word. */
function confirmation(own: readonly Reading[], reference: readonly Reading[]): Score {
  const [words, identities] = [new Set(reference.map(({ word }) => word)), new Set(reference.map(identityOf))];
  const shared = own.filter(({ word }) => words.has(word));
  const offered = countBy(shared, labelsOf);
  const confirmed = countBy(
    shared.filter((reading) => identities.has(identityOf(reading))),
    labelsOf,
  );
  const repeats = countBy(own, identityOf);
  return (reading) => ((confirmed(reading) + 1) / (offered(reading) + 3)) ** 3 * repeats(reading);
}

function buildLexicon(readings: readonly Reading[], frequency: Score, preference: Score): LexiconModel {
  const distinct = new Map(readings.map((reading) => [identityOf(reading) + reading.wordClass, reading]));
  const entries = Array.from(distinct.values(), (reading) => {
    const uses = 1 + frequency(reading);
    return { key: wordKey(reading.word), pattern: toPattern(reading), uses, score: uses * preference(reading) };
  })
    .sort((a, b) => a.key - b.key || b.score - a.score)
    .filter(({ key }, at, sorted) => sorted[at - MOST_READINGS]?.key !== key);
  const patterns = [...new Set(entries.map(({ pattern }) => pattern))].sort();
  const indexOfPattern = new Map(patterns.map((pattern, index) => [pattern, index]));
  return {
    keys: Uint32Array.from(entries, ({ key }) => key),
    patternOfKey: Uint16Array.from(entries, ({ pattern }) => indexOfPattern.get(pattern) ?? 0),
    commonness: Uint8Array.from(entries, ({ uses }) => Math.round(Math.log(uses))),
    patterns,
  };
}

export function buildLexicons(dictionaries: Dictionaries, frequencies: Frequencies): Lexicons {
  const { standard, msa, lev, eg, gulf } = dictionaries;
  const anywhere = countBy([...standard, ...msa, ...lev, ...eg, ...gulf], identityOf);
  const spokenDiscount = derivationDiscount([...lev, ...eg, ...gulf]);
  const standardDiscount = derivationDiscount(standard);
  const frequency = (dialect: Dialect): Score => {
    const discount = dialect === 'msa' ? standardDiscount : spokenDiscount;
    return (reading) => frequencies.of(reading, dialect) * discount(reading);
  };
  const lexicon = (variety: Exclude<keyof Lexicons, 'standard'>): LexiconModel =>
    buildLexicon(
      dictionaries[variety],
      frequency(variety),
      attestation(dictionaries[variety], (reading) => Math.max(1, anywhere(reading))),
    );
  return {
    standard: buildLexicon(standard, frequency('msa'), confirmation(standard, msa)),
    msa: lexicon('msa'),
    lev: lexicon('lev'),
    eg: lexicon('eg'),
    gulf: lexicon('gulf'),
    tn: lexicon('tn'),
    ma: lexicon('ma'),
  };
}
