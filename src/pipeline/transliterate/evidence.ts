import { DIALECTS, type Dialect } from '../dialect.ts';
import { hashText, mix } from '../hash.ts';
import { letterCodeAt } from './arabic-letters.ts';
import { hostWords } from './clitics.ts';
import { findCompound } from './compounds.ts';
import { bareLetters } from './latin-word.ts';
import { type Lexicon, OFF_TRIE } from './lexicon.ts';
import { CONVENTIONS, conventionOf, DOUBLING, type NgramModel } from './model.ts';
import { BOUNDARY, NgramAutomaton } from './ngram-automaton.ts';
import type { Proposal } from './proposer.ts';

/** The analyser's part in validation: 0 unless the word is affixes on a known stem. */
export interface StemValidator {
  plausibility(folded: string, dialect: Dialect): number;
}

/** What the reranker knows of one reading. */
export interface Evidence {
  /** The index in `CONVENTIONS`. */
  convention: number;
  measures: number[];
  /** Slots of the sparse weights. */
  traits: number[];
}

export const MEASURE_COUNT = 40;
export const TRAIT_SLOTS: number = 1 << 18;

const DOUBLED_CONSONANT = /([^aeiou])\1|([cskgd]h)\2/;
/** A doubled letter follows a vowel, so a writer who types vowels does not begin كذّاب as `kdhab`. */
const OPENING_CLUSTER = /^(?:[cskgd]h|[^aeiouy])[^aeiouywh].*[aeiou]/;

/** Letters that carry a word's pattern and affixes; the rest are its radicals. */
const PATTERN_LETTERS = Uint8Array.from({ length: 32 }, (_, code) =>
  Number([...'اويمتنهل'].some((letter) => letterCodeAt(letter, 0) === code)),
);

/** Gathers the evidence for each reading: its path's weights, the lexicon, the analyser and its shape. */
export class EvidenceGatherer {
  readonly #lexicon: Lexicon;
  readonly #letterNgram: NgramAutomaton;
  readonly #validator: StemValidator;

  constructor(lexicon: Lexicon, letterNgram: NgramModel, validator: StemValidator) {
    this.#lexicon = lexicon;
    this.#letterNgram = new NgramAutomaton(letterNgram);
    this.#validator = validator;
  }

  gather(shaped: string, proposals: readonly Proposal[], dialect: Dialect): Evidence[] {
    const letters = bareLetters(shaped);
    let ownTotal = 0;
    let bestHistory = Number.NEGATIVE_INFINITY;
    for (const { ownCount, historyWeight } of proposals) {
      ownTotal += ownCount;
      bestHistory = Math.max(bestHistory, historyWeight);
    }
    const lexicon = this.#lexicon;
    const dialectIndex = DIALECTS.indexOf(dialect);
    const convention = CONVENTIONS.indexOf(conventionOf(dialect));
    const latinShape = latinPattern(letters);
    const isDoubled = DOUBLED_CONSONANT.test(letters);
    const opensWithCluster = OPENING_CLUSTER.test(letters);
    return proposals.map((proposal) => {
      const { key, word, ownCount, otherCount } = proposal;
      const plausibility = this.#validator.plausibility(key, dialect);
      const frequency = lexicon.frequency(word, dialect);
      const letterWeight = this.#letterWeight(key);
      let hostPairs = 0;
      let hostFrequency = 0;
      for (const host of hostWords(lexicon, key)) {
        hostPairs = Math.max(hostPairs, lexicon.logCount(host, 'tnPairs'));
        hostFrequency = Math.max(hostFrequency, lexicon.frequency(host, dialect));
      }
      const doubling = lexicon.doubling(word);
      const measures = [
        1,
        proposal.latticeWeight / 4,
        (proposal.historyWeight - bestHistory) / 4,
        bestHistory / (3 * (letters.length + 1)) + 1,
        (proposal.score - proposals[0].score) / 4,
        Number(proposal.arcs.length === 0),
        letterWeight / 8 + letters.length / 4,
        letterWeight / (key.length + 1) + 2.5,
        Number(word !== OFF_TRIE),
        above(frequency, 20) / 6,
        lexicon.logCount(word, dialect) / 4,
        lexicon.logCount(word, 'tn') / 4,
        lexicon.logCount(word, 'msa') / 8,
        (lexicon.logCount(word, 'lev') + lexicon.logCount(word, 'gulf')) / 6,
        Math.sign(lexicon.logCount(word, 'dictionary')),
        Math.sqrt(lexicon.logCount(word, 'tnPairs')),
        Math.sqrt(lexicon.logCount(word, 'maPairs')),
        Math.sign(plausibility),
        plausibility && 6 * plausibility - 2,
        word === OFF_TRIE ? above(findCompound(lexicon, key, dialect)?.frequency ?? 0, 28) / 10 : 0,
        Math.sign(ownCount),
        Math.log1p(ownCount) / 2,
        ownCount / (ownTotal + 0.5),
        Math.log1p(otherCount) / 2,
        Math.sign(proposal.nearCount),
        Math.log1p(proposal.nearCount) / 2,
        above(frequency + lexicon.frequency(lexicon.find(otherEnding(key)), dialect), 20) / 6,
        Number(ownTotal > 0),
        key.length / 4 - 1,
        Math.min(letters.length, 12) / 4 - 1.5,
        Number(dialect === 'tn'),
        Number(dialect === 'ma'),
        Number(dialect === 'dz'),
        Math.sqrt(hostPairs),
        above(hostFrequency, 20) / 6,
        Math.log(0.03 + lexicon.endingShare(word, proposal.arabic)) / 2,
        Number(doubling >= DOUBLING.always && !isDoubled),
        Number(doubling >= DOUBLING.always && isDoubled),
        Number(doubling === DOUBLING.never && isDoubled),
        2 * Number(doubling === DOUBLING.second && opensWithCluster && !isDoubled),
      ];
      return { convention, measures, traits: traitsOf(letters, latinShape, proposal, dialectIndex) };
    });
  }

