import type { Dialect } from '../../pipeline/dialect.ts';
import type { Pipeline } from '../../pipeline/pipeline.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { AnalyzeOptions } from '../../pipeline/types.ts';
import { alignTokens } from '../align-tokens.ts';
import type { Corpus, Row } from '../corpus.ts';
import { editDistance, type Figure, percentTrue } from '../figures.ts';

type Reference = Row<'text' | 'arabic'>;

interface Outcome {
  right: boolean;
  listed: boolean;
  lettersRight: number;
  confidence: number;
}

export const MEASURED_DIALECTS = ['tn', 'dz', 'ma', 'lev'] as const;
const CONFIDENCE_BANDS = [
  [0.4, 0.6],
  [0.6, 0.85],
  [0.85, 0.95],
  [0.95, 1],
];

/** Running text for Tunisian and Algerian; single words for Moroccan and Levantine. */
export function referencesOf(corpus: Corpus, dialect: Dialect): Reference[][] {
  if (dialect === 'tn' || dialect === 'dz') return corpus.messages(dialect);
  return corpus.rows(`words.${dialect}`, ['text', 'arabic']).map((word) => [word]);
}

export function outcomesOf(messages: Reference[][], pipeline: Pipeline, options: AnalyzeOptions): Outcome[] {
  return alignTokens(messages, (text) => pipeline.analyze(text, options))
    .filter(({ labelled }) => labelled.arabic !== '')
    .map(({ labelled, predicted }) => {
      const reference = foldArabic(labelled.arabic);
      const first = foldArabic(predicted.map(({ arabic }) => arabic ?? '').join(''));
      const others = predicted.flatMap(({ candidates }) => candidates ?? []);
      return {
        right: first === reference,
        listed: first === reference || others.some(({ arabic }) => foldArabic(arabic) === reference),
        lettersRight: Math.max(0, 1 - editDistance(reference, first) / reference.length),
        confidence: predicted.reduce((product, { confidence }) => product * (confidence ?? 1), 1),
      };
    });
}

export function percentRight(outcomes: readonly Outcome[]): number {
  return percentTrue(outcomes.map(({ right }) => right));
}

export function* evaluateTransliteration(corpus: Corpus, pipeline: Pipeline): Iterable<Figure> {
  for (const dialect of MEASURED_DIALECTS) {
    const messages = referencesOf(corpus, dialect);
    const outcomes = outcomesOf(messages, pipeline, { dialect, assumeArabizi: true });
    const name = `translit.${dialect}`;
    const lettersRight = outcomes.reduce((sum, outcome) => sum + outcome.lettersRight, 0);
    yield { name: `${name}.word`, value: percentRight(outcomes) };
    yield { name: `${name}.char`, value: (100 * lettersRight) / outcomes.length };
    yield { name: `${name}.in-candidates`, value: percentTrue(outcomes.map(({ listed }) => listed)) };
    if (dialect === 'tn' || dialect === 'dz') {
      yield { name: `${name}.end-to-end`, value: percentRight(outcomesOf(messages, pipeline, {})) };
    }
    for (const [low, high] of CONFIDENCE_BANDS) {
      const band = outcomes.filter(({ confidence }) => confidence > low && confidence <= high);
      if (band.length > 0) yield { name: `${name}.right-at-confidence-${low}-${high}`, value: percentRight(band) };
    }
  }
}
