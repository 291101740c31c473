import { type Command, Option } from 'commander';
import { UserError } from '../user-error.ts';

export function dataOption(content: string): Option {
  return new Option('--data <folder>', `the folder of ${content}`).makeOptionMandatory();
}

/** Runs a script, ending a user's mistake with one sentence and no stack. */
export async function runScript(script: Command): Promise<void> {
  // A reader that stops early, such as `head`, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(Number(error.code !== 'EPIPE')));
  try {
    await script.parseAsync();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    script.error(error.message);
  }
}
