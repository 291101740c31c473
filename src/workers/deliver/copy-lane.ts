import { isCopyOf, mirrorMessage, replyMessage } from '../../discord/copy-message.ts';
import {
  type CopyErrand,
  markCopyRemoved,
  nextCopyErrand,
  placeCopy,
  settleCopy,
} from '../../store/delivery/copies.ts';
import type { Parcel } from './courier.ts';
import { type DeliveryContext, runErrand, type Step } from './errand.ts';
import { classify } from './failure.ts';

/** A message this old gets no new copy: the conversation has moved on. */
export const COPY_SHELF_LIFE_MS = { reply: 5 * 60_000, mirror: 60 * 60_000 };
/** One slow channel holds up a guild's other copies for no longer than this. */
const MAX_PAUSE_MS = 1000;

async function sync({ db, courier, counters }: DeliveryContext, copy: CopyErrand): Promise<boolean> {
  const { mode, normalized } = copy;
  if (normalized === '') return false;
  const parcel: Parcel = {
    key: `${copy.messageId}/${copy.generation}`,
    placement: copy,
    is: (message) => isCopyOf(message, copy),
    record: (placement) => placeCopy(db, copy, placement),
  };
  const remove = async (): Promise<false> => {
    if (normalized !== null) await settleCopy(db, copy, 'given up');
    if (!parcel.placement.postedChannelId) return false;
    await courier.remove(parcel);
    await markCopyRemoved(db, copy);
    counters.delivered.inc({ kind: 'removal' });
    return false;
  };
  const isLate = !copy.postedMessageId && copy.ageMs > COPY_SHELF_LIFE_MS[mode];
  if (normalized === null || !copy.hasHome || isLate) return remove();

  const body = mode === 'reply' ? replyMessage(copy, normalized) : mirrorMessage(copy, normalized, copy.locale);
  try {
    await courier.deliver(parcel, copy.targetId, body);
  } catch (error) {
    // The original has gone, or its channel, or a filter objects. A copy is not worth the operator's time.
    const failure = classify(error);
    if (failure !== 'refused' && !(failure === 'deleted' && mode === 'reply')) throw error;
    counters.failures.inc({ reason: failure });
    return remove();
  }
  await settleCopy(db, copy, 'posted');
  counters.delivered.inc({ kind: mode });
  return true;
}

/** Brings one of the guild's copies in line with its original. */
export async function stepCopies(context: DeliveryContext, guildId: string): Promise<Step> {
  const copy = await nextCopyErrand(context.db, guildId);
  if (!copy) return { more: false };
  const step = await runErrand(context, copy, () => sync(context, copy));
  return step.pauseMs ? { ...step, pauseMs: Math.min(step.pauseMs, MAX_PAUSE_MS) } : step;
}
