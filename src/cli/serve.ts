import { collectDefaultMetrics, Registry } from 'prom-client';
import { loadPipeline } from '../models/load-pipeline.ts';
import { Health } from '../observability/health.ts';
import { createLogger } from '../observability/logger.ts';
import { registerQueueMetrics } from '../queue/metrics.ts';
import type { Role, RoleDeps } from '../role.ts';
import type { Settings } from '../settings/settings.ts';
import { pingDatabase } from '../store/connect.ts';
import { createLoginLink } from '../store/credentials.ts';
import { UserError } from '../user-error.ts';
import { lifetime } from './lifetime.ts';
import { checkPort, explainListening } from './listen.ts';
import { startProbeServer } from './probe-server.ts';
import { loadSettings, openServices } from './services.ts';

export type RoleName = 'bot' | 'worker' | 'dashboard';

const HOW_TO_GET_A_TOKEN =
  'create an application at https://discord.com/developers/applications, turn on Message Content Intent on its Bot page, and put the token from that page in .env as DISCORD_TOKEN=…';

async function createDeps(settings: Settings): Promise<RoleDeps> {
  const pipeline = loadPipeline();
  const services = await openServices(settings, createLogger(settings.logLevel));
  const metrics = new Registry();
  collectDefaultMetrics({ register: metrics });
  registerQueueMetrics(metrics, services.queues);
  const health = new Health();
  health.add('database', () => pingDatabase(services.db));
  health.add('queue', () => services.queues.ping());
  return { ...services, settings, pipeline, metrics, health, fail: lifetime.fail };
}

async function run<Started extends Role>(
  start: (deps: RoleDeps) => Promise<Started>,
  deps: RoleDeps,
): Promise<Started> {
  const role = await start(deps);
  lifetime.onEnd(() => role.stop());
  return role;
}

async function greeting({ db, queues, settings }: RoleDeps, roles: readonly RoleName[], url: string): Promise<string> {
  const database = settings.databaseUrl ? 'PostgreSQL' : `embedded PostgreSQL in ${settings.dataDir}`;
  const lines = [
    `Rasid is running: ${roles.join(', ')}.`,
    `  Database   ${database}`,
    `  Queue      ${queues.backend === 'redis' ? 'Redis' : 'in the database'}`,
  ];
  if (roles.includes('dashboard')) {
    // With port 0, only the dashboard knows its address.
    const link = await createLoginLink(db, settings.port === 0 ? url : settings.publicUrl, { role: 'operator' });
    lines.push(`  Dashboard  ${link.url}`, '             This link signs you in once; `rasid link` prints another.');
  } else lines.push(`  Health     ${url}/readyz`);
  if (!settings.discordToken && roles.includes('worker')) {
    lines.push('', `There is no Discord token, so nothing is posted to Discord. To get one, ${HOW_TO_GET_A_TOKEN}`);
  }
  return lines.join('\n');
}

/** Starts the roles, which run until a signal or a fault stops them. Each is loaded only if it is wanted. */
export async function serve(wanted: readonly RoleName[]): Promise<void> {
  const settings = loadSettings();
  const roles = wanted.filter((role) => role !== 'bot' || settings.discordToken);
  if (roles.length === 0) throw new UserError(`The bot needs a token; ${HOW_TO_GET_A_TOKEN}`);
  if (roles.includes('dashboard') || settings.portIsChosen) await checkPort(settings);
  lifetime.isServer = true;
  lifetime.graceSeconds = settings.shutdownSeconds;

  const deps = await createDeps(settings);
  let started = false;
  deps.health.add('running', () => started && !lifetime.ending);

  // Health checks answer while the bot signs in. Roles stop in reverse order, so the worker outlasts those who feed it.
  if (roles.includes('worker')) await run((await import('../workers/worker.ts')).startWorker, deps);
  const startHttp = roles.includes('dashboard')
    ? (await import('../dashboard/server.ts')).startDashboard
    : startProbeServer;
  const { url } = await run(startHttp, deps).catch((error) => Promise.reject(explainListening(error, settings)));
  if (roles.includes('bot')) await run((await import('../bot/bot.ts')).startBot, deps);
  console.log(await greeting(deps, roles, url));
  started = true;
}
