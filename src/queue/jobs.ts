import { z } from 'zod';
import { DIALECT_CHOICES } from '../pipeline/dialect.ts';
import type { Match } from '../pipeline/match/types.ts';
import type { Analysis } from '../pipeline/types.ts';

/** Room for a message with every caption, forward and poll answer that Discord allows. */
export const MAX_TEXT_LENGTH = 40_000;
const MAX_ID = String(2n ** 63n - 1n);
const END_OF_YEAR_9999 = Date.UTC(10_000, 0) - 1;

const version = z.literal(1);
const id = z
  .string()
  .regex(/^(0|[1-9]\d{0,18})$/)
  .refine((digits) => digits.length < MAX_ID.length || digits <= MAX_ID);
/** Milliseconds since 1970. */
const time = z.int().min(0).max(END_OF_YEAR_9999);
const text = z.string().max(MAX_TEXT_LENGTH);

/** One version of a message: the first, or with `editedAt` a later one. */
const messageJob = z.object({
  v: version,
  type: z.literal('message'),
  source: z.enum(['live', 'import']),
  id,
  guildId: id,
  /** Names a guild that is not known yet. */
  guildName: z.string().optional(),
  channelId: id,
  channelName: z.string().optional(),
  /** The thread's channel and the category, nearest first. Modes and exemptions are inherited from them. */
  parentIds: z.array(id).optional(),
  /** The channel whose permissions govern a public thread. Default: `channelId`. */
  scopeChannelId: id.optional(),
  authorId: id.optional(),
  authorName: z.string(),
  authorIsBot: z.boolean().optional(),
  roleIds: z.array(id).optional(),
  /** All that the message says: content, forwards, polls and descriptions, on separate lines. */
  text,
  createdAt: time,
  editedAt: time.optional(),
});

const deleteJob = z.object({ v: version, type: z.literal('delete'), id, guildId: id, deletedAt: time });

const playgroundJob = z.object({
  v: version,
  type: z.literal('playground'),
  guildId: id,
  text,
  dialect: z.enum(DIALECT_CHOICES).optional(),
  assumeArabizi: z.boolean().optional(),
});

export const messagesQueueJob = z.discriminatedUnion('type', [messageJob, deleteJob, playgroundJob]);

/** Wakes the deliverer, which finds what to send in the guild's outbox. */
export const deliveryJob = z.object({
  v: version,
  guildId: id,
  /** Stands for an outbox row that keeps failing. The job fails once, to be seen; retrying it retries the row. */
  setAside: z.object({ outboxId: id, reason: z.string(), shown: z.boolean() }).optional(),
});

export type MessageJob = z.infer<typeof messageJob>;
export type DeleteJob = z.infer<typeof deleteJob>;
export type LogJob = MessageJob | DeleteJob;
export type PlaygroundJob = z.infer<typeof playgroundJob>;
export type DeliveryJob = z.infer<typeof deliveryJob>;

export interface PlaygroundResult {
  analysis: Analysis;
  matches: Match[];
}

export function isImported(job: LogJob): boolean {
  return job.type === 'message' && job.source === 'import';
}
