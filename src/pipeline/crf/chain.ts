/**
 * Inference on a linear chain. `scores` has a row of label scores for each position, and -Infinity rules a label out
 * there, which also spares the work for it. Every position must allow a label.
 */
export class Chain {
  readonly #labelCount: number;
  readonly #transitions: ArrayLike<number>;
  readonly #factors: Float64Array;

  /** `transitions` is square, from row to column; its last row and column stand for the ends of the sequence. */
  constructor(labelCount: number, transitions: ArrayLike<number>) {
    this.#labelCount = labelCount;
    this.#transitions = transitions;
    this.#factors = Float64Array.from(transitions, Math.exp);
  }

  /** The likeliest labels (Viterbi). */
  bestPath(scores: ArrayLike<number>): number[] {
    const count = this.#labelCount;
    const transitions = this.#transitions;
    const best = new Array<number>(scores.length).fill(-Infinity);
    const cameFrom = new Array<number>(scores.length + 1).fill(0);
    const arrive = (row: number, to: number): number => {
      if (row === 0) return transitions[count * (count + 1) + to];
      let top = -Infinity;
      for (let from = 0; from < count; from++) {
        const score = best[row - count + from] + transitions[from * (count + 1) + to];
        if (score <= top) continue;
        top = score;
        cameFrom[row + (to % count)] = from;
      }
      return top;
    };
    for (let row = 0; row < scores.length; row += count) {
      for (let to = 0; to < count; to++) {
        if (scores[row + to] > -Infinity) best[row + to] = arrive(row, to) + scores[row + to];
      }
    }
    arrive(scores.length, count);
    const path = new Array<number>(scores.length / count);
    for (let position = path.length - 1, label = 0; position >= 0; position--) {
      label = cameFrom[(position + 1) * count + label];
      path[position] = label;
    }
    return path;
  }

  /**
   * Each label's probability at each position (forward-backward), laid out as `scores` is.
   * Training passes `transitionCounts`, to which the expected use of each transition is added, times `weight`.
   */
  marginals(scores: ArrayLike<number>, transitionCounts?: Float64Array, weight = 1): number[] {
    const count = this.#labelCount;
    const factors = this.#factors;
    const size = scores.length;
    const edge = count * (count + 1);
    // `arriving` is the mass that reaches a label; `forward` is that times the label's own factor, scaled to sum to 1.
    const arriving = new Array<number>(size).fill(0);
    const forward = new Array<number>(size).fill(0);
    for (let row = 0; row < size; row += count) {
      let top = -Infinity;
      for (let label = 0; label < count; label++) top = Math.max(top, scores[row + label]);
      let total = 0;
      for (let to = 0; to < count; to++) {
        if (scores[row + to] === -Infinity) continue;
        let mass = row === 0 ? factors[edge + to] : 0;
        for (let from = 0; row > 0 && from < count; from++) {
          mass += forward[row - count + from] * factors[from * (count + 1) + to];
        }
        arriving[row + to] = mass;
        forward[row + to] = mass * Math.exp(scores[row + to] - top);
        total += forward[row + to];
      }
      for (let label = 0; label < count; label++) forward[row + label] /= total;
    }
    if (size === 0) return forward;

    // Going back, each row of `forward` becomes its marginals, from those of the row after it.
    const last = size - count;
    let total = 0;
    for (let label = 0; label < count; label++) {
      forward[last + label] *= factors[label * (count + 1) + count];
      total += forward[last + label];
    }
    for (let label = 0; label < count; label++) forward[last + label] /= total;
    for (let row = last - count; row >= 0; row -= count) {
      for (let from = 0; from < count; from++) {
        if (forward[row + from] === 0) continue;
        let marginal = 0;
        for (let to = 0; to < count; to++) {
          const next = row + count + to;
          if (forward[next] === 0) continue;
          const joint = (forward[row + from] * factors[from * (count + 1) + to] * forward[next]) / arriving[next];
          marginal += joint;
          if (transitionCounts) transitionCounts[from * (count + 1) + to] += weight * joint;
        }
        forward[row + from] = marginal;
      }
    }
    for (let label = 0; transitionCounts && label < count; label++) {
      transitionCounts[edge + label] += weight * forward[label];
      transitionCounts[label * (count + 1) + count] += weight * forward[last + label];
    }
    return forward;
  }
}
