import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { withEnvFile } from '../../src/settings/env-file.ts';
import { parseSettings } from '../../src/settings/settings.ts';
import { VARIABLES } from '../../src/settings/variables.ts';
import { UserError } from '../../src/user-error.ts';

describe('settings', () => {
  it('need nothing, and take an empty variable as unset', () => {
    expect(parseSettings({ DISCORD_TOKEN: ' ', RASID_PORT: '' })).toMatchObject({
      discordToken: undefined,
      host: '127.0.0.1',
      port: 3000,
      portIsChosen: false,
      publicUrl: 'http://127.0.0.1:3000',
      retentionDays: 30,
    });
  });

  it.each([
    [{ DISCORD_TOKEN: 'Bot abc.def ' }, { discordToken: 'abc.def' }],
    [{ RASID_SHARDS: '2-4/8' }, { shards: { ids: [2, 3, 4], count: 8 } }],
    [{ RASID_SHARDS: '0/1' }, { shards: { ids: [0], count: 1 } }],
    [{ RASID_HOST: '::1', RASID_PORT: '80' }, { publicUrl: 'http://[::1]:80' }],
    [{ RASID_HOST: '0.0.0.0' }, { publicUrl: 'http://localhost:3000' }],
    [{ RASID_PUBLIC_URL: 'https://rasid.example.org/' }, { publicUrl: 'https://rasid.example.org' }],
    [{ RASID_DATA_DIR: '~/rasid' }, { dataDir: join(homedir(), 'rasid') }],
    [
      { DATABASE_URL: 'postgres://me@/rasid?host=/run/pg' },
      { databaseUrl: 'postgres://me@localhost/rasid?host=/run/pg' },
    ],
  ])('read %o', (env, expected) => {
    expect(parseSettings(env)).toMatchObject(expected);
  });

  it.each([
    ['RASID_PORT', 'eighty'],
    ['RASID_PORT', '70000'],
    ['RASID_PORT', '1e3'],
    ['RASID_HOST', 'http://somewhere'],
    ['REDIS_URL', 'cache:6379'],
    ['DATABASE_URL', 'mysql://me:hunter2@db/x'],
    ['DATABASE_URL', 'postgres://me:hun#ter@db/x'],
    ['DISCORD_TOKEN', 'two words'],
    ['RASID_SHARDS', '3-1/8'],
    ['RASID_SHARDS', '0-8/8'],
    ['RASID_RETENTION_DAYS', '-4'],
    ['RASID_METRICS_TOKEN', 'short'],
    ['RASID_LOG_LEVEL', 'loud'],
    ['RASID_PUBLIC_URL', 'https://example.org/rasid'],
  ])('refuse %s=%s by name, without repeating the value', (name, value) => {
    expect(() => parseSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be .+; correct it in`));
    expect(() => parseSettings({ [name]: value })).not.toThrow(value);
  });

  it('fail in no other way', () => {
    const property = fc.property(fc.constantFrom(...Object.keys(VARIABLES)), fc.string(), (name, value) => {
      try {
        return parseSettings({ [name]: value }).port >= 0;
      } catch (error) {
        return error instanceof UserError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('are all documented', () => {
    const page = readFileSync('docs/settings.md', 'utf8');
    expect(Object.keys(VARIABLES).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });
});

describe('.env', () => {
  const folder = mkdtempSync(join(tmpdir(), 'rasid-env-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const read = (content: string | Buffer, env = {}) => {
    writeFileSync(join(folder, '.env'), content);
    return withEnvFile(env, join(folder, '.env'));
  };
  const text = 'RASID_PORT=81\r\n# a note\r\nRASID_HOST="::"\r\n';

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 without one', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('is read as %s', (_name, bytes) => {
    expect(read(bytes)).toEqual({ RASID_PORT: '81', RASID_HOST: '::' });
  });

  it('yields to the environment', () => {
    expect(read(text, { RASID_PORT: '82' }).RASID_PORT).toBe('82');
  });

  it.each(['DISCORD_TOKEN abc', 'discord_token=abc', 'set DISCORD_TOKEN=abc'])('names the line %j', (line) => {
    expect(() => read(`\n${line}`)).toThrow(/Line 2 .* write it as DISCORD_TOKEN=value/);
  });

  it('may be in an old code page only where no value depends on which', () => {
    expect(read(Buffer.from('# réglages\nRASID_PORT=81', 'latin1'))).toEqual({ RASID_PORT: '81' });
    expect(() => read(Buffer.from('RASID_DATA_DIR=données', 'latin1'))).toThrow(/Line 1 .* save the file as UTF-8/);
  });

  it('may be absent, or a folder', () => {
    mkdirSync(join(folder, 'python'));
    expect(withEnvFile({ A: '1' }, join(folder, 'absent'))).toEqual({ A: '1' });
    expect(withEnvFile({ A: '1' }, join(folder, 'python'))).toEqual({ A: '1' });
  });

  it('changes nothing when it is a copy of the example', () => {
    expect(parseSettings(withEnvFile({}, '.env.example'))).toEqual(parseSettings({}));
  });
});
