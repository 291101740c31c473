import { UserError } from '../../user-error.ts';

/** As much as a file says of where a message was written. */
export interface Place {
  guildId?: string;
  guildName?: string;
  channelId?: string;
  channelName?: string;
  /** A thread's channel, or a channel's category. */
  parentId?: string;
  isPublicThread?: boolean;
}

/** A message in a file. Times are milliseconds since 1970. */
export interface PastMessage {
  line: number;
  /** Blank if it has no words, as with a picture or a notice from Discord. */
  text: string;
  place?: Place;
  id?: string;
  authorId?: string;
  authorName?: string;
  authorIsBot?: boolean;
  roleIds?: string[];
  createdAt?: number;
  editedAt?: number;
}

export type Notify = (notice: string) => void;

const QUOTED_LENGTH = 60;

/** Whether the text could be one of Discord's ids, and fits the database's. */
export function isId(text: string): boolean {
  return /^(0|[1-9]\d{0,18})$/.test(text) && BigInt(text) < 2n ** 63n;
}

/** A file's text, safe to show in a terminal. */
export function quoted(text: string): string {
  return `“${text.replace(/\p{Cc}/gu, ' ').slice(0, QUOTED_LENGTH)}”`;
}

export function faultAt(line: number, fault: string): UserError {
  return new UserError(`Line ${line} ${fault}.`);
}
