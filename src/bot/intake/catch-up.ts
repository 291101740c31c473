import type { Client } from 'discord.js';
import type { Logger } from 'pino';
import { findCursor } from '../../store/catch-up.ts';
import { readChannelSettings } from '../../store/guild-settings.ts';
import { Chores } from '../chores.ts';
import type { Stretch } from './history.ts';
import type { Progress } from './progress.ts';
import { Recovery, type RecoveryDeps } from './recovery.ts';
import { idAt, later } from './snowflake.ts';

/** With no `after`, all that follows the guild's cursor may have been missed. */
type Missed = Pick<Stretch, 'until'> & Partial<Stretch>;

interface CatchUpDeps extends RecoveryDeps {
  client: Client;
  logger: Logger;
  progress: Progress;
}

/** Collects what the bot missed, and has it read from history as soon as the queue can take it. */
export class CatchUp {
  readonly #deps: CatchUpDeps;
  readonly #chores: Chores;
  readonly #waiting = new Map<string, Map<string, Missed>>();

  constructor(deps: CatchUpDeps) {
    this.#deps = deps;
    this.#chores = new Chores(deps, deps.signal);
  }

  /** The guild's cursor stays put until the stretch is read, so a crash meanwhile loses nothing. */
  add(guildId: string, channelId: string, missed: Missed): void {
    const channels = this.#waiting.get(guildId) ?? this.#schedule(guildId);
    const { after, until } = channels.get(channelId) ?? missed;
    channels.set(channelId, { after: missed.after && after, until: later(until, missed.until) });
    this.#deps.progress.saw(guildId, missed.until);
  }

  settled(): Promise<void> {
    return this.#chores.settled();
  }

  #schedule(guildId: string): Map<string, Missed> {
    const { progress, logger } = this.#deps;
    const channels = new Map<string, Missed>();
    this.#waiting.set(guildId, channels);
    const release = progress.hold(guildId);
    this.#chores.add(guildId, 'catch up', async () => {
      let events = 0;
      await this.#forEach(guildId, channels, async (recovery, channelId, stretch) => {
        events += await recovery.recover(channelId, stretch);
      });
      if (events > 0) logger.info({ guildId, events }, 'Caught up from channel history');
    });
    // Channels are left only if that failed.
    this.#chores.add(guildId, 'record a gap', async () => {
      await this.#forEach(guildId, channels, (recovery, channelId, stretch) =>
        recovery.giveUp(channelId, stretch, 'failed'),
      );
      release();
    });
    return channels;
  }

  /** Takes each channel out of `channels` once it is dealt with. */
  async #forEach(
    guildId: string,
    channels: Map<string, Missed>,
    work: (recovery: Recovery, channelId: string, stretch: Stretch) => Promise<void>,
  ): Promise<void> {
    const { db, client, backlog, signal } = this.#deps;
    if (channels.size === 0) return;
    signal.throwIfAborted();
    await backlog.flushed();
    if (this.#waiting.get(guildId) === channels) this.#waiting.delete(guildId);
    const [cursor, settings] = await Promise.all([findCursor(db, guildId), readChannelSettings(db, guildId)]);
    const guild = client.guilds.cache.get(guildId);
    if (!guild || !cursor) return channels.clear();
    // What was said while the bot was not a member was not missed.
    const start = later(BigInt(cursor), idAt(guild.joinedTimestamp || 0));
    const recovery = new Recovery(this.#deps, guild, settings);
    for (const [channelId, { after = start, until }] of channels) {
      await work(recovery, channelId, { after, until });
      channels.delete(channelId);
    }
  }
}
