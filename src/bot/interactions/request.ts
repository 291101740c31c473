import type { BaseInteraction } from 'discord.js';
import type { Locale } from '../../discord/locale.ts';
import type { RoleDeps } from '../../role.ts';
import type { Guild } from '../../store/guilds.ts';
import type { Intake } from '../intake/intake.ts';
import type { Wording } from '../wording/index.ts';

export interface BotDeps extends RoleDeps {
  intake: Intake;
}

/** All that a command or a button is handed. */
export interface Request<Kind extends BaseInteraction<'cached'> = BaseInteraction<'cached'>> extends BotDeps {
  interaction: Kind;
  /** The server's settings. Discord's own view of it is `interaction.guild`. */
  server: Guild;
  locale: Locale;
  words: Wording;
}

/** Ends a request with an answer that is already in the asker's language. */
export class Refusal extends Error {
  override name = 'Refusal';
}
