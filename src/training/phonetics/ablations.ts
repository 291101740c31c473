import { Crf } from '../../pipeline/crf/crf.ts';
import type { Observation } from '../../pipeline/crf/model.ts';
import { decodeLabels } from '../../pipeline/phonetics/converter.ts';
import type { Query } from '../../pipeline/phonetics/evidence.ts';
import { observeLetters, observeMarks, WINDOW } from '../../pipeline/phonetics/features.ts';
import { readLetters } from '../../pipeline/phonetics/letters.ts';
import { toIpa, toSegment } from '../../pipeline/phonetics/segment.ts';
import type { Corpus } from '../corpus.ts';
import type { Figure } from '../figures.ts';
import { readDictionaries } from './dictionaries.ts';
import { type PronunciationTest, phonemeErrors, pronunciationTests } from './evaluate.ts';
import type { Reading } from './readings.ts';
import { learn } from './train.ts';

const RAREST_FEATURE = 2;

function* windowFigures(
  test: PronunciationTest,
  readings: readonly Reading[],
  observe: (query: Query, radius: number) => Observation[],
): Iterable<Figure> {
  const { name, dialect } = test;
  const queryOf = (written: string): Query => ({ letters: readLetters(written), wordClass: 'unknown', dialect });
  const lessons = readings.map(({ written, labels }) => ({ ...queryOf(written), labels }));
  for (let radius = 1; radius <= WINDOW; radius++) {
    const crf = new Crf(learn(lessons, (lesson) => observe(lesson, radius), RAREST_FEATURE));
    const value = phonemeErrors(test, (word) => {
      const query = queryOf(word);
      const labels = decodeLabels(crf, observe(query, radius));
      return toIpa(query.letters.map(({ char }, index) => toSegment(char, labels[index], dialect)));
    });
    yield { name: `${name}.window-${radius}`, value };
  }
}

/** Cherifi's experiment: a CRF that sees nothing but its window, trained on the transcribed words of one variety. */
export function* pronunciationAblations(train: Corpus, dev: Corpus): Iterable<Figure> {
  const { lev, msa } = readDictionaries(train);
  const [vowelled, unvowelled] = pronunciationTests(dev);
  const marked = lev.filter(({ written, word }) => written !== word);
  yield* windowFigures(vowelled, marked, ({ letters, dialect }, radius) => observeMarks(letters, dialect, radius));
  yield* windowFigures(unvowelled, msa, observeLetters);
}
