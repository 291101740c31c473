import { type Command, Option } from 'commander';
import { MATCH_MODES } from '../../pipeline/match/types.ts';
import { textCommand } from '../text/options.ts';
import type { ScanOptions } from '../text/run.ts';

export function registerScan(program: Command): void {
  textCommand(program, 'scan', 'find keywords in any spelling, script or inflection')
    .requiredOption('--keywords <list>', 'a file of keywords: one a line, between commas, or a CSV with a header')
    .addOption(
      new Option('--match <mode>', 'how to match keywords that have no mode of their own')
        .choices(MATCH_MODES)
        .default('word'),
    )
    .option('--allow <list>', 'a file of words and phrases that never match')
    .action(async (file: string | undefined, options: ScanOptions) => {
      const { runScan } = await import('../text/run.ts');
      await runScan(file, options);
    });
}
