#!/usr/bin/env node
import { limitHeapGrowth } from './heap.ts';
import { lifetime } from './lifetime.ts';
import { createProgram } from './program.ts';

limitHeapGrowth();

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  error.code === 'EPIPE' ? lifetime.end() : lifetime.fail(error),
);
process.on('uncaughtException', lifetime.fail);

createProgram()
  .parseAsync()
  .then(() => lifetime.isServer || lifetime.end(), lifetime.fail);
