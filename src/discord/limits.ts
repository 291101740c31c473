import type { APIAllowedMentions } from 'discord-api-types/v10';

/** The most characters that Discord takes in each part of a message. */
export const LIMITS = { content: 2000, title: 256, description: 4096, field: 1024, embeds: 6000 } as const;

export const NO_PINGS = { parse: [], replied_user: false } satisfies APIAllowedMentions;
