import { REST } from '@discordjs/rest';
import { Routes } from 'discord-api-types/v10';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { restOptions, type Traffic } from '../../src/discord/rest.ts';
import { parseSettings } from '../../src/settings/settings.ts';
import { createDatabase } from '../../src/store/database.ts';
import { type Discord, startDiscord, until } from '../support/discord/index.ts';
import { freePort } from '../support/ports.ts';
import { createTestDatabase } from '../support/postgres.ts';

let discord: Discord;
let database: Awaited<ReturnType<typeof createTestDatabase>>;

beforeEach(async () => {
  [discord, database] = await Promise.all([startDiscord(), createTestDatabase()]);
});
afterEach(() => Promise.all([discord.close(), database.close()]));

/** Stands for one process: it knows of the others only through the database. */
function client(traffic: Traffic = 'urgent', { db } = database) {
  return new REST(restOptions({ settings: parseSettings(discord.env), db }, traffic)).setToken(discord.token);
}

function burst(rest: REST, count: number) {
  const guild = discord.addGuild();
  return Promise.all(Array.from({ length: count }, () => rest.get(Routes.channel(guild.addChannel('chat').id))));
}

test('clients that would each stay inside the global limit stay inside it together', async () => {
  await Promise.all([client(), client(), client()].map((rest) => burst(rest, 45)));
  expect(discord.requests).toHaveLength(135);
  expect(discord.rateLimits.globalBreaches).toBe(0);
});

test('bulk traffic leaves a third of the limit for alerts', async () => {
  await burst(client('bulk'), 33);
  expect(discord.requests[32].at - discord.requests[0].at).toBeGreaterThanOrEqual(1000);
});

test('a global 429 that one client meets holds the others back', async () => {
  discord.faults.add({ kind: 429, global: true, retryAfter: 2 });
  const first = burst(client(), 1);
  await until(async () => (await database.db.selectFrom('requestSlots').selectAll().execute()).length > 1);
  await Promise.all([first, burst(client(), 1)]);
  expect(discord.requests[1].at - discord.requests[0].at).toBeGreaterThanOrEqual(2000);
});

test('requests go on while the database is down', async () => {
  const db = createDatabase(`postgres://rasid@127.0.0.1:${await freePort()}/rasid`);
  expect(await burst(client('urgent', { ...database, db }), 3)).toHaveLength(3);
  await db.destroy();
});
