import { escapeText } from '../../discord/markdown.ts';
import { FileError } from '../../files/file-error.ts';
import { GlossaryError } from '../../moderation/glossary.ts';
import { RuleError } from '../../moderation/terms.ts';
import type { Wording } from '../wording/index.ts';
import { term } from './reply.ts';
import { Refusal } from './request.ts';

/** Words an error that the asker can mend. Undefined for any other. */
export function refusalFor(error: unknown, words: Wording): string | undefined {
  if (error instanceof Refusal) return error.message;
  if (error instanceof FileError) {
    const fault = words.fileFaults[error.fault]?.(term(error.value));
    return `${fault ? `${words.file(error.line)} ${fault}.` : escapeText(error.message)} ${words.nothingImported}`;
  }
  if (error instanceof RuleError && error.line) {
    return `${words.file(error.line)} ${words.faults[error.fault]}. ${words.nothingImported}`;
  }
  if (error instanceof RuleError || error instanceof GlossaryError)
    return `${words.thatText} ${words.faults[error.fault]}.`;
  return undefined;
}
