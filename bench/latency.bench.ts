import { setTimeout as sleep } from 'node:timers/promises';
import { spawnRasid } from '../tests/support/cli.ts';
import { type Discord, startDiscord, until } from '../tests/support/discord/index.ts';
import { type BenchOptions, type Measurement, percentile } from './support/benchmark.ts';
import { readMessages } from './support/messages.ts';
import { setUpGuild, startServices } from './support/services.ts';

const MESSAGES_PER_SECOND = 200;
const GUILDS = 50;
/** With the hits that the messages have anyway, this keeps posts inside Discord's rate limits. */
const PLANTED_EVERY = 21;
const PLANTED_HIT = 'hedha sra9 flousi';
const WARM_UP_SECONDS = 5;

/** When each message was first named in a post, by the jump link of an alert or a digest. */
function alertTimes(discord: Discord): Map<string, number> {
  const times = new Map<string, number>();
  for (const { method, body, at } of discord.requests) {
    if (method !== 'POST') continue;
    for (const [, id] of JSON.stringify(body ?? '').matchAll(/\/channels\/\d+\/\d+\/(\d+)/g)) {
      if (!times.has(id)) times.set(id, at);
    }
  }
  return times;
}

/** From a gateway event to the alert's request, through a real bot, Redis, a real worker and PostgreSQL. */
export default async function* benchmarkLatency({ data, quick }: BenchOptions): AsyncIterable<Measurement> {
  const { all } = readMessages(data);
  const { db, env, close } = await startServices('redis');
  // Each channel has Discord's limit on posts.
  const discord = await startDiscord({ channelLimit: { requests: 5, ms: 5000 } });
  const places = [];
  for (let index = 0; index < GUILDS; index++) {
    const guild = discord.addGuild();
    await setUpGuild(db, guild.id, { alertChannelId: guild.addChannel('mods').id });
    places.push({ channel: guild.addChannel('general'), member: guild.addMember('sami') });
  }
  const roles = ['bot', 'worker'].map((role) =>
    spawnRasid([role], { ...env, ...discord.env, RASID_PORT: '0' }, { built: true }),
  );
  try {
    await Promise.all(roles.map((role) => role.waitFor()));
    await discord.ready();
    const sentAt = new Map<string, number>();
    const started = performance.now();
    for (let index = 0; index < MESSAGES_PER_SECOND * (WARM_UP_SECONDS + (quick ? 10 : 60)); index++) {
      const wait = started + (1000 * index) / MESSAGES_PER_SECOND - performance.now();
      if (wait > 0) await sleep(wait);
      const { channel, member } = places[index % GUILDS];
      const now = performance.now();
      const { id } = channel.send(member, index % PLANTED_EVERY === 0 ? PLANTED_HIT : all[index % all.length]);
      if (index >= MESSAGES_PER_SECOND * WARM_UP_SECONDS) sentAt.set(id, now);
    }

    const lastId = [...sentAt.keys()][sentAt.size - 1];
    await until(() => db.selectFrom('messages').select('id').where('id', '=', lastId).executeTakeFirst());
    const alerts = await db.selectFrom('alerts').select('messageId').execute();
    await until(async () => !(await db.selectFrom('outbox').select('id').executeTakeFirst()));
    const alertedAt = alertTimes(discord);
    // A hit that was never posted counts as infinitely late.
    const latencies = alerts.flatMap(({ messageId }) => {
      const sent = sentAt.get(messageId);
      return sent === undefined ? [] : (alertedAt.get(messageId) ?? Infinity) - sent;
    });
    yield {
      name: `alerts among ${sentAt.size} messages at ${MESSAGES_PER_SECOND} a second`,
      value: latencies.length,
      unit: 'alerts',
    };
    yield { name: 'gateway event to alert request, median', value: percentile(latencies, 0.5), unit: 'ms' };
    yield {
      name: 'gateway event to alert request, 99th percentile',
      value: percentile(latencies, 0.99),
      unit: 'ms',
      atMost: 100,
    };
    yield { name: 'gateway event to alert request, slowest', value: percentile(latencies, 1), unit: 'ms' };
  } finally {
    await Promise.all(roles.map((role) => role.stop()));
    await discord.close();
    await close();
  }
}
