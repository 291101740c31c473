import type { Pipeline } from '../pipeline.ts';
import type { Analysis, Span } from '../types.ts';
import { ConsonantFilter } from './consonant-filter.ts';
import { describeMatch } from './describe-match.ts';
import { type Keyword, readKeyword } from './keyword.ts';
import { LiteralIndex } from './literal-index.ts';
import { MessageWords } from './message-words.ts';
import { type Found, PhraseIndex } from './phrase-index.ts';
import { addTo } from './trie.ts';
import type { KeywordRule, Match, Matcher, MatcherOptions } from './types.ts';
import type { Word } from './word.ts';

/** The owner of an allowed spelling that holds for every keyword. */
const EVERY_KEYWORD = null;
/** An allowed word stays allowed when stretched, but not in a heavier disguise, which may hide another word. */
const LEAST_ALLOWED_CERTAINTY = 0.9;

/** Keywords of every shape, each with a value to report when it is found. */
class KeywordIndex<Value> {
  readonly #phrases = new PhraseIndex<Value>();
  readonly #literals = new LiteralIndex<Value>();

  add({ terms, glued, literal }: Keyword, value: Value): void {
    if (literal) this.#literals.add(literal, value);
    else this.#phrases.add(terms, value);
    if (glued) this.#phrases.add([glued], value);
  }

  find(text: string, words: () => readonly Word[]): Map<Value, Found[]> {
    const finds = new Map<Value, Found[]>();
    if (!this.#phrases.isEmpty) this.#phrases.visit(words(), (value, found) => addTo(finds, value, found));
    this.#literals.visit(text, (value, span) => addTo(finds, value, { steps: [], confidence: 1, ...span }));
    return finds;
  }
}

export function compileMatcher(
  { wordReader: reader }: Pick<Pipeline, 'wordReader'>,
  rules: readonly KeywordRule[],
  options: MatcherOptions = {},
): Matcher {
  const keywords = new KeywordIndex<string>();
  const allowed = new KeywordIndex<string | typeof EVERY_KEYWORD>();
  const filter = new ConsonantFilter();
  const read = (rule: KeywordRule): Keyword => {
    const keyword = readKeyword(reader, rule, options);
    for (const term of keyword.terms) filter.add(term);
    return keyword;
  };
  for (const rule of rules) {
    keywords.add(read(rule), rule.text);
    for (const text of rule.allowed ?? []) allowed.add(read({ text, mode: 'exact' }), rule.text);
  }
  for (const text of options.allowed ?? []) {
    // One word allowed in every spelling would silence the keyword that it is a form of.
    const mode = /\S\s+\S/.test(text) ? 'word' : 'exact';
    allowed.add(read({ text, mode }), EVERY_KEYWORD);
  }
  const scope = { reader, filter, isDialectGiven: (options.dialect ?? 'auto') !== 'auto' };

  return {
    scan(analysis: Analysis): Match[] {
      let words: readonly Word[] | undefined;
      const wordsOnce = (): readonly Word[] => {
        words ??= new MessageWords(scope, analysis).all();
        return words;
      };
      const finds = keywords.find(analysis.text, wordsOnce);
      if (finds.size === 0) return [];
      const pardons = allowed.find(analysis.text, () =>
        wordsOnce().filter(({ certainty }) => certainty >= LEAST_ALLOWED_CERTAINTY),
      );
      const matches: Match[] = [];
      for (const [keyword, found] of finds) {
        const spans = [...(pardons.get(keyword) ?? []), ...(pardons.get(EVERY_KEYWORD) ?? [])];
        for (const each of withoutOverlaps(uncovered(found, spans)))
          matches.push(describeMatch(analysis.text, keyword, each));
      }
      return matches.sort((a, b) => a.start - b.start || b.confidence - a.confidence);
    },
  };
}

const byStart = (a: Span, b: Span): number => a.start - b.start;

/** The finds that lie inside none of the spans, in order. */
function uncovered(finds: Found[], spans: Span[]): Found[] {
  spans.sort(byStart);
  let next = 0;
  let reach = 0;
  return finds.sort(byStart).filter(({ start, end }) => {
    for (; next < spans.length && spans[next].start <= start; next++) reach = Math.max(reach, spans[next].end);
    return end > reach;
  });
}

/** Of one keyword's finds that share characters, the surest. */
function withoutOverlaps(finds: readonly Found[]): Found[] {
  const kept: Found[] = [];
  for (const found of finds) {
    const last = kept.at(-1);
    if (!last || last.end <= found.start) kept.push(found);
    else if (found.confidence > last.confidence) kept[kept.length - 1] = found;
  }
  return kept;
}
