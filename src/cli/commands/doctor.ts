import type { Command } from 'commander';
import type { Finding } from '../../observability/finding.ts';

function format({ status, subject, message }: Finding): string {
  return `${status.padEnd(8)} ${subject}: ${message}`;
}

export function registerDoctor(program: Command): void {
  program
    .command('doctor')
    .description('check the token, intents, permissions, queue and database, and say how to mend each')
    .option('--json', 'print one JSON object for each finding')
    .action(async ({ json }: { json?: boolean }) => {
      const { diagnose } = await import('../diagnose.ts');
      for await (const finding of diagnose()) {
        console.log(json ? JSON.stringify(finding) : format(finding));
        if (finding.status === 'problem') process.exitCode = 1;
      }
    });
}
