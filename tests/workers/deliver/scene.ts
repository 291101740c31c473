import type { APIMessage } from 'discord-api-types/v10';
import { Registry } from 'prom-client';
import { afterAll, afterEach, expect } from 'vitest';
import { GuildRulesCache } from '../../../src/moderation/guild-rules.ts';
import type { LogJob } from '../../../src/queue/jobs.ts';
import { type GuildChanges, saveGuild } from '../../../src/store/guilds.ts';
import { createWorkerMetrics } from '../../../src/workers/analyse/metrics.ts';
import { startDeliverer } from '../../../src/workers/deliver/deliverer.ts';
import type { Fault } from '../../support/discord/faults.ts';
import { type Channel, startDiscord, until } from '../../support/discord/index.ts';
import type { DiscordOptions } from '../../support/discord/world.ts';
import { deleteJob, messageJob } from '../../support/jobs.ts';
import { writeLog } from '../../support/log.ts';
import { createTestDeps } from '../../support/services.ts';

const KEYWORDS = [
  { text: 'spam', severity: 'low' },
  { text: 'scam', severity: 'medium' },
  { text: 'murder', severity: 'high' },
] as const;

export type Server = Awaited<ReturnType<Awaited<ReturnType<typeof startScene>>['addServer']>>;

/** Two deliverers that compete for one outbox, with the stand-in for Discord. Each test adds a server of its own. */
export async function startScene(options: DiscordOptions = {}) {
  const discord = await startDiscord(options);
  const deps = await createTestDeps({ env: discord.env });
  const { db } = deps;
  const rulesCache = new GuildRulesCache(db, deps.pipeline);
  const context = { ...deps, rulesCache, metrics: createWorkerMetrics(new Registry()) };
  const registries = [deps.metrics, new Registry()];
  const deliverers = await Promise.all(registries.map((metrics) => startDeliverer({ ...deps, metrics })));
  const log = (jobs: LogJob[]) => writeLog(context, jobs);

  afterEach(() => {
    discord.faults.clear();
    discord.events.removeAllListeners();
    expect(discord.rateLimits.globalBreaches).toBe(0);
  });
  afterAll(async () => {
    await Promise.all(deliverers.map((deliverer) => deliverer.stop()));
    await deps.close();
    await discord.close();
  });

  async function addServer(changes: GuildChanges = {}) {
    const guild = discord.addGuild();
    const guildId = guild.id;
    const [mods, feed, chat] = ['mods', 'feed', 'chat'].map((name) => guild.addChannel(name));
    const member = guild.addMember('sami');
    await saveGuild(db, guildId, { alertChannelId: mods.id, mirrorChannelId: feed.id, ...changes });
    await db
      .insertInto('keywords')
      .values(KEYWORDS.map((keyword) => ({ guildId, ...keyword })))
      .execute();

    const toJob = ({ id, content, timestamp, edited_timestamp }: APIMessage) =>
      messageJob(content, {
        ...{ id, guildId, channelId: chat.id, authorId: member.id, createdAt: Date.parse(timestamp) },
        editedAt: edited_timestamp ? Date.parse(edited_timestamp) : undefined,
      });
    const outbox = () => db.selectFrom('outbox').selectAll().where('guildId', '=', guildId).execute();
    return {
      ...{ guild, guildId, mods, feed, chat, member, outbox },
      /** Logs the messages in one batch. */
      async say(...drafts: (string | Partial<APIMessage>)[]) {
        const messages = drafts.map((draft) => chat.send(member, draft));
        await log(messages.map(toJob));
        return messages;
      },
      edit: (message: APIMessage, text: string) => log([toJob(chat.edit(message, text))]),
      delete(message: APIMessage) {
        chat.delete(message);
        return log([deleteJob(toJob(message))]);
      },
      /** Waits until Discord has been told everything. */
      settled: () => until(async () => (await outbox()).length === 0),
      /** Ends the waits between attempts. */
      hurry: () =>
        db
          .updateTable('outbox')
          .set({ dueAt: new Date(0) })
          .where('guildId', '=', guildId)
          .execute(),
    };
  }

  return {
    ...{ discord, deps, db, registries, addServer },
    /** Arms a fault for a channel's requests: by default, its next post. */
    fail: (channel: Channel, kind: Fault['kind'], more: Partial<Fault> = {}) =>
      discord.faults.add({ kind, method: 'POST', path: new RegExp(channel.id), ...more }),
    requestsTo: (channel: Channel) => discord.requests.filter(({ path }) => path.includes(channel.id)),
  };
}
