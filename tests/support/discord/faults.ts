export interface Fault {
  /**
   * `lost` carries the request out and cuts the connection. `late500` carries it out and answers 500. `firewall` is a
   * 403 from something that stands before Discord.
   */
  kind: 400 | 403 | 404 | 429 | 500 | 'late500' | 'lost' | 'firewall';
  method?: string;
  path?: RegExp;
  /** Default: 1. */
  times?: number;
  /** Decides for each request that fits. */
  when?: (body) => boolean;
  /** For a 429, in seconds. */
  retryAfter?: number;
  global?: boolean;
}

export class Faults {
  #armed: (Fault & { left: number })[] = [];
  /** Each fault that struck, in order. */
  readonly struck: Fault['kind'][] = [];

  add(fault: Fault) {
    this.#armed.push({ ...fault, left: fault.times ?? 1 });
  }

  clear() {
    this.#armed = [];
  }

  take(method: string, path: string, body: unknown): Fault | undefined {
    const fault = this.#armed.find(
      (armed) =>
        armed.left > 0 &&
        (armed.method ?? method) === method &&
        (armed.path?.test(path) ?? true) &&
        (armed.when?.(body) ?? true),
    );
    if (!fault) return undefined;
    fault.left--;
    this.struck.push(fault.kind);
    return fault;
  }
}
