import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { skeletonOf, wordForm } from '../../../src/pipeline/detect/word-form.ts';

describe('wordForm', () => {
  it.each([
    ['KaLb', 'kalb'],
    ['kaaaalb', 'kalb'],
    ['allah', 'allah'],
    ['1000dt', '1000dt'],
    ['HHHHHH', 'hhh'],
    ['ahahahah', 'haha'],
    ['bwahaha', 'haha'],
    ['hehehe', 'haha'],
    ['sahih', 'sahih'],
  ])('counts %s as %s', (word, form) => {
    expect(wordForm(word)).toBe(form);
  });

  it('can keep two of a stretched letter', () => {
    expect(wordForm('goooood', 2)).toBe('good');
  });

  it('is short, and the same for a word in any case', () => {
    const property = fc.property(fc.stringMatching(/^[ahel37]{1,60}$/, { size: 'max' }), (word) => {
      expect(wordForm(word).length).toBeLessThanOrEqual(24);
      expect(wordForm(word.toUpperCase())).toBe(wordForm(word));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('skeletonOf', () => {
  it.each([
    ['hb', ['7abibi', 'habiby', '7bibi', 'habeebé']],
    ['5ls', ['khalas', '5allas', '5ls']],
    ['xkrn', ['shukran', 'chokran']],
    ['ym', ['youm', 'yom']],
  ])('is %s for all of %j', (skeleton, spellings) => {
    expect(new Set(spellings.map(skeletonOf))).toEqual(new Set([skeleton]));
  });
});
