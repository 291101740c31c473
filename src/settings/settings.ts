import { readFileSync } from 'node:fs';
import { isIPv6 } from 'node:net';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { z } from 'zod';
import { UserError } from '../user-error.ts';
import { VARIABLES, type VariableName } from './variables.ts';

export interface Settings {
  discordToken?: string;
  discordApiUrl?: string;
  redisUrl?: string;
  databaseUrl?: string;
  dataDir: string;
  host: string;
  port: number;
  /** False when `port` is only the default. */
  portIsChosen: boolean;
  /** Where people reach the dashboard, with no trailing slash. */
  publicUrl: string;
  metricsToken?: string;
  /** The shards that this bot runs. Default: all that Discord recommends. */
  shards?: { ids: number[]; count: number };
  retentionDays: number;
  batchSize: number;
  shutdownSeconds: number;
  logLevel: string;
}

export type Environment = Readonly<Record<string, string | undefined>>;
type Value<Name extends VariableName> = z.output<(typeof VARIABLES)[Name]>;

const DEFAULTS_PATH = fileURLToPath(new URL('../../config/defaults.json', import.meta.url));

function readDefaults(): Record<string, unknown> {
  try {
    return JSON.parse(readFileSync(DEFAULTS_PATH, 'utf8').trimStart());
  } catch {
    throw new UserError(`${DEFAULTS_PATH} is missing or is not JSON; mend it, or reinstall Rasid to restore it.`);
  }
}

/** Errors never repeat the value, which may be a secret. */
function parse<Name extends VariableName>(name: Name, value: string, place: string): Value<Name> {
  const result = VARIABLES[name].safeParse(value);
  if (result.success) return result.data as Value<Name>;
  throw new UserError(`${name} must be ${VARIABLES[name].description}; correct it in ${place}.`);
}

function conventionalDataDir(env: Environment): string {
  if (process.platform === 'win32') return join(env.LOCALAPPDATA || homedir(), 'rasid');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'rasid');
  return join(env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'rasid');
}

export function httpUrl(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}

/** An empty variable counts as unset. */
export function parseSettings(env: Environment): Settings {
  const defaults = readDefaults();
  const optional = <Name extends VariableName>(name: Name): Value<Name> | undefined => {
    const value = env[name]?.trim();
    return value ? parse(name, value, '.env or the environment') : undefined;
  };
  const defaulted = <Name extends VariableName>(name: Name): Value<Name> =>
    optional(name) ?? parse(name, String(defaults[name] ?? ''), DEFAULTS_PATH);

  const host = defaulted('RASID_HOST');
  const port = defaulted('RASID_PORT');
  const dataDir = optional('RASID_DATA_DIR')?.replace(/^~(?=$|[/\\])/, homedir) ?? conventionalDataDir(env);
  return {
    discordToken: optional('DISCORD_TOKEN'),
    discordApiUrl: optional('DISCORD_API_URL'),
    redisUrl: optional('REDIS_URL'),
    databaseUrl: optional('DATABASE_URL'),
    dataDir: resolve(dataDir),
    host,
    port,
    portIsChosen: optional('RASID_PORT') !== undefined,
    publicUrl: optional('RASID_PUBLIC_URL') ?? httpUrl(host, port),
    metricsToken: optional('RASID_METRICS_TOKEN'),
    shards: optional('RASID_SHARDS'),
    retentionDays: defaulted('RASID_RETENTION_DAYS'),
    batchSize: defaulted('RASID_BATCH_SIZE'),
    shutdownSeconds: defaulted('RASID_SHUTDOWN_SECONDS'),
    logLevel: defaulted('RASID_LOG_LEVEL'),
  };
}
