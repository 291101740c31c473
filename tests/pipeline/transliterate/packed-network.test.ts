import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dequantise } from '../../../src/pipeline/transliterate/model.ts';
import { PackedNetwork } from '../../../src/pipeline/transliterate/packed-network.ts';
import { FEATURES_PER_POSITION } from '../../../src/pipeline/transliterate/window-features.ts';
import { HIDDEN_UNITS, WindowNetwork } from '../../../src/pipeline/transliterate/window-network.ts';

const ROWS = 3;
const SIZE = ROWS * HIDDEN_UNITS;

it('sums its bytes to what the unpacked network gives, at the extremes too', () => {
  const values = fc.int8Array({ minLength: SIZE, maxLength: SIZE });
  const rows = fc.array(fc.nat(ROWS - 1), { minLength: 1, maxLength: FEATURES_PER_POSITION });
  const extremes = [-128, 127].map((value) => [new Int8Array(SIZE).fill(value), Array(FEATURES_PER_POSITION).fill(0)]);
  fc.assert(
    fc.property(values, rows, (values, rows) => {
      const weights = { values, scale: 1 / 32 };
      const arcBiases = new Float32Array(ROWS);
      const packed = new PackedNetwork({ embeddings: weights, arcWeights: weights, arcBiases });
      const plain = new WindowNetwork({ embeddings: dequantise(weights), arcWeights: dequantise(weights), arcBiases });
      for (const network of [packed, plain]) {
        network.rows.set(rows);
        network.activate(rows.length, 0);
      }
      expect(packed.hidden).toEqual(plain.hidden);
    }),
    { seed: 1, examples: extremes },
  );
});
