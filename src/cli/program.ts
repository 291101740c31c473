import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { registerAnalyze } from './commands/analyze.ts';
import { registerDatabaseUrl } from './commands/database-url.ts';
import { registerDoctor } from './commands/doctor.ts';
import { registerExport } from './commands/export.ts';
import { registerImport } from './commands/import.ts';
import { registerLink } from './commands/link.ts';
import { registerPhonetize } from './commands/phonetize.ts';
import { registerScan } from './commands/scan.ts';
import { registerServe } from './commands/serve.ts';

/** A command's module only declares it: its action imports what it needs, so `analyze` loads no server code. */
export function createProgram(): Command {
  const { version, description } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const program = new Command('rasid').description(description).version(version);
  registerServe(program);
  registerAnalyze(program);
  registerScan(program);
  registerPhonetize(program);
  registerImport(program);
  registerExport(program);
  registerDoctor(program);
  registerLink(program);
  registerDatabaseUrl(program);
  return program;
}
