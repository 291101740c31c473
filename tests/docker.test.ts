import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { createProgram } from '../src/cli/program.ts';
import { parseSettings } from '../src/settings/settings.ts';
import { VARIABLES } from '../src/settings/variables.ts';

// These read the files; nothing here runs a container.

const text = readFileSync('docker-compose.yml', 'utf8');
const interpolated = text.replace(/\$\{\w+:([-?])([^}]*)\}/g, (_, kind, fallback) =>
  kind === '?' ? 'f00d' : fallback,
);
const { services } = parse(interpolated, { merge: true, schema: 'failsafe' });
const ROLES = ['bot', 'worker', 'dashboard'];

it.each(ROLES)('gives the %s its command, and every setting that the image does not fix', (role) => {
  const { command, environment } = services[role];
  expect(command).toEqual([role]);
  expect(createProgram().commands.map((known) => known.name())).toContain(role);
  expect([...Object.keys(environment), 'RASID_HOST', 'RASID_DATA_DIR'].sort()).toEqual(Object.keys(VARIABLES).sort());
  const settings = parseSettings(environment);
  expect(settings).toMatchObject({
    databaseUrl: 'postgres://rasid:f00d@postgres:5432/rasid',
    redisUrl: 'redis://:f00d@redis:6379',
  });
  expect(Number.parseInt(services[role].stop_grace_period, 10)).toBeGreaterThan(settings.shutdownSeconds);
});

it('has no default password', () => {
  expect(new Set(text.match(/(?<=\$\{\w+_PASSWORD)../g))).toEqual(new Set([':?']));
});

it('publishes only the dashboard, on loopback', () => {
  expect(Object.keys(services).filter((name) => services[name].ports)).toEqual(['dashboard']);
  expect(services.dashboard.ports).toEqual(['127.0.0.1:3000:3000']);
});

it('keeps Redis from losing jobs', () => {
  expect(services.redis.command.join(' ')).toContain('--appendonly yes --maxmemory-policy noeviction');
});
