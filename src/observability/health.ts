import { withDeadline } from './deadline.ts';

/** Throws, or returns false, when its part is dead. */
type Check = () => unknown;

export interface Readiness {
  ready: boolean;
  checks: Record<string, boolean>;
}

const CHECK_TIMEOUT_MS = 3000;

async function passes(check: Check): Promise<boolean> {
  try {
    return (await withDeadline(Promise.resolve(check()), CHECK_TIMEOUT_MS)) !== false;
  } catch {
    return false;
  }
}

export class Health {
  readonly #checks = new Map<string, Check>();
  #asking: Promise<Readiness> | undefined;

  add(name: string, check: Check): void {
    this.#checks.set(name, check);
  }

  /** Anyone may ask, so callers share one round of checks, and learn no more than which part is down. */
  readiness(): Promise<Readiness> {
    this.#asking ??= this.#ask().finally(() => {
      this.#asking = undefined;
    });
    return this.#asking;
  }

  async #ask(): Promise<Readiness> {
    const results = await Promise.all(
      [...this.#checks].map(async ([name, check]) => [name, await passes(check)] as const),
    );
    return { ready: results.every(([, passed]) => passed), checks: Object.fromEntries(results) };
  }
}
