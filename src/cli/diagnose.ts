import { diagnoseDiscord } from '../bot/diagnose.ts';
import { loadPipeline } from '../models/load-pipeline.ts';
import { describeError } from '../observability/describe-error.ts';
import type { Finding } from '../observability/finding.ts';
import { createLogger } from '../observability/logger.ts';
import { diagnoseQueues, diagnoseRedis } from '../queue/diagnose.ts';
import { withEnvFile } from '../settings/env-file.ts';
import { unknownVariables } from '../settings/variables.ts';
import { UserError } from '../user-error.ts';
import { loadSettings, type OpenDatabase, openDatabase, openQueues } from './services.ts';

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

  yield* await check('Discord', () => diagnoseDiscord({ settings, db: database?.db }));
}
