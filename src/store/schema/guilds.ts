import type { Generated } from 'kysely';
import type { DialectChoice } from '../../pipeline/dialect.ts';
import type { MatchMode } from '../../pipeline/match/types.ts';

/** Always exists and belongs to no Discord server: it holds the playground's keywords and imports that name none. */
export const LOCAL_GUILD_ID = '0';

/** Least first, as the database orders them. */
export const SEVERITIES = ['low', 'medium', 'high'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const CHANNEL_MODES = ['ignore', 'watch', 'mirror', 'reply'] as const;
export type ChannelMode = (typeof CHANNEL_MODES)[number];

/** Ids are `bigint` in the database and decimal strings here. */
export interface GuildTables {
  guilds: {
    id: string;
    name: Generated<string>;
    /** The language of what the bot posts unasked. */
    locale: Generated<string>;
    dialect: Generated<DialectChoice>;
    alertChannelId: string | null;
    mirrorChannelId: string | null;
    pingRoleId: string | null;
    scanBots: Generated<boolean>;
    alertsOnly: Generated<boolean>;
    /** Null follows the operator's default. */
    retentionDays: number | null;
    /** Triggers change it with any change to this row or to the guild's rules. */
    revision: Generated<string>;
    joinedAt: Generated<Date>;
  };
  /** Names for display. */
  channels: { id: string; guildId: string; name: string };
  /** A channel with no row takes its nearest ancestor's mode, else `watch`. */
  channelModes: { guildId: string; channelId: string; mode: ChannelMode };
  /** Messages of these roles and channels are logged, but raise no alert. */
  exemptions: { guildId: string; kind: 'role' | 'channel'; targetId: string };
  keywords: {
    id: Generated<string>;
    guildId: string;
    text: string;
    mode: Generated<MatchMode>;
    severity: Generated<Severity>;
    /** Spellings that never match this keyword. */
    allowed: Generated<string[]>;
    createdAt: Generated<Date>;
  };
  allowedWords: { guildId: string; text: string };
  /** `latin` is lower case. */
  glossary: { guildId: string; latin: string; arabic: string };
  /** Recent erasures of a member, or with no `authorId` of a guild, so that queued jobs cannot undo them. */
  erasures: { guildId: string; authorId: string | null; erasedAt: Generated<Date> };
}
