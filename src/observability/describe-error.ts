export interface ErrorDescription {
  type: string;
  message: string;
  code?: string;
  stack?: string;
}

// The closing quote may be on a later line.
const QUOTED = /".*"|".*/;
const URL_CREDENTIALS = /\/\/[^/\s]*@/g;
const WEBHOOK_TOKEN = /((?:webhooks|interactions)\/\d+\/)[\w.-]+/g;

/** The code of a system, PostgreSQL or Discord error. */
export function errorCode(error: unknown): string | undefined {
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  return typeof code === 'string' || typeof code === 'number' ? String(code) : undefined;
}

/**
 * What is safe to log. Errors from pg, ioredis, zod and discord.js carry rows, commands and request bodies as
 * properties, and quote values in their messages, so all of those are left out.
 */
export function describeError(error: unknown): ErrorDescription {
  if (!(error instanceof Error)) return { type: typeof error, message: 'a value that is not an error was thrown' };
  const code = errorCode(error);
  const firstLine = error.name === 'ZodError' ? 'invalid data' : error.message.split('\n')[0];
  const message = firstLine.replace(QUOTED, '"…"').replace(URL_CREDENTIALS, '//…@').replace(WEBHOOK_TOKEN, '$1…');
  const frames = error.stack?.replace(error.message, '').match(/^\s+at .*/gm);
  return { type: error.name, message: message || code || error.name, code, stack: frames?.join('\n') };
}
