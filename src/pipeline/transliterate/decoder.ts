import { mix } from '../hash.ts';
import { type ArcTable, NO_INSERTION } from './arc-table.ts';
import { type Lattice, MOST_NODES } from './lattice.ts';
import { type Lexicon, OFF_TRIE, TRIE_ROOT } from './lexicon.ts';
import { BOUNDARY, type NgramAutomaton } from './ngram-automaton.ts';

export interface Path {
  arcs: number[];
  /** The output without diacritics. */
  arabic: string;
  /** The output's id in the lexicon, or `OFF_TRIE`. */
  word: number;
  latticeWeight: number;
  historyWeight: number;
  score: number;
}

export interface SearchSettings {
  /** Hypotheses kept at each node, at most `WIDEST_BEAM`. */
  beam: number;
  /** How far below a node's best a hypothesis may score. */
  margin: number;
  /** What the arc n-gram counts for, beside the lattice's own weights. */
  historyShare: number;
  /** The reward for still being a prefix of a known word, and for each nat of that word's count. */
  knownBonus: number;
  countBonus: number;
}

const WIDEST_BEAM = 32;
const SLOTS = MOST_NODES * WIDEST_BEAM;
const NONE = -1;

/**
 * N-best beam search through a lattice, composed on the fly with the arc n-gram and the lexicon. Hypotheses that
 * reach a node with the same letters merge, so the work is linear in the word's length. Each node owns
 * `WIDEST_BEAM` slots of the arrays below.
 */
export class Decoder {
  readonly #table: ArcTable;
  readonly #lexicon: Lexicon;
  readonly #filled = new Int32Array(MOST_NODES);
  /** The score that a newcomer to each node must beat. */
  readonly #floor = new Float64Array(MOST_NODES);
  readonly #score = new Float64Array(SLOTS);
  readonly #latticeWeight = new Float64Array(SLOTS);
  readonly #historyWeight = new Float64Array(SLOTS);
  readonly #outputHash = new Int32Array(SLOTS);
  readonly #history = new Int32Array(SLOTS);
  readonly #trieNode = new Int32Array(SLOTS);
  readonly #arc = new Int32Array(SLOTS);
  /** The last arc that wrote something, for the well-formedness rules. */
  readonly #lastWriter = new Int32Array(SLOTS);
  readonly #previous = new Int32Array(SLOTS);

  constructor(table: ArcTable, lexicon: Lexicon) {
    this.#table = table;
    this.#lexicon = lexicon;
  }

