import { type Detection, decide } from '../../pipeline/detect/decide.ts';
import type { Detector } from '../../pipeline/detect/detector.ts';
import { readSurroundings } from '../../pipeline/detect/surroundings.ts';
import { type Dialect, isMaghrebi } from '../../pipeline/dialect.ts';
import type { Pipeline } from '../../pipeline/pipeline.ts';
import { type TextToken, tokenize } from '../../pipeline/text/tokenize.ts';
import type { Analysis } from '../../pipeline/types.ts';
import { alignTokens } from '../align-tokens.ts';
import type { Corpus } from '../corpus.ts';
import { type Figure, percentTrue } from '../figures.ts';

type Detect = (tokens: readonly TextToken[]) => Detection;

interface Verdict {
  isArabizi: boolean;
  isTagged: boolean;
  probability: number;
}

const TAGGED = ['tn', 'dz', 'mixed'];
const BANDS = [0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99];

/** The detector without its CRF, reading `together` words at a time. */
function withoutTagger(detector: Detector, together: 'word' | 'message'): Detect {
  return (tokens) => {
    const words = tokens.filter(({ kind }) => kind === 'latin').map(({ plain }) => detector.evidence(plain));
    const groups = together === 'word' ? words.map((word) => [word]) : [words];
    const probabilities = groups.flatMap((group) => readSurroundings(group).arabizi).reverse();
    return decide(
      tokens,
      tokens.map(({ kind }) => (kind === 'latin' ? (probabilities.pop() ?? 0) : 0)),
    );
  };
}

/** For each labelled word: whether it is Arabizi, and what the detector made of it. */
function judgeTokens(corpus: Corpus, variety: string, detect: Detect): Verdict[] {
  const analyze = (text: string): Analysis => {
    const pieces = tokenize(text);
    const { languages, arabiziProbabilities, isArabizi } = detect(pieces);
    const tokens = pieces.map((piece, index) => ({
      ...piece,
      lang: languages[index],
      arabiziProbability: arabiziProbabilities[index],
    }));
    return { text, isArabizi, dialect: 'tn', normalized: text, tokens };
  };
  return alignTokens(corpus.messages(variety), analyze)
    .filter(({ labelled }) => labelled.lang !== 'other')
    .map(({ labelled, predicted }) => ({
      isArabizi: labelled.lang === 'arabizi',
      isTagged: predicted.some(({ lang }) => lang === 'arabizi'),
      probability: Math.max(0, ...predicted.map(({ arabiziProbability = 0 }) => arabiziProbability)),
    }));
}

function f1(verdicts: readonly Verdict[]): number {
  const found = verdicts.filter(({ isArabizi, isTagged }) => isArabizi && isTagged).length;
  const errors = verdicts.filter(({ isArabizi, isTagged }) => isArabizi !== isTagged).length;
  return (200 * found) / (2 * found + errors);
}

function* accuracy(corpus: Corpus, detect: Detect, suffix = ''): Iterable<Figure> {
  for (const variety of TAGGED) {
    yield { name: `detect.${variety}.token-f1${suffix}`, value: f1(judgeTokens(corpus, variety, detect)) };
  }
  const flags = new Map<string, boolean[]>();
  for (const { label, variety, text } of corpus.rows('messages', ['label', 'variety', 'text'])) {
    const language = variety === 'en' || variety === 'fr' ? variety : 'rest';
    const name = label === 'other' ? `${language}.false-alarms` : `${variety}.recall`;
    const group = flags.get(name) ?? [];
    flags.set(name, group);
    group.push(detect(tokenize(text)).isArabizi);
  }
  for (const name of [...flags.keys()].sort()) {
    yield { name: `detect.${name}${suffix}`, value: percentTrue(flags.get(name) ?? []) };
  }
}

/** Of the labelled words and the foreign messages' words given a probability in each band, the share that is Arabizi. */
function* calibration(corpus: Corpus, detect: Detect): Iterable<Figure> {
  const foreign = corpus
    .rows('messages', ['label', 'text'])
    .filter(({ label }) => label === 'other')
    .flatMap(({ text }) => detect(tokenize(text)).arabiziProbabilities.filter((probability) => probability > 0))
    .map((probability) => ({ probability, isArabizi: false }));
  const verdicts = [...TAGGED.flatMap((variety) => judgeTokens(corpus, variety, detect)), ...foreign];
  for (const [index, high] of [...BANDS, 1].entries()) {
    const low = BANDS[index - 1] ?? 0;
    const inBand = verdicts.filter(({ probability }) => probability >= low && (probability < high || high === 1));
    if (inBand.length === 0) continue;
    yield {
      name: `detect.arabizi when given ${low} to ${high}`,
      value: percentTrue(inBand.map(({ isArabizi }) => isArabizi)),
    };
  }
}

/** How often `auto` finds the region, which settles how digits are read, and the dialect itself. */
function* dialects(corpus: Corpus, detector: Detector): Iterable<Figure> {
  const rows = corpus.rows('messages', ['label', 'variety', 'text']).filter(({ label }) => label !== 'other');
  const textsOf = (dialect: Dialect): string[] =>
    dialect === 'tn' || dialect === 'dz'
      ? corpus.messages(dialect).map((message) => message.map(({ text }) => text).join(' '))
      : rows.filter(({ variety }) => variety === dialect).map(({ text }) => text);
  for (const dialect of ['tn', 'dz', 'ma', 'eg', 'lev'] as const) {
    const messages = textsOf(dialect)
      .map((text) => tokenize(text))
      .map((tokens) => ({ tokens, ...detector.detect(tokens) }))
      .filter(({ isArabizi }) => isArabizi);
    for (const prior of messages.length > 0 ? [undefined, dialect] : []) {
      const chosen = messages.map(({ tokens, languages }) => detector.chooseDialect(tokens, languages, prior));
      const suffix = prior ? ' (as the prior)' : '';
      const inRegion = chosen.map((choice) => isMaghrebi(choice) === isMaghrebi(dialect));
      yield { name: `detect.${dialect}.region${suffix}`, value: percentTrue(inRegion) };
      yield {
        name: `detect.${dialect}.dialect${suffix}`,
        value: percentTrue(chosen.map((choice) => choice === dialect)),
      };
    }
  }
}

export function* evaluateDetection(corpus: Corpus, { detector }: Pick<Pipeline, 'detector'>): Iterable<Figure> {
  const detect: Detect = (tokens) => detector.detect(tokens);
  yield* accuracy(corpus, detect);
  yield* accuracy(corpus, withoutTagger(detector, 'word'), ' (each word alone)');
  yield* accuracy(corpus, withoutTagger(detector, 'message'), ' (no CRF)');
  yield* calibration(corpus, detect);
  yield* dialects(corpus, detector);
}
