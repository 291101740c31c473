import type { Generated } from 'kysely';

export interface DeliveryTables {
  /** What the bot's copy of a message should say, and where it was posted. */
  copies: {
    guildId: string;
    messageId: string;
    /** The original's channel. */
    channelId: string;
    mode: 'mirror' | 'reply';
    authorId: string | null;
    /** Null when there should be no copy any more. */
    normalized: string | null;
    postedChannelId: string | null;
    postedMessageId: string | null;
    createdAt: Generated<Date>;
  };
  /** What Discord has yet to be told. A row is written in the same transaction as its cause. */
  outbox: {
    id: Generated<string>;
    guildId: string;
    /** `alert` posts `alertId`; `copy` brings the copy of `messageId` in line with its row. */
    kind: 'alert' | 'copy';
    alertId: string | null;
    messageId: string | null;
    createdAt: Generated<Date>;
  };
}
