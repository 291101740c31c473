import { DiscordAPIError, RateLimitError } from '@discordjs/rest';
import { RESTJSONErrorCodes as Code } from 'discord-api-types/v10';
import type { ParkReason } from '../../store/schema/delivery.ts';

/** `refused` is about the message, and the park reasons about its channel. After `uncertain`, it may have arrived. */
export type Failure = ParkReason | 'rate_limited' | 'unauthorized' | 'refused' | 'uncertain';

const SHUT_CHANNEL: ReadonlySet<unknown> = new Set([
  Code.CannotSendMessagesInNonTextChannel,
  Code.InvalidActionOnArchivedThread,
  Code.ThreadLocked,
]);
const BLOCKED_CONTENT: ReadonlySet<unknown> = new Set([
  Code.MessageWasBlockedByAutomaticModeration,
  Code.MessageBlockedByHarmfulLinksFilter,
]);
const DEFAULT_RETRY_AFTER_MS = 1000;

export function classify(error: unknown): Failure {
  if (error instanceof RateLimitError) return 'rate_limited';
  if (!(error instanceof DiscordAPIError) || error.status === 408) return 'uncertain';
  if (error.status === 401) return 'unauthorized';
  // Not Discord's own word, but that of a proxy or a firewall on the way.
  if (typeof error.code !== 'number' || error.code === Code.CloudflareIsBlockingYourRequest) return 'uncertain';
  if (BLOCKED_CONTENT.has(error.code)) return 'refused';
  if (error.status === 403 || SHUT_CHANNEL.has(error.code)) return 'forbidden';
  return error.status === 404 ? 'deleted' : 'refused';
}

export function isUnknownMessage(error: unknown): boolean {
  return error instanceof DiscordAPIError && error.code === Code.UnknownMessage;
}

export function retryAfterMs(error: unknown): number {
  return (error instanceof RateLimitError && Math.max(0, error.retryAfter)) || DEFAULT_RETRY_AFTER_MS;
}
