import { DIALECTS, type Dialect } from '../dialect.ts';
import { keyOf } from './arabic-letters.ts';
import { ArcTable } from './arc-table.ts';
import { Decoder, type Path, type SearchSettings } from './decoder.ts';
import { type KnownReading, KnownSpellings } from './known-spellings.ts';
import { bareLetters } from './latin-word.ts';
import { Lattice } from './lattice.ts';
import { Lexicon } from './lexicon.ts';
import { CONVENTIONS, type Convention, conventionOf, type ProposerModel } from './model.ts';
import { NgramAutomaton } from './ngram-automaton.ts';
import { PackedNetwork } from './packed-network.ts';

/** A reading of a Latin word, before it is ranked. */
export interface Proposal extends Path {
  key: string;
  /** How often the training pairs read this spelling this way: in the dialect itself, and in the others. */
  ownCount: number;
  otherCount: number;
  /** The same for similar spellings, in the dialect itself. */
  nearCount: number;
}

const SEARCH: SearchSettings = { beam: 12, margin: 8, historyShare: 0.4, knownBonus: 2.5, countBonus: 0.35 };
const GREEDY_SEARCH: SearchSettings = { ...SEARCH, beam: 2, margin: 3 };
const MOST_NEAR_READINGS = 16;
const MOST_PATHS = 8;
/** Gathering evidence is the costly step, and the reranker seldom lifts a path from further below the best. */
const RERANKED_MARGIN = 6.5;

/** Lists the readings of a word: the transducer's best paths, and any that the training pairs gave it. */
export class Proposer {
  readonly lexicon: Lexicon;
  readonly #lattice: Lattice;
  readonly #decoder: Decoder;
  readonly #ngrams = {} as Record<Convention, NgramAutomaton>;
  readonly #spellings: [Dialect, KnownSpellings][];

  constructor(model: ProposerModel) {
    const table = new ArcTable(model.arcs);
    this.lexicon = new Lexicon(model.lexicon);
    this.#lattice = new Lattice(table, new PackedNetwork(model.network));
    this.#decoder = new Decoder(table, this.lexicon);
    for (const convention of CONVENTIONS) this.#ngrams[convention] = new NgramAutomaton(model.arcNgrams[convention]);
    this.#spellings = (['tn', 'ma'] as const).map((dialect) => [dialect, new KnownSpellings(model.spellings[dialect])]);
  }

  propose(shaped: string, dialect: Dialect): Proposal[] {
    const paths = this.#decode(shaped, dialect, SEARCH, MOST_PATHS);
    const proposals = paths.filter(({ score }) => score >= paths[0].score - RERANKED_MARGIN).map(toProposal);
    const last = proposals.at(-1);
    if (!last) return proposals;
    const letters = bareLetters(shaped);
    const proposalOf = ({ arabic, key }: KnownReading): Proposal => {
      const proposed = proposals.find((proposal) => proposal.key === key);
      if (proposed) return proposed;
      // No path reached it, so it is weighed like the last one that did.
      proposals.push(toProposal({ ...last, arcs: [], arabic, word: this.lexicon.find(key) }));
      return proposals[proposals.length - 1];
    };
    for (const [source, spellings] of this.#spellings) {
      if (source !== dialect) {
        for (const reading of spellings.readingsOf(letters)) proposalOf(reading).otherCount += reading.count;
        continue;
      }
      for (const reading of spellings.readingsNear(letters).slice(0, MOST_NEAR_READINGS)) {
        const proposal = proposalOf(reading);
        proposal.nearCount += reading.count;
        proposal.arabic = reading.arabic;
      }
      for (const reading of spellings.readingsOf(letters)) {
        const proposal = proposalOf(reading);
        proposal.ownCount += reading.count;
        proposal.arabic = reading.arabic;
      }
    }
    return proposals;
  }

  /** One quick reading, for the pieces of something too long to be a word. */
  guess(shaped: string, dialect: Dialect): string {
    return this.#decode(shaped, dialect, GREEDY_SEARCH, 1)[0]?.arabic ?? '';
  }

  #decode(shaped: string, dialect: Dialect, settings: SearchSettings, limit: number): Path[] {
    this.#lattice.build(shaped, DIALECTS.indexOf(dialect));
    return this.#decoder.decode(this.#lattice, this.#ngrams[conventionOf(dialect)], settings, limit);
  }
}

function toProposal({ arcs, arabic, word, latticeWeight, historyWeight, score }: Path): Proposal {
  return {
    arcs,
    arabic,
    word,
    latticeWeight,
    historyWeight,
    score,
    key: keyOf(arabic),
    ownCount: 0,
    otherCount: 0,
    nearCount: 0,
  };
}
