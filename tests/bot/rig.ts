import { Registry } from 'prom-client';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startBot } from '../../src/bot/bot.ts';
import type { IntakeLimits } from '../../src/bot/intake/limits.ts';
import type { Role } from '../../src/role.ts';
import { startWorker } from '../../src/workers/worker.ts';
import type { GuildOptions } from '../support/discord/guild.ts';
import { type Channel, type Discord, startDiscord, textOf, until } from '../support/discord/index.ts';
import type { BackendName } from '../support/redis.ts';
import { createTestDeps, type TestDeps } from '../support/services.ts';

interface RigOptions {
  backend?: BackendName;
  limits?: IntakeLimits;
}

/** An answer or a post as it reads, without Markdown's emphasis and the marks that keep directions apart. */
export function plain(shown) {
  return (shown.text ?? textOf(shown)).replace(/[\u2066-\u2069]|\*\*|__/g, '');
}

/** The real bot and a real worker against the stand-in, for a file's tests. Each test makes a server of its own. */
export function useRig({ backend, limits }: RigOptions = {}) {
  let bot: Role | undefined;
  let worker: Role | undefined;
  const botMetrics = new Registry();

  const rig = {
    discord: undefined as unknown as Discord,
    deps: undefined as unknown as TestDeps,
    async startBot() {
      botMetrics.clear();
      bot = await startBot({ ...rig.deps, metrics: botMetrics }, limits);
      await until(async () => (await rig.deps.health.readiness()).checks.gateway);
    },
    async stopBot() {
      await bot?.stop();
      bot = undefined;
    },
    metric: async (name: string) => (await botMetrics.getSingleMetric(name)?.get())?.values[0].value,
    async startWorker() {
      worker = await startWorker({ ...rig.deps, metrics: new Registry() });
    },
    async stopWorker() {
      await worker?.stop();
      worker = undefined;
    },

    /** A server that the bot has just joined. */
    join(options: GuildOptions = {}) {
      const guild = rig.discord.addGuild(options);
      const general = guild.addChannel('general');
      const mods = guild.addChannel('mods');
      mods.overwrite(guild.everyone, { deny: ['ViewChannel'] });
      mods.overwrite(guild.botRole, { allow: ['ViewChannel'] });
      const sami = guild.addMember('sami');
      const mod = guild.addMember('mod', { permissions: ['ManageMessages', 'ModerateMembers'] });
      const admin = guild.addMember('admin', { permissions: ['ManageGuild', 'ManageMessages', 'ModerateMembers'] });
      const { db } = rig.deps;
      const logged = () =>
        db.selectFrom('messages').selectAll().where('guildId', '=', guild.id).orderBy('id').execute();
      const server = {
        ...{ guild, general, mods, sami, mod, admin, logged },
        alerts: () => db.selectFrom('alerts').selectAll().where('guildId', '=', guild.id).orderBy('id').execute(),
        /** The administrator's command, and the answer as it reads. */
        run: async (path: string, values = {}) => plain(await admin.command(general, path, values)),
        entryOf: ({ id }) => until(async () => (await logged()).find((row) => row.id === id)),
        /** The one worker takes events in order, so once a last message is logged, all before it are dealt with. */
        async settle(channel: Channel = general) {
          await server.entryOf(channel.send(sami, 'see you later'));
        },
        /** Has a member say something, and gives the alert's post. */
        async offend(text = 'hedha sra9 flousi', author = sami, channel = general) {
          const message = channel.send(author, text);
          const post = await until(() => mods.posts.find((found) => textOf(found).includes(message.id)));
          return { message, post };
        },
      };
      return server;
    },

    /** The same, with an alert channel and the keyword سرق. */
    async setUp(options: GuildOptions = {}) {
      const server = rig.join(options);
      await server.run('setup', { alerts: server.mods });
      await server.run('keyword add', { text: 'سرق' });
      return server;
    },
  };

  beforeAll(async () => {
    rig.discord = await startDiscord();
    rig.deps = await createTestDeps({ backend, env: rig.discord.env });
    await rig.startWorker();
    await rig.startBot();
  });

  afterEach(() => {
    rig.discord.faults.clear();
    expect(rig.discord.refusals.splice(0)).toEqual([]);
    expect(rig.discord.pings.splice(0)).toEqual([]);
    expect(rig.deps.logs.splice(0).filter((line) => /"level":"error"|sra9|سرق/.test(line))).toEqual([]);
    expect(rig.deps.failures).toEqual([]);
  });

  afterAll(async () => {
    await rig.stopBot();
    await rig.stopWorker();
    await rig.deps.close();
    await rig.discord.close();
  });

  return rig;
}
