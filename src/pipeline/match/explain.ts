import type { Dialect } from '../dialect.ts';
import type { Pipeline } from '../pipeline.ts';
import { hasArabicScript } from './keys.ts';
import { type Keyword, readKeyword } from './keyword.ts';
import { compileMatcher } from './matcher.ts';
import { arabicOf, type Term } from './term.ts';
import type { KeywordExplanation, KeywordRule, MatcherOptions } from './types.ts';

const MOST_SPELLINGS = 8;
/** About one message in a hundred holds a word this frequent. */
const COMMON_FREQUENCY = 1e-3;
/** A verb is met about this many times for each time that it stands in its dictionary form. */
const CONJUGATED_FORMS = 3;
const SHORTEST_RARE_PATTERN = 3;

export function explainKeyword(
  pipeline: Pipeline,
  rule: KeywordRule,
  options: MatcherOptions = {},
): KeywordExplanation {
  const keyword = readKeyword(pipeline.wordReader, rule, options);
  const { dialect, terms, glued, literal } = keyword;
  const isPattern = literal !== undefined || terms.some(({ patterns }) => patterns.length > 0);
  const isArabic = terms.length > 0 && terms.every((term) => term.arabic !== undefined);
  const arabic = isArabic ? (glued?.arabic ?? arabicOf(terms)) : undefined;
  const sense = terms.length === 1 ? terms[0].sense : undefined;
  return {
    language: isPattern ? 'pattern' : hasArabicScript(terms[0].spelling) ? 'arabic' : isArabic ? 'arabizi' : 'foreign',
    dialect,
    arabic,
    lemma: sense?.lemma,
    root: sense?.root,
    spellings: spellingsCaught(pipeline, rule, options, keyword, arabic),
    common: literal ? /^[!-~]$/.test(literal.text) : terms.length === 1 && isCommon(pipeline, terms[0], dialect),
  };
}

/** Each is tried as a message, so that none is promised that would be missed. */
function spellingsCaught(
  pipeline: Pipeline,
  rule: KeywordRule,
  options: MatcherOptions,
  { terms }: Keyword,
  arabic: string | undefined,
): string[] {
  const { dialect = 'auto', glossary } = options;
  const typed = terms.map(({ spelling }) => spelling).join(' ');
  const proposals = hasArabicScript(typed) || typed === '' ? [] : [typed];
  if (arabic !== undefined && rule.mode !== 'exact') {
    proposals.push(...pipeline.phonetizer.spellings(arabic, dialect, 2 * MOST_SPELLINGS));
  } else if (terms.length === 1) {
    const forms = [...terms[0].inflections, ...terms[0].derivations];
    proposals.push(...forms.filter((form) => pipeline.detector.isCommonForeignWord(form)));
  }
  const matcher = compileMatcher(pipeline, [rule], options);
  return [...new Set(proposals)]
    .filter((spelling) => matcher.scan(pipeline.analyze(spelling, { prior: dialect, glossary })).length > 0)
    .slice(0, MOST_SPELLINGS);
}

function isCommon(pipeline: Pipeline, { spelling, arabic, sense, entry, patterns }: Term, dialect: Dialect): boolean {
  if (patterns.length > 0 && spelling.length < SHORTEST_RARE_PATTERN) return true;
  if (arabic === undefined) return pipeline.detector.foreignFrequency(spelling) >= COMMON_FREQUENCY;
  const forms = new Set([arabic, sense?.lemma ?? arabic].flatMap((form) => [form, `ال${form}`]));
  const frequency = [...forms].reduce((sum, form) => sum + pipeline.transliterator.frequency(form, dialect), 0);
  return frequency * (entry?.mayBeVerb ? CONJUGATED_FORMS : 1) >= COMMON_FREQUENCY;
}
