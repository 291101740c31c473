import { z } from 'zod';
import { DIALECTS } from '../../pipeline/dialect.ts';
import { MATCH_MODES } from '../../pipeline/match/types.ts';
import { filterQuery, id, instant, nextCursor, span } from './common.ts';

export const searchQuery = filterQuery.extend({
  q: z.string().trim().max(200).optional().describe('Words in either script; a message must hold them all'),
  mode: z.enum(MATCH_MODES).default('word'),
  only: z.enum(['arabizi', 'flagged']).optional(),
});
export type SearchQuery = z.output<typeof searchQuery>;

export const message = z.object({
  id,
  channelId: id,
  channelName: z.string().nullable(),
  authorId: id.nullable(),
  authorName: z.string().nullable(),
  createdAt: instant,
  editedAt: instant.nullable(),
  deletedAt: instant.nullable(),
  importedAt: instant.nullable(),
  isArabizi: z.boolean(),
  dialect: z.enum(DIALECTS),
  text: z.string(),
  normalized: z.string(),
  keywords: z.array(z.string()).describe('The keywords that some version of it matched'),
  marks: z
    .array(span.extend({ arabic: z.string().nullish() }))
    .describe('What the search found in `text`; with no search, what the keywords did'),
});
export type Message = z.input<typeof message>;

export const messagePage = z.object({ items: z.array(message), next: nextCursor });
