import type { Dialect } from '../../pipeline/dialect.ts';
import { packFeatures, unpackFeatures } from '../../pipeline/morphology/features.ts';
import { wordClass } from '../../pipeline/morphology/reading.ts';
import { foldRoot } from '../../pipeline/morphology/roots.ts';
import { stemByRules } from '../../pipeline/morphology/stemmer.ts';
import type { Pipeline } from '../../pipeline/pipeline.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Token } from '../../pipeline/types.ts';
import { type AlignedToken, alignTokens } from '../align-tokens.ts';
import type { Corpus, LabelledToken } from '../corpus.ts';
import { type Figure, percentTrue } from '../figures.ts';
import { labelledWord } from './labelled-words.ts';

type Aligned = AlignedToken<LabelledToken>;

export function* evaluateMorphology(corpus: Corpus, pipeline: Pipeline): Generator<Figure> {
  const align = (messages: LabelledToken[][], dialect: Dialect, assumeArabizi: boolean): Aligned[] =>
    alignTokens(messages, (text) => pipeline.analyze(text, { dialect, assumeArabizi })).filter(
      ({ labelled }) => labelled.arabic !== '',
    );
  const inArabic = (dialect: Dialect): Aligned[] =>
    align(
      corpus
        .messages(dialect)
        .map((message) => message.map((token) => ({ ...token, text: token.arabic || token.text }))),
      dialect,
      false,
    );
  const fromArabizi = align(corpus.messages('tn'), 'tn', true);
  const tunisian = inArabic('tn');
  const algerian = inArabic('dz');

  yield figure('morph.tn.lemma', fromArabizi, hasLemma);
  yield figure('morph.tn.segments', fromArabizi, hasSegments);
  yield figure('morph.tn.class', tunisian, hasClass);
  yield figure('morph.dz.class', algerian, hasClass);
  for (const dialect of ['tn', 'gulf', 'msa'] as const) yield* rootFigures(corpus, pipeline, dialect);

  yield figure('morph.tn.lemma (from Arabic script)', tunisian, hasLemma);
  yield figure('morph.tn.segments (from Arabic script)', tunisian, hasSegments);
  for (const [dialect, words] of [
    ['tn', tunisian],
    ['dz', algerian],
  ] as const) {
    const alone = (token: Token): Token => ({
      ...token,
      ...(token.arabic && pipeline.analyser.readings(token.arabic, dialect)[0]),
    });
    const withoutContext = words.map(({ labelled, predicted }) => ({ labelled, predicted: predicted.map(alone) }));
    yield figure(`morph.${dialect}.class (without context)`, withoutContext, hasClass);
    yield figure(`morph.${dialect}.unanalysed`, words, ({ predicted }) =>
      predicted.some(({ analysedBy }) => analysedBy === 'stemmer'),
    );
  }
  const verbs = tunisian.filter(({ labelled }) => /[PIC]/.test(labelledWord(labelled)?.features ?? ''));
  yield figure('morph.tn.aspect-person-number (verbs)', verbs, hasConjugation);
  const names = tunisian.filter(({ labelled }) => labelled.pos.includes('NOUN_PROP'));
  yield figure('morph.tn.names-without-root', names, ({ predicted }) => predicted.every(({ root }) => !root));
}

function figure<Item>(name: string, items: readonly Item[], isRight: (item: Item) => boolean): Figure {
  return { name, value: percentTrue(items.map(isRight)) };
}

function* rootFigures(corpus: Corpus, pipeline: Pipeline, dialect: Dialect): Generator<Figure> {
  const rows = corpus.rows(`roots.${dialect}`, ['word', 'root']);
  // A doubled radical counts once, since the stemmer does not restore it.
  const comparable = (root = ''): string => foldRoot(root).replace(/^(.)(.)\2$/, '$1$2');
  yield figure(`morph.${dialect}.root`, rows, ({ word, root }) =>
    pipeline.analyze(word, { dialect }).tokens.some((token) => comparable(token.root) === comparable(root)),
  );
  yield figure(
    `morph.${dialect}.root (rule stemmer alone)`,
    rows,
    ({ word, root }) => comparable(stemByRules(word)) === comparable(root),
  );
}

function hasLemma({ labelled, predicted }: Aligned): boolean {
  return predicted.some(({ lemma = '' }) => foldArabic(lemma) === foldArabic(labelled.lemma));
}

function hasSegments({ labelled, predicted }: Aligned): boolean {
  return foldArabic(predicted.flatMap(({ segments = [] }) => segments).join('+')) === foldArabic(labelled.segments);
}

/** Reads the tags of both corpora, and of a word cut in several tokens. */
function classOfTags(tags: string): ReturnType<typeof wordClass> {
  return wordClass(/\b[PIC]V|VERB/.test(tags) ? 'VERB' : (/NOUN|ADJ|PROPN|NUM/.exec(tags)?.[0] ?? 'X'));
}

function hasClass({ labelled, predicted }: Aligned): boolean {
  return classOfTags(predicted.map(({ pos }) => pos).join(' ')) === classOfTags(labelled.pos);
}

function hasConjugation({ labelled, predicted }: Aligned): boolean {
  const { aspect, person, number } = unpackFeatures(packFeatures(labelledWord(labelled)?.features ?? ''));
  return predicted.some(
    ({ features }) => features?.aspect === aspect && features?.person === person && features?.number === number,
  );
}
