import type { Dialect } from '../dialect.ts';
import type { Pipeline } from '../pipeline.ts';
import { hasArabicScript } from './keys.ts';
import { type Keyword, readKeyword } from './keyword.ts';
import { compileMatcher } from './matcher.ts';
import type { Term } from './term.ts';
import type { KeywordExplanation, KeywordRule, MatcherOptions } from './types.ts';

const MOST_SPELLINGS = 8;
/** About one message in three hundred holds a word this frequent. */
const COMMON_FREQUENCY = 3e-4;
const SHORTEST_RARE_PATTERN = 3;
const SHOWN_DIALECTS: readonly Dialect[] = ['tn', 'lev', 'ma', 'eg'];

export function explainKeyword(
  pipeline: Pipeline,
  rule: KeywordRule,
  options: MatcherOptions = {},
): KeywordExplanation {
  const keyword = readKeyword(pipeline.wordReader, rule, options);
  const { dialect, terms, glued, literal } = keyword;
  const isPattern = literal !== undefined || terms.some(({ patterns }) => patterns.length > 0);
  const isArabic = terms.length > 0 && terms.every((term) => term.arabic !== undefined);
  const arabic = isArabic ? (glued?.arabic ?? terms.map((term) => term.arabic).join(' ')) : undefined;
  const sense = terms.length === 1 ? terms[0].sense : undefined;
  return {
    language: isPattern ? 'pattern' : hasArabicScript(terms[0].spelling) ? 'arabic' : isArabic ? 'arabizi' : 'foreign',
    dialect,
    arabic,
    lemma: sense?.lemma,
    root: sense?.root,
    spellings: spellingsCaught(pipeline, rule, options, keyword, arabic),
    common: literal ? /^[!-~]$/.test(literal.text) : terms.every((term) => isCommon(pipeline, term, dialect)),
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
  if (arabic !== undefined) {
    const lists = (dialect === 'auto' ? SHOWN_DIALECTS : [dialect]).map((each) =>
      pipeline.phonetizer.spellings(arabic, each, MOST_SPELLINGS),
    );
    for (let rank = 0; rank < MOST_SPELLINGS; rank++) proposals.push(...lists.flatMap((list) => list[rank] ?? []));
  } else if (terms.length === 1) {
    const forms = [...terms[0].inflections, ...terms[0].derivations];
    proposals.push(...forms.filter((form) => pipeline.detector.isCommonForeignWord(form)));
  }
  const matcher = compileMatcher(pipeline, [rule], options);
  return [...new Set(proposals)]
    .filter((spelling) => matcher.scan(pipeline.analyze(spelling, { prior: dialect, glossary })).length > 0)
    .slice(0, MOST_SPELLINGS);
}

function isCommon(pipeline: Pipeline, { spelling, arabic, sense, patterns }: Term, dialect: Dialect): boolean {
  if (patterns.length > 0 && spelling.length < SHORTEST_RARE_PATTERN) return true;
  if (arabic === undefined) return false;
  const forms = new Set([arabic, sense?.lemma ?? arabic].flatMap((form) => [form, `ال${form}`, `ي${form}`]));
  return (
    [...forms].reduce((sum, form) => sum + pipeline.transliterator.frequency(form, dialect), 0) >= COMMON_FREQUENCY
  );
}
