import type { Generated } from 'kysely';

/** Where one of the bot's messages is, or may be. */
export interface Placement {
  postedChannelId: string | null;
  postedMessageId: string | null;
  /** Set before a request is sent. With no `postedMessageId`, nobody knows whether it arrived. */
  attemptedAt: Date | null;
}

export const UNPLACED: Placement = { postedChannelId: null, postedMessageId: null, attemptedAt: null };

export type PostKind = 'alert' | 'digest';
export type ParkReason = 'deleted' | 'forbidden';
/** A guild's alerts and its copies are delivered apart, so that copies never hold up an alert. */
export type Lane = 'alerts' | 'copies';

export interface DeliveryTables {
  /** What the bot's copy of a message should say, and where it was posted. */
  copies: Placement & {
    guildId: string;
    messageId: string;
    /** The original's channel. */
    channelId: string;
    mode: 'mirror' | 'reply';
    authorId: string | null;
    /** What it has yet to say: empty once it says it, so that no text is kept here, and null if it should be gone. */
    normalized: string | null;
    /** Counts removals, so that a copy that returns has a new nonce. */
    generation: Generated<number>;
    createdAt: Generated<Date>;
  };
  /** The delivery record: one row for each message in an alert channel, written before it is sent. */
  posts: Placement & {
    id: Generated<string>;
    guildId: string;
    kind: PostKind;
    /** Its alerts are of high severity. */
    urgent: boolean;
    createdAt: Generated<Date>;
  };
  /** What Discord has yet to be told. A row is written in the same transaction as its cause. */
  outbox: {
    id: Generated<string>;
    guildId: string;
    /** `alert` waits for a post; `post` and `copy` bring Discord in line with `postId` and the copy of `messageId`. */
    kind: 'alert' | 'post' | 'copy';
    alertId: string | null;
    postId: string | null;
    messageId: string | null;
    attempts: Generated<number>;
    /** Null once it is set aside for the operator. */
    dueAt: Generated<Date | null>;
    createdAt: Generated<Date>;
  };
  /** Channels that refused the bot. What is bound for them waits. */
  parkedChannels: {
    guildId: string;
    channelId: string;
    reason: ParkReason;
    probes: Generated<number>;
    /** When one delivery may try it again. Null after the last probe. */
    probeAt: Date | null;
    parkedAt: Generated<Date>;
  };
  /** Which process works on a lane. With no holder, `heldUntil` is a pause that Discord asked for. */
  deliveryLeases: { guildId: string; lane: Lane; holder: string | null; heldUntil: Date; wanted: Generated<boolean> };
  /** Every process takes one for each request to Discord. */
  requestSlots: { slot: number; freeAt: Date };
}
