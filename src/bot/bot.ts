import { restOptions } from '../discord/rest.ts';
import type { Role, RoleDeps } from '../role.ts';
import { Chores } from './chores.ts';
import { registerCommands } from './commands/register.ts';
import { createClient } from './gateway/client.ts';
import { connect, isConnected } from './gateway/connect.ts';
import { onDispatches } from './gateway/dispatches.ts';
import { guildEvents } from './guild-events.ts';
import { Intake } from './intake/intake.ts';
import { INTAKE_LIMITS, type IntakeLimits } from './intake/limits.ts';
import { answerInteractions } from './interactions/router.ts';
import { inviteLink } from './permissions.ts';

/** Logs in, turns chat into jobs, and answers commands and buttons. Workers do the reading and the posting. */
export async function startBot(deps: RoleDeps, limits: IntakeLimits = INTAKE_LIMITS): Promise<Role> {
  const { settings, logger, health } = deps;
  const stopping = new AbortController();
  const client = createClient(settings, restOptions(deps));
  const intake = new Intake(deps, client, limits, stopping.signal);
  const chores = new Chores(deps, stopping.signal);
  const stopListening = onDispatches(client, logger, {
    ...intake.handlers,
    ...guildEvents(deps, client, intake, chores),
  });
  const interactions = answerInteractions({ ...deps, intake }, client);
  health.add('gateway', () => !stopping.signal.aborted && isConnected(client));

  async function stop(): Promise<void> {
    stopListening();
    stopping.abort();
    await Promise.all([interactions.stop(), chores.settled()]);
    await intake.stop();
    await client.destroy();
  }

  try {
    const { application, guilds } = await connect(client, deps);
    // Commands belong to the application, so one process registers them for all.
    if (client.ws.shards.has(0)) await registerCommands(client.rest, application.id, logger, stopping.signal);
    if (guilds.length === 0)
      logger.info({ link: inviteLink(application.id) }, 'Invite the bot to a server with this link');
  } catch (error) {
    await stop();
    throw error;
  }
  return { stop };
}
