import { isIP } from 'node:net';
import { z } from 'zod';

const HOST_NAME = /^[a-z\d]([a-z\d.-]*[a-z\d])?$/i;
const SECRET = /^[!-~]+$/;

function wholeNumber(least: number, most: number, example: number): z.ZodType<number, string> {
  return z
    .string()
    .regex(/^\d+$/)
    .transform(Number)
    .pipe(z.number().min(least).max(most))
    .describe(`a whole number from ${least} to ${most}, such as ${example}`);
}

function address(schemes: readonly string[], example: string): z.ZodType<string, string> {
  return (
    z
      .string()
      // PostgreSQL's own tools take a user with no host, for a socket.
      .transform((value) => value.replace('@/', '@localhost/'))
      .refine((value) => schemes.some((scheme) => value.startsWith(`${scheme}://`)) && URL.canParse(value))
      .transform((value) => value.replace(/\/+$/, ''))
      .describe(
        `an address such as ${example}${example.includes('password') ? ', with symbols in the password percent-encoded' : ''}`,
      )
  );
}

/** Each description completes "NAME must be …". */
export const VARIABLES = {
  DISCORD_TOKEN: z
    .string()
    .transform((token) => token.replace(/^Bot\s+/i, ''))
    .pipe(z.string().regex(SECRET))
    .describe("the token from the developer portal's Bot page, with no spaces"),
  DISCORD_API_URL: address(['http', 'https'], 'https://discord.com/api'),
  REDIS_URL: address(['redis', 'rediss'], 'redis://:password@localhost:6379'),
  DATABASE_URL: address(['postgres', 'postgresql'], 'postgres://user:password@localhost:5432/rasid'),
  RASID_DATA_DIR: z.string(),
  RASID_HOST: z
    .string()
    .refine((host) => isIP(host) !== 0 || HOST_NAME.test(host))
    .describe('an IP address or a host name, such as 127.0.0.1'),
  RASID_PORT: wholeNumber(0, 65_535, 3000),
  RASID_PUBLIC_URL: address(['http', 'https'], 'https://rasid.example.org')
    .refine((url) => /^\w+:\/\/[^/?#@]+$/.test(url))
    .describe('an address with no path, such as https://rasid.example.org'),
  RASID_METRICS_TOKEN: z.string().regex(SECRET).min(16).describe('at least 16 characters, with no spaces'),
  RASID_SHARDS: z
    .string()
    .regex(/^\d{1,5}(-\d{1,5})?\/\d{1,5}$/)
    .transform((value) => {
      const [range, count] = value.split('/');
      const [first, last = first] = range.split('-').map(Number);
      return { ids: Array.from({ length: last - first + 1 }, (_, index) => first + index), count: Number(count) };
    })
    .refine(({ ids, count }) => ids.length > 0 && ids.every((id) => id < count))
    .describe('a range of shards, counted from 0, and their total, such as 0-3/8'),
  RASID_RETENTION_DAYS: wholeNumber(1, 3650, 30),
  RASID_BATCH_SIZE: wholeNumber(1, 1000, 200),
  RASID_SHUTDOWN_SECONDS: wholeNumber(1, 3600, 25),
  RASID_LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(['debug', 'info', 'warn', 'error', 'silent']))
    .describe('one of debug, info, warn, error and silent'),
};

export type VariableName = keyof typeof VARIABLES;

/** Names that look like Rasid's and are not, such as a misspelt one. */
export function unknownVariables(env: object): string[] {
  return Object.keys(env).filter((name) => /^(RASID|DISCORD)_/.test(name) && !(name in VARIABLES));
}
