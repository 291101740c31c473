import { type ArcTable, NO_INSERTION } from './arc-table.ts';
import { bareLetters } from './latin-word.ts';

/** Longer words are read in pieces, which keeps time linear in their length. */
export const LONGEST_WORD = 32;
export const MOST_NODES: number = 2 * LONGEST_WORD + 2;
export const MOST_CHOICES = 64;
const LEAST_LOG_PROBABILITY = -7;

/** Gives arcs their weights at one position of a word. */
export interface ArcWeigher {
  lookAt(shaped: string, position: number, dialectIndex: number): void;
  weigh(arcs: Int32Array, count: number, logProbabilities: Float64Array): void;
}

/**
 * A word composed with the transducer: every way to cut it into graphemes, with every likely output of each.
 * Node `2i` is the gap before letter `i`, left by insertions; node `2i + 1` is left by the graphemes that start
 * at letter `i`. The arrays are reused from word to word.
 */
export class Lattice {
  finalNode = 0;
  /** Node `n` is left by the edges from `firstEdge[n]` up to `firstEdge[n + 1]`. */
  readonly firstEdge: Int32Array = new Int32Array(MOST_NODES + 1);
  readonly arcs: Int32Array = new Int32Array(MOST_NODES * MOST_CHOICES);
  readonly targets: Int32Array = new Int32Array(MOST_NODES * MOST_CHOICES);
  readonly weights: Float64Array = new Float64Array(MOST_NODES * MOST_CHOICES);
  readonly #table: ArcTable;
  readonly #weigher: ArcWeigher;
  readonly #insertions: Int32Array;
  readonly #choices = new Int32Array(MOST_CHOICES);
  readonly #logProbabilities = new Float64Array(MOST_CHOICES);

  constructor(table: ArcTable, weigher: ArcWeigher) {
    this.#table = table;
    this.#weigher = weigher;
    this.#insertions = Int32Array.from(table.insertions);
  }

  build(shaped: string, dialectIndex: number): void {
    const letters = bareLetters(shaped);
    this.finalNode = 2 * letters.length + 1;
    for (let position = 0; position <= letters.length; position++) {
      this.#weigher.lookAt(shaped, position, dialectIndex);
      this.#addEdges(2 * position, this.#insertions, this.#insertions.length);
      if (position === letters.length) break;
      this.#addEdges(2 * position + 1, this.#choices, this.#table.arcsAt(letters, position, this.#choices));
    }
  }

  /** A gap where nothing is likely to be inserted can be stepped over. */
  skipEmptyGap(node: number): number {
    const first = this.firstEdge[node];
    const isEmptyGap = node % 2 === 0 && this.firstEdge[node + 1] === first + 1 && this.arcs[first] === NO_INSERTION;
    return isEmptyGap ? node + 1 : node;
  }

  #addEdges(node: number, choices: Int32Array, count: number): void {
    const { arcs, targets, weights } = this;
    const first = this.firstEdge[node];
    let end = first;
    this.#weigher.weigh(choices, count, this.#logProbabilities);
    for (let choice = 0; choice < count; choice++) {
      const arc = choices[choice];
      const weight = this.#logProbabilities[choice];
      const target = node % 2 === 0 ? node + 1 : node - 1 + 2 * this.#table.arcs[arc].latin.length;
      if (weight < LEAST_LOG_PROBABILITY && arc !== NO_INSERTION) continue;
      if (this.#table.endsWord[arc] && target < this.finalNode - 1) continue;
      // Likeliest first, so that the decoder's thresholds tighten early.
      let edge = end++;
      for (; edge > first && weights[edge - 1] < weight; edge--) {
        arcs[edge] = arcs[edge - 1];
        targets[edge] = targets[edge - 1];
        weights[edge] = weights[edge - 1];
      }
      arcs[edge] = arc;
      targets[edge] = target;
      weights[edge] = weight;
    }
    this.firstEdge[node + 1] = end;
  }
}
