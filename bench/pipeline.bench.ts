import { loadPipeline } from '../src/models/load-pipeline.ts';
import type { Matcher } from '../src/pipeline/match/types.ts';
import type { Pipeline } from '../src/pipeline/pipeline.ts';
import { Random } from '../src/training/random.ts';
import { type BenchOptions, type Measurement, median } from './support/benchmark.ts';
import { readMessages } from './support/messages.ts';

const KEYWORDS = ['سرق', 'كلب', 'حمار', 'قتل', 'نصاب', 'zatla', 'm5addrat', 'scam', 'free nitro', 'arnaque'];
const LONGEST_MESSAGE = 4000;

function milliseconds(work: () => void): number {
  const started = performance.now();
  work();
  return performance.now() - started;
}

function hardInputs(arabizi: readonly string[]): Record<string, string> {
  const random = new Random(1);
  const draw = (alphabet: string): string =>
    Array.from({ length: LONGEST_MESSAGE }, () => random.pick([...alphabet])).join('');
  return {
    'Arabizi chat': arabizi.join(' '),
    'made-up Arabizi words': draw('aaeeiob379klmnrst   '),
    'one Latin word': draw('aaeeiob379klmnrst'),
    'one Arabic word': draw('ابتسعلمنهوي'),
    'combining marks': `ya 7mar${draw('\u0301\u0316\u0334\u0489\u064e')}`,
    emoji: '😂👨‍👩‍👧🇹🇳'.repeat(LONGEST_MESSAGE),
    'lone surrogates and NUL': draw('\ud800a\u00007 '),
  };
}

/** Words a second, the median of several passes over the texts. */
function rate(pipeline: Pipeline, matcher: Matcher, texts: readonly string[], passes: number, cold: boolean): number {
  const words = texts.reduce((count, text) => count + (text.match(/[\p{L}\d']*\p{L}[\p{L}\d']*/gu)?.length ?? 0), 0);
  const times = Array.from({ length: passes }, () => {
    if (cold) pipeline.clearCaches();
    return milliseconds(() => {
      for (const text of texts) matcher.scan(pipeline.analyze(text));
    });
  });
  return (1000 * words) / median(times);
}

/** Tokenizing, detection, transliteration, analysis and matching, on one core. */
export default function* pipelineSpeed({ data, quick }: BenchOptions): Iterable<Measurement> {
  const started = performance.now();
  const pipeline = loadPipeline();
  yield { name: 'loading the models', value: performance.now() - started, unit: 'ms', atMost: 1000 };

  const { arabizi, english } = readMessages(data);
  const matcher = pipeline.compile(KEYWORDS.map((text) => ({ text })));
  const passes = quick ? 3 : 7;
  const cold = rate(pipeline, matcher, arabizi, passes, true);
  yield { name: 'Arabizi, empty caches', value: cold, unit: 'words/s', atLeast: 10_000 };
  const warm = rate(pipeline, matcher, arabizi, passes, false);
  yield { name: 'Arabizi, warm caches', value: warm, unit: 'words/s', atLeast: 50_000 };
  const coldEnglish = rate(pipeline, matcher, english, passes, true);
  yield { name: 'English, empty caches', value: coldEnglish, unit: 'words/s' };
  yield {
    name: "an English word's cost beside an Arabizi one's",
    value: (100 * cold) / coldEnglish,
    unit: '%',
    atMost: 20,
  };
  yield { name: 'English, warm caches', value: rate(pipeline, matcher, english, passes, false), unit: 'words/s' };

  for (const [name, text] of Object.entries(hardInputs(arabizi))) {
    const message = text.slice(0, LONGEST_MESSAGE);
    const times = Array.from({ length: passes }, () => {
      pipeline.clearCaches();
      return milliseconds(() => matcher.scan(pipeline.analyze(message)));
    });
    yield { name: `4,000 characters: ${name}`, value: median(times), unit: 'ms', atMost: 100 };
  }
}
