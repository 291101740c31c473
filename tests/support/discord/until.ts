import { setTimeout as sleep } from 'node:timers/promises';

/** Waits for a condition to give something truthy, and returns that. */
export async function until<T>(condition: () => T | Promise<T>, timeoutMs = 45_000): Promise<NonNullable<T>> {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Still not so after ${timeoutMs} ms: ${condition}`);
    await sleep(25);
  }
}
