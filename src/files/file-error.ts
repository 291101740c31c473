import { UserError } from '../user-error.ts';

/** Each completes a sentence whose subject is the file or one of its lines. `value` is the text at fault. */
const FILE_FAULTS = {
  notText: () => 'is a spreadsheet, an archive or another binary file; save it as CSV UTF-8 or as plain text',
  unknownEncoding: () => 'is not UTF-8, and its code page is unclear; save the file as UTF-8',
  damaged: () => 'has lost letters to a wrong encoding; type them again and save the file as UTF-8',
  lineTooLong: () => 'is over a million characters long; give a file with one text a line',
  badQuote: () => 'opens a quotation mark that is never closed; close it, or double it inside quotes',
  noHeader: (value: string) => `looks like a row of a table with no header; add one above it, such as ${value}`,
  extraCell: (value: string) => `has “${value}” beyond the last column; put the cell that holds a comma in quotes`,
  json: () => 'is JSON; give a list with one keyword a line, or a CSV file',
  noKeywords: () => 'holds no keyword; give one a line',
  missingKeyword: () => 'has settings but no keyword; fill it in or remove the row',
  badMode: (value: string) => `has the mode “${value}”; use word, root or exact`,
  badSeverity: (value: string) => `has the severity “${value}”; use low, medium or high`,
  conflict: (value: string) => `repeats “${value}” with another mode or severity; keep one of the two rows`,
} satisfies Record<string, (value: string) => string>;
export type FileFault = keyof typeof FILE_FAULTS;

/** A file that cannot be read as it is. Other languages word it from `fault`, `line` and `value`. */
export class FileError extends UserError {
  override name = 'FileError';
  readonly fault: FileFault;
  readonly line?: number;
  readonly value: string;

  constructor(fault: FileFault, line?: number, value = '') {
    const quoted = value.replace(/\p{Cc}/gu, ' ').slice(0, 60);
    super(`${line === undefined ? 'The file' : `Line ${line}`} ${FILE_FAULTS[fault](quoted)}.`);
    this.fault = fault;
    this.line = line;
    this.value = quoted;
  }
}
