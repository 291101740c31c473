import { diagnoseDiscord } from '../bot/diagnose.ts';
import { loadPipeline } from '../models/load-pipeline.ts';
import { describeError } from '../observability/describe-error.ts';
import type { Finding } from '../observability/finding.ts';
import { createLogger } from '../observability/logger.ts';
import { diagnoseQueues, diagnoseRedis } from '../queue/diagnose.ts';
import { withEnvFile } from '../settings/env-file.ts';
import { unknownVariables } from '../settings/variables.ts';
import type { Database } from '../store/database.ts';
import { measureOutbox } from '../store/delivery/outbox.ts';
import { UserError } from '../user-error.ts';
import { loadSettings, type OpenDatabase, openDatabase, openQueues } from './services.ts';

const OVERDUE_MINUTES = 5;

/** A check that throws is a finding too, so one fault never hides the next. */
async function check(subject: string, examine: () => Promise<Finding[] | string>): Promise<Finding[]> {
  try {
    const result = await examine();
    return typeof result === 'string' ? [{ subject, status: 'ok', message: result }] : result;
  } catch (error) {
    const message = error instanceof UserError ? error.message : `The check failed (${describeError(error).message}).`;
    return [{ subject, status: 'problem', message }];
  }
}

async function diagnoseOutbox(db: Database): Promise<Finding[] | string> {
  const waits = (await measureOutbox(db)).filter(({ kind }) => kind !== 'copy').map((rows) => rows.oldestSeconds);
  const minutes = Math.floor(Math.max(0, ...waits) / 60);
  if (minutes < OVERDUE_MINUTES) return 'None is overdue.';
  const message = `An alert has waited ${minutes} minutes; check that a worker has DISCORD_TOKEN, and each server's alert channel with /status.`;
  return [{ subject: 'Deliveries', status: 'warning', message }];
}

export async function* diagnose(): AsyncGenerator<Finding> {
  const settings = loadSettings();
  const { redisUrl } = settings;
  yield { subject: 'Settings', status: 'ok', message: 'All are well formed.' };
  for (const name of unknownVariables(withEnvFile(process.env))) {
    const message = `${name} is not a setting, so it does nothing; docs/settings.md has the names.`;
    yield { subject: 'Settings', status: 'warning', message };
  }

  yield* await check('Models', async () => {
    loadPipeline();
    return 'All load.';
  });

  let database: OpenDatabase | undefined;
  yield* await check('Database', async () => {
    database = await openDatabase(settings);
    const name = settings.databaseUrl ? 'PostgreSQL' : `The embedded PostgreSQL in ${settings.dataDir}`;
    return `${name} answers, and its tables are up to date.`;
  });

  yield* await check('Queue', async () => {
    if (!redisUrl && !database) throw new UserError('It lives in the database; mend that first.');
    const findings = redisUrl ? await diagnoseRedis(redisUrl) : [];
    const queues = await openQueues({ redisUrl, databaseUrl: database?.url ?? '' }, createLogger('silent'));
    return [...findings, ...(await diagnoseQueues(queues))];
  });

  const db = database?.db;
  if (db) yield* await check('Deliveries', () => diagnoseOutbox(db));
  yield* await check('Discord', () => diagnoseDiscord({ settings, db }));
}
