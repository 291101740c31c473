import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseAlertButton } from '../../src/discord/alert-buttons.ts';
import { alertMessage, bareAlertMessage } from '../../src/discord/alert-message.ts';
import { mirrorMessage, replyMessage } from '../../src/discord/copy-message.ts';
import { parseDigestChoice } from '../../src/discord/digest-menu.ts';
import { DIGEST_LINES, digestMessage } from '../../src/discord/digest-message.ts';
import type { Copy } from '../../src/store/delivery/copies.ts';
import { componentsOf, Discord, textOf } from '../support/discord/index.ts';
import { acceptMessage } from '../support/discord/message-body.ts';
import { actionTaken, awkwardText, hitOn, LONGEST_ID, sampleAlert } from './samples.ts';

const discord = new Discord({});
const channel = discord.addGuild().addChannel('mods');
const locale = fc.constantFrom('en-GB', 'fr', 'ar');
const longestIds = { guildId: LONGEST_ID, channelId: LONGEST_ID, messageId: LONGEST_ID, authorId: LONGEST_ID };
const plain = (text: string) => text.replace(/[\u2068\u2069]/g, '');
const fieldsOf = ({ embeds }) => Object.fromEntries(embeds[0].fields.map(({ name, value }) => [name, plain(value)]));

function expectAccepted(body) {
  acceptMessage(channel, body, []);
  expect(discord.pings).toEqual([]);
}

describe('an alert', () => {
  test('says who, where, what and why', () => {
    const message = alertMessage(sampleAlert({ before: [{ authorName: 'nour', text: 'chbik?' }] }), 'en');
    expect(message.embeds).toMatchObject([
      { description: 'hedha __**sra9**__ flousi', footer: { text: 'Medium severity · Alert #7' } },
    ]);
    expect(fieldsOf(message)).toEqual({
      'In Arabic script': 'هذا __**سرق**__ فلوسي',
      Why: '**سرق**: sra9 reads as سرق (93%)',
      Author: '<@5> (sami)',
      Channel: '<#2>',
      Message: '[Jump to it](https://discord.com/channels/1/2/3)',
      'Just before': '**nour**: chbik?',
    });
  });

  test('does not repeat a message that needs no transliterating', () => {
    const text = 'هذا سرق';
    const message = alertMessage(sampleAlert({ text, normalized: text, hits: [hitOn(text, 'سرق')] }), 'en');
    expect(fieldsOf(message)).not.toHaveProperty('In Arabic script');
  });

  test('names each keyword once, gravest first', () => {
    const text = 'sra9 w 9tal w sra9';
    const hits = [hitOn(text, 'sra9'), hitOn(text, '9tal', { keyword: 'قتل', severity: 'high' }), hitOn(text, 'sra9')];
    expect(plain(alertMessage(sampleAlert({ text, hits }), 'en').embeds[0].title)).toBe('Keyword: قتل, سرق');
  });

  test.each([
    ['fr', 'sra9 se lit سرق (93%)'],
    ['ar', 'تُقرأ sra9 هكذا: سرق (93%)'],
    ['de', 'sra9 reads as سرق (93%)'],
  ])('gives its reason for a server in %s', (language, reason) => {
    expect(plain(textOf(alertMessage(sampleAlert(), language)))).toContain(reason);
  });

  test('shows who did what, and greys out what is done', () => {
    const actions = [actionTaken({ action: 'timed_out', detail: '60' }), actionTaken()];
    const message = alertMessage(sampleAlert({ status: 'dismissed', actions }), 'en');
    expect(fieldsOf(message).Review).toMatch(/^Dismissed by <@50> \(leila\).*\nAuthor timed out for 60 min by <@50>/);
    const live = componentsOf(message).filter(({ disabled }) => !disabled);
    expect(live.map(({ custom_id }) => parseAlertButton(custom_id))).toEqual([
      { action: 'false-alarm', alertId: '7' },
      { action: 'delete', alertId: '7' },
    ]);
  });

  test.each(['alert:1:ban:7', 'alert:2:dismiss:7', 'alert:1:dismiss:x', `alert:1:dismiss:${LONGEST_ID}0`])(
    'has no button %s',
    (customId) => expect(parseAlertButton(customId)).toBeUndefined(),
  );

  test('repeats nothing that a member wrote once it is bare', () => {
    const message = bareAlertMessage(sampleAlert({ before: [{ authorName: 'nour', text: 'chbik?' }] }), 'en');
    expect(textOf(message)).not.toMatch(/sra9|سرق|sami|nour|chbik/);
    expect(textOf(message)).toContain('https://discord.com/channels/1/2/3');
  });
});

