import type { CrfModel, Observation } from '../../pipeline/crf/model.ts';
import { readingsElsewhere } from '../../pipeline/phonetics/evidence.ts';
import { observeUnvowelled, observeVowelled } from '../../pipeline/phonetics/features.ts';
import type { PhoneticsModel } from '../../pipeline/phonetics/model.ts';
import { LABELS, labelOf } from '../../pipeline/phonetics/segment.ts';
import { applyWordRules } from '../../pipeline/phonetics/word-rules.ts';
import type { Corpus } from '../corpus.ts';
import { trainCrf } from '../crf/train.ts';
import { Random } from '../random.ts';
import { buildLexicons } from './build-lexicon.ts';
import { readDictionaries } from './dictionaries.ts';
import { Frequencies } from './frequencies.ts';
import { type Lesson, unvowelledLessons, vowelledLessons } from './lessons.ts';

const OPTIONS = {
  labelCount: LABELS.length,
  epochs: 3,
  learningRate: 0.1,
  decay: 0.01,
  precision: 1 / 8,
};
/** Rarer features would mostly add to the model's size. */
const RAREST_FEATURE = 20;

/** A lesson whose labels its own spelling rules out has a slip in it, and is left out. */
export function learn(
  lessons: readonly Lesson[],
  observe: (lesson: Lesson) => Observation[],
  minCount: number,
): CrfModel {
  const examples = lessons.flatMap((lesson) => {
    const labels = lesson.labels.map((label) => LABELS.indexOf(label));
    const observations = observe(lesson).map(({ features, allowed }) => ({
      features: Int32Array.from(features),
      allowed,
    }));
    return observations.every(({ allowed }, at) => allowed?.includes(labels[at]))
      ? [{ observations, labels, weight: lesson.weight }]
      : [];
  });
  return trainCrf(examples, { ...OPTIONS, minCount });
}

export function trainPhonetizer(corpus: Corpus): PhoneticsModel {
  const dictionaries = readDictionaries(corpus);
  const lexicons = buildLexicons(dictionaries, new Frequencies(corpus));
  const random = new Random(4);
  const vowelled = ({ letters, dialect }: Lesson): Observation[] =>
    observeVowelled(letters, applyWordRules(letters, dialect).map(labelOf), dialect);
  const unvowelled = (lesson: Lesson): Observation[] =>
    observeUnvowelled(lesson, lesson.isStandardEntry ? [] : readingsElsewhere(lexicons, lesson));
  return {
    lexicons,
    vowelled: learn(vowelledLessons(dictionaries, random), vowelled, RAREST_FEATURE),
    unvowelled: learn(unvowelledLessons(dictionaries, lexicons, random), unvowelled, RAREST_FEATURE),
  };
}
