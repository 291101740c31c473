import type { Command } from 'commander';

export function registerLink(program: Command): void {
  program
    .command('link')
    .description('print a link that signs the operator in to the dashboard once')
    .action(async () => {
      const { loadSettings, openDatabase } = await import('../services.ts');
      const { createLoginLink } = await import('../../store/credentials.ts');
      const settings = loadSettings();
      const { db } = await openDatabase(settings);
      console.log((await createLoginLink(db, settings.publicUrl, { role: 'operator' })).url);
    });
}
