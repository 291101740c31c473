import { setImmediate as breathe } from 'node:timers/promises';
import type { KeywordExplanation, KeywordRule, Match } from '../pipeline/match/types.ts';
import { listAllowedWords } from '../store/keywords.ts';
import type { Position, Scope } from '../store/reports/filter.ts';
import { type LoggedMessage, listMessages, type MessageSearch } from '../store/reports/messages.ts';
import type { Context } from './context.ts';

export interface TrialResult {
  explanation: KeywordExplanation;
  matched: number;
  complete: boolean;
  spellings: { text: string; count: number }[];
  examples: (LoggedMessage & { marks: Match[] })[];
}

/** How much text each of the two passes reads: about a second's work. */
const CHARACTERS_PER_PASS = 100_000;
/** What fetching a message costs, in characters read. */
const MESSAGE_OVERHEAD = 10;
const BATCH = 500;
const EXAMPLES = 10;
const SPELLINGS = 20;

/** Visits messages, newest first. Returns where it stopped, unless it reached the oldest. */
async function readBackwards(
  { db }: Context,
  search: MessageSearch,
  visit: (message: LoggedMessage) => void,
  start?: Position,
): Promise<Position | undefined> {
  let position = start;
  let budget = CHARACTERS_PER_PASS;
  for (;;) {
    const batch = await listMessages(db, search, BATCH, position);
    for (const message of batch) {
      if (budget <= 0) return position;
      visit(message);
      position = message;
      budget -= message.text.length + MESSAGE_OVERHEAD;
      // A worker may share this process, and its alerts must not wait.
      await breathe();
    }
    if (batch.length < BATCH) return undefined;
  }
}

function commonestSpellings(found: TrialResult['examples']): TrialResult['spellings'] {
  const counts = new Map<string, number>();
  for (const { marks } of found) {
    for (const text of new Set(marks.map((mark) => mark.text.toLowerCase()))) {
      counts.set(text, (counts.get(text) ?? 0) + 1);
    }
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, SPELLINGS)
    .map(([text, count]) => ({ text, count }));
}

/**
 * Runs the matcher that a worker would run. It reads every one of the newest messages, and of a longer log also the
 * older ones that the search index finds for the keyword.
 */
export async function tryKeyword(context: Context, scope: Scope, rule: KeywordRule): Promise<TrialResult> {
  const { db, pipeline } = context;
  const rules = await context.rules.get(scope.guildId);
  const reading = { dialect: rules.guild.dialect, glossary: rules.glossary };
  const options = { ...reading, allowed: await listAllowedWords(db, scope.guildId) };
  const matcher = pipeline.compile([rule], options);
  const found: TrialResult['examples'] = [];
  const visit = (message: LoggedMessage): void => {
    const marks = matcher.scan(rules.analyze(message.text));
    if (marks.length > 0) found.push({ ...message, marks });
  };

  const stoppedAt = await readBackwards(context, scope, visit);
  if (stoppedAt) {
    const keyGroups = pipeline.search.query(rule.text, { ...reading, mode: rule.mode });
    await readBackwards(context, { ...scope, keyGroups }, visit, stoppedAt);
  }
  return {
    explanation: pipeline.explain(rule, options),
    matched: found.length,
    complete: !stoppedAt,
    spellings: commonestSpellings(found),
    examples: found.slice(0, EXAMPLES),
  };
}
