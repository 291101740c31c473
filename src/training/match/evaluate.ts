import type { Pipeline } from '../../pipeline/pipeline.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Analysis } from '../../pipeline/types.ts';
import type { Corpus, LabelledToken } from '../corpus.ts';
import type { Figure } from '../figures.ts';

const CONTENT_TAG = /\b(?:[PIC]V|(?:NOUN|ADJ)(?!_))/;

/** A keyword, and the indexes of the messages that hold its lemma. */
export type Wanted = ReadonlyMap<string, ReadonlySet<number>>;

/** Every content lemma met in two messages or more, in Arabic script and in its commonest Latin spelling. */
export function keywordsOf(messages: readonly (readonly LabelledToken[])[]): { arabic: Wanted; latin: Wanted } {
  const lemmas = new Map<string, { holders: Set<number>; written: string[]; typed: Map<string, number> }>();
  for (const [index, message] of messages.entries()) {
    for (const { text, arabic, pos, lemma } of message) {
      const key = foldArabic(lemma);
      const facts = lemmas.get(key) ?? { holders: new Set(), written: [], typed: new Map<string, number>() };
      lemmas.set(key, facts);
      facts.holders.add(index);
      if (key.length > 2 && CONTENT_TAG.test(pos)) facts.written.push(lemma.replace(/[\u064b-\u0652]/g, ''));
      if (foldArabic(arabic) === key)
        facts.typed.set(text.toLowerCase(), (facts.typed.get(text.toLowerCase()) ?? 0) + 1);
    }
  }
  const arabic = new Map<string, Set<number>>();
  const latin = new Map<string, Set<number>>();
  for (const [, { holders, written, typed }] of [...lemmas].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (written.length === 0 || holders.size < 2) continue;
    arabic.set(written.sort()[written.length - 1], holders);
    const [commonest] = [...typed].sort((a, b) => b[1] - a[1]);
    if (commonest) latin.set(commonest[0], holders);
  }
  return { arabic, latin };
}

export function* evaluateKeywords(corpus: Corpus, pipeline: Pipeline): Generator<Figure> {
  const messages = corpus.messages('tn');
  const texts = messages.map((message) => message.map(({ text }) => text).join(' '));
  const analyses = texts.map((text) => pipeline.analyze(text, { dialect: 'tn' }));
  const firstChoices = analyses.map(withFirstChoicesOnly);
  for (const [script, wanted] of Object.entries(keywordsOf(messages))) {
    const scan = (scanned: readonly Analysis[], mode: 'word' | 'exact' = 'word'): string[][] => {
      const rules = [...wanted.keys()].map((text) => ({ text, mode }));
      const matcher = pipeline.compile(rules, { dialect: 'tn' });
      return scanned.map((analysis) => matcher.scan(analysis).map(({ keyword }) => keyword));
    };
    yield* figuresOf(`keywords.${script}`, '', wanted, scan(analyses));
    yield* figuresOf(`keywords.${script}`, ' (first candidate only)', wanted, scan(firstChoices));
    if (script === 'latin') yield* figuresOf('keywords.latin', ' (exact mode)', wanted, scan(analyses, 'exact'));
  }
}

function withFirstChoicesOnly(analysis: Analysis): Analysis {
  return { ...analysis, tokens: analysis.tokens.map((token) => ({ ...token, confidence: 1, candidates: [] })) };
}

function* figuresOf(name: string, note: string, wanted: Wanted, found: readonly string[][]): Generator<Figure> {
  const raised = found.flatMap((keywords, index) =>
    [...new Set(keywords)].map((keyword) => wanted.get(keyword)?.has(index)),
  );
  const right = raised.filter(Boolean).length;
  const all = [...wanted.values()].reduce((sum, holders) => sum + holders.size, 0);
  yield { name: `${name}.recall${note}`, value: (100 * right) / all };
  yield { name: `${name}.precision${note}`, value: (100 * right) / Math.max(1, raised.length) };
}
