import { type Command, Option } from 'commander';
import { CSV_DELIMITERS } from '../../files/log-export.ts';
import { MATCH_MODES } from '../../pipeline/match/types.ts';
import type { ExportOptions } from '../history/export.ts';

export function registerExport(program: Command): void {
  program
    .command('export')
    .description('write the log as CSV for a spreadsheet, or as JSON Lines')
    .option('--json', 'print one JSON object for each message')
    .option('-o, --output <file>', 'write to this file; a name that ends in .jsonl implies --json')
    .addOption(
      new Option('--delimiter <mark>', "the CSV's; a French Excel expects ;").choices(CSV_DELIMITERS).default(','),
    )
    .option('--server <name or id>', 'only this server (default: all)')
    .option('--channel <name or id>', 'only this channel, with its public threads')
    .option('--from <date>', 'from this day or time, such as 2024-03-25')
    .option('--to <date>', 'to the end of this day, or until this time')
    .option('--search <words>', 'only messages that hold all these words, in any spelling')
    .addOption(new Option('--match <mode>', 'how --search matches').choices(MATCH_MODES).default('word'))
    .addOption(
      new Option('--only <kind>', 'only Arabizi, or only what raised an alert').choices(['arabizi', 'flagged']),
    )
    .action(async (options: ExportOptions) => {
      const { runExport } = await import('../history/export.ts');
      await runExport(options);
    });
}
