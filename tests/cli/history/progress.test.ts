import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { ProgressBar } from '../../../src/cli/history/progress.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function drawn(output) {
  const writes: string[] = [];
  const bar = new ProgressBar(4, { ...output, write: (text) => writes.push(text) });
  for (const pause of [1000, 10, 10, 10]) {
    vi.advanceTimersByTime(pause);
    bar.advance();
  }
  bar.clear();
  return writes;
}

it('redraws one line of a terminal, with the time left', () => {
  expect(drawn({ isTTY: true, columns: 80 })).toEqual([
    `\r\x1b[K${'░'.repeat(24)} 0%  0 of 4`,
    `\r\x1b[K${'█'.repeat(6)}${'░'.repeat(18)} 25%  1 of 4, about 3 s left`,
    `\r\x1b[K${'█'.repeat(24)} 100%  4 of 4`,
    '\r\x1b[K',
  ]);
});

it('writes few lines and no control codes to a file', () => {
  expect(drawn({})).toEqual([`${'█'.repeat(24)} 100%  4 of 4\n`]);
});
