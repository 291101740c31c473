import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    postgresStarter: string;
  }
}

async function startPostgres() {
  const { openEmbeddedPostgres } = await import('../../src/store/embedded/embedded-postgres.ts');
  const { default: pg } = await import('pg');
  const folder = mkdtempSync(join(tmpdir(), 'rasid-test-'));
  const server = await openEmbeddedPostgres(folder);
  const client = new pg.Client(server.url);
  await client.connect();
  await client.query('alter system set fsync = off');
  await client.query('select pg_reload_conf()');
  await client.end();
  return { url: server.url, close: () => server.close().then(() => rmSync(folder, { recursive: true })) };
}

/** One PostgreSQL serves the whole run. It starts when a test first asks for its address, so unit tests never wait. */
export default async function setup(project: TestProject) {
  let postgres: ReturnType<typeof startPostgres> | undefined;
  const starter = createServer((_request, response) => {
    postgres ??= startPostgres();
    postgres.then(
      ({ url }) => response.end(url),
      (error) => response.writeHead(500).end(String(error)),
    );
  }).listen(0, '127.0.0.1');
  await once(starter, 'listening');
  project.provide('postgresStarter', `http://127.0.0.1:${(starter.address() as AddressInfo).port}`);
  return async () => {
    starter.close().closeAllConnections();
    await (await postgres)?.close();
  };
}
