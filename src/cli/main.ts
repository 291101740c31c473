#!/usr/bin/env node
import { createProgram } from './program.ts';
import { reportFailure } from './report-failure.ts';

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? process.exit() : crash(error)));
process.on('uncaughtException', crash);

function crash(error: unknown): never {
  reportFailure(error);
  process.exit(1);
}

await createProgram().parseAsync().catch(crash);
