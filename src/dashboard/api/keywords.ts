import { z } from 'zod';
import { DIALECTS } from '../../pipeline/dialect.ts';
import { MATCH_MODES } from '../../pipeline/match/types.ts';
import { SEVERITIES } from '../../store/schema/guilds.ts';
import { keywordRecord } from './alerts.ts';
import { id } from './common.ts';
import { message } from './messages.ts';

/** Only a bound on the request: the rules for keywords, with their own limit, are checked as for `/keyword add`. */
export const term = z.string().max(1000);
export const mode = z.enum(MATCH_MODES);
const severity = z.enum(SEVERITIES);

export const keyword = z.object({
  id,
  text: z.string(),
  mode,
  severity,
  allowed: z.array(z.string()).describe('Spellings that never match this keyword'),
});

export const keywordChanges = z.strictObject({ mode: mode.optional(), severity: severity.optional() });

export const allowedSpelling = z.strictObject({
  text: term,
  keywordId: id.optional().describe('Left out, the spelling is allowed for every keyword'),
});

export const keywordList = z.object({
  items: z.array(keyword.extend(keywordRecord.omit({ keyword: true }).shape)),
  allowed: z.array(z.string()).describe('Words that never match any keyword'),
});
export type KeywordList = z.input<typeof keywordList>;
export type Keyword = KeywordList['items'][number];

export const trial = z.object({
  explanation: z.object({
    language: z.enum(['arabic', 'arabizi', 'foreign', 'pattern']),
    dialect: z.enum(DIALECTS),
    arabic: z.string().optional(),
    lemma: z.string().optional(),
    root: z.string().optional(),
    spellings: z.array(z.string()),
    common: z.boolean().describe('So frequent in ordinary chat that it would raise many alerts'),
  }),
  matched: z.int().describe('Messages that would have raised an alert'),
  complete: z.boolean().describe('False if the log was too long to try in full, so that more may match'),
  spellings: z.array(z.object({ text: z.string(), count: z.int() })).describe('The commonest that matched'),
  examples: z.array(message).describe('The newest that matched'),
});
export type Trial = z.input<typeof trial>;
