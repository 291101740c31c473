import type { APIEmbedField } from 'discord-api-types/v10';
import type { ActionTaken } from '../store/alerts.ts';
import type { Severity } from '../store/schema/guilds.ts';
import { inline } from './markdown.ts';
import type { PostWording } from './post-wording.ts';

export const SEVERITY_COLOURS: Record<Severity, number> = { low: 0xf1c40f, medium: 0xe67e22, high: 0xe03131 };

const NAME_LENGTH = 48;

/** A mention shows as a bare number to a client that has not met the member, so the name goes with it. */
export function person(id: string | null, name: string): string {
  return id ? `<@${id}> (${inline(name, NAME_LENGTH)})` : inline(name, NAME_LENGTH);
}

export function describeAction(taken: ActionTaken, wording: PostWording): string {
  const who = person(taken.moderatorId, taken.moderatorName);
  const detail = taken.action === 'timed_out' ? String(Number(taken.detail)) : inline(taken.detail ?? '', NAME_LENGTH);
  return `${wording.actions[taken.action](who, detail)} · <t:${Math.floor(taken.createdAt.getTime() / 1000)}:R>`;
}

/** Discord refuses an empty field. */
export function filledFields(fields: readonly APIEmbedField[]): APIEmbedField[] {
  return fields.filter(({ value }) => value.trim() !== '');
}
