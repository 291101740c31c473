import { expect, it, onTestFinished } from 'vitest';
import { spawnRasid } from '../support/cli.ts';
import { startDiscord } from '../support/discord/index.ts';
import { freePort } from '../support/ports.ts';
import { createTestDatabase } from '../support/postgres.ts';

it('passes a sound setup, and warns of what needs a look', async () => {
  const [{ db, url, close }, discord] = [await createTestDatabase(), await startDiscord()];
  onTestFinished(() => discord.close().then(close));
  await db
    .insertInto('outbox')
    .values({ guildId: '0', kind: 'alert', createdAt: new Date(Date.now() - 3_600_000) })
    .execute();

  const { code, stdout } = await spawnRasid(['doctor'], { DATABASE_URL: url, RASID_PROT: '80', ...discord.env }).exited;

  expect(stdout).toMatch(/^ok +Database/m);
  expect(stdout).toMatch(/^warning +Settings: RASID_PROT is not a setting/m);
  expect(stdout).toMatch(/^warning +Queue: No worker is running/m);
  expect(stdout).toMatch(/^warning +Deliveries: An alert has waited 6\d minutes/m);
  expect(code).toBe(0);
});

it('names every fault at once, with its remedy, and fails', async () => {
  const discord = await startDiscord();
  onTestFinished(() => discord.close());
  const nowhere = `127.0.0.1:${await freePort()}`;
  const env = { DATABASE_URL: `postgres://${nowhere}/rasid`, REDIS_URL: `redis://${nowhere}` };

  const { code, stdout } = await spawnRasid(['doctor', '--json'], {
    ...env,
    ...discord.env,
    DISCORD_TOKEN: 'not.the.token',
  }).exited;

  const findings = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const remedies = findings.filter(({ status }) => status === 'problem').map(({ message }) => message);
  expect(remedies).toEqual(['DATABASE_URL', 'REDIS_URL', 'DISCORD_TOKEN'].map((name) => expect.stringContaining(name)));
  expect(code).toBe(1);
});
