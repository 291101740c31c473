import type { MessageContextMenuCommandInteraction, RESTPutAPIApplicationCommandsJSONBody } from 'discord.js';
import { hasAccess, requireAccess } from '../interactions/access.ts';
import type { Reply } from '../interactions/reply.ts';
import { Refusal, type Request } from '../interactions/request.ts';
import { CHANNEL } from './channel.ts';
import {
  type Action,
  bestChoices,
  type Command,
  type CommandRequest,
  definitionOf,
  type SuggestRequest,
} from './command.ts';
import { DASHBOARD } from './dashboard.ts';
import { EXEMPT } from './exempt.ts';
import { FORGET } from './forget.ts';
import { GLOSSARY } from './glossary.ts';
import { KEYWORD } from './keyword/index.ts';
import { SETTINGS } from './settings.ts';
import { SETUP } from './setup.ts';
import { STATUS } from './status.ts';
import { TRANSLITERATE, TRANSLITERATE_MENU, transliterateMessage } from './transliterate.ts';

const COMMANDS: readonly Command[] = [
  SETUP,
  KEYWORD,
  CHANNEL,
  EXEMPT,
  GLOSSARY,
  SETTINGS,
  STATUS,
  DASHBOARD,
  TRANSLITERATE,
  FORGET,
];

export const DEFINITIONS: RESTPutAPIApplicationCommandsJSONBody = [...COMMANDS.map(definitionOf), TRANSLITERATE_MENU];

/** Undefined for a command of another version of the bot. */
function actionOf({ interaction }: CommandRequest | SuggestRequest): (Action & Pick<Command, 'access'>) | undefined {
  const command = COMMANDS.find(({ name }) => name === interaction.commandName);
  if (!command || 'run' in command) return command;
  const action = command.subcommands.find(({ name }) => name === interaction.options.getSubcommand(false));
  return action && { ...action, access: command.access };
}

export function runCommand(request: CommandRequest): Promise<Reply> {
  const action = actionOf(request);
  if (!action) throw new Refusal(request.words.unknownAction);
  requireAccess(request, action.access);
  return action.run(request);
}

export function runContextMenu(request: Request<MessageContextMenuCommandInteraction<'cached'>>): Promise<Reply> {
  if (request.interaction.commandName !== TRANSLITERATE_MENU.name) throw new Refusal(request.words.unknownAction);
  return transliterateMessage(request);
}

export async function suggest(request: SuggestRequest): Promise<string[]> {
  const action = actionOf(request);
  if (!action?.candidates || !hasAccess(request.interaction, action.access)) return [];
  return bestChoices(await action.candidates(request), request.interaction.options.getFocused());
}
