import { isCopyOf, mirrorMessage, replyMessage } from '../../discord/copy-message.ts';
import { type CopyErrand, nextCopyErrand, placeCopy } from '../../store/delivery/copies.ts';
import { type Parcel, UNPLACED } from './courier.ts';
import { type DeliveryContext, runErrand, type Step } from './errand.ts';
import { classify } from './failure.ts';

/** A copy that could not be posted in this time is given up: the conversation has moved on. */
export const COPY_SHELF_LIFE_MS = { reply: 5 * 60_000, mirror: 60 * 60_000 };
/** One slow channel holds up a guild's other copies for no longer than this. */
const MAX_PAUSE_MS = 1000;

async function sync({ db, courier, counters }: DeliveryContext, copy: CopyErrand): Promise<boolean> {
  const { mode, normalized } = copy;
  const parcel: Parcel = {
    key: `${copy.messageId}/${copy.generation}`,
    placement: copy,
    is: (message) => isCopyOf(message, copy),
    record: (placement) => placeCopy(db, copy, placement),
  };
  const remove = async (): Promise<false> => {
    if (!parcel.placement.postedChannelId) return false;
    await courier.remove(parcel);
    await placeCopy(db, copy, { ...UNPLACED, generation: copy.generation + 1 });
    counters.delivered.inc({ kind: 'removal' });
    return false;
  };
  const isLate = !copy.postedMessageId && copy.waitedMs > COPY_SHELF_LIFE_MS[mode];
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
