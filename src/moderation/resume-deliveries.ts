import type { Queues } from '../queue/queues.ts';
import type { RoleDeps } from '../role.ts';
import { unparkChannels } from '../store/parked-channels.ts';

/** Never fails: with the queue down, the deliverer's next sweep finds the same work. */
export async function nudgeDeliverer(queues: Queues, guildId: string): Promise<void> {
  await queues.wakeDeliverer([guildId]).catch(() => {});
}

/** Gives a guild's parked channels another chance, after a change that may have mended them. */
export async function resumeDeliveries(
  { db, queues }: Pick<RoleDeps, 'db' | 'queues'>,
  guildId: string,
): Promise<void> {
  if (await unparkChannels(db, guildId)) await nudgeDeliverer(queues, guildId);
}
