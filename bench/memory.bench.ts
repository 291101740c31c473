import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { spawnRasid } from '../tests/support/cli.ts';
import { type BenchOptions, type Measurement, median } from './support/benchmark.ts';
import { readMessages } from './support/messages.ts';
import { GUILD_IDS, notLogged, setUpGuild, startServices, toJobs } from './support/services.ts';

const CHUNK = 1000;
const BACKLOG = 3000;
const POLL_MS = 50;

/** A word that no cache has met, so that a cache without a bound would show. */
function newWord(serial: number): string {
  return [...serial.toString(16)].map((digit) => 'abde7lmnors3tk9i'[Number.parseInt(digit, 16)]).join('');
}

async function residentMegabytes(origin: string, token: string): Promise<number> {
  const metrics = await fetch(`${origin}/metrics`, { headers: { authorization: `Bearer ${token}` } });
  return Number(/^process_resident_memory_bytes (\d+)/m.exec(await metrics.text())?.[1]) / 1e6;
}

/** The resident memory of a real `rasid worker` process, read every thousand messages. */
export default async function* benchmarkMemory({ data, quick }: BenchOptions): AsyncIterable<Measurement> {
  const { all } = readMessages(data);
  const [small, large] = quick ? [20_000, 100_000] : [100_000, 1_000_000];
  const { db, queues, env, close } = await startServices('redis');
  const token = randomUUID();
  const worker = spawnRasid(['worker'], { ...env, RASID_PORT: '0', RASID_METRICS_TOKEN: token }, { built: true });
  const samples: number[] = [];
  const waitForBacklog = async (most: number): Promise<void> => {
    while ((await queues.messages.getJobCountByTypes('waiting', 'prioritized', 'active')) > most) {
      if (worker.child.exitCode !== null) throw new Error(`The worker ended: ${worker.output.stderr}`);
      await sleep(POLL_MS);
    }
  };
  try {
    for (const guildId of GUILD_IDS) await setUpGuild(db, guildId);
    const [, origin] = await worker.waitFor(/(http:\S+)\/readyz/);
    const started = performance.now();
    for (let sent = 0; sent < large; sent += CHUNK) {
      const serials = Array.from({ length: CHUNK }, (_, index) => sent + index);
      await queues.addLogJobs(toJobs(serials.map((serial) => `${all[serial % all.length]} ${newWord(serial)}`)));
      await waitForBacklog(BACKLOG);
      samples.push(await residentMegabytes(origin, token));
    }
    await waitForBacklog(0);
    yield {
      name: 'sustained rate, sender included',
      value: large / ((performance.now() - started) / 1000),
      unit: 'messages/s',
    };
    yield await notLogged(db, large);
    const { rows } = await sql<{ bytes: string }>`select pg_database_size(current_database()) as bytes`.execute(db);
    yield { name: 'database size, for each message', value: Number(rows[0].bytes) / large, unit: 'bytes' };
  } finally {
    await worker.stop();
    await close();
  }

  // Memory rises and falls between collections, so each figure is the median of a stretch.
  const at = (count: number): number => median(samples.slice((count - small / 2) / CHUNK, count / CHUNK));
  for (const count of [small, large]) {
    yield { name: `worker after ${count.toLocaleString('en')} messages`, value: at(count), unit: 'MB' };
  }
  yield { name: '  the second over the first', value: at(large) / at(small), unit: '×', atMost: 1.15 };
  yield { name: 'worker at its peak', value: Math.max(...samples), unit: 'MB', atMost: 300 };
}
