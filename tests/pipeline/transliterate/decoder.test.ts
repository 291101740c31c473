import { expect, it } from 'vitest';
import { ArcTable } from '../../../src/pipeline/transliterate/arc-table.ts';
import { Decoder } from '../../../src/pipeline/transliterate/decoder.ts';
import { Lattice } from '../../../src/pipeline/transliterate/lattice.ts';
import { Lexicon } from '../../../src/pipeline/transliterate/lexicon.ts';
import { LEXICON_SOURCES } from '../../../src/pipeline/transliterate/model.ts';
import { NgramAutomaton } from '../../../src/pipeline/transliterate/ngram-automaton.ts';
import { buildLexicon, noWordCounts } from '../../../src/training/transliterate/build-lexicon.ts';
import { estimateNgram } from '../../../src/training/transliterate/estimate-ngram.ts';

// The arcs and weights that Karmani gives for her example, `tounes`.
const WEIGHTED_ARCS = [
  ['', '', 1],
  ['t', 'ت', 0.864],
  ['t', 'ط', 0.135],
  ['o', 'ا', 0.038],
  ['o', '\u064f', 0.961],
  ['u', 'و', 0.984],
  ['u', '\u064f', 0.015],
  ['ou', 'و', 0.5],
  ['n', 'ن', 1],
  ['e', '\u0650', 0.543],
  ['e', 'ا', 0.245],
  ['e', 'ة', 0.1],
  ['s', 'س', 0.516],
  ['s', 'ص', 0.467],
];

function decode(word, { known = [], wellFormed = true, limit = 32 } = {}) {
  const table = new ArcTable(
    WEIGHTED_ARCS.map(([latin, arabic]) => ({ latin, arabic })),
    wellFormed,
  );
  const lattice = new Lattice(table, {
    lookAt() {},
    weigh(arcs, count, logProbabilities) {
      for (let choice = 0; choice < count; choice++)
        logProbabilities[choice] = Math.log(WEIGHTED_ARCS[arcs[choice]][2]);
    },
  });
  const counts = noWordCounts();
  for (const source of LEXICON_SOURCES) counts[source] = new Map(known.map((key) => [key, 5]));
  const decoder = new Decoder(table, new Lexicon(buildLexicon(counts)));
  const ngram = new NgramAutomaton(estimateNgram([{ symbols: [1], weight: 1 }], 2, 1));
  lattice.build(word, 0);
  return decoder.decode(lattice, ngram, { beam: 32, margin: 30, historyShare: 0, knownBonus: 4, countBonus: 0 }, limit);
}

it('weighs a path as the product of its arcs, and keeps the best path to each output', () => {
  const paths = decode('tounes');
  expect(paths[0].arabic).toBe('تونس');
  expect(Math.exp(paths[0].latticeWeight)).toBeCloseTo(0.864 * 0.961 * 0.984 * 0.543 * 0.516);
  expect(new Set(paths.map(({ arabic }) => arabic)).size).toBe(paths.length);
  expect(paths.map(({ score }) => score)).toEqual(paths.map(({ score }) => score).sort((a, b) => b - a));
});

it('prunes the paths that break a rule', () => {
  const outputs = (options) => decode('nes', options).map(({ arabic }) => arabic);
  expect(outputs({ wellFormed: false })).toContain('نةس');
  expect(outputs({})).toEqual(['نس', 'نص', 'ناس', 'ناص']);
});

it('lifts a word that the lexicon knows', () => {
  expect(decode('nes', { known: ['ناس'] })[0].arabic).toBe('ناس');
});

it('searches a word with billions of paths', () => {
  expect(decode('tes'.repeat(10), { limit: 3 }).map(({ arabic }) => arabic)[0]).toBe('تس'.repeat(10));
});
