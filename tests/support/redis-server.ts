import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './ports.ts';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

/** A real Redis with an append-only file, as in production. `kill` then `start` restarts it with its data. */
export async function startRedis(extraArguments: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'rasid-redis-'));
  const port = await freePort();
  let child: ChildProcess | undefined;
  const killAtExit = () => child?.kill('SIGKILL');
  process.once('exit', killAtExit);

  async function start() {
    const options = ['--port', `${port}`, '--bind', '127.0.0.1', '--dir', folder, '--appendonly', 'yes', '--save', ''];
    const server = spawn('redis-server', [...options, ...extraArguments], { stdio: ['ignore', 'pipe', 'inherit'] });
    child = server;
    let output = '';
    await new Promise<void>((resolve, reject) => {
      server.stdout.on('data', (chunk) => {
        output += chunk;
        if (output.includes('Ready to accept connections')) resolve();
      });
      server.on('error', reject).on('exit', () => reject(new Error(`Redis did not start:\n${output}`)));
    });
  }

  async function kill(signal: NodeJS.Signals = 'SIGKILL') {
    const running = child;
    child = undefined;
    if (running?.kill(signal)) await once(running, 'exit');
  }

  async function stop() {
    await kill();
    process.off('exit', killAtExit);
    rmSync(folder, { recursive: true, force: true });
  }

  await start();
  return { url: `redis://127.0.0.1:${port}`, start, kill, stop };
}
