import { expect, test } from 'vitest';
import { describeOnEachBackend } from '../support/redis.ts';
import { runChaos } from './chaos.ts';

describeOnEachBackend('a short run of chaos', (backend) => {
  test('logs each message once, and alerts each hit once', { timeout: 600_000 }, async () => {
    const { problems, figures, output } = await runChaos({ backend, messages: 1500, repeats: 1, seed: 1 });
    expect(problems, output).toEqual([]);
    expect(figures['requests spoiled']).toBeGreaterThan(0);
    expect(output).not.toMatch(/flousi|tomorrow|سرق|not-a-secret/);
  });
});
