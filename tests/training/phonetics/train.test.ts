import { expect, it } from 'vitest';
import { encodeModel } from '../../../src/pipeline/model-format.ts';
import { Phonetizer } from '../../../src/pipeline/phonetics/phonetizer.ts';
import { pronunciationAblations } from '../../../src/training/phonetics/ablations.ts';
import { standardImperfects } from '../../../src/training/phonetics/imperfects.ts';
import { trainPhonetizer } from '../../../src/training/phonetics/train.ts';
import { pronunciationCorpus } from '../../support/pronunciation-corpus.ts';

const corpus = pronunciationCorpus();
const model = trainPhonetizer(corpus);
const ipaOf = (text) => new Phonetizer(model).phonetize(text, { dialect: 'lev' }).ipa;

it('carries a pattern over to a new root', () => {
  expect(ipaOf('جعيد')).toBe('dʒaʕiːd');
  expect(ipaOf('جعد')).toBe('dʒaʕad');
});

it('prefers the reading that chat uses, unless the clitics or a mark say otherwise', () => {
  expect(ipaOf('عمر')).toBe('ʕumur');
  expect(ipaOf('عمرني')).toBe('ʕammarni');
  expect(ipaOf('عمّر')).toBe('ʕammar');
});

it('builds imperfects from their stems', () => {
  expect(standardImperfects(corpus)).toEqual(['يَكْتُب', 'يَرْمِي']);
});

it('trains the same bytes from the same data', () => {
  expect(encodeModel(trainPhonetizer(corpus))).toEqual(encodeModel(model));
});

it('reports each window for vowelled and unvowelled words', () => {
  const figures = [...pronunciationAblations(corpus, corpus)];
  expect(figures.map(({ name }) => name)).toEqual(
    ['vowelled', 'unvowelled'].flatMap((kind) => [1, 2, 3].map((size) => `g2p.${kind}.phoneme-errors.window-${size}`)),
  );
  expect(figures[2].value).toBeLessThan(5);
});
