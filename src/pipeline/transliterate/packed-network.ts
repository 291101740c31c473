import { dequantise, type WindowNetworkModel } from './model.ts';
import { HIDDEN_UNITS, rectify, WindowNetwork } from './window-network.ts';

const WORDS_PER_ROW = HIDDEN_UNITS / 4;
const EVERY_OTHER_BYTE = 0x00ff00ff;
/** Added to each weight, so that none is negative and no sum borrows from its neighbour. */
const OFFSET = 128;

/** The trained network, with its embeddings left as bytes: one read gives four units, and one addition sums two. */
export class PackedNetwork extends WindowNetwork {
  readonly #embeddings: Int32Array;
  readonly #scale: number;

  constructor({ embeddings: { values, scale }, arcWeights, arcBiases }: WindowNetworkModel) {
    super({ embeddings: new Float32Array(), arcWeights: dequantise(arcWeights), arcBiases });
    this.#scale = scale;
    this.#embeddings = new Int32Array(values.length / 4);
    for (let index = 0; index < values.length; index++) {
      this.#embeddings[index >> 2] |= (values[index] + OFFSET) << (8 * (index & 3));
    }
  }

  protected override sumRows(rowCount: number): void {
    const { rows, hidden } = this;
    const embeddings = this.#embeddings;
    const scale = this.#scale;
    const offsets = rowCount * OFFSET;
    for (let word = 0; word < WORDS_PER_ROW; word++) {
      let even = 0;
      let odd = 0;
      for (let feature = 0; feature < rowCount; feature++) {
        const four = embeddings[rows[feature] * WORDS_PER_ROW + word];
        even = (even + (four & EVERY_OTHER_BYTE)) | 0;
        odd = (odd + ((four >> 8) & EVERY_OTHER_BYTE)) | 0;
      }
      hidden[4 * word] = scale * rectify((even & 0xffff) - offsets);
      hidden[4 * word + 1] = scale * rectify((odd & 0xffff) - offsets);
      hidden[4 * word + 2] = scale * rectify((even >> 16) - offsets);
      hidden[4 * word + 3] = scale * rectify((odd >> 16) - offsets);
    }
  }
}
