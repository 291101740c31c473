import { readModel } from '../../src/models/model-files.ts';
import type { Dialect } from '../../src/pipeline/dialect.ts';
import { Analyser, type Reading } from '../../src/pipeline/morphology/analyser.ts';
import { foldArabic } from '../../src/pipeline/text/fold-arabic.ts';

/** The analyser with the shipped model, without the rest of the pipeline. */
export const analyser = new Analyser(readModel('morphology'));

export const best = (word: string, dialect: Dialect): Reading => analyser.readings(word, dialect)[0];

/** The probability that `word` is a form of `lemma`. */
export function chanceOf(lemma: string, word: string, dialect: Dialect): number {
  return analyser
    .readings(word, dialect)
    .reduce((sum, { lexeme, probability }) => sum + (lexeme === foldArabic(lemma) ? probability : 0), 0);
}
