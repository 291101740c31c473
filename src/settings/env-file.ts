import { readFileSync, statSync } from 'node:fs';
import { parse } from 'dotenv';
import { UserError } from '../user-error.ts';
import type { Environment } from './settings.ts';
import { VARIABLES } from './variables.ts';

/** Notepad and PowerShell save UTF-16. A settings file opens with ASCII, so a zero byte shows it, with or without a mark. */
function decode(bytes: Uint8Array): string {
  const firstZero = bytes.subarray(0, 4).indexOf(0);
  if (firstZero < 0) return new TextDecoder().decode(bytes);
  return new TextDecoder(firstZero % 2 === 1 ? 'utf-16le' : 'utf-16be').decode(bytes);
}

function readText(path: string): string {
  try {
    // A folder named .env is a Python environment, not settings.
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? decode(readFileSync(path)) : '';
  } catch {
    throw new UserError(`Cannot read ${path}; give this user permission to read it.`);
  }
}

/** The environment, over the file's variables if there is a file. */
export function withEnvFile(env: Environment, path = '.env'): Environment {
  const text = readText(path);
  const variables = parse(text);
  // dotenv skips a line that it cannot read, which would leave a setting silently unset.
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const name = /^\s*(?:export\s+|set\s+|\$env:)?(\w+)/.exec(line)?.[1].toUpperCase();
    if (!name || !(name in VARIABLES)) continue;
    const place = `Line ${index + 1} of ${path}`;
    if (!(name in variables)) throw new UserError(`${place} is not a setting; write it as ${name}=value.`);
    if (variables[name].includes('\ufffd'))
      throw new UserError(`${place} is in an old code page; save the file as UTF-8.`);
  }
  return { ...variables, ...env };
}
