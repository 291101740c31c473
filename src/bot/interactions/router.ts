import {
  type AutocompleteInteraction,
  type BaseInteraction,
  type Client,
  Events,
  type Interaction,
  type InteractionEditReplyOptions,
  type RepliableInteraction,
} from 'discord.js';
import { withDeadline } from '../../observability/deadline.ts';
import type { Role } from '../../role.ts';
import { findGuild, saveGuild } from '../../store/guilds.ts';
import { openFromDigest } from '../buttons/digest.ts';
import { pressButton } from '../buttons/index.ts';
import { runCommand, runContextMenu, suggest } from '../commands/index.ts';
import { onDispatches } from '../gateway/dispatches.ts';
import { localeOf, replyLocale, WORDING } from '../wording/index.ts';
import { Acknowledgements } from './acknowledgements.ts';
import { refusalFor } from './refusals.ts';
import { render } from './reply.ts';
import { type BotDeps, Refusal, type Request } from './request.ts';

/** Suggestions cannot be deferred, and Discord waits 3 s for them. */
const SUGGEST_MS = 2000;
const STOP_MS = 5000;

async function requestFor<Kind extends BaseInteraction<'cached'>>(
  deps: BotDeps,
  interaction: Kind,
): Promise<Request<Kind>> {
  const { db } = deps;
  const { id, name, preferredLocale = '' } = interaction.guild;
  const server = (await findGuild(db, id)) ?? (await saveGuild(db, id, { name, locale: localeOf(preferredLocale) }));
  const locale = replyLocale(interaction.locale, server.locale);
  return { ...deps, interaction, server, locale, words: WORDING[locale] };
}

async function replyTo(deps: BotDeps, interaction: RepliableInteraction): Promise<InteractionEditReplyOptions> {
  let words = WORDING[replyLocale(interaction.locale)];
  try {
    if (!interaction.inCachedGuild()) throw new Refusal(words.serversOnly);
    const request = await requestFor(deps, interaction);
    words = request.words;
    if (interaction.isChatInputCommand()) return render(await runCommand({ ...request, interaction }));
    if (interaction.isMessageContextMenuCommand()) return render(await runContextMenu({ ...request, interaction }));
    if (interaction.isButton()) return render(await pressButton({ ...request, interaction }));
    if (interaction.isStringSelectMenu()) return await openFromDigest({ ...request, interaction });
    throw new Refusal(words.unknownAction);
  } catch (error) {
    const refusal = refusalFor(error, words);
    if (!refusal) deps.logger.error({ err: error, guildId: interaction.guildId }, 'An interaction failed');
    return render({ tone: 'refusal', lines: [refusal ?? words.failed] });
  }
}

async function offerChoices(deps: BotDeps, interaction: AutocompleteInteraction): Promise<void> {
  const choices = interaction.inCachedGuild()
    ? await withDeadline(requestFor(deps, interaction).then(suggest), SUGGEST_MS).catch((err) => {
        deps.logger.warn({ err }, 'Could not find suggestions in time');
        return [];
      })
    : [];
  await interaction.respond(choices.map((choice) => ({ name: choice, value: choice })));
}

async function answer(deps: BotDeps, interaction: Interaction, acknowledgements: Acknowledgements): Promise<void> {
  if (interaction.isAutocomplete()) return offerChoices(deps, interaction);
  if (!(await acknowledgements.claim(interaction.id))) return;
  await interaction.webhook.editMessage('@original', await replyTo(deps, interaction));
}

export function answerInteractions(deps: BotDeps, client: Client): Role {
  const acknowledgements = new Acknowledgements(client.rest, deps.logger);
  const stopAcknowledging = onDispatches(client, deps.logger, {
    INTERACTION_CREATE: (interaction) => acknowledgements.send(interaction),
  });
  const inHand = new Set<Promise<unknown>>();
  const listener = (interaction: Interaction): void => {
    const answering = answer(deps, interaction, acknowledgements)
      .catch((err) => deps.logger.warn({ err, guildId: interaction.guildId }, 'Discord did not take an answer'))
      .finally(() => inHand.delete(answering));
    inHand.add(answering);
  };
  client.on(Events.InteractionCreate, listener);
  return {
    async stop(): Promise<void> {
      stopAcknowledging();
      client.off(Events.InteractionCreate, listener);
      await withDeadline(Promise.all(inHand), STOP_MS).catch(() => {});
    },
  };
}
