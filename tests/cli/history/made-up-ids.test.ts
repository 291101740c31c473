import { expect, it } from 'vitest';
import { channelIdFor, MessageIds } from '../../../src/cli/history/made-up-ids.ts';

const MINUTE = Date.parse('2024-03-25T19:30Z');

function idsOf(messages, channelId = '1') {
  const ids = new MessageIds();
  return messages.map((message) =>
    BigInt(ids.next({ line: 1, authorName: 'sami', text: 'lol', ...message }, channelId)),
  );
}

it('never change, or a file imported before an upgrade would be added again after it', () => {
  expect([channelIdFor('general'), ...idsOf([{}, { createdAt: MINUTE + 1 }]).map(String)]).toMatchInlineSnapshot(`
    [
      "4626402603201646811",
      "4622685783331825413",
      "4623003786864119919",
    ]
  `);
});

it('tell repeats apart, keep their order, and fit the database', () => {
  const ids = idsOf(Array(300).fill({ createdAt: MINUTE }));
  expect(new Set(ids).size).toBe(300);
  expect(ids.slice(1, 256).every((id, before) => id > ids[before])).toBe(true);
  expect(ids.every((id) => id >= 2n ** 62n && id < 2n ** 63n)).toBe(true);
});

it('agree between exports that overlap, and between copies of an exactly timed one', () => {
  const messages = [1, 2, 3].map((serial) => ({ createdAt: MINUTE + serial }));
  expect(idsOf(messages.slice(1), '2')).toEqual(idsOf(messages).slice(1));
});

it('differ between channels when the time is rough or unknown', () => {
  for (const message of [{}, { createdAt: MINUTE }]) expect(idsOf([message], '1')).not.toEqual(idsOf([message], '2'));
});
