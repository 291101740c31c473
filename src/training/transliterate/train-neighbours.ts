import { keyOf } from '../../pipeline/transliterate/arabic-letters.ts';
import {
  countWorthWeighing,
  digitsOfMessage,
  NEIGHBOUR_SLOTS,
  neighbourTraits,
  type RankedWord,
  weighByNeighbours,
} from '../../pipeline/transliterate/neighbours.ts';
import { Random } from '../random.ts';

export interface RankedMessage {
  words: (RankedWord | undefined)[];
  references: (string | undefined)[];
}

const EPOCHS = 4;
const RATE = 0.05;

/** Learns what the neighbours add to a ranking that was made without them, on held-out messages. */
export function trainNeighbours(messages: readonly RankedMessage[]): Float32Array {
  const random = new Random(5);
  const weights = new Float32Array(NEIGHBOUR_SLOTS);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const rate = RATE * (1 - epoch / EPOCHS);
    for (const { words, references } of random.shuffled(messages)) {
      const digits = digitsOfMessage(words);
      words.forEach((word, position) => {
        if (!word) return;
        const right = word.candidates.findIndex(({ arabic }) => keyOf(arabic) === keyOf(references[position] ?? ''));
        if (right < 0 || right >= countWorthWeighing(word)) return;
        const probabilities = weighByNeighbours(words, position, word, digits, weights);
        const total = probabilities.reduce((sum, probability) => sum + probability);
        probabilities.forEach((probability, index) => {
          const change = rate * (Number(index === right) - probability / total);
          for (const trait of neighbourTraits(words, position, word.signatures[index], digits))
            weights[trait] += change;
        });
      });
    }
  }
  return weights;
}
