import type { NgramModel } from './model.ts';

export const NGRAM_STEPS_PER_NAT = 12;
/** The symbol that opens and closes every sequence. */
export const BOUNDARY = 0;
const ROOT = 0;
const UNSEEN_COST = 14 * NGRAM_STEPS_PER_NAT;

/** An n-gram model as a weighted automaton: a state is a history, and a failure arc backs off to a shorter one. */
export class NgramAutomaton {
  readonly start: number;
  /** The state that the last `step` led to. Kept here so that a step allocates nothing. */
  reached = ROOT;
  readonly #model: NgramModel;
  readonly #firstChild: Int32Array;
  readonly #backoff: Int32Array;

  constructor(model: NgramModel) {
    const { symbols, childCounts } = model;
    this.#model = model;
    this.#firstChild = firstChildren(childCounts);
    this.#backoff = new Int32Array(symbols.length);
    for (let parent = 1; parent < symbols.length; parent++) {
      for (let node = this.#firstChild[parent]; node < this.#firstChild[parent + 1]; node++) {
        this.step(this.#backoff[parent], symbols[node]);
        this.#backoff[node] = this.reached;
      }
    }
    this.step(ROOT, BOUNDARY);
    this.start = this.reached;
  }

  /** The log-probability of `symbol` in `state`. */
  step(state: number, symbol: number): number {
    const { symbols, costs, backoffCosts } = this.#model;
    const firstChild = this.#firstChild;
    let cost = 0;
    for (let history = state; ; history = this.#backoff[history]) {
      let low = firstChild[history];
      let high = firstChild[history + 1] - 1;
      while (low <= high) {
        const node = (low + high) >> 1;
        if (symbols[node] < symbol) low = node + 1;
        else if (symbols[node] > symbol) high = node - 1;
        else {
          this.reached = firstChild[node] === firstChild[node + 1] ? this.#backoff[node] : node;
          return -(cost + costs[node]) / NGRAM_STEPS_PER_NAT;
        }
      }
      if (history === ROOT) break;
      cost += backoffCosts[history];
    }
    this.reached = ROOT;
    return -(cost + UNSEEN_COST) / NGRAM_STEPS_PER_NAT;
  }
}

/** In a breadth-first tree, node `n` has the children from `result[n]` up to `result[n + 1]`. */
export function firstChildren(childCounts: Uint8Array | Uint16Array): Int32Array {
  const firstChild = new Int32Array(childCounts.length + 1);
  firstChild[0] = 1;
  for (let node = 0; node < childCounts.length; node++) firstChild[node + 1] = firstChild[node] + childCounts[node];
  return firstChild;
}
