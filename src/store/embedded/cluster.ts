import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  appendFileSync,
  chmodSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { UserError } from '../../user-error.ts';
import { type Account, serverAccount } from './account.ts';
import { usableBinaries } from './binaries.ts';
import { buildFolder, handOver } from './folders.ts';

const HOST = '127.0.0.1';
const USER = 'rasid';
/** Only root can write here, and any account can read. */
const ROOT_CACHE = '/var/cache/rasid';

const CONFIGURATION = `
# Rasid
listen_addresses = '${HOST}'
unix_socket_directories = ''
max_connections = 200
jit = off
random_page_cost = 1.1
work_mem = 32MB
log_checkpoints = off
# Statements and the details of errors would put members' messages in the log.
log_error_verbosity = terse
log_min_error_statement = panic
`;

/** Resolves to the port if it is free, or with 0 to any free one. */
async function claimPort(port: number): Promise<number> {
  const server = createServer().listen(port, HOST);
  await once(server, 'listening');
  const claimed = (server.address() as AddressInfo).port;
  await once(server.close(), 'close');
  return claimed;
}

function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** The files and programs of one embedded PostgreSQL. The server is a daemon, so a terminal's Ctrl+C misses it. */
export class Cluster {
  readonly #logPath: string;
  readonly #dataDir: string;
  readonly #folder: string;
  readonly #account: Account | undefined;
  #binaries: Promise<string> | undefined;

  constructor(dataDir: string) {
    this.#dataDir = dataDir;
    this.#folder = join(dataDir, 'postgres');
    this.#logPath = join(dataDir, 'postgres.log');
    this.#account = serverAccount(this.#folder);
  }

  /** Where the server listens, if it is running. */
  url(): string | undefined {
    const port = this.#pidFile()?.[3];
    if (!port) return undefined;
    const password = readFileSync(join(this.#folder, 'password'), 'utf8').trim();
    return `postgres://${USER}:${password}@${HOST}:${port}/postgres`;
  }

  async create(): Promise<void> {
    mkdirSync(this.#dataDir, { recursive: true, mode: 0o700 });
    if (!existsSync(this.#folder)) await buildFolder(this.#folder, (draft) => this.#initialise(draft));
    // Files that root restored from a backup are root's.
    else if (this.#account && statSync(this.#folder).uid === 0) handOver(this.#folder, this.#account);
  }

  /** False when it did not start, which includes when another process started it first. */
  async start(): Promise<boolean> {
    this.#removeStalePidFile();
    // The last port is kept if it can be, so that other processes' addresses survive a restart.
    const lastPort = Number(
      /"-p" "(\d+)"/.exec(readIfPresent(join(this.#folder, 'data', 'postmaster.opts')) ?? '')?.[1] ?? 0,
    );
    const port = await claimPort(lastPort).catch(() => claimPort(0));
    return this.#run('pg_ctl', ['start', '--silent', '--timeout=300', '-o', `-p ${port}`]);
  }

  async stop(): Promise<void> {
    if (this.#pidFile()) await this.#run('pg_ctl', ['stop', '--silent', '--mode=fast']);
  }

  /** Quotes the last complaint in PostgreSQL's log. */
  failure(what: string): UserError {
    const complaints = [
      ...(readIfPresent(this.#logPath) ?? '').matchAll(/(?:FATAL:|PANIC:|initdb:(?: error:)?) +(.+)/g),
    ];
    const cause = complaints.findLast(([, text]) => !text.startsWith('removing'))?.[1] ?? 'no reason given';
    return new UserError(`The embedded database ${what} (${cause}); see ${this.#logPath}, or set DATABASE_URL.`);
  }

  async #initialise(draft: string): Promise<void> {
    mkdirSync(join(draft, 'data'));
    writeFileSync(join(draft, 'password'), randomBytes(24).toString('hex'), { mode: 0o600 });
    if (this.#account) handOver(draft, this.#account);
    const options = [`--username=${USER}`, '--pwfile=../password', '--auth=scram-sha-256', '--no-instructions'];
    const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
    if (!(await this.#run('initdb', [...options, ...locale], draft))) throw this.failure('could not be created');
    appendFileSync(join(draft, 'data', 'postgresql.conf'), CONFIGURATION);
  }

  #pidFile(): string[] | undefined {
    return readIfPresent(join(this.#folder, 'data', 'postmaster.pid'))?.split(/\r?\n/);
  }

  /** PostgreSQL takes any process with its old id for itself: a zombie, or a stranger in a restarted container. */
  #removeStalePidFile(): void {
    const pid = Number(this.#pidFile()?.[0]);
    if (process.platform !== 'linux' || !(pid > 0)) return;
    const command = readIfPresent(`/proc/${pid}/cmdline`);
    if (command !== undefined && !command.split('\0')[0].endsWith('/postgres')) {
      rmSync(join(this.#folder, 'data', 'postmaster.pid'), { force: true });
    }
  }

  async #run(program: string, args: string[], folder: string = this.#folder): Promise<boolean> {
    this.#binaries ??= usableBinaries(this.#account, this.#account ? ROOT_CACHE : this.#dataDir);
    const path = join(await this.#binaries, program);
    const data = join(folder, 'data');
    chmodSync(data, 0o700);
    // A borrowed account may be shut out of the folders above. The child enters as root, and this name skips them.
    const PGDATA = this.#account && process.platform === 'linux' ? '/proc/self/cwd' : data;
    const log = openSync(this.#logPath, 'a', 0o600);
    try {
      const child = spawn(path, args, {
        ...this.#account,
        cwd: data,
        // Not our environment: it holds the bot's token, and PG* variables meant for other servers.
        env: { PGDATA, LC_ALL: 'C', PATH: process.env.PATH, SystemRoot: process.env.SystemRoot },
        stdio: ['ignore', log, log],
        detached: process.platform !== 'win32',
      });
      const [code] = await once(child, 'exit');
      return code === 0;
    } finally {
      closeSync(log);
    }
  }
}
