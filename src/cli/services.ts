import type { Logger } from 'pino';
import { createLogger } from '../observability/logger.ts';
import { Queues, type QueueUrls } from '../queue/queues.ts';
import { withEnvFile } from '../settings/env-file.ts';
import { parseSettings, type Settings } from '../settings/settings.ts';
import { connectDatabase } from '../store/connect.ts';
import type { Database } from '../store/database.ts';
import { openEmbeddedPostgres } from '../store/embedded/embedded-postgres.ts';
import { lifetime } from './lifetime.ts';

// What these functions open is closed when the process ends.

export interface Services {
  db: Database;
  queues: Queues;
  logger: Logger;
}

export interface OpenDatabase {
  db: Database;
  url: string;
}

export function loadSettings(): Settings {
  return parseSettings(withEnvFile(process.env));
}

async function joinEmbeddedPostgres(dataDir: string): Promise<string> {
  const opening = openEmbeddedPostgres(dataDir, lifetime.fail);
  // Registered before it is up, since a signal may come meanwhile.
  lifetime.atLast(async () => (await opening.catch(() => undefined))?.close());
  return (await opening).url;
}

/** The database in `DATABASE_URL`, else the embedded one, which may already serve another process. */
export async function openDatabase(settings: Settings): Promise<OpenDatabase> {
  const url = settings.databaseUrl ?? (await joinEmbeddedPostgres(settings.dataDir));
  const db = await connectDatabase(url);
  lifetime.onEnd(() => db.destroy());
  return { db, url };
}

export async function openQueues(urls: QueueUrls, logger: Logger): Promise<Queues> {
  const queues = await Queues.open(urls, logger);
  lifetime.onEnd(() => queues.close());
  return queues;
}

/** Logs go to standard error unless told otherwise, which leaves standard output to the command. */
export async function openServices(
  settings: Settings,
  logger: Logger = createLogger(settings.logLevel, process.stderr),
): Promise<Services> {
  const { db, url } = await openDatabase(settings);
  const queues = await openQueues({ redisUrl: settings.redisUrl, databaseUrl: url }, logger);
  return { db, queues, logger };
}
