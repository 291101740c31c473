import type { Generated } from 'kysely';

export interface CatchUpTables {
  /** Each channel's message up to which everything reached the queue. */
  cursors: { guildId: string; channelId: string; messageId: string };
  /** Stretches of chat that the bot could not recover. */
  gaps: {
    id: Generated<string>;
    guildId: string;
    channelId: string | null;
    startedAt: Date;
    endedAt: Date;
    reason: string;
  };
}
