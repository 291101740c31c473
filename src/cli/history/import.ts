import { Registry } from 'prom-client';
import { loadPipeline } from '../../models/load-pipeline.ts';
import { Health } from '../../observability/health.ts';
import type { RoleDeps } from '../../role.ts';
import { pingDatabase } from '../../store/connect.ts';
import { UserError } from '../../user-error.ts';
import { lifetime } from '../lifetime.ts';
import { loadSettings, openServices, type Services } from '../services.ts';
import { namingFile } from '../text/input.ts';
import { type DestinationOptions, Destinations } from './destinations.ts';
import { Feeder } from './feeder.ts';
import { checkHistoryFile, type FileOptions, type HistoryFile } from './history-file.ts';
import { MessageIds } from './made-up-ids.ts';
import { ProgressBar } from './progress.ts';
import { Arrivals, type Counts, describeCounts, noCounts } from './tally.ts';

export type ImportOptions = FileOptions & DestinationOptions;

type Deps = Services & Pick<RoleDeps, 'settings'>;

interface Import extends Deps {
  destinations: Destinations;
  arrivals: Arrivals;
  progress: ProgressBar;
  onWait(waited: number): Promise<void>;
}

/** After this long with no job done, the workers that the queue lists are taken to be gone or swamped. */
const PATIENCE_MS = 10_000;
const CARRY_ON = 'run the same command again to carry on; nothing will be added twice';

/** Only a worker's analyser: it has no part that could post to Discord. */
async function startOwnWorker(deps: Deps): Promise<void> {
  const { startAnalyser } = await import('../../workers/analyse/analyser.ts');
  const own = { pipeline: loadPipeline(), metrics: new Registry(), health: new Health(), fail: lifetime.fail };
  const analyser = await startAnalyser({ ...deps, ...own });
  lifetime.onEnd(() => analyser.stop());
}

/** What to do while a job waits: if no worker is taking it, become one. */
async function workerIfNeeded(deps: Deps): Promise<Import['onWait']> {
  const { messages } = deps.queues;
  const patience = (await messages.getWorkersCount()) > 0 ? PATIENCE_MS : 0;
  let started: Promise<void> | undefined;
  return async (waited) => {
    if (waited < patience) return;
    if (await messages.isPaused()) {
      throw new UserError(`The queue is paused; resume it on the dashboard's /queues page, and ${CARRY_ON}.`);
    }
    started ??= startOwnWorker(deps);
    await started;
  };
}

async function importFile(context: Import, file: HistoryFile): Promise<Counts> {
  const { destinations, arrivals, progress, onWait } = context;
  const counts = noCounts();
  const count = (fate: keyof Counts): void => {
    counts[fate]++;
    progress.advance();
  };
  const feeder = new Feeder(context, {
    onWait,
    onFate(job, fate) {
      count(fate);
      if (fate === 'added' || fate === 'flagged') arrivals.note(job);
    },
  });
  const ids = new MessageIds();
  // Messages with no date are a millisecond apart, to keep their order, and the last is dated now.
  let standInTime = Date.now() - file.count;

  for await (const message of file.messages()) {
    const { text, authorId, authorName = '', authorIsBot, roleIds, createdAt = ++standInTime, editedAt } = message;
    if (text.trim() === '') {
      count('wordless');
      continue;
    }
    const destination = await destinations.of(message.place, file.place);
    await feeder.add({
      v: 1,
      type: 'message',
      source: 'import',
      id: message.id ?? ids.next(message, destination.channelId),
      text,
      authorId,
      authorName,
      authorIsBot,
      roleIds,
      createdAt,
      editedAt,
      ...destination,
    });
  }
  await feeder.finish();
  return counts;
}

/** An outage is no fault of Rasid's, and has a remedy. */
async function explain({ db, queues }: Deps, file: HistoryFile, error: unknown): Promise<unknown> {
  const answers = await Promise.allSettled([pingDatabase(db), queues.ping()]);
  const silent = ['database', 'queue'].find((_, index) => answers[index].status === 'rejected');
  if (!silent) return namingFile(file.name, error);
  return new UserError(`The ${silent} stopped answering during ${file.name}; once it is back, ${CARRY_ON}.`);
}

export async function runImport(paths: readonly string[], options: ImportOptions): Promise<void> {
  const settings = loadSettings();
  const files: HistoryFile[] = [];
  for (const path of paths) {
    if (process.stderr.isTTY) console.error(`Checking ${path}…`);
    const file = await checkHistoryFile(path, options);
    for (const notice of file.notices) console.error(`${file.name}: ${notice}`);
    files.push(file);
  }

  const deps = { settings, ...(await openServices(settings)) };
  const destinations = await Destinations.choose(deps.db, options);
  const onWait = await workerIfNeeded(deps);
  const arrivals = new Arrivals();
  const progress = new ProgressBar(files.reduce((total, { count }) => total + count, 0));
  lifetime.onEnd(async () => {
    progress.clear();
    if (Number(process.exitCode) > 128) console.error(`Stopped; ${CARRY_ON}.`);
  });

  let failed = 0;
  for (const file of files) {
    const counts = await importFile({ ...deps, destinations, arrivals, progress, onWait }, file).catch(
      async (error) => {
        progress.clear();
        throw await explain(deps, file, error);
      },
    );
    failed += counts.failed;
    progress.clear();
    console.log(`${file.name}: ${describeCounts(counts)}.`);
  }
  for await (const line of arrivals.describe(deps)) console.log(line);
  if (failed > 0) {
    throw new UserError(
      "Some messages failed and were set aside; the dashboard's /queues page says why, and retries them.",
    );
  }
}
