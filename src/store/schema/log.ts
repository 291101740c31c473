import type { Generated } from 'kysely';
import type { Dialect } from '../../pipeline/dialect.ts';
import type { MatchKind } from '../../pipeline/match/types.ts';
import type { Severity } from './guilds.ts';

export const ALERT_STATUSES = ['open', 'dismissed', 'false_alarm', 'confirmed'] as const;
export type AlertStatus = (typeof ALERT_STATUSES)[number];

export type AlertAction = Exclude<AlertStatus, 'open'> | 'reopened' | 'deleted' | 'timed_out' | 'allowed';

export interface LogTables {
  /**
   * The latest version of each message. One that raised no alert, and was deleted or met in alerts-only mode, only
   * counts: it has no author, text, keys or lemmas.
   */
  messages: {
    id: string;
    guildId: string;
    channelId: string;
    /** The channel whose permissions govern the message: a public thread's parent, else `channelId`. */
    scopeChannelId: string;
    authorId: string | null;
    authorName: string | null;
    createdAt: Date;
    editedAt: Date | null;
    deletedAt: Date | null;
    /** Null for a message seen live. */
    importedAt: Date | null;
    isArabizi: boolean;
    /** Some version of it raised an alert. */
    flagged: Generated<boolean>;
    dialect: Dialect;
    text: string | null;
    normalized: string | null;
    searchKeys: Generated<string[]>;
    /** The distinct lemmas of its content words. */
    lemmas: Generated<string[]>;
  };
  /** Deletions of messages that are not in the log, in case they are still on their way. */
  tombstones: { guildId: string; messageId: string; deletedAt: Date };
  /** One for each version of a message that had new hits, with the text of that version. */
  alerts: {
    id: Generated<string>;
    guildId: string;
    messageId: string;
    channelId: string;
    scopeChannelId: string;
    authorId: string | null;
    authorName: string;
    text: string;
    normalized: string;
    /** The highest among its hits. */
    severity: Severity;
    /** Alerts from an import are never posted. */
    source: 'live' | 'import';
    edited: boolean;
    /** When this version was written. */
    createdAt: Date;
    status: Generated<AlertStatus>;
    reviewedAt: Date | null;
    reviewerId: string | null;
    reviewerName: string | null;
    /** The post that tells of it, alone or in a digest. Set once. */
    postId: string | null;
  };
  /** One for each match; its span indexes the alert's text in UTF-16 units. */
  hits: {
    id: Generated<string>;
    alertId: string;
    keyword: string;
    severity: Severity;
    spanStart: number;
    spanEnd: number;
    text: string;
    arabic: string | null;
    confidence: number;
    kind: MatchKind;
    reason: string;
  };
  /** Who did what about an alert. */
  alertActions: {
    id: Generated<string>;
    alertId: string;
    action: AlertAction;
    /** The minutes of a timeout, or the spelling that was allowed. */
    detail: string | null;
    moderatorId: string | null;
    moderatorName: string;
    createdAt: Generated<Date>;
  };
}