  /** The best paths with distinct outputs, best first. */
  decode(lattice: Lattice, ngram: NgramAutomaton, settings: SearchSettings, limit: number): Path[] {
    this.#filled.fill(0, 0, lattice.finalNode + 1);
    this.#floor.fill(Number.NEGATIVE_INFINITY, 0, lattice.finalNode + 1);
    this.#filled[0] = 1;
    this.#score[0] = settings.knownBonus + settings.countBonus * this.#lexicon.promise(TRIE_ROOT);
    this.#outputHash[0] = 1;
    this.#history[0] = ngram.start;
    this.#trieNode[0] = TRIE_ROOT;
    this.#previous[0] = NONE;
    for (let node = 0; node < lattice.finalNode; node++) {
      if (this.#filled[node] === 0) continue;
      for (let edge = lattice.firstEdge[node]; edge < lattice.firstEdge[node + 1]; edge++) {
        this.#follow(lattice, node, edge, ngram, settings);
      }
    }
    return this.#finish(lattice.finalNode, ngram, settings, limit);
  }

  #follow(lattice: Lattice, node: number, edge: number, ngram: NgramAutomaton, settings: SearchSettings): void {
    const { follows, size, codes } = this.#table;
    const arc = lattice.arcs[edge];
    const weight = lattice.weights[edge];
    const target = lattice.skipEmptyGap(lattice.targets[edge]);
    const letters = codes[arc];
    const writes = this.#table.arcs[arc].arabic !== '';
    const end = node * WIDEST_BEAM + this.#filled[node];
    for (let from = node * WIDEST_BEAM; from < end; from++) {
      // An arc only lowers a score, so these tests spare the lookups below.
      if (this.#score[from] < this.#floor[node] || this.#score[from] + weight <= this.#floor[target]) continue;
      if (!follows[this.#lastWriter[from] * size + arc]) continue;
      let trieNode = this.#trieNode[from];
      let outputHash = this.#outputHash[from];
      for (let index = 0; index < letters.length; index++) {
        if (trieNode !== OFF_TRIE) trieNode = this.#lexicon.child(trieNode, letters[index]);
        outputHash = mix(outputHash, letters[index] + 1);
      }
      const latticeWeight = this.#latticeWeight[from] + weight;
      const bonus =
        trieNode === OFF_TRIE ? 0 : settings.knownBonus + settings.countBonus * this.#lexicon.promise(trieNode);
      let historyWeight = this.#historyWeight[from];
      if (latticeWeight + settings.historyShare * historyWeight + bonus <= this.#floor[target]) continue;
      let history = this.#history[from];
      if (arc !== NO_INSERTION) {
        historyWeight += ngram.step(history, arc);
        history = ngram.reached;
      }
      const slot = this.#admit(
        target,
        outputHash,
        latticeWeight + settings.historyShare * historyWeight + bonus,
        settings,
      );
      if (slot === NONE) continue;
      this.#latticeWeight[slot] = latticeWeight;
      this.#historyWeight[slot] = historyWeight;
      this.#history[slot] = history;
      this.#trieNode[slot] = trieNode;
      this.#arc[slot] = arc;
      this.#lastWriter[slot] = writes ? arc : this.#lastWriter[from];
      this.#previous[slot] = from;
    }
  }

  /** Finds the hypothesis a slot at `node`: its weaker twin's, a free one or the worst one's. */
  #admit(node: number, outputHash: number, score: number, { beam, margin }: SearchSettings): number {
    if (score <= this.#floor[node]) return NONE;
    const scores = this.#score;
    const first = node * WIDEST_BEAM;
    const end = first + this.#filled[node];
    let slot = first;
    let worst = first;
    for (; slot < end && this.#outputHash[slot] !== outputHash; slot++) if (scores[slot] < scores[worst]) worst = slot;
    if (slot === first + beam) {
      slot = worst;
      this.#floor[node] = Math.max(this.#floor[node], scores[worst]);
    }
    if (slot === end) this.#filled[node]++;
    else if (score <= scores[slot]) return NONE;
    scores[slot] = score;
    this.#outputHash[slot] = outputHash;
    this.#floor[node] = Math.max(this.#floor[node], score - margin);
    return slot;
  }

  #finish(node: number, ngram: NgramAutomaton, settings: SearchSettings, limit: number): Path[] {
    const slots: number[] = [];
    for (let slot = node * WIDEST_BEAM; slot < node * WIDEST_BEAM + this.#filled[node]; slot++) {
      const trieNode = this.#trieNode[slot];
      const isWord = this.#lexicon.wordAt(trieNode) !== OFF_TRIE;
      const bonus = isWord ? settings.knownBonus + settings.countBonus * this.#lexicon.promise(trieNode) : 0;
      this.#historyWeight[slot] += ngram.step(this.#history[slot], BOUNDARY);
      this.#score[slot] = this.#latticeWeight[slot] + settings.historyShare * this.#historyWeight[slot] + bonus;
      let place = slots.length;
      for (; place > 0 && this.#score[slots[place - 1]] < this.#score[slot]; place--) slots[place] = slots[place - 1];
      slots[place] = slot;
    }
    const paths: Path[] = [];
    for (const slot of slots) {
      if (paths.length === limit || this.#score[slot] < this.#score[slots[0]] - settings.margin) break;
      const path = this.#trace(slot);
      if (path.arabic !== '') paths.push(path);
    }
    return paths;
  }

  #trace(last: number): Path {
    const arcs: number[] = [];
    let arabic = '';
    for (let slot = last; this.#previous[slot] !== NONE; slot = this.#previous[slot]) {
      if (this.#arc[slot] === NO_INSERTION) continue;
      arcs.push(this.#arc[slot]);
      arabic = this.#table.written[this.#arc[slot]] + arabic;
    }
    return {
      arcs: arcs.reverse(),
      arabic,
      word: this.#lexicon.wordAt(this.#trieNode[last]),
      latticeWeight: this.#latticeWeight[last],
      historyWeight: this.#historyWeight[last],
      score: this.#score[last],
    };
  }
}
