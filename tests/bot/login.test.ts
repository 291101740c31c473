import { GatewayCloseCodes } from 'discord-api-types/v10';
import { Registry } from 'prom-client';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startBot } from '../../src/bot/bot.ts';
import { diagnoseDiscord } from '../../src/bot/diagnose.ts';
import { Health } from '../../src/observability/health.ts';
import { findGuild, saveGuild } from '../../src/store/guilds.ts';
import { UserError } from '../../src/user-error.ts';
import { startDiscord, until } from '../support/discord/index.ts';
import { freePort } from '../support/ports.ts';
import { createTestDeps } from '../support/services.ts';

async function prepare(options = {}, env = {}) {
  const discord = await startDiscord(options);
  const deps = await createTestDeps({ env: { ...discord.env, ...env } });
  const bots = [];
  onTestFinished(async () => {
    for (const bot of bots) await bot.stop();
    await deps.close();
    await discord.close();
  });
  const start = async (settings = {}) => {
    const health = new Health();
    bots.push(
      await startBot({ ...deps, health, metrics: new Registry(), settings: { ...deps.settings, ...settings } }),
    );
    return async () => (await health.readiness()).ready;
  };
  return { discord, deps, start };
}

async function expectUserError(starting, pattern) {
  const error = await starting.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  expect(error.message).toMatch(pattern);
}

describe('starting', () => {
  it('with a wrong token says where to get another', async () => {
    const { start } = await prepare({}, { DISCORD_TOKEN: 'not.the.token' });
    await expectUserError(start(), /^Discord refused the token; .*DISCORD_TOKEN\.$/);
  });

  it('without the intent says how to turn it on, and tries only once', async () => {
    const { discord, start } = await prepare({ messageContent: false });
    await expectUserError(start(), /turn on Message Content Intent/);
    expect(discord.gateway.identifies).toBe(1);
  });

  it('without the intent, over and over, stops spending logins', async () => {
    const { discord, start } = await prepare({ messageContent: false });
    discord.gateway.identifies = 20;
    await expectUserError(start(), /turn on Message Content Intent/);
    expect(discord.gateway.identifies).toBe(20);
  });

  it('with nothing at the address names it', async () => {
    const { start } = await prepare({}, { DISCORD_API_URL: `http://127.0.0.1:${await freePort()}` });
    await expectUserError(
      start(),
      /^Cannot reach Discord at 127\.0\.0\.1:\d+ \(ECONNREFUSED\); correct DISCORD_API_URL/,
    );
  });

  it('in no server logs an invite link', async () => {
    const { discord, deps, start } = await prepare();
    await start();
    expect(deps.logs.join()).toContain(
      `authorize?client_id=${discord.bot.id}&scope=bot+applications.commands&permissions=1374389627904`,
    );
  });

  it('goes on watching if the commands cannot be registered', async () => {
    const { discord, deps, start } = await prepare();
    discord.faults.add({ kind: 500, method: 'PUT', times: 10 });
    await until(await start());
    expect(deps.logs.join()).toContain('Could not register the commands');
  });
});

describe('a running bot', () => {
  it.each([
    [GatewayCloseCodes.AuthenticationFailed, /refused the token/],
    [GatewayCloseCodes.DisallowedIntents, /Message Content Intent/],
    [GatewayCloseCodes.ShardingRequired, /RASID_SHARDS/],
  ])('that Discord cuts off with code %i fails with the remedy, and is not ready', async (code, remedy) => {
    const { discord, deps, start } = await prepare();
    const isReady = await start();
    await until(isReady);
    discord.gateway.drop({ code });
    await expectUserError(Promise.reject(await until(() => deps.failures[0])), remedy);
    expect([await isReady(), discord.gateway.identifies]).toEqual([false, 1]);
  });
});

describe('shards', () => {
  it('are all those that Discord recommends, by default', async () => {
    const { discord, start } = await prepare({ shardCount: 3 });
    await until(await start());
    expect(discord.gateway.connectedShards.toSorted()).toEqual([0, 1, 2]);
  });

  it("can be split among bots, which queue their own servers' messages and leave the others' alone", async () => {
    const { discord, deps, start } = await prepare({ shardCount: 3 });
    const guilds = [0, 1, 2].map((shard) => discord.addGuild({ shard }));
    const channels = guilds.map((guild) => guild.addChannel('general'));
    await until(await start({ shards: { ids: [1, 2], count: 3 } }));
    await until(() => findGuild(deps.db, guilds[2].id));
    expect([discord.commands, await findGuild(deps.db, guilds[0].id)]).toEqual([[], undefined]);
    await until(await start({ shards: { ids: [0], count: 3 } }));
    const sent = channels.map((channel) => channel.send(channel.guild.owner, 'ahla').id);
    await expect
      .poll(async () => (await deps.queues.messages.getJobs()).map(({ data }) => data.id).toSorted())
      .toEqual(sent);
    expect(await deps.db.selectFrom('erasures').selectAll().execute()).toEqual([]);
    expect(discord.commands).not.toEqual([]);
  });
});

describe("doctor's Discord checks", () => {
  const lines = async (deps) =>
    (await diagnoseDiscord(deps)).map(({ status, subject, message }) => `${status} ${subject}: ${message}`);

  it('pass a sound installation without opening a session', async () => {
    const { discord, deps } = await prepare();
    const guild = discord.addGuild();
    const mods = guild.addChannel('mods');
    mods.overwrite(guild.everyone, { deny: ['ViewChannel'] });
    mods.overwrite(guild.me, { allow: ['ViewChannel'] });
    await saveGuild(deps.db, guild.id, { alertChannelId: mods.id });
    expect(await lines(deps)).toEqual([
      expect.stringMatching(/^ok Token/),
      expect.stringMatching(/^ok Intents/),
      'ok Permissions: In "Café": The bot can post its alerts.',
    ]);
    expect(discord.gateway.identifies).toBe(0);
  });

  it('find a missing intent, a missing permission and a server that is not set up', async () => {
    const { discord, deps } = await prepare({ messageContent: false });
    const guild = discord.addGuild({ botPermissions: [] });
    await saveGuild(deps.db, guild.id, { alertChannelId: guild.addChannel('mods').id });
    discord.addGuild({ name: 'New\u001b[2J' });
    const report = (await lines(deps)).join('\n');
    expect(report).toMatch(/^problem Intents: .*turn on Message Content Intent/m);
    expect(report).toContain('problem Permissions: In "Café": The bot lacks Embed Links in "mods".');
    expect(report).toContain('warning Permissions: In "New[2J": Alerts have nowhere to go');
  });

  it('give an invite link, and work with no database, no token or a wrong one', async () => {
    const { deps } = await prepare();
    const withToken = (discordToken) => lines({ settings: { ...deps.settings, discordToken } });
    expect((await withToken(deps.settings.discordToken)).at(-1)).toMatch(/^warning Permissions: .*oauth2\/authorize/);
    expect(await withToken(undefined)).toEqual([expect.stringMatching(/^warning Token: .*DISCORD_TOKEN/)]);
    expect(await withToken('wrong')).toEqual([expect.stringMatching(/^problem Token: Discord refused the token/)]);
  });
});
