import type { StringSelectMenuInteraction } from 'discord.js';
import { type AlertMessage, alertMessage } from '../../discord/alert-message.ts';
import { parseDigestChoice } from '../../discord/digest-menu.ts';
import { Refusal, type Request } from '../interactions/request.ts';
import { requireModeratorIn, storedAlert } from './alert-request.ts';

/** Shows one of a digest's alerts in full, with its buttons, to the moderator who chose it. */
export async function openFromDigest(request: Request<StringSelectMenuInteraction<'cached'>>): Promise<AlertMessage> {
  const { interaction, locale, words } = request;
  const alertId = parseDigestChoice(interaction.customId, interaction.values);
  if (!alertId) throw new Refusal(words.unknownAction);
  const alert = await storedAlert(request, alertId);
  requireModeratorIn(request, interaction.guild.channels.cache.get(alert.scopeChannelId));
  return alertMessage(alert, locale);
}
