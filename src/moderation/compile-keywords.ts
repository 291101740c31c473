import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { DialectChoice } from '../pipeline/dialect.ts';
import type { Matcher } from '../pipeline/match/types.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { Glossary } from '../pipeline/types.ts';
import type { StoredRules } from '../store/rules.ts';

export interface CompiledKeywords {
  matcher: Matcher;
  glossary: Glossary;
  /** Of all that they were made from. */
  digest: string;
}

const KEYWORDS_PER_TURN = 50;

/** Compiling is slow, and most revisions leave the keywords alone, so `previous` is kept if it still holds. */
export async function compileKeywords(
  pipeline: Pipeline,
  stored: StoredRules,
  dialect: DialectChoice,
  previous?: CompiledKeywords,
): Promise<CompiledKeywords> {
  const keywords = stored.keywords.map(({ text, mode, allowed }) => ({ text, mode, allowed }));
  const allowed = stored.allowedWords.map(({ text }) => text);
  const digest = createHash('sha256')
    .update(JSON.stringify([keywords, allowed, dialect, stored.glossary]))
    .digest('base64');
  if (previous?.digest === digest) return previous;

  // The pipeline caches the keywords that it reads. Reading a long list in pieces first keeps the process responsive.
  for (let start = KEYWORDS_PER_TURN; start < keywords.length; start += KEYWORDS_PER_TURN) {
    pipeline.compile(keywords.slice(start, start + KEYWORDS_PER_TURN), { dialect });
    await nextTurn();
  }
  const glossary = new Map(stored.glossary.map(({ latin, arabic }) => [latin, arabic]));
  return { matcher: pipeline.compile(keywords, { dialect, allowed, glossary }), glossary, digest };
}
