import { DIALECTS } from '../../pipeline/dialect.ts';
import { keyOf, letterCodes } from '../../pipeline/transliterate/arabic-letters.ts';
import { countLevel, ENDING_STEPS, ENDS_WORD, hasMarkedEnding } from '../../pipeline/transliterate/lexicon.ts';
import {
  DOUBLING,
  LEXICON_SOURCES,
  type LexiconModel,
  type LexiconSource,
} from '../../pipeline/transliterate/model.ts';
import type { Corpus } from '../corpus.ts';

const ENDINGS = ['plainEnding', 'markedEnding'] as const;
export const DOUBLINGS = ['undoubled', 'doubledLater', 'doubledSecond'] as const;
const TRAITS = [...ENDINGS, ...DOUBLINGS] as const;
const SHADDA = '\u0651';
/** Subtitles outnumber chat, so they count for less in how words end. */
const SUBTITLE_SHARE = 1 / 50;

/** Each key's count in each source, and over all sources by its last letter and by whether it has a shadda. */
export type WordCounts = Record<LexiconSource | (typeof TRAITS)[number], Map<string, number>>;

export function addCount(counts: Map<string, number>, word: string, count: number): void {
  const key = keyOf(word);
  if (key !== '') counts.set(key, (counts.get(key) ?? 0) + count);
}

function addEnding(counts: WordCounts, word: string, count: number): void {
  addCount(counts[ENDINGS[Number(hasMarkedEnding(word.replace(/\p{M}+$/u, '')))]], word, count);
}

function markedEndingSteps(counts: WordCounts, key: string): number {
  if (!key.endsWith('ه') && !key.endsWith('ي')) return 0;
  const [plain, marked] = ENDINGS.map((ending) => (counts[ending].get(key) ?? 0) + 0.25);
  return Math.round((ENDING_STEPS * marked) / (plain + marked));
}

/** Only a vowelled word shows whether it is doubled, and the article doubles a sun letter that the word itself does not. */
function addDoubling(counts: WordCounts, word: string): void {
  if (!/\p{M}/u.test(word) || keyOf(word).startsWith('ال')) return;
  const shadda = word.indexOf(SHADDA);
  if (shadda < 0) addCount(counts.undoubled, word, 1);
  else addCount(keyOf(word.slice(0, shadda)).length === 2 ? counts.doubledSecond : counts.doubledLater, word, 1);
}

function doublingOf(counts: WordCounts, key: string): number {
  const [undoubled, later, second] = DOUBLINGS.map((doubling) => counts[doubling].has(key));
  if (undoubled === (later || second)) return DOUBLING.unknown;
  if (undoubled) return DOUBLING.never;
  return later ? DOUBLING.always : DOUBLING.second;
}

export function noWordCounts(): WordCounts {
  return Object.fromEntries([...LEXICON_SOURCES, ...TRAITS].map((source) => [source, new Map()])) as WordCounts;
}

/** Every source but the labelled pairs, which differ from fold to fold. */
export function readWordCounts(corpus: Corpus): WordCounts {
  const counts = noWordCounts();
  for (const dialect of DIALECTS) {
    for (const [word, count] of corpus.counts(dialect)) {
      addCount(counts[dialect], word, count);
      addEnding(counts, word, dialect === 'msa' ? count * SUBTITLE_SHARE : count);
    }
  }
  const dictionaries = [
    ['lemmas.msa', 'lemma'],
    ['inflections.eg', 'form'],
    ['inflections.gulf', 'form'],
    ['pronunciations.lev', 'word'],
    ['pronunciations.unvowelled', 'word'],
  ];
  for (const [file, column] of dictionaries) {
    const words = corpus.rows(file, [column]).map((row) => row[column]);
    for (const key of new Set(words.map(keyOf))) addCount(counts.dictionary, key, 1);
    for (const word of words) {
      addEnding(counts, word, 1);
      addDoubling(counts, word);
    }
  }
  return counts;
}

export function allKeys(counts: WordCounts): string[] {
  return [...new Set(LEXICON_SOURCES.flatMap((source) => [...counts[source].keys()]))];
}

export function buildLexicon(counts: WordCounts): LexiconModel {
  const entries = allKeys(counts)
    .map((key) => ({ key, codes: String.fromCharCode(...letterCodes(key)) }))
    .sort((a, b) => (a.codes < b.codes ? -1 : 1));
  const letters = [0];
  const childCounts: number[] = [];
  const words: string[] = [];
  // Each node is the run of sorted entries that share its prefix.
  const nodes = [{ start: 0, end: entries.length, depth: 0 }];
  for (const [node, { start, end, depth }] of nodes.entries()) {
    let next = start;
    if (next < end && entries[next].codes.length === depth) {
      letters[node] |= ENDS_WORD;
      words.push(entries[next++].key);
    }
    const nodesBefore = nodes.length;
    while (next < end) {
      const first = next;
      const letter = entries[first].codes.charCodeAt(depth);
      while (next < end && entries[next].codes.charCodeAt(depth) === letter) next++;
      letters.push(letter);
      nodes.push({ start: first, end: next, depth: depth + 1 });
    }
    childCounts.push(nodes.length - nodesBefore);
  }
  const levels = {} as LexiconModel['levels'];
  const totals = {} as LexiconModel['totals'];
  for (const source of LEXICON_SOURCES) {
    levels[source] = Uint8Array.from(words, (key) => countLevel(counts[source].get(key) ?? 0));
    totals[source] = [...counts[source].values()].reduce((sum, count) => sum + count, 1);
  }
  return {
    letters: Uint8Array.from(letters),
    childCounts: Uint8Array.from(childCounts),
    levels,
    totals,
    markedEndings: Uint8Array.from(words, (key) => markedEndingSteps(counts, key)),
    doublings: Int8Array.from(words, (key) => doublingOf(counts, key)),
  };
}
