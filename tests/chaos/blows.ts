import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { GatewayCloseCodes } from 'discord-api-types/v10';
import type { Random } from '../../src/training/random.ts';
import { type Discord, until } from '../support/discord/index.ts';
import type { Chat } from './chat.ts';
import type { Deployment } from './deployment.ts';

/** Breaks something, and resolves once it is back. Blows at different targets may fall together. */
export interface Blow {
  name: string;
  target: 'workers' | 'postgres' | 'redis' | 'bot';
  strike(): Promise<unknown>;
}

const OUTAGE_MS = 1500;
const POST_WAIT_MS = 5000;
/** Longer than a worker's hold on a job or on a server's deliveries. */
const FREEZE_MS = 14_000;
const PATIENCE_MS = 120_000;
const CHANNEL_REQUEST = /^\/channels\//;

/** Makes a fifth of the requests about channels fail. */
export function spoilRequests({ faults }: Discord, random: Random) {
  const sometimes = (share: number) => ({ path: CHANNEL_REQUEST, times: Infinity, when: () => random.chance(share) });
  for (const kind of [429, 500, 'late500', 'lost'] as const) faults.add({ kind, ...sometimes(0.05) });
  faults.add({ kind: 429, global: true, ...sometimes(0.005) });
}

export function createBlows(deployment: Deployment, chat: Chat, random: Random): Blow[] {
  const { discord, postgres, redis, db, bot, workers } = deployment;
  const { gateway } = discord;

  /** The worst moment: Discord has taken a post, and its sender has not heard so. */
  const atNextPost = (act: () => Promise<unknown>) =>
    once(discord.events, 'post', { signal: AbortSignal.timeout(POST_WAIT_MS) }).then(act, act);
  const outage = async (stopping: Promise<unknown>, start: () => Promise<unknown>) => {
    await stopping;
    await sleep(OUTAGE_MS);
    await start();
  };
  const reconnected = () => until(() => gateway.connectedShards.length > 0, PATIENCE_MS);
  const dropGateway = (how: Parameters<typeof gateway.drop>[0]) => {
    gateway.hold();
    gateway.drop(how);
    return outage(Promise.resolve(), async () => gateway.release()).then(reconnected);
  };
  const deletionsAreLogged = async () => {
    const query = db.selectFrom('messages').select('id').where('deletedAt', 'is not', null);
    const logged = await query.execute().catch(() => []);
    return logged.length >= chat.said.filter(({ isDeleted }) => isDeleted).length;
  };
  const losingEvents = (strike: () => Promise<unknown>) => async () => {
    chat.mayDelete = false;
    await until(deletionsAreLogged, PATIENCE_MS);
    await strike();
    chat.mayDelete = true;
  };
  const oneWorker = (strike: (worker: (typeof workers)[number]) => Promise<unknown>) => () =>
    strike(random.pick(workers));

  const blows: Blow[] = [
    {
      name: 'a worker killed',
      target: 'workers',
      strike: oneWorker((worker) => worker.stop('SIGKILL').then(() => worker.start())),
    },
    {
      name: 'both workers killed in mid-post',
      target: 'workers',
      async strike() {
        await atNextPost(() => Promise.all(workers.map((worker) => worker.stop('SIGKILL'))));
        await Promise.all(workers.map((worker) => worker.start()));
      },
    },
    {
      name: 'a worker frozen',
      target: 'workers',
      strike: oneWorker((worker) => worker.freeze(FREEZE_MS)),
    },
    { name: 'PostgreSQL restarted', target: 'postgres', strike: () => outage(postgres.stop(), postgres.start) },
    {
      name: 'PostgreSQL crashed in mid-post',
      target: 'postgres',
      strike: () => outage(atNextPost(postgres.crash), postgres.start),
    },
    { name: 'gateway cut', target: 'bot', strike: () => dropGateway({}) },
    {
      name: 'gateway session lost',
      target: 'bot',
      strike: losingEvents(() => dropGateway({ code: GatewayCloseCodes.SessionTimedOut, forget: true })),
    },
    {
      name: 'bot killed',
      target: 'bot',
      strike: losingEvents(() => outage(bot.stop('SIGKILL'), () => bot.start()).then(reconnected)),
    },
  ];
  if (redis) blows.push({ name: 'Redis killed', target: 'redis', strike: () => outage(redis.kill(), redis.start) });
  return blows;
}
