import { type Command, Option } from 'commander';
import { DIALECT_CHOICES, type DialectChoice } from '../../pipeline/dialect.ts';

export interface TextOptions {
  dialect: DialectChoice;
  json?: boolean;
  encoding?: string;
  column?: string;
}

/** A command that reads texts from a file or a pipe, and needs no server. */
export function textCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[file]', 'a text a line, or a CSV file with a header (default: standard input)')
    .addOption(new Option('--dialect <dialect>', 'the dialect of the texts').choices(DIALECT_CHOICES).default('auto'))
    .option('--json', 'print one JSON object for each text')
    .option('--column <name>', 'read the input as a table, and take the texts from this column')
    .option('--encoding <name>', "the input's encoding, such as windows-1256 (default: detected)");
}
