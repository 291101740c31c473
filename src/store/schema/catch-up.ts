import type { Generated } from 'kysely';

/** `changes` stands for edits and deletions; the others say why new messages were not read from history. */
export type GapReason = 'too_old' | 'too_many' | 'forbidden' | 'failed' | 'changes';

export interface CatchUpTables {
  /** One for each guild that a bot is in. All that was said up to `messageId` reached the queue, or is in a gap. */
  cursors: { guildId: string; botId: string; messageId: string };
  /** Stretches of chat that the bot could not recover. */
  gaps: {
    id: Generated<string>;
    guildId: string;
    /** Null for the whole guild. */
    channelId: string | null;
    startedAt: Date;
    endedAt: Date;
    reason: GapReason;
  };
}
