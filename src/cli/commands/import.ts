import { type Command, Option } from 'commander';
import { DATE_ORDERS } from '../../files/history/dates.ts';
import { HISTORY_FORMATS } from '../../files/history/formats.ts';
import type { ImportOptions } from '../history/import.ts';

export function registerImport(program: Command): void {
  program
    .command('import')
    .description('add chat history to the log, without posting to Discord')
    .argument('<file...>', "DiscordChatExporter's JSON or CSV, another table, or a message a line; - is standard input")
    .option('--server <name or id>', "the server to log them in (default: the file's own, else Local)")
    .option('--channel <name or id>', "the channel to log them in (default: the file's own, else one named after it)")
    .addOption(new Option('--format <format>', 'how to read the files (default: detected)').choices(HISTORY_FORMATS))
    .option('--column <name>', 'the column that holds the text (default: Content, text or message)')
    .option('--encoding <name>', "the files' encoding, such as windows-1256 (default: detected)")
    .addOption(new Option('--date-order <order>', 'whether 01/02 is day or month first').choices(DATE_ORDERS))
    .action(async (files: string[], options: ImportOptions) => {
      const { runImport } = await import('../history/import.ts');
      await runImport(files, options);
    });
}
