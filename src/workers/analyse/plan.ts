import type { DeleteJob, MessageJob } from '../../queue/jobs.ts';
import type { Erasure, KnownMessage, LogState, MessageKey } from '../../store/log/read-state.ts';
import type { LogChanges, NewHit } from '../../store/log/write-changes.ts';
import { SEVERITIES } from '../../store/schema/guilds.ts';
import type { Examined } from './examine.ts';

export type LogEvent = Examined | DeleteJob;

/** A message's state once a batch's events are applied to what the log knew. */
interface Outcome extends MessageKey {
  known?: KnownMessage;
  /** Its newest version, if that is newer than the log's. */
  newest?: Examined;
  deletedAt: number | null;
  flagged: boolean;
  alerts: LogChanges['alerts'];
}

function keyOf({ guildId, id }: MessageKey): string {
  return `${guildId}/${id}`;
}

function toDate(time: number | null | undefined): Date | null {
  return typeof time === 'number' ? new Date(time) : null;
}

/** A guild's erasure does not bar its history from being imported later; a member's does. */
export function isErased(job: MessageJob, erasures: readonly Erasure[]): boolean {
  return erasures.some(
    ({ guildId, authorId, erasedAt }) =>
      guildId === job.guildId &&
      (job.editedAt ?? job.createdAt) <= erasedAt &&
      (authorId === null ? job.source === 'live' : authorId === job.authorId),
  );
}

function toAlert(version: Examined, hits: NewHit[]): LogChanges['alerts'][number] {
  const {
    guildId,
    id,
    channelId,
    scopeChannelId = channelId,
    authorId,
    authorName,
    text,
    normalized,
    source,
  } = version;
  return {
    ...{ guildId, messageId: id, channelId, scopeChannelId, authorId, authorName, text, normalized, source, hits },
    severity: SEVERITIES[Math.max(...hits.map(({ severity }) => SEVERITIES.indexOf(severity)))],
    edited: version.editedAt !== undefined,
    createdAt: new Date(version.editedAt ?? version.createdAt),
  };
}

/** Events may come in any order and any number of times, in one batch or in many. */
function applyEvents(events: readonly LogEvent[], known: KnownMessage | undefined): Outcome {
  const [{ guildId, id }] = events;
  const deletedAt = known?.deletedAt ?? events.find((event) => event.type === 'delete')?.deletedAt ?? null;
  const versions = events
    .filter((event) => event.type === 'message')
    .sort((first, second) => (first.editedAt ?? 0) - (second.editedAt ?? 0));
  const alerted = new Set(known?.keywords);
  const alerts: LogChanges['alerts'] = [];
  let newest: Examined | undefined;

  for (const version of versions) {
    const latest = newest ?? (known?.logged ? known : undefined);
    const age = latest ? (latest.editedAt ?? 0) - (version.editedAt ?? 0) : -1;
    const isRepeat = age === 0 && (latest?.text === null || latest?.text === version.text);
    if (isRepeat || (latest && version.source === 'import')) continue;
    if (age <= 0) newest = version;
    // A version that was overtaken was still said, so its hits count.
    const hits = version.hits.filter(({ keyword }) => !alerted.has(keyword));
    if (hits.length > 0) alerts.push(toAlert(version, hits));
    for (const { keyword } of hits) alerted.add(keyword);
  }
  return { guildId, id, known, newest, deletedAt, flagged: alerted.size > 0, alerts };
}

function planMessage(
  { guildId, id, known, newest, flagged, ...outcome }: Outcome,
  alertsOnly: boolean,
  changes: LogChanges,
): void {
  const deletedAt = toDate(outcome.deletedAt);
  const keepsText = flagged || !(deletedAt || alertsOnly);
  if (newest) {
    const { channelId, scopeChannelId = channelId, channelName, isArabizi, dialect } = newest;
    const { authorId, authorName, text, normalized, searchKeys, lemmas }: Partial<Examined> = keepsText ? newest : {};
    changes.messages.push({
      id,
      guildId,
      channelId,
      scopeChannelId,
      channelName,
      isArabizi,
      dialect,
      flagged,
      deletedAt,
      authorId,
      authorName,
      text,
      normalized,
      searchKeys,
      lemmas,
      createdAt: new Date(newest.createdAt),
      editedAt: toDate(newest.editedAt),
      importedAt: newest.source === 'import' ? new Date() : null,
    });
  } else if (known?.logged) {
    const isNews = outcome.alerts.length > 0 || outcome.deletedAt !== known.deletedAt;
    if (isNews) changes.marks.push({ guildId, id, flagged, deletedAt, keepsText });
  } else if (deletedAt) changes.tombstones.push({ guildId, messageId: id, deletedAt });
}

function planCopy({ guildId, id, known, newest, deletedAt, flagged }: Outcome, changes: LogChanges): void {
  // A copy that exists follows its message even if the channel's mode has changed since.
  const mode = known?.copyMode ?? newest?.mode;
  if (mode === undefined || mode === 'watch') return;
  const unfit = mode === 'reply' && (flagged || newest?.holdsKeyword);
  if (unfit || deletedAt !== null || newest?.copyable === false) {
    if (known?.copyMode) changes.removedCopies.push({ guildId, id });
  } else if (newest) {
    const { channelId, authorId, normalized } = newest;
    changes.copies.push({ guildId, messageId: id, channelId, mode, authorId, normalized });
  }
}

/** Decides what a batch of events changes in the log. */
export function planChanges(events: readonly LogEvent[], state: LogState): LogChanges {
  const alertsOnly = new Map(state.guilds.map((guild) => [guild.id, guild.alertsOnly]));
  const known = new Map(state.messages.map((message) => [keyOf(message), message]));
  const byMessage = new Map<string, LogEvent[]>();
  for (const event of events) {
    if (!alertsOnly.has(event.guildId) || (event.type === 'message' && isErased(event, state.erasures))) continue;
    const key = keyOf(event);
    byMessage.set(key, [...(byMessage.get(key) ?? []), event]);
  }

  const changes: LogChanges = { messages: [], marks: [], tombstones: [], alerts: [], copies: [], removedCopies: [] };
  for (const [key, ownEvents] of byMessage) {
    const outcome = applyEvents(ownEvents, known.get(key));
    planMessage(outcome, alertsOnly.get(outcome.guildId) === true, changes);
    changes.alerts.push(...outcome.alerts);
    planCopy(outcome, changes);
  }
  return changes;
}
