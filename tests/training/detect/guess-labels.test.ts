import { expect, it } from 'vitest';
import { readModel } from '../../../src/models/model-files.ts';
import { LABELS } from '../../../src/pipeline/detect/features.ts';
import { WordModel } from '../../../src/pipeline/detect/word-model.ts';
import { guessLabels } from '../../../src/training/detect/guess-labels.ts';
import { labelAlike, UNKNOWN } from '../../../src/training/detect/messages.ts';

it('tells the French from the Arabizi in a message that was labelled as a whole', () => {
  const message = labelAlike('tn', 'ya3tik essa7a ! bonne continuation', UNKNOWN);
  const { labels } = guessLabels(message, new WordModel(readModel('detect').latin));
  expect(labels.map((label) => LABELS[label])).toEqual(['arabizi', 'arabizi', 'other', 'foreign', 'foreign']);
});
