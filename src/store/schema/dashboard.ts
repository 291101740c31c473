import type { Generated } from 'kysely';

/** Least first: each level includes those before it. */
export const TOKEN_LEVELS = ['metrics', 'read', 'write'] as const;
export type TokenLevel = (typeof TOKEN_LEVELS)[number];

export interface DashboardTables {
  /** A link, which becomes a session with a new secret when it is opened. The operator's names no guild. */
  logins: {
    id: Generated<string>;
    secretHash: Uint8Array;
    guildId: string | null;
    userId: string | null;
    userName: string | null;
    channelIds: string[] | null;
    canManage: boolean;
    openedAt: Date | null;
    expiresAt: Date;
  };
  apiTokens: {
    id: Generated<string>;
    secretHash: Uint8Array;
    name: string;
    level: TokenLevel;
    /** Null for every guild. */
    guildId: string | null;
    createdAt: Generated<Date>;
    lastUsedAt: Date | null;
  };
  /** Counts of `messages`, which triggers keep equal to it through every insert, edit and erasure. */
  activity: { guildId: string; hour: Date; scopeChannelId: string; messages: number; arabizi: number };
}
