import type { GuildRules } from '../../moderation/guild-rules.ts';
import type { Match, SearchIndexer } from '../../pipeline/match/types.ts';
import type { Analysis } from '../../pipeline/types.ts';
import type { MessageJob } from '../../queue/jobs.ts';
import type { NewHit } from '../../store/log/write-changes.ts';
import type { ChannelMode } from '../../store/schema/guilds.ts';
import type { Stopwatch } from './metrics.ts';

/** A version of a message with all that the guild's rules make of it. */
export interface Examined extends MessageJob, Pick<Analysis, 'isArabizi' | 'dialect' | 'normalized'> {
  searchKeys: string[];
  lemmas: string[];
  /** None for an exempt message. */
  hits: NewHit[];
  /** True for an exempt message too. */
  holdsKeyword: boolean;
  mode: Exclude<ChannelMode, 'ignore'>;
  /** Arabizi, and read surely enough to be repeated in chat. */
  copyable: boolean;
}

const CONTENT_WORDS = new Set(['NOUN', 'VERB', 'ADJ', 'PROPN']);
// An index entry holds about 2,700 bytes.
const MAX_LEMMAS = 32;
const MAX_LEMMA_LENGTH = 20;
const MAX_KEY_LENGTH = 200;
/** Enough to mark a keyword where it stands, without a row for each word of a wall of it. */
const MAX_HITS_PER_KEYWORD = 10;
const SURE_ENOUGH = 0.6;

function contentLemmas({ tokens }: Analysis): string[] {
  const lemmas = new Set<string>();
  for (const { lemma, pos } of tokens) {
    if (lemma && pos && CONTENT_WORDS.has(pos) && lemma.length <= MAX_LEMMA_LENGTH) lemmas.add(lemma);
    if (lemmas.size === MAX_LEMMAS) break;
  }
  return [...lemmas];
}

/** A word counts as sure as far as it is both Arabizi and rightly read. */
function isSure({ isArabizi, tokens }: Analysis): boolean {
  if (!isArabizi) return false;
  const words = tokens.filter(({ lang }) => lang === 'arabizi');
  const total = words.reduce((sum, word) => sum + (word.confidence ?? 0) * (word.arabiziProbability ?? 1), 0);
  return total / words.length >= SURE_ENOUGH;
}

function toHits(matches: readonly Match[], rules: GuildRules): NewHit[] {
  const counts = new Map<string, number>();
  return matches.flatMap(({ start, end, ...match }) => {
    const count = (counts.get(match.keyword) ?? 0) + 1;
    counts.set(match.keyword, count);
    if (count > MAX_HITS_PER_KEYWORD) return [];
    return { ...match, spanStart: start, spanEnd: end, severity: rules.severityOf(match.keyword) };
  });
}

/** Undefined for a message that the guild does not want read. */
export function examine(
  job: MessageJob,
  rules: GuildRules,
  search: SearchIndexer,
  stopwatch: Stopwatch,
): Examined | undefined {
  const channelIds = [job.channelId, ...(job.parentIds ?? [])];
  const mode = rules.modeOf(channelIds);
  if (mode === 'ignore' || (job.authorIsBot && !rules.guild.scanBots)) return undefined;

  stopwatch.start();
  const analysis = rules.analyze(job.text);
  stopwatch.lap('analyse');
  const matches = rules.matcher.scan(analysis);
  stopwatch.lap('match');
  const searchKeys = search.keysOf(analysis).filter((key) => key.length <= MAX_KEY_LENGTH);
  const lemmas = contentLemmas(analysis);
  stopwatch.lap('index');

  return {
    isArabizi: analysis.isArabizi,
    dialect: analysis.dialect,
    normalized: analysis.normalized,
    searchKeys,
    lemmas,
    hits: rules.isExempt(channelIds, job.roleIds ?? []) ? [] : toHits(matches, rules),
    holdsKeyword: matches.length > 0,
    mode,
    // Answering another bot could start a loop.
    copyable: job.source === 'live' && !job.authorIsBot && isSure(analysis),
    // Last, because Node 20 is very slow to add fields after a spread.
    ...job,
  };
}
