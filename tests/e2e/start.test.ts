import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Cluster } from '../../src/store/embedded/cluster.ts';
import { type RasidProcess, spawnRasid } from '../support/cli.ts';
import { type Channel, type Discord, type Member, startDiscord, textOf, until } from '../support/discord/index.ts';
import { freePort } from '../support/ports.ts';
import { linkedIds } from '../support/posts.ts';
import { describeOnEachBackend, startRedis } from '../support/redis.ts';

// One story, in order: the real `rasid start` with its embedded database, and discord.js against the stand-in.
describeOnEachBackend('rasid start', (backend) => {
  const runs: RasidProcess[] = [];
  let discord: Discord;
  let redis: Awaited<ReturnType<typeof startRedis>> | undefined;
  let env: Record<string, string>;
  let [mods, chat]: Channel[] = [];
  let [moderator, sami]: Member[] = [];

  async function start() {
    const rasid = spawnRasid(['start'], env);
    runs.push(rasid);
    await rasid.waitFor();
    await discord.ready();
  }
  const readiness = async () => (await fetch(`http://127.0.0.1:${env.RASID_PORT}/readyz`)).status;
  const alertedIds = () => mods.posts.flatMap(linkedIds);
  const alertOn = ({ id }: { id: string }) => until(() => mods.posts.find((post) => linkedIds(post).includes(id)));

  beforeAll(async () => {
    discord = await startDiscord();
    redis = backend === 'redis' ? await startRedis() : undefined;
    const guild = discord.addGuild();
    [mods, chat] = [guild.addChannel('mods'), guild.addChannel('chat')];
    sami = guild.addMember('sami');
    moderator = guild.addMember('leila', { permissions: ['ManageGuild', 'ManageMessages'] });
    env = {
      ...discord.env,
      REDIS_URL: redis?.url ?? '',
      RASID_DATA_DIR: mkdtempSync(join(tmpdir(), 'rasid-e2e-')),
      RASID_PORT: String(await freePort()),
    };
    await start();
  });

  afterAll(async () => {
    await runs.at(-1)?.stop('SIGKILL');
    await Promise.all([new Cluster(env.RASID_DATA_DIR).stop(), redis?.stop(), discord.close()]);
    rmSync(env.RASID_DATA_DIR, { recursive: true, force: true });
  });

  test('turns an Arabizi message into Arabic text and one alert, after two commands', async () => {
    await moderator.command(mods, 'setup', { alerts: mods });
    await moderator.command(mods, 'keyword add', { text: 'سرق' });
    const message = chat.send(sami, 'hedha sra9 flousi');
    const alert = await alertOn(message);
    expect(alert.embeds[0].description).toBe('hedha __**sra9**__ flousi');
    expect(alert.embeds[0].fields[0].value).toMatch(/^\p{sc=Arabic}+ __\*\*سرق\*\*__ فلوسي$/u);
    expect(textOf(alert)).toContain(`<@${sami.id}>`);
    expect(textOf(alert)).toContain(`<#${chat.id}>`);
    expect(textOf(alert)).toContain(`https://discord.com/channels/${chat.guild.id}/${chat.id}/${message.id}`);
  });

  test('posts nothing for a repeated event, a pin or English, but alerts on a hit that an edit brings', async () => {
    const [first] = chat.messages;
    chat.repeat(first);
    chat.pin(first);
    chat.send(sami, 'gg wp, see you 2day for a 1v1');
    const edited = chat.edit(chat.send(sami, 'chnowa sar'), 'ser9ou el karhba');
    await alertOn(edited);
    expect(alertedIds()).toEqual([first.id, edited.id]);
    expect(chat.posts).toEqual([]);
  });

  test('is not ready while the gateway is dead, and misses nothing that was said meanwhile', async () => {
    await expect.poll(readiness).toBe(200);
    discord.gateway.hold();
    discord.gateway.drop();
    const message = chat.send(sami, 'chkoun yesra9 fil flous');
    await expect.poll(readiness).toBe(503);
    discord.gateway.release();
    await alertOn(message);
    await expect.poll(readiness).toBe(200);
  });

  test('recovers from its own SIGKILL, and catches up', { timeout: 120_000 }, async () => {
    const before = alertedIds();
    await runs[0].stop('SIGKILL');
    const message = chat.send(sami, 'ما سرقوش التلفون');
    await start();
    await alertOn(message);
    expect(alertedIds()).toEqual([...before, message.id]);
  });

  test('answers a button on an alert from before the restart', async () => {
    const [alert] = mods.posts;
    const [offence] = linkedIds(alert);
    await Promise.race([moderator.click(alert, 'Delete message'), until(() => !chat.find(offence))]);
    await expect.poll(() => textOf(alert)).toContain(`Message deleted by <@${moderator.id}>`);
    expect(chat.find(offence)).toBeUndefined();
  });

  test('stops cleanly on SIGTERM, database and all, having pinged nobody and logged no text', async () => {
    expect(await runs.at(-1).stop()).toMatchObject({ code: 0, stderr: '' });
    expect(new Cluster(env.RASID_DATA_DIR).url()).toBeUndefined();
    expect(alertedIds()).toHaveLength(4);
    expect([discord.pings, discord.refusals]).toEqual([[], []]);
    expect(JSON.stringify(runs.map(({ output }) => output))).not.toMatch(/sra9|flousi|not-a-secret/);
  });
});
