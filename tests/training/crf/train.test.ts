import { describe, expect, it } from 'vitest';
import { Crf } from '../../../src/pipeline/crf/crf.ts';
import { decodeModel, encodeModel } from '../../../src/pipeline/model-format.ts';
import { trainCrf } from '../../../src/training/crf/train.ts';

const observe = (text) => [...text].map((letter) => ({ features: [Math.imul(letter.charCodeAt(0), 0x9e3779b1)] }));
const example = (text, labels, weight = 1) => ({ observations: observe(text), labels, weight });
const repeated = (examples) => Array.from({ length: 200 }, () => examples).flat();
// x says nothing by itself: it has the label of the letter before it.
const carried = repeated([example('axx', [0, 0, 0]), example('bxx', [1, 1, 1]), example('cxa', [2, 2, 0])]);

describe('trainCrf', () => {
  it('learns what only the transitions can tell', () => {
    const crf = new Crf(decodeModel(encodeModel(trainCrf(carried, { labelCount: 3 }))));
    expect(crf.decode(observe('bxxxx'))).toEqual([1, 1, 1, 1, 1]);
    expect(crf.decode(observe('ax?'))).toEqual([0, 0, 0]);
  });

  it('keeps to the labels that a position allows', () => {
    const crf = new Crf(trainCrf(carried, { labelCount: 3 }));
    expect(crf.decode([{ ...observe('b')[0], allowed: [2] }])).toEqual([2]);
  });

  it('gives probabilities that follow the weights of the examples', () => {
    const crf = new Crf(trainCrf(repeated([example('a', [0], 3), example('a', [1])]), { labelCount: 2 }));
    expect(crf.chain.marginals(crf.scores(observe('a')))[0]).toBeCloseTo(0.75, 1);
  });

  it('learns from the strength of a feature', () => {
    const at = (value) => [{ features: [7], values: [value] }];
    const examples = repeated([
      { observations: at(-1), labels: [0] },
      { observations: at(1), labels: [1] },
    ]);
    const crf = new Crf(trainCrf(examples, { labelCount: 2 }));
    expect([crf.decode(at(-3)), crf.decode(at(3))]).toEqual([[0], [1]]);
  });

  it('takes no lesson from a label that is not known', () => {
    const examples = repeated([example('a', [1]), example('b', [0]), example('ba', [0, -1], 5)]);
    expect(new Crf(trainCrf(examples, { labelCount: 2 })).decode(observe('a'))).toEqual([1]);
  });

  it('ignores rare features', () => {
    const { features } = trainCrf([...carried, example('z', [1])], { labelCount: 3, minCount: 2 });
    expect([...features]).toContain(observe('b')[0].features[0] >>> 0);
    expect([...features]).not.toContain(observe('z')[0].features[0] >>> 0);
  });

  it('gives the same bytes each time', () => {
    const train = () => encodeModel(trainCrf(carried, { labelCount: 3 }));
    expect(train()).toEqual(train());
  });

  it('refuses a label that its position forbids', () => {
    const examples = [{ observations: [{ features: [1], allowed: [0] }], labels: [1] }];
    expect(() => trainCrf(examples, { labelCount: 2 })).toThrow('Example 0 has the label 1 at position 0');
  });
});
