import { keyOf, letterCodes } from '../../pipeline/transliterate/arabic-letters.ts';
import { ArcTable } from '../../pipeline/transliterate/arc-table.ts';
import { bareLetters } from '../../pipeline/transliterate/latin-word.ts';
import {
  CONVENTIONS,
  type Convention,
  conventionOf,
  type NgramModel,
  type ProposerModel,
  type SpellingCounts,
} from '../../pipeline/transliterate/model.ts';
import type { AlignedPair } from './align.ts';
import { addCount, allKeys, buildLexicon, DOUBLINGS, type WordCounts } from './build-lexicon.ts';
import { estimateNgram } from './estimate-ngram.ts';
import { mergeRepeats, type Pair } from './pairs.ts';
import { trainNetwork } from './train-network.ts';
import type { TrainingSet } from './training-set.ts';

const ARC_ORDER = 4;
const LETTER_ORDER = 5;
/** What another convention's labelled pair counts for in an arc n-gram. */
const BORROWED_WEIGHT = 0.05;

/** Trains on every fold but `heldOut`; with none, on everything. */
export function trainProposer(
  set: TrainingSet,
  counts: WordCounts,
  letterNgram: NgramModel,
  heldOut?: number,
): ProposerModel {
  const pairs = set.pairs.filter(({ fold }) => fold !== heldOut);
  const aligned = mergeRepeats(set.aligned.filter(({ fold }) => fold !== heldOut));
  const unmet = set.pairs.filter(({ fold, origin }) => fold === heldOut && origin === 'synthetic');
  const arcNgrams = Object.fromEntries(
    CONVENTIONS.map((convention) => [convention, estimateArcNgram(aligned, convention)]),
  );
  return {
    arcs: set.arcs,
    network: trainNetwork(aligned, new ArcTable(set.arcs)),
    arcNgrams: arcNgrams as ProposerModel['arcNgrams'],
    letterNgram,
    lexicon: buildLexicon(withPairWords(asIfUnmet(counts, unmet), pairs)),
    spellings: { tn: countSpellings(pairs, 'tn'), ma: countSpellings(pairs, 'ma') },
  };
}

/** How Arabic words are built, letter by letter: it judges the readings that no lexicon holds. */
export function estimateLetterNgram(counts: WordCounts): NgramModel {
  const sequences = allKeys(counts).map((key) => ({ symbols: letterCodes(key).map((code) => code + 1), weight: 1 }));
  return estimateNgram(sequences, LETTER_ORDER, 5);
}

function estimateArcNgram(aligned: readonly AlignedPair[], convention: Convention): NgramModel {
  const sequences = aligned.flatMap(({ path, weight, dialect, origin }) => {
    if (conventionOf(dialect) === convention) return [{ symbols: path, weight }];
    return origin === 'labelled' ? [{ symbols: path, weight: weight * BORROWED_WEIGHT }] : [];
  });
  return estimateNgram(sequences, ARC_ORDER, 0.9);
}

function withPairWords(counts: WordCounts, pairs: readonly Pair[]): WordCounts {
  const tnPairs = new Map<string, number>();
  const maPairs = new Map<string, number>();
  for (const { arabic, dialect, origin } of pairs) {
    if (origin === 'labelled') addCount(dialect === 'tn' ? tnPairs : maPairs, arabic, 1);
  }
  return { ...counts, tnPairs, maPairs };
}

/** Synthetic words come from the lexicon, so held-out ones lose two sightings: the rare ones then look new. */
function asIfUnmet(counts: WordCounts, pairs: readonly Pair[]): WordCounts {
  const reduced = Object.fromEntries(
    Object.entries(counts).map(([source, words]) => [source, new Map(words)]),
  ) as WordCounts;
  for (const { arabic, dialect } of pairs) {
    const key = keyOf(arabic);
    const left = (counts[dialect].get(key) ?? 0) - 2;
    if (left >= 2) reduced[dialect].set(key, left);
    else reduced[dialect].delete(key);
    if (left < 0) for (const source of ['dictionary', ...DOUBLINGS] as const) reduced[source].delete(key);
  }
  return reduced;
}

function countSpellings(pairs: readonly Pair[], source: 'tn' | 'ma'): SpellingCounts {
  const met = new Map<string, Map<string, number>>();
  for (const { latin, arabic, dialect, origin } of pairs) {
    if (dialect !== source || origin !== 'labelled') continue;
    const readings = met.get(bareLetters(latin)) ?? new Map<string, number>();
    met.set(bareLetters(latin), readings.set(arabic, (readings.get(arabic) ?? 0) + 1));
  }
  const sorted = [...met].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(sorted.map(([letters, readings]) => [letters, mergeByKey(readings)]));
}

/** Readings with one key are one reading, in its commonest written form. */
function mergeByKey(readings: ReadonlyMap<string, number>): SpellingCounts[string] {
  const merged = new Map<string, [string, number]>();
  for (const [arabic, count] of [...readings].sort((a, b) => b[1] - a[1])) {
    const [written, before] = merged.get(keyOf(arabic)) ?? [arabic, 0];
    merged.set(keyOf(arabic), [written, before + count]);
  }
  return [...merged.values()];
}
