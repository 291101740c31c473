import { ARABIZI, FOREIGN } from '../../pipeline/detect/features.ts';
import type { Random } from '../random.ts';
import { joinMessages, type Message, sliceMessage } from './messages.ts';

/** A few neighbouring tokens: chat is far shorter than the corpora's posts. */
export function excerpt(message: Message, length: number, random: Random): Message {
  const start = random.below(Math.max(1, message.tokens.length - length + 1));
  return sliceMessage(message, start, start + length);
}

function insert(host: Message, guest: Message, random: Random): Message {
  const { length } = host.tokens;
  const at = random.pick([0, length, random.below(length + 1), random.below(length + 1)]);
  return joinMessages(host.variety, [sliceMessage(host, 0, at), guest, sliceMessage(host, at)]);
}

function holds({ labels }: Message, label: number): boolean {
  return labels.includes(label);
}

/** Arabizi with a foreign word or phrase in it, or the other way round. */
export function mixMessages(arabizi: Message, foreign: Message, random: Random): Message | undefined {
  const [host, guest] = random.chance(0.6) ? [arabizi, foreign] : [foreign, arabizi];
  const mixed = insert(
    excerpt(host, 2 + random.below(12), random),
    excerpt(guest, random.pick([1, 1, 1, 2, 2, 3, 5]), random),
    random,
  );
  return holds(mixed, ARABIZI) && holds(mixed, FOREIGN) ? { ...mixed, variety: arabizi.variety } : undefined;
}
