import { constants } from 'node:os';
import { withDeadline } from '../observability/deadline.ts';
import { UserError } from '../user-error.ts';
import { reportFailure } from './report-failure.ts';

type Step = () => Promise<unknown>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PARENT_CHECK_MS = 200;

/** npm passes a signal only to the shell that it ran Rasid in, and Debian's dies without passing it on. */
function whenNpmIsStopped(listener: () => void): void {
  if (!['start', 'npx'].includes(process.env.npm_lifecycle_event ?? '')) return;
  const parent = process.ppid;
  setInterval(() => process.ppid === parent || listener(), PARENT_CHECK_MS).unref();
}

/** However the process ends, what it opened is closed first, in reverse order. */
class Lifetime {
  /** How long the work in hand may take to finish. */
  graceSeconds = 10;
  /** A server is meant to be stopped by a signal; any other command is cut short by one. */
  isServer = false;
  readonly #steps: Step[] = [];
  #lastStep: Step | undefined;
  #listening = false;
  #ending = false;

  get ending(): boolean {
    return this.#ending;
  }

  onEnd(step: Step): void {
    this.#listen();
    this.#steps.push(step);
  }

  /** Runs after all else, even if that hangs. */
  atLast(step: Step): void {
    this.#listen();
    this.#lastStep = step;
  }

  /** The first failure is the cause, and the only one reported. */
  fail = (error: unknown): void => {
    if (this.#ending) return;
    this.#report(error);
    this.end();
  };

  end = (): void => {
    if (this.#ending) return;
    this.#ending = true;
    void this.#close().then(() => process.stdout.write('', () => process.exit()));
  };

  #report(error: unknown): void {
    if (!process.exitCode) reportFailure(error);
    process.exitCode ||= 1;
  }

  #listen(): void {
    if (this.#listening) return;
    this.#listening = true;
    for (const signal of SIGNALS) {
      // A repeat is ignored: under `npm start`, one Ctrl+C arrives twice.
      process.on(signal, () => {
        if (!this.isServer) process.exitCode ??= 128 + constants.signals[signal];
        this.end();
      });
    }
    whenNpmIsStopped(this.end);
  }

  async #close(): Promise<void> {
    const run = async (step?: Step): Promise<unknown> => step?.().catch((error) => this.#report(error));
    const runSteps = async (): Promise<void> => {
      while (this.#steps.length > 0) await run(this.#steps.pop());
    };
    await withDeadline(runSteps(), this.graceSeconds * 1000).catch(() =>
      this.#report(
        new UserError(
          `The work in hand did not finish in ${this.graceSeconds} s, and queued jobs will run again; check the queue and the database with \`rasid doctor\`.`,
        ),
      ),
    );
    await run(this.#lastStep);
  }
}

export const lifetime: Lifetime = new Lifetime();
