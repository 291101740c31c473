import { expect, it } from 'vitest';
import { decodeModel, encodeModel } from '../../src/pipeline/model-format.ts';

const model = {
  words: ['كلب', 'kalb'],
  bytes: Uint8Array.of(1, 2, 3),
  layers: [{ weights: Float32Array.of(0.5, -2) }, { weights: Int16Array.of(7, -8, 9).subarray(1) }],
};

it('restores values and typed arrays, wherever the bytes lie in memory', () => {
  const encoded = encodeModel(model);
  expect(decodeModel(encoded)).toEqual(model);
  expect(decodeModel(Uint8Array.of(0, ...encoded).subarray(1))).toEqual(model);
});

it('refuses bytes that are no model', () => {
  expect(() => decodeModel(new TextEncoder().encode('version https'))).toThrow('not a Rasid model');
  expect(() => decodeModel(new Uint8Array())).toThrow('not a Rasid model');
});
