import {
  type AutocompleteInteraction,
  type BaseInteraction,
  type Client,
  Events,
  type Interaction,
  MessageFlags,
  type RepliableInteraction,
} from 'discord.js';
import { withDeadline } from '../../observability/deadline.ts';
import type { Role } from '../../role.ts';
import { findGuild, saveGuild } from '../../store/guilds.ts';
import { pressButton } from '../buttons/index.ts';
import { isPageButton } from '../buttons/pages.ts';
import { runCommand, runContextMenu, suggest } from '../commands/index.ts';
import { replyLocale, WORDING } from '../wording/index.ts';
import { refusalFor } from './refusals.ts';
import { type Reply, render } from './reply.ts';
import { type BotDeps, Refusal, type Request } from './request.ts';

/** Suggestions cannot be deferred, and Discord waits 3 s for them. */
const SUGGEST_MS = 2000;
const STOP_MS = 5000;

async function requestFor<Kind extends BaseInteraction<'cached'>>(
  deps: BotDeps,
  interaction: Kind,
): Promise<Request<Kind>> {
  const { db } = deps;
  const { id, name } = interaction.guild;
  const server = (await findGuild(db, id)) ?? (await saveGuild(db, id, { name }));
  const locale = replyLocale(interaction.locale, server.locale);
  return { ...deps, interaction, server, locale, words: WORDING[locale] };
}

async function replyTo(deps: BotDeps, interaction: RepliableInteraction): Promise<Reply> {
  let words = WORDING[replyLocale(interaction.locale)];
  try {
    if (!interaction.inCachedGuild()) throw new Refusal(words.serversOnly);
    const request = await requestFor(deps, interaction);
    words = request.words;
    if (interaction.isChatInputCommand()) return await runCommand({ ...request, interaction });
    if (interaction.isMessageContextMenuCommand()) return await runContextMenu({ ...request, interaction });
    if (interaction.isButton()) return await pressButton({ ...request, interaction });
    throw new Refusal(words.unknownAction);
  } catch (error) {
    const refusal = refusalFor(error, words);
    if (!refusal) deps.logger.error({ err: error, guildId: interaction.guildId }, 'An interaction failed');
    return { tone: 'refusal', lines: [refusal ?? words.failed] };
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

/** Discord is told at once that an answer is coming, so no slow query or worker can make it late. */
async function answer(deps: BotDeps, interaction: Interaction): Promise<void> {
  if (interaction.isAutocomplete()) return offerChoices(deps, interaction);
  if (interaction.isButton() && isPageButton(interaction.customId)) await interaction.deferUpdate();
  else await interaction.deferReply({ flags: MessageFlags.Ephemeral });
  await interaction.editReply(render(await replyTo(deps, interaction)));
}

export function answerInteractions(deps: BotDeps, client: Client): Role {
  const inHand = new Set<Promise<unknown>>();
  const listener = (interaction: Interaction): void => {
    const answering = answer(deps, interaction)
      .catch((err) => deps.logger.warn({ err, guildId: interaction.guildId }, 'Discord did not take an answer'))
      .finally(() => inHand.delete(answering));
    inHand.add(answering);
  };
  client.on(Events.InteractionCreate, listener);
  return {
    async stop(): Promise<void> {
      client.off(Events.InteractionCreate, listener);
      await withDeadline(Promise.all(inHand), STOP_MS).catch(() => {});
    },
  };
}
