import { UserError } from '../user-error.ts';

/** Prints one sentence. Only a fault in Rasid itself has a stack trace, and only on request. */
export function reportFailure(error: unknown): void {
  if (error instanceof UserError) console.error(error.message);
  else if (error instanceof Error && process.env.RASID_LOG_LEVEL === 'debug') console.error(error.stack);
  else {
    const [cause] = (error instanceof Error ? error.message : String(error)).split('\n');
    console.error(`Rasid failed unexpectedly (${cause}); run it again with RASID_LOG_LEVEL=debug to see where.`);
  }
}
