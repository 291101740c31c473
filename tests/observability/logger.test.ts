import { expect, it } from 'vitest';
import { z } from 'zod';
import { createLogger } from '../../src/observability/logger.ts';

function logged(err: unknown) {
  const lines: string[] = [];
  createLogger('info', { write: (line) => lines.push(line) }).error({ err }, 'It failed');
  return lines.join('');
}

it.each([
  ['a row', Object.assign(new Error('null value'), { detail: 'Failing row contains (secret)' })],
  ['a quoted value', new Error('invalid input syntax for type bigint: "a "secret" word"')],
  ['a quoted value of several lines', new Error('invalid input: "secret\nsecret\n    at secret"')],
  ['a request body', Object.assign(new Error('Invalid Form Body'), { requestBody: { json: { content: 'secret' } } })],
  ['a command', Object.assign(new Error('OOM'), { command: { args: ['secret'] } })],
  ['a password', new Error('cannot open redis://:secret@host:1')],
  ['an interaction token', new Error('POST /interactions/12/secret/callback failed')],
  ['rejected input', z.strictObject({}).safeParse({ secret: 1 }).error],
  ['a thrown string', 'secret'],
])('leaves out %s', (_name, error) => {
  expect(logged(error)).not.toContain('secret');
});

it('keeps what an operator needs', () => {
  const { err, level } = JSON.parse(logged(Object.assign(new TypeError('no route'), { code: 'EHOSTUNREACH' })));
  expect({ level, ...err }).toMatchObject({
    level: 'error',
    type: 'TypeError',
    message: 'no route',
    code: 'EHOSTUNREACH',
  });
  expect(err.stack).toContain('logger.test.ts');
});
