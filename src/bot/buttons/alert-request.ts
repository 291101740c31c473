import { type ButtonInteraction, DiscordAPIError, type GuildBasedChannel, type GuildMember } from 'discord.js';
import { reviewAlert } from '../../moderation/review.ts';
import { type AlertDetails, findAlert } from '../../store/alerts.ts';
import type { AlertAction } from '../../store/schema/log.ts';
import { can } from '../channels.ts';
import { requireAccess } from '../interactions/access.ts';
import { Refusal, type Request } from '../interactions/request.ts';

export type ButtonRequest = Request<ButtonInteraction<'cached'>>;

export interface AlertRequest extends ButtonRequest {
  alert: AlertDetails;
  /** Where the message was written, unless that is gone. */
  channel?: GuildBasedChannel;
  /** Undefined for a webhook, or a member who has left. */
  author?: GuildMember;
}

/** Turns Discord's refusals with these statuses into undefined. */
function unless(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof DiscordAPIError && statuses.includes(error.status)) return undefined;
    throw error;
  };
}

export async function storedAlert({ db, server, words }: Request, alertId: string): Promise<AlertDetails> {
  const alert = await findAlert(db, server.id, alertId);
  if (!alert) throw new Refusal(words.alert.gone);
  return alert;
}

/** Whoever moderates the whole server, or just this channel. */
export function requireModeratorIn(request: Request, channel: GuildBasedChannel | undefined): void {
  if (!channel || !can(request.interaction.member, channel, 'ManageMessages')) requireAccess(request, 'moderator');
}

/** The author's roles are asked for afresh, since the bot is not told when they change. */
export async function withAlert(request: ButtonRequest, alertId: string): Promise<AlertRequest> {
  const { guild } = request.interaction;
  const alert = await storedAlert(request, alertId);
  const [channel, author] = await Promise.all([
    guild.channels.fetch(alert.channelId).catch(unless(403, 404)),
    alert.authorId ? guild.members.fetch({ user: alert.authorId, force: true }).catch(unless(404)) : undefined,
  ]);
  return { ...request, alert, channel: channel ?? undefined, author };
}

/** As Discord ranks members: the owner first, then by highest role. */
export function outranks(first: GuildMember, second: GuildMember): boolean {
  const { ownerId } = first.guild;
  if (second.id === ownerId) return false;
  return first.id === ownerId || first.roles.highest.comparePositionTo(second.roles.highest) > 0;
}

/** Logs who did what, and has the alert's post show it. */
export async function record(request: AlertRequest, action: AlertAction, detail?: string): Promise<void> {
  const { guildId, user } = request.interaction;
  await reviewAlert(request, {
    guildId,
    alertId: request.alert.id,
    action,
    detail,
    moderator: { id: user.id, name: user.username },
  });
}

/** For the server's audit log, where the bot would otherwise seem to have acted alone. */
export function auditReason({ interaction: { user }, alert }: AlertRequest): string {
  return `${user.username} (${user.id}), on alert #${alert.id}`;
}
