import type { Command } from 'commander';

export function registerDatabaseUrl(program: Command): void {
  program
    .command('database-url')
    .description(
      "print the database's address and password, for psql or pg_dump; the embedded one answers while Rasid runs",
    )
    .action(async () => {
      const { loadSettings, openDatabase } = await import('../services.ts');
      console.log((await openDatabase(loadSettings())).url);
    });
}
