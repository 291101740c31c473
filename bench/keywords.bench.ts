import { loadPipeline } from '../src/models/load-pipeline.ts';
import type { KeywordRule, Matcher } from '../src/pipeline/match/types.ts';
import { Random } from '../src/training/random.ts';
import { type BenchOptions, type Measurement, median } from './support/benchmark.ts';
import { readMessages } from './support/messages.ts';

const FEW = 10;
const MANY = 10_000;
const RADICALS = [...'بتجحخدرزسشصطعغفقكلمنه'];
const TEMPLATES = ['..ا.', '.ا..', '..ي.', 'م..و.', '...و.ة', '...ا.'];
const ARABIZI_CONSONANTS = 'b t j 7 5 d r z s ch 3 gh f 9 k l m n h'.split(' ');
const ENGLISH_ONSETS = 'b bl c cr d f fl g gr m p pl r s sc sp st t tr w'.split(' ');

/** Made-up words of every shape that a list holds, in the same proportions at any length. Some are real by chance. */
function keywords(count: number): KeywordRule[] {
  const random = new Random(1);
  const syllables = (onsets: string[]): string =>
    Array.from({ length: 2 }, () => random.pick(onsets) + random.pick([...'aeiou'])).join('') + random.pick(onsets);
  const arabic = (): string => random.pick(TEMPLATES).replaceAll('.', () => random.pick(RADICALS));
  const arabizi = (): string => syllables(ARABIZI_CONSONANTS);
  const english = (): string => syllables(ENGLISH_ONSETS);
  const shapes: (() => KeywordRule)[] = [
    () => ({ text: arabic() }),
    () => ({ text: arabic(), mode: 'exact' }),
    () => ({ text: `ابن ال${arabic()}` }),
    () => ({ text: arabizi() }),
    () => ({ text: `ya ${arabizi()}` }),
    () => ({ text: english(), mode: 'root' }),
    () => ({ text: `free ${english()}` }),
    () => ({ text: `${english()}*` }),
    () => ({ text: `*${arabizi()}*` }),
    () => ({ text: `${english()}.gift` }),
  ];
  const rules = new Map<string, KeywordRule>();
  while (rules.size < count) {
    const rule = shapes[rules.size % shapes.length]();
    rules.set(rule.text, rule);
  }
  return [...rules.values()];
}

/** Processor time, which other work on the machine disturbs less than the clock. */
function milliseconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** What a message costs with 10 keywords and with 10,000, with warm caches, where the difference shows most. */
export default function* keywordScaling({ data, quick }: BenchOptions): Iterable<Measurement> {
  const pipeline = loadPipeline();
  const texts = readMessages(data).all.slice(0, quick ? 1000 : 3000);
  const rules = keywords(MANY);
  const compile = (): Matcher => pipeline.compile(rules);
  yield { name: 'compiling 10,000 keywords, empty caches', value: milliseconds(compile), unit: 'ms' };
  yield { name: 'compiling them again, as after an edit', value: milliseconds(compile), unit: 'ms' };

  const matchers = [pipeline.compile(keywords(FEW)), compile()];
  const analyses = texts.map((text) => pipeline.analyze(text));
  const [, hits] = matchers.map((matcher) => analyses.filter((analysis) => matcher.scan(analysis).length > 0).length);
  yield { name: 'messages that match one of the 10,000', value: (100 * hits) / texts.length, unit: '%' };

  const stages: Record<string, (matcher: Matcher, index: number) => unknown> = {
    'a message': (matcher, index) => matcher.scan(pipeline.analyze(texts[index])),
    'its matching alone': (matcher, index) => matcher.scan(analyses[index]),
  };
  for (const [name, work] of Object.entries(stages)) {
    const passes = Array.from({ length: quick ? 5 : 9 }, () =>
      matchers.map((matcher) =>
        milliseconds(() => {
          for (let index = 0; index < texts.length; index++) work(matcher, index);
        }),
      ),
    );
    const [few, many] = matchers.map((_, which) => (1000 * median(passes.map((pass) => pass[which]))) / texts.length);
    yield { name: `${name}, 10 keywords`, value: few, unit: 'µs' };
    yield { name: `${name}, 10,000 keywords`, value: many, unit: 'µs' };
    yield {
      name: `${name}, 10,000 beside 10`,
      value: many / few,
      unit: 'times',
      atMost: name === 'a message' ? 2 : undefined,
    };
  }
}
