import { z } from 'zod';
import { SEVERITIES } from '../../store/schema/guilds.ts';
import { ALERT_STATUSES } from '../../store/schema/log.ts';
import { match } from './analysis.ts';
import { id, instant, nextCursor } from './common.ts';

export const alertStatus = z.enum(ALERT_STATUSES);

export const alert = z.object({
  id,
  messageId: id,
  channelId: id,
  scopeChannelId: id.describe("A public thread's parent, else `channelId`"),
  channelName: z.string().nullable(),
  authorId: id.nullable(),
  authorName: z.string(),
  text: z.string().describe('The version of the message that raised it'),
  normalized: z.string(),
  severity: z.enum(SEVERITIES),
  source: z.enum(['live', 'import']),
  edited: z.boolean(),
  messageDeleted: z.boolean(),
  url: z.string().nullable().describe('The message in Discord; null if it was deleted, or imported without its id'),
  createdAt: instant,
  status: alertStatus,
  matches: z.array(match),
  actions: z.array(z.object({ id, action: z.string(), moderatorName: z.string(), createdAt: instant })),
});
export type Alert = z.input<typeof alert>;

export const alertPage = z.object({ items: z.array(alert), next: nextCursor });

export const keywordRecord = z.object({
  keyword: z.string(),
  alerts: z.int(),
  reviewed: z.int(),
  falseAlarms: z.int().describe('The false-alarm rate is this over `reviewed`'),
});
export type KeywordRecord = z.input<typeof keywordRecord>;

export const keywordRecords = z.object({ items: z.array(keywordRecord) });
