import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { fileURLToPath, pathToFileURL } from 'node:url';

const MAIN = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url));
const BUILT_MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
const SETTING = /^(RASID_|DISCORD_|REDIS_URL$|DATABASE_URL$)/;

export type RasidProcess = ReturnType<typeof spawnRasid>;

/** The command line, from source unless `built`. */
export function rasidCommand(built = false) {
  return [process.execPath, ...(built ? [BUILT_MAIN] : ['--import', TSX, MAIN])];
}

export function withoutSettings(env: NodeJS.ProcessEnv) {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !SETTING.test(name)));
}

/** Runs Rasid as one process, out of reach of the developer's own settings and `.env`. */
export function spawnRasid(args: string[], env: Record<string, string> = {}, { cwd = tmpdir(), built = false } = {}) {
  const [program, ...main] = rasidCommand(built);
  const child = spawn(program, [...main, ...args], { cwd, env: { ...withoutSettings(process.env), ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  const killAtExit = () => child.kill('SIGKILL');
  process.once('exit', killAtExit);
  const exited = once(child, 'close').then(([code]) => {
    process.off('exit', killAtExit);
    return { code: code as number | null, ...output };
  });

  return {
    child,
    output,
    exited,
    /** By default, waits for the line that every role prints once it is up. */
    waitFor(pattern = /is running/): Promise<RegExpExecArray> {
      return new Promise((resolve, reject) => {
        const look = () => {
          const found = pattern.exec(output.stdout);
          if (!found) return;
          child.stdout.off('data', look);
          resolve(found);
        };
        child.stdout.on('data', look);
        look();
        exited.then(() => reject(new Error(`rasid ${args.join(' ')} ended first:\n${output.stdout}${output.stderr}`)));
      });
    },
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}
