import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connectDatabase } from '../../src/store/connect.ts';
import { Cluster } from '../../src/store/embedded/cluster.ts';
import { type RasidProcess, spawnRasid } from '../support/cli.ts';
import { startDiscord, until } from '../support/discord/index.ts';
import type { BackendName } from '../support/redis.ts';
import { startRedis } from '../support/redis-server.ts';

const RESTART_PAUSE_MS = 500;
const MAX_FAILED_STARTS = 20;

/** One role's process, started again as a service manager would. */
class Service {
  /** What each process said that ended when it should not have, or not as it should have. */
  readonly crashes: string[] = [];
  readonly #role: string;
  readonly #env: Record<string, string>;
  readonly #processes: RasidProcess[] = [];

  constructor(role: string, env: Record<string, string>) {
    this.#role = role;
    this.#env = env;
  }

  get output() {
    return this.#processes.map(({ output }) => output.stdout + output.stderr).join('');
  }

  /** A process refuses to start while the queue or the database is down, so this may take several. */
  async start(attempt = 1): Promise<void> {
    const rasid = spawnRasid([this.#role], this.#env);
    this.#processes.push(rasid);
    try {
      await rasid.waitFor();
    } catch (error) {
      if (attempt === MAX_FAILED_STARTS) throw error;
      await sleep(RESTART_PAUSE_MS);
      return this.start(attempt + 1);
    }
    rasid.exited.then(({ code, stderr }) => {
      if (!rasid.child.killed || code) this.crashes.push(`rasid ${this.#role} exited with ${code}: ${stderr}`);
    });
  }

  async freeze(ms: number) {
    const { pid } = this.#processes.at(-1).child;
    process.kill(pid, 'SIGSTOP');
    await sleep(ms);
    process.kill(pid, 'SIGCONT');
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    await this.#processes.at(-1)?.stop(signal);
  }
}

/** A PostgreSQL that nothing but its owner restarts, as durable as in production. */
async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'rasid-chaos-'));
  const cluster = new Cluster(folder);
  const start = () => until(() => cluster.start());
  // PostgreSQL takes SIGQUIT as an order to quit without a checkpoint, so the next start is a crash recovery.
  const quit = () => {
    if (!cluster.url()) return;
    const pidFile = readFileSync(join(folder, 'postgres', 'data', 'postmaster.pid'), 'utf8');
    process.kill(Number.parseInt(pidFile, 10), 'SIGQUIT');
  };
  await cluster.create();
  process.once('exit', quit);
  await start();
  return {
    url: cluster.url(),
    start,
    stop: () => cluster.stop(),
    crash() {
      quit();
      return until(() => !cluster.url());
    },
    async remove() {
      process.off('exit', quit);
      await cluster.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export type Deployment = Awaited<ReturnType<typeof createDeployment>>;

/** The servers, running, and a bot and two workers that have yet to be started. */
export async function createDeployment(backend: BackendName) {
  const discord = await startDiscord({ channelLimit: { requests: 5, ms: 5000 } });
  const postgres = await startPostgres();
  const redis = backend === 'redis' ? await startRedis() : undefined;
  const db = await connectDatabase(postgres.url);
  const env = { ...discord.env, DATABASE_URL: postgres.url, REDIS_URL: redis?.url ?? '', RASID_PORT: '0' };
  const services = ['bot', 'worker', 'worker'].map((role) => new Service(role, env));
  const [bot, ...workers] = services;
  return {
    ...{ discord, postgres, redis, db, services, bot, workers },
    async close() {
      await Promise.all(services.map((service) => service.stop('SIGKILL')));
      await db.destroy();
      await Promise.all([discord.close(), redis?.stop(), postgres.remove()]);
    },
  };
}