  #letterWeight(key: string): number {
    const ngram = this.#letterNgram;
    let state = ngram.start;
    let weight = 0;
    for (let index = 0; index < key.length; index++) {
      weight += ngram.step(state, letterCodeAt(key, index) + 1);
      state = ngram.reached;
    }
    return weight + ngram.step(state, BOUNDARY);
  }
}

/** A log-frequency measured up from a floor, so that a word never met scores 0. */
function above(frequency: number, floorNats: number): number {
  return frequency === 0 ? 0 : Math.max(0, Math.log(frequency) + floorNats);
}

/** Writers end one word in وا or و, and in ه or و, so the counts of each spelling speak for the other. */
function otherEnding(key: string): string {
  if (key.endsWith('وا')) return key.slice(0, -1);
  if (key.endsWith('و')) return `${key}ا`;
  return key.endsWith('ه') ? `${key.slice(0, -1)}و` : '';
}

function latinPattern(letters: string): number {
  let hash = 1;
  for (let index = 0; index < letters.length; index++) {
    const letter = letters[index];
    if (letter === 'h' && index > 0 && 'cskgdt'.includes(letters[index - 1])) continue;
    hash = mix(hash, 'aeiou'.includes(letter) ? letters.charCodeAt(index) : letter === letters[index - 1] ? 2 : 1);
  }
  return hash;
}

function traitsOf(letters: string, latinShape: number, { key, arcs, word }: Proposal, dialectIndex: number): number[] {
  const known = Number(word !== OFF_TRIE);
  let pattern = 2;
  let longVowels = 3;
  for (let index = 0; index < key.length; index++) {
    const code = letterCodeAt(key, index);
    pattern = mix(pattern, PATTERN_LETTERS[code] ? code + 2 : 1);
    longVowels = mix(longVowels, 'اوي'.includes(key[index]) ? code + 2 : 1);
  }
  const end = key.length;
  const seed = 16 * (dialectIndex + 1);
  const traits = [
    hashText(seed + 10, key),
    mix(seed, pattern),
    mix(seed, longVowels),
    mix(mix(seed, latinShape), longVowels),
    mix(latinShape, longVowels),
    hashText(seed + known, key, 0, 2),
    hashText(seed + 2, key, 0, 3),
    hashText(seed + 3 + known, key, end - 2),
    hashText(seed + 5, key, end - 3),
    hashText(hashText(seed + 6, key, 0, 1), key, end - 2),
    hashText(hashText(seed + 7, letters, 0, 2), key, 0, 2),
    hashText(hashText(seed + 8, letters, letters.length - 2), key, end - 2),
  ];
  for (const arc of arcs) traits.push(mix(mix(seed + 9, known), arc << 8));
  for (let index = 0; index < traits.length; index++) traits[index] &= TRAIT_SLOTS - 1;
  return traits;
}