describe('whatever members write, Discord takes it and nobody is pinged by', () => {
  const options = { seed: 1, numRuns: 60, examples: [['*'.repeat(4000), '_'.repeat(100), 'fr']] };
  const holds = (check) => fc.assert(fc.property(awkwardText(4000), awkwardText(100), locale, check), options);
  const many = <Item>(count: number, make: (index: number) => Item) => Array.from({ length: count }, (_, i) => make(i));
  const actionsBy = (name: string) =>
    many(20, () => actionTaken({ action: 'allowed', detail: name, moderatorName: name, moderatorId: LONGEST_ID }));

  test('an alert', () => {
    holds((text, name, language) => {
      const hits = many(12, (index) => {
        const spanStart = Math.floor((index * text.length) / 12);
        return hitOn(text, text.slice(0, 9), {
          keyword: index + name,
          reason: text,
          spanStart,
          spanEnd: spanStart + 1,
        });
      });
      const before = many(3, () => ({ authorName: name, text }));
      const fields = { text, normalized: `${text}ا`, authorName: name, hits, before, actions: actionsBy(name) };
      const alert = sampleAlert({ ...longestIds, ...fields, id: '9'.repeat(18), edited: true });
      expectAccepted(alertMessage(alert, language));
      expectAccepted(bareAlertMessage(alert, language));
    });
  });

  test('a digest', () => {
    holds((text, name, language) => {
      const alert = sampleAlert({ ...longestIds, text, id: '9'.repeat(12), status: 'dismissed' });
      const alerts = many(DIGEST_LINES, () => ({ ...alert, spanStart: 0, spanEnd: 1 }));
      const tally = (of: string) => many(40, () => ({ name: of, count: 100_000 }));
      const tallies = { keywords: tally(name), members: tally(LONGEST_ID), channels: tally(LONGEST_ID) };
      const digest = { postId: LONGEST_ID, total: 4_000_000, alerts, tallies, actions: actionsBy(name) };
      expectAccepted(digestMessage(digest, language));
    });
  });

  test('a copy', () => {
    holds((text, _, language) => {
      expectAccepted(replyMessage(longestIds as Copy, `يا ${text}`));
      expectAccepted(mirrorMessage(longestIds as Copy, `يا ${text}`, language));
    });
  });
});

describe('a digest', () => {
  const alerts = ['7', '8'].map((id) => ({ ...sampleAlert({ id }), spanStart: 6, spanEnd: 10 }));
  const tally = (name: string) => [{ name, count: 90 }];
  const tallies = { keywords: tally('سرق'), members: tally('5'), channels: tally('2') };
  const digest = { postId: '4', total: 90, alerts, tallies, actions: [] };

  test('lists its first alerts, and counts them all', () => {
    const message = digestMessage(digest, 'en');
    expect(plain(message.embeds[0].description).split('\n')).toEqual([
      '[#7](https://discord.com/channels/1/2/3) <@5> hedha __**sra9**__ flousi',
      '[#8](https://discord.com/channels/1/2/3) <@5> hedha __**sra9**__ flousi',
      'and 88 more',
    ]);
    expect(fieldsOf(message)).toEqual({ Keywords: 'سرق × 90', Members: '<@5> × 90', Channels: '<#2> × 90' });
  });

  test('has a menu that opens each alert that it lists', () => {
    const [{ custom_id, options }] = componentsOf(digestMessage(digest, 'en'));
    expect(options.map(({ value }) => parseDigestChoice(custom_id, [value]))).toEqual(['7', '8']);
    expect([parseDigestChoice(custom_id, ['x']), parseDigestChoice('other', ['7'])]).toEqual([undefined, undefined]);
  });

  test('repeats nothing that a member wrote once it is bare', () => {
    expect(JSON.stringify(digestMessage(digest, 'en', { bare: true }))).not.toMatch(/sra9|سرق|sami/);
  });
});

test('a reply gives no spoiler away', () => {
  expect(replyMessage(longestIds as Copy, 'البطل ||مات|| اليوم').content).toBe('||البطل مات اليوم||');
  expect(replyMessage(longestIds as Copy, 'هذا || ذاك').content).toBe('هذا \\|\\| ذاك');
});
