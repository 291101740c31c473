import { setTimeout as sleep } from 'node:timers/promises';
import { createLogger } from '../../src/observability/logger.ts';
import { Queues } from '../../src/queue/queues.ts';
import { Random } from '../../src/training/random.ts';
import { until } from '../support/discord/index.ts';
import { countAlerts } from '../support/posts.ts';
import type { BackendName } from '../support/redis.ts';
import { audit, readBooks } from './audit.ts';
import { type Blow, createBlows, spoilRequests } from './blows.ts';
import { addServers, Chat } from './chat.ts';
import { createDeployment, type Deployment } from './deployment.ts';

export interface ChaosOptions {
  backend: BackendName;
  messages: number;
  /** How often each kind of blow falls. */
  repeats: number;
  /** Fixes the messages and the order of the blows. Their timing is the machine's. */
  seed: number;
  onProgress?(line: string): void;
}

const MESSAGES_PER_SECOND = 100;
const BLOWS_AT_ONCE = 2;
const SETTLING_MS = 180_000;
const AUDIT_PAUSE_MS = 1000;

/** Every blow once, in random company. */
function deal(blows: readonly Blow[], random: Random): Blow[][] {
  const rounds: Blow[][] = [];
  for (const blow of random.shuffled(blows)) {
    const room = rounds.find((round) => round.length < BLOWS_AT_ONCE && round.every((b) => b.target !== blow.target));
    if (room) room.push(blow);
    else rounds.push([blow]);
  }
  return rounds;
}

/** Members talk at full speed through the first half of their messages, and then slowly until the blows are over. */
async function playRound(chat: Chat, count: number, blows: readonly Blow[], random: Random) {
  const fastCount = Math.ceil(count / 2);
  const strikes = blows.map((blow) => ({ blow, delayMs: random.below((1000 * fastCount) / MESSAGES_PER_SECOND) }));
  let isOver = false;
  const struck = Promise.all(strikes.map(({ blow, delayMs }) => sleep(delayMs).then(blow.strike))).finally(() => {
    isOver = true;
  });
  const talk = async () => {
    for (let index = 0; index < count; index++) {
      chat.speak();
      await sleep(((index < fastCount || isOver ? 1 : 4) * 1000) / MESSAGES_PER_SECOND);
    }
  };
  await Promise.all([struck, talk()]);
}

/** Waits until no work is left, since a job that is run again could still make a double. Gives what is amiss there. */
async function settle({ db, postgres, redis }: Deployment, chat: Chat): Promise<string[]> {
  const queues = await Queues.open({ redisUrl: redis?.url, databaseUrl: postgres.url }, createLogger('silent'));
  const leftOver = async () => {
    const counts = {
      'message jobs wait': await queues.messages.getJobCountByTypes('waiting', 'prioritized', 'delayed', 'active'),
      'message jobs were set aside': await queues.messages.getFailedCount(),
      'deliveries wait': (await db.selectFrom('outbox').select('id').execute()).length,
      'gaps were reported': (await db.selectFrom('gaps').select('id').execute()).length,
    };
    return Object.entries(counts).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : []));
  };
  try {
    for (const deadline = Date.now() + SETTLING_MS; ; await sleep(AUDIT_PAUSE_MS)) {
      const left = await leftOver();
      if (Date.now() > deadline || (left.length === 0 && audit(chat, await readBooks(db)).length === 0)) return left;
    }
  } finally {
    await queues.close();
  }
}

function misconduct({ discord, services }: Deployment): string[] {
  const { globalBreaches } = discord.rateLimits;
  return [
    ...services.flatMap(({ crashes }) => crashes),
    ...discord.pings.map((ping) => `pinged ${ping}`),
    // A reply to a message that has just been deleted is refused, and meant to be.
    ...discord.refusals.filter((refusal) => !refusal.includes('message_reference')),
    ...(globalBreaches > 0 ? [`${globalBreaches} requests were over the global rate limit`] : []),
  ];
}

/** Runs a real bot and real workers through faults of every kind, and audits what came of each message. */
export async function runChaos({ backend, messages, repeats, seed, onProgress }: ChaosOptions) {
  const deployment = await createDeployment(backend);
  const { discord, db, services } = deployment;
  try {
    // Each has its own numbers, so that the timing of one does not change the choices of another.
    const [forChat, forRounds, forBlows, forRequests] = [0, 1, 2, 3].map((stream) => new Random(4 * seed + stream));
    const chat = new Chat(await addServers(discord, db), forChat);
    await Promise.all(services.map((service) => service.start()));
    await until(async () => (await db.selectFrom('cursors').selectAll().execute()).length === chat.servers.length);

    const blows = createBlows(deployment, chat, forBlows);
    const rounds = Array.from({ length: repeats }, () => deal(blows, forRounds)).flat();
    spoilRequests(discord, forRequests);
    for (const [index, round] of rounds.entries()) {
      const count = Math.round((messages * (index + 1)) / rounds.length) - chat.said.length;
      onProgress?.(`from message ${chat.said.length + 1}: ${round.map(({ name }) => name).join(', ')}`);
      await playRound(chat, count, round, forRounds);
    }
    discord.faults.clear();
    const left = await settle(deployment, chat);
    await Promise.all(services.map((service) => service.stop()));

    const books = await readBooks(db);
    const posts = chat.servers.flatMap(({ mods }) => mods.posts);
    const digests = posts.filter((post) => countAlerts([post]) > 1);
    return {
      problems: [...audit(chat, books), ...left, ...misconduct(deployment)],
      figures: {
        'messages sent': chat.said.length,
        'messages logged': books.messages.length,
        hits: chat.said.filter(({ isHit }) => isHit).length,
        'alerted singly': posts.length - digests.length,
        'alerted in digests': countAlerts(digests),
        digests: digests.length,
        replies: chat.servers.flatMap(({ translated }) => translated.posts).length,
        blows: rounds.flat().length,
        'requests spoiled': discord.faults.struck.length,
      },
      output: services.map(({ output }) => output).join('\n'),
    };
  } finally {
    await deployment.close();
  }
}
