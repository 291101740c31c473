import type { APIMessage } from 'discord-api-types/v10';
import { z } from 'zod';
import type { Channel } from './channel.ts';
import { componentsOf, embedTexts } from './payloads.ts';
import { invalidBody, Refusal, validate } from './refusal.ts';

/** Counts UTF-16 units, which is never laxer than Discord. */
export const text = (max: number) =>
  z
    .string()
    .refine((value) => value.length <= max, `must be ${max} or fewer in length`)
    .refine((value) => value.isWellFormed(), 'holds a lone surrogate');
export const filled = (max: number) => text(max).refine((value) => value.trim() !== '', 'is required');

const embed = z.object({
  title: text(256).optional(),
  description: filled(4096).optional(),
  url: z.url().optional(),
  timestamp: z.iso.datetime({ offset: true }).optional(),
  color: z.int().min(0).max(0xffffff).optional(),
  author: z.object({ name: filled(256) }).optional(),
  footer: z.object({ text: filled(2048) }).optional(),
  fields: z
    .array(z.object({ name: filled(256), value: filled(1024) }))
    .max(25)
    .optional(),
});

const component = z.object({
  type: z.int(),
  label: filled(80).optional(),
  custom_id: filled(100).optional(),
  url: z.url().max(512).optional(),
  options: z
    .array(z.object({ label: filled(100), value: filled(100), description: text(100).optional() }))
    .min(1)
    .max(25)
    .optional(),
});

const messageBody = z.object({
  content: text(2000).nullish(),
  nonce: z.union([text(25), z.int()]).optional(),
  embeds: z.array(embed).max(10).nullish(),
  components: z
    .array(z.object({ type: z.literal(1), components: z.array(component).min(1).max(5) }))
    .max(5)
    .nullish(),
});

/** Embeds never ping; content does unless `allowed_mentions` leaves the mention out. */
function pingsOf(channel: Channel, body): string[] {
  const allowed = body.allowed_mentions ?? { parse: ['everyone', 'roles', 'users'], replied_user: true };
  const content: string = body.content ?? '';
  const pings = allowed.parse?.includes('everyone') && /@(everyone|here)/.test(content) ? ['everyone'] : [];
  for (const [, mark, id] of content.matchAll(/<@([&!]?)(\d+)>/g)) {
    const kind = mark === '&' ? 'role' : 'user';
    if (allowed.parse?.includes(`${kind}s`) || allowed[`${kind}s`]?.includes(id)) pings.push(`${kind}:${id}`);
  }
  const repliedTo = body.message_reference && channel.find(body.message_reference.message_id);
  if (repliedTo && allowed.replied_user) pings.push(`user:${repliedTo.author.id}`);
  return pings;
}

/** Checks a new message, or an edit of `previous`, against Discord's limits. Records its pings and gives its fields. */
export function acceptMessage(channel: Channel, body, files, previous?: APIMessage): Partial<APIMessage> {
  validate(messageBody, body);
  const blanks = { content: '', embeds: [], components: [], flags: 0, message_reference: undefined };
  const given = Object.entries(blanks).filter(([key]) => body[key] !== undefined);
  const fields = Object.fromEntries(given.map(([key, blank]) => [key, body[key] ?? blank]));
  const whole = { ...blanks, ...previous, ...fields };
  if (whole.embeds.flatMap(embedTexts).join('').length > 6000) throw invalidBody('embeds exceed 6000 in all');
  const ids = componentsOf(whole).flatMap(({ custom_id }) => custom_id ?? []);
  if (new Set(ids).size < ids.length) throw invalidBody('a custom id is repeated');
  if (!whole.content.trim() && whole.embeds.length + whole.components.length + files.length === 0) {
    throw new Refusal(400, 50006, 'Cannot send an empty message');
  }
  channel.guild.world.pings.push(...pingsOf(channel, body));
  return fields;
}
