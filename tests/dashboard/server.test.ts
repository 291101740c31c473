import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startDashboard } from '../../src/dashboard/server.ts';
import { cutOffDatabase } from '../support/postgres.ts';
import { type Client, type Site, startSite } from './support/site.ts';

const pageFolder = mkdtempSync(join(tmpdir(), 'rasid-page-'));
let site: Site;
let operator: Client;

beforeAll(async () => {
  mkdirSync(join(pageFolder, 'assets'));
  writeFileSync(join(pageFolder, 'assets', 'app.js'), 'an asset');
  writeFileSync(join(pageFolder, 'beside.txt'), 'no asset');
  site = await startSite({ pageFolder });
  operator = await site.signIn();
});
afterAll(async () => {
  await site.close();
  rmSync(pageFolder, { recursive: true });
});

describe('the dashboard', () => {
  it('says how to build a page that is missing', async () => {
    expect((await operator.get('/')).body.message).toContain('npm run build');
  });

  it('serves its assets, to be cached, and nothing beside them', async () => {
    const asset = await operator.get('/assets/app.js');
    expect([asset.text, asset.headers.get('cache-control')]).toEqual(['an asset', expect.stringContaining('private')]);
    for (const name of ['missing.js', '..%2Fbeside.txt']) {
      const { status, headers } = await operator.get(`/assets/${name}`);
      expect([403, 404], name).toContain(status);
      expect(headers.get('cache-control'), name).toBe('no-store');
    }
  });

  it('says so while the database is down, logs no search, and recovers', async () => {
    const restore = await cutOffDatabase(site.deps.env.DATABASE_URL);
    const { status, body } = await operator.get('servers/0/messages?q=kalb').finally(restore);
    expect([status, body]).toEqual([503, { code: 'unavailable', message: expect.stringContaining('database') }]);
    expect(site.deps.logs.join()).toContain('A dashboard request failed');
    expect(site.deps.logs.join()).not.toContain('kalb');
    expect((await operator.get('servers/0/messages')).status).toBe(200);
  });

  it('stops although a request is half sent', async () => {
    const dashboard = await startDashboard({ ...site.deps, settings: { ...site.deps.settings, port: 0 } });
    const socket = connect(Number(new URL(dashboard.url).port), '127.0.0.1').on('error', () => {});
    await once(socket, 'connect');
    socket.resume().write('GET /healthz HTTP/1.1\r\n');
    await fetch(`${dashboard.url}/healthz`);
    await dashboard.stop();
    await expect.poll(() => socket.closed).toBe(true);
  });
});
