import { DIALECTS } from '../../pipeline/dialect.ts';
import { type ArcTable, NO_INSERTION } from '../../pipeline/transliterate/arc-table.ts';
import { bareLetters } from '../../pipeline/transliterate/latin-word.ts';
import { MOST_CHOICES } from '../../pipeline/transliterate/lattice.ts';
import type { WindowNetworkModel } from '../../pipeline/transliterate/model.ts';
import { describeWindow, EMBEDDING_ROWS, FEATURES_PER_POSITION } from '../../pipeline/transliterate/window-features.ts';
import { HIDDEN_UNITS, WindowNetwork, type WindowWeights } from '../../pipeline/transliterate/window-network.ts';
import { Random } from '../random.ts';
import type { AlignedPair } from './align.ts';
import { quantise } from './quantise.ts';

const EPOCHS = 14;
const RATE = 0.02;
const DROPOUT = 0.15;
const NEGLIGIBLE_ERROR = 0.003;

/** Stochastic gradient descent on each choice along the aligned paths. A pair's weight is how often it is drawn. */
export function trainNetwork(pairs: readonly AlignedPair[], table: ArcTable): WindowNetworkModel {
  const random = new Random(1);
  const learner = new NetworkLearner(table, random);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const drawn = pairs.flatMap((pair) => new Array<AlignedPair>(Math.floor(pair.weight + random.next())).fill(pair));
    random.shuffled(drawn).forEach((pair, index) => {
      learner.learn(pair, RATE * (1 - (epoch + index / drawn.length) / EPOCHS));
    });
  }
  const { embeddings, arcWeights, arcBiases } = learner.weights;
  return { embeddings: quantise(embeddings), arcWeights: quantise(arcWeights), arcBiases };
}

class NetworkLearner {
  readonly weights: WindowWeights;
  readonly #table: ArcTable;
  readonly #random: Random;
  readonly #network: WindowNetwork;
  readonly #insertions: Int32Array;
  readonly #choices = new Int32Array(MOST_CHOICES);
  readonly #logProbabilities = new Float64Array(MOST_CHOICES);
  readonly #hiddenStep = new Float32Array(HIDDEN_UNITS);

  constructor(table: ArcTable, random: Random) {
    const noise = (length: number, size: number): Float32Array =>
      Float32Array.from({ length }, () => (random.next() - 0.5) * size);
    this.weights = {
      embeddings: noise(EMBEDDING_ROWS * HIDDEN_UNITS, 0.1),
      arcWeights: noise(table.size * HIDDEN_UNITS, 0.4),
      arcBiases: new Float32Array(DIALECTS.length * table.size),
    };
    this.#table = table;
    this.#random = random;
    this.#network = new WindowNetwork(this.weights);
    this.#insertions = Int32Array.from(table.insertions);
  }

  learn({ latin, dialect, path }: AlignedPair, rate: number): void {
    const { arcs } = this.#table;
    const letters = bareLetters(latin);
    const dialectIndex = DIALECTS.indexOf(dialect);
    let step = 0;
    for (let position = 0; ; position += arcs[path[step++]].latin.length) {
      const rowCount = this.#lookWithDropout(latin, position, dialectIndex);
      const inserted = step < path.length && arcs[path[step]].latin === '' ? path[step++] : NO_INSERTION;
      this.#hiddenStep.fill(0);
      let wrong = this.#correctChoice(this.#insertions, this.#insertions.length, inserted, dialectIndex, rate);
      if (step < path.length) {
        const count = this.#table.arcsAt(letters, position, this.#choices);
        wrong = this.#correctChoice(this.#choices, count, path[step], dialectIndex, rate) || wrong;
      }
      if (wrong) this.#correctEmbeddings(rowCount);
      if (step === path.length) return;
    }
  }

  #lookWithDropout(latin: string, position: number, dialectIndex: number): number {
    const { rows } = this.#network;
    describeWindow(latin, position, dialectIndex, rows);
    let rowCount = 0;
    for (let feature = 0; feature < FEATURES_PER_POSITION; feature++) {
      if (!this.#random.chance(DROPOUT)) rows[rowCount++] = rows[feature];
    }
    this.#network.activate(rowCount, dialectIndex);
    const { hidden } = this.#network;
    for (let unit = 0; unit < HIDDEN_UNITS; unit++) hidden[unit] /= 1 - DROPOUT;
    return rowCount;
  }

  #correctChoice(choices: Int32Array, count: number, right: number, dialectIndex: number, rate: number): boolean {
    const { arcWeights, arcBiases } = this.weights;
    const { hidden } = this.#network;
    const hiddenStep = this.#hiddenStep;
    let wrong = false;
    this.#network.weigh(choices, count, this.#logProbabilities);
    for (let choice = 0; choice < count; choice++) {
      const arc = choices[choice];
      const error = Number(arc === right) - Math.exp(this.#logProbabilities[choice]);
      if (Math.abs(error) < NEGLIGIBLE_ERROR) continue;
      wrong = true;
      const change = rate * error;
      arcBiases[dialectIndex * this.#table.size + arc] += change;
      for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
        hiddenStep[unit] += change * arcWeights[arc * HIDDEN_UNITS + unit];
        arcWeights[arc * HIDDEN_UNITS + unit] += change * hidden[unit];
      }
    }
    return wrong;
  }

  #correctEmbeddings(rowCount: number): void {
    const { embeddings } = this.weights;
    const { rows, hidden } = this.#network;
    for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
      if (hidden[unit] === 0) continue;
      const step = this.#hiddenStep[unit];
      for (let feature = 0; feature < rowCount; feature++) embeddings[rows[feature] * HIDDEN_UNITS + unit] += step;
    }
  }
}
