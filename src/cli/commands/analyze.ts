import type { Command } from 'commander';
import { type TextOptions, textCommand } from '../text/options.ts';

export function registerAnalyze(program: Command): void {
  textCommand(program, 'analyze', 'detect Arabizi, write it in Arabic script and analyse its words')
    .option('--assume-arabizi', 'read every Latin-script word as Arabizi')
    .action(async (file: string | undefined, options: TextOptions & { assumeArabizi?: boolean }) => {
      const { runAnalyze } = await import('../text/run.ts');
      await runAnalyze(file, options);
    });
}
