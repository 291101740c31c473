import { type APIMessage, type RESTPostAPIChannelMessageJSONBody as Body, MessageFlags } from 'discord-api-types/v10';
import type { Copy } from '../store/delivery/copies.ts';
import { LIMITS, NO_PINGS } from './limits.ts';
import { jumpLink } from './links.ts';
import { localize } from './locale.ts';
import { excerpt } from './markdown.ts';
import { filledFields } from './post-parts.ts';
import { POST_WORDING } from './post-wording.ts';

const MIRROR_COLOUR = 0x12b886;
const SPOILER = '||';

/** Escaping would lay a spoiler bare, so a text that has one is hidden whole. */
function publicText(text: string): string {
  const pieces = text.split(SPOILER);
  if (pieces.length < 3) return excerpt(text, LIMITS.content);
  return SPOILER + excerpt(pieces.join(''), LIMITS.content - 2 * SPOILER.length) + SPOILER;
}

/** The Arabic script, under the original and without a sound. Discord refuses it if the original has gone. */
export function replyMessage({ messageId }: Copy, normalized: string): Body {
  return {
    content: publicText(normalized),
    message_reference: { message_id: messageId, fail_if_not_exists: true },
    flags: MessageFlags.SuppressEmbeds | MessageFlags.SuppressNotifications,
    allowed_mentions: NO_PINGS,
  };
}

/** The Arabic script with who and where, for the moderators' feed. */
export function mirrorMessage(copy: Copy, normalized: string, locale: string): Body {
  const wording = localize(POST_WORDING, locale);
  const fields = filledFields([
    { name: wording.author, value: copy.authorId ? `<@${copy.authorId}>` : '', inline: true },
    { name: wording.channel, value: `<#${copy.channelId}>`, inline: true },
    { name: wording.message, value: `[${wording.jump}](${jumpLink(copy)})`, inline: true },
  ]);
  return {
    embeds: [{ description: excerpt(normalized, LIMITS.description), color: MIRROR_COLOUR, fields }],
    flags: MessageFlags.SuppressNotifications,
    allowed_mentions: NO_PINGS,
  };
}

/** The feed may share a channel with the alerts, which have the same link but also a footer. */
export function isCopyOf({ message_reference, embeds }: APIMessage, copy: Copy): boolean {
  if (copy.mode === 'reply') return message_reference?.message_id === copy.messageId;
  return embeds.some(({ footer, fields }) => !footer && fields?.at(-1)?.value.endsWith(`(${jumpLink(copy)})`));
}
