import { once } from 'node:events';
import type { InputText } from './input.ts';

const FLUSH_LENGTH = 32 * 1024;

/** Prints each text's result in batches, waits for a slow reader, and keeps nothing back from one who is typing. */
export async function printEach(texts: AsyncIterable<InputText>, render: (input: InputText) => string): Promise<void> {
  let pending = '';
  const flush = (): void => {
    if (pending !== '') process.stdout.write(pending);
    pending = '';
  };
  try {
    for await (const input of texts) {
      if (pending === '') setImmediate(flush);
      pending += render(input);
      if (pending.length >= FLUSH_LENGTH) flush();
      if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
    }
  } finally {
    flush();
  }
}

export function jsonLine(value: object): string {
  return `${JSON.stringify(value)}\n`;
}
