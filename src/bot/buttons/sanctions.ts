import { DiscordAPIError, RESTJSONErrorCodes, Routes, time } from 'discord.js';
import { can } from '../channels.ts';
import type { Reply } from '../interactions/reply.ts';
import { Refusal } from '../interactions/request.ts';
import { type AlertRequest, auditReason, outranks, record } from './alert-request.ts';

export const TIMEOUT_BUTTON = /^timeout:1:([1-9]\d{0,17}):(60|1440|10080)$/;

/** In minutes. One click stops a member at once; the answer offers longer. */
const FIRST_TIMEOUT = 10;
const LONGER_TIMEOUTS = [60, 1440, 10_080] as const;

export async function deleteMessage(request: AlertRequest): Promise<Reply> {
  const { interaction, alert, channel, author, words } = request;
  const { member, client } = interaction;
  const say = words.alert;
  const permission = words.permissions.ManageMessages;
  if (!channel) throw new Refusal(say.channelGone);
  if (!can(member, channel, 'ManageMessages')) throw new Refusal(words.youNeed(permission, String(channel)));
  if (author && author.id !== member.id && !outranks(member, author)) throw new Refusal(say.notBelowYou);
  try {
    await client.rest.delete(Routes.channelMessage(alert.channelId, alert.messageId), { reason: auditReason(request) });
  } catch (error) {
    if (!(error instanceof DiscordAPIError)) throw error;
    if (error.code === RESTJSONErrorCodes.CannotExecuteActionOnSystemMessage) throw new Refusal(say.undeletable);
    if (error.status === 403) throw new Refusal(words.inspection.lacks(permission, String(channel)));
    if (error.status !== 404) throw error;
    await record(request, 'confirmed');
    return { lines: [say.alreadyDeleted] };
  }
  await record(request, 'deleted');
  return { lines: [say.deleted] };
}

export async function timeOut(request: AlertRequest, minutes: number = FIRST_TIMEOUT): Promise<Reply> {
  const { interaction, alert, author, words } = request;
  const say = words.alert;
  if (!interaction.memberPermissions.has('ModerateMembers'))
    throw new Refusal(words.youNeed(words.permissions.ModerateMembers));
  if (!author) throw new Refusal(say.authorGone);
  if (!outranks(interaction.member, author)) throw new Refusal(say.notBelowYou);
  if (author.permissions.has('Administrator')) throw new Refusal(say.administrator);
  const me = interaction.guild.members.me ?? (await interaction.guild.members.fetchMe());
  if (!me.permissions.has('ModerateMembers')) throw new Refusal(words.inspection.button.ModerateMembers);
  if (!outranks(me, author)) throw new Refusal(say.notBelowBot);

  const until = new Date(Date.now() + minutes * 60_000);
  const standing = author.communicationDisabledUntil;
  // A new timeout replaces the old, and must not cut a longer one short.
  if (standing && standing >= until) return { lines: [say.alreadyTimedOut(String(author), time(standing, 'f'))] };
  await author.disableCommunicationUntil(until, auditReason(request));
  await record(request, 'timed_out', String(minutes));
  return {
    lines: [say.timedOut(String(author), time(until, 'f'))],
    buttons: LONGER_TIMEOUTS.filter((longer) => longer > minutes).map((longer) => ({
      id: `timeout:1:${alert.id}:${longer}`,
      label: say.longer[longer],
    })),
  };
}
