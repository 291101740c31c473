import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  ApplicationIntegrationType,
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  InteractionContextType,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
} from 'discord.js';
import { termKey } from '../../moderation/terms.ts';
import { type Access, DEFAULT_PERMISSIONS } from '../interactions/access.ts';
import type { Reply } from '../interactions/reply.ts';
import type { Request } from '../interactions/request.ts';

/** Discord has no Arabic locale to show a description in. */
export type Description = readonly [english: string, french: string];
export type CommandRequest = Request<ChatInputCommandInteraction<'cached'>>;
export type SuggestRequest = Request<AutocompleteInteraction<'cached'>>;

/** A command with no subcommands, or one subcommand. */
export interface Action {
  name: string;
  about: Description;
  options?: APIApplicationCommandBasicOption[];
  run(request: CommandRequest): Promise<Reply>;
  /** All the values that the option being typed could have. */
  candidates?(request: SuggestRequest): Promise<string[]>;
}

export type Command = { access: Access } & (Action | (Pick<Action, 'name' | 'about'> & { subcommands: Action[] }));

const MAX_CHOICES = 25;
const MAX_CHOICE_LENGTH = 100;

export const IN_SERVERS_ONLY = {
  contexts: [InteractionContextType.Guild],
  integration_types: [ApplicationIntegrationType.GuildInstall],
};

export function described(
  name: string,
  [english, french]: Description,
): { name: string; description: string; description_localizations: { fr: string } } {
  return { name, description: english, description_localizations: { fr: french } };
}

export function definitionOf(command: Command): RESTPostAPIChatInputApplicationCommandsJSONBody {
  return {
    ...described(command.name, command.about),
    ...IN_SERVERS_ONLY,
    default_member_permissions: DEFAULT_PERMISSIONS[command.access],
    options:
      'subcommands' in command
        ? command.subcommands.map(({ name, about, options }) => ({
            ...described(name, about),
            type: ApplicationCommandOptionType.Subcommand as const,
            options,
          }))
        : command.options,
  };
}

/** Those that start with what was typed, then those that hold it. */
export function bestChoices(candidates: readonly string[], typed: string): string[] {
  const key = termKey(typed);
  const fitting = candidates.filter((text) => text.length <= MAX_CHOICE_LENGTH && text.toLowerCase().includes(key));
  const starting = fitting.filter((text) => text.toLowerCase().startsWith(key));
  return [...new Set([...starting, ...fitting])].slice(0, MAX_CHOICES);
}
