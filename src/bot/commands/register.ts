import { setTimeout as sleep } from 'node:timers/promises';
import { type REST, Routes } from 'discord.js';
import type { Logger } from 'pino';
import { DEFINITIONS } from './index.ts';

const RETRY_MS = 60_000;

/** Waits for the first attempt only. If that fails, chat is still watched, and commands of an earlier start still work. */
export async function registerCommands(
  rest: REST,
  applicationId: string,
  logger: Logger,
  signal: AbortSignal,
): Promise<void> {
  try {
    await rest.put(Routes.applicationCommands(applicationId), { body: DEFINITIONS });
  } catch (err) {
    logger.error({ err }, 'Could not register the commands; trying again in a minute');
    sleep(RETRY_MS, undefined, { signal }).then(
      () => registerCommands(rest, applicationId, logger, signal),
      () => {},
    );
  }
}
