import type { Client, GatewayMessageCreateDispatchData, GuildBasedChannel } from 'discord.js';
import { Counter, Gauge } from 'prom-client';
import type { LogJob } from '../../queue/jobs.ts';
import type { RoleDeps } from '../../role.ts';
import type { DispatchHandlers } from '../gateway/dispatches.ts';
import { Backlog, isNewMessage } from './backlog.ts';
import { CatchUp } from './catch-up.ts';
import type { IntakeLimits } from './limits.ts';
import { deleteJob, messageJob } from './message-job.ts';
import { Progress } from './progress.ts';

const SAVE_INTERVAL_MS = 2000;
/** A pin or a link's preview also comes as an update, dated by the message's last real edit, however old that is. */
const FRESH_EDIT_MS = 3_600_000;

type MessageEvent = GatewayMessageCreateDispatchData;

function isEdit({ edited_timestamp: edited, timestamp, author }: Partial<MessageEvent>): boolean {
  // A bot's answer to a command replaces its placeholder without counting as an edit.
  const writtenAt = edited ?? (author?.bot ? timestamp : undefined);
  return author !== undefined && writtenAt !== undefined && Date.parse(writtenAt) > Date.now() - FRESH_EDIT_MS;
}

/** Turns messages, edits and deletions into jobs, and sees that each is queued, read again later or owned up to. */
export class Intake {
  readonly backlog: Backlog;
  readonly progress: Progress;
  readonly catchUp: CatchUp;
  readonly limits: IntakeLimits;
  readonly #deps: RoleDeps;
  readonly #client: Client;
  readonly #overflows: Counter;
  readonly #lookups = new Map<string, Promise<unknown>>();
  readonly #timer: NodeJS.Timeout;

  readonly handlers: DispatchHandlers = {
    MESSAGE_CREATE: (message) => this.#receive(message),
    MESSAGE_UPDATE: (message) => isEdit(message) && this.#receive(message),
    MESSAGE_DELETE: ({ guild_id: guildId, id }) => guildId && this.#offer(deleteJob(guildId, id)),
    MESSAGE_DELETE_BULK: ({ guild_id: guildId, ids }) => {
      if (guildId) for (const id of ids) this.#offer(deleteJob(guildId, id));
    },
  };

  constructor(deps: RoleDeps, client: Client, limits: IntakeLimits, signal: AbortSignal) {
    const { db, logger, metrics } = deps;
    const backlog = new Backlog(deps, limits.backlog, signal);
    const progress = new Progress(db, backlog);
    this.backlog = backlog;
    this.progress = progress;
    this.catchUp = new CatchUp({ db, logger, client, backlog, progress, limits: limits.history, signal });
    this.limits = limits;
    this.#deps = deps;
    this.#client = client;
    this.#timer = setInterval(() => void this.#save(), SAVE_INTERVAL_MS);
    this.#overflows = new Counter({
      name: 'rasid_bot_overflows_total',
      help: 'Events that the backlog had no room for. New messages among them are read again from history.',
      registers: [metrics],
    });
    new Gauge({
      name: 'rasid_bot_backlog_jobs',
      help: 'Events that the bot holds because the queue has not taken them yet.',
      registers: [metrics],
      collect(): void {
        this.set(backlog.jobs.length);
      },
    });
  }

  /** Call it after the last event, and after aborting the signal. What stays unsent is read from history next time. */
  async stop(): Promise<void> {
    clearInterval(this.#timer);
    await Promise.all([...this.#lookups.values(), this.catchUp.settled()]);
    await this.backlog.flushed().catch(() => {
      for (const job of this.backlog.jobs) if (!isNewMessage(job)) this.#lose(job);
    });
    // The first may join a save that began before the last event.
    await this.#save();
    await this.#save();
  }

  #save(): Promise<void> {
    return this.progress.save().catch((err) => this.#deps.logger.debug({ err }, 'Could not save the cursors'));
  }

  #receive(message: MessageEvent): void {
    const { guild_id: guildId, channel_id: channelId } = message;
    if (!guildId) return;
    const accept = (): void => {
      const channel = this.#client.channels.cache.get(channelId) as GuildBasedChannel | undefined;
      const job = messageJob(message, {
        guildId,
        channel,
        botId: this.#client.user?.id,
        roleIds: message.member?.roles,
      });
      if (job) this.#offer(job);
      this.progress.saw(guildId, BigInt(message.id));
    };
    if (this.#client.channels.cache.has(channelId)) accept();
    else {
      // Modes and exemptions are inherited, so a thread's parents are worth waiting for.
      this.#lookUp(channelId)
        .then(accept)
        .catch((err) => this.#deps.logger.error({ err, guildId }, 'Could not handle a gateway event'))
        .finally(this.progress.hold(guildId));
    }
  }

  #lookUp(channelId: string): Promise<unknown> {
    const lookup =
      this.#lookups.get(channelId) ??
      this.#client.channels
        .fetch(channelId)
        .catch((err) => this.#deps.logger.warn({ err, channelId }, 'Could not look up a channel'))
        .finally(() => this.#lookups.delete(channelId));
    this.#lookups.set(channelId, lookup);
    return lookup;
  }

  #offer(job: LogJob): void {
    if (this.backlog.offer(job)) return;
    this.#overflows.inc();
    if (job.type === 'message' && isNewMessage(job)) {
      this.catchUp.add(job.guildId, job.channelId, { after: BigInt(job.id) - 1n, until: BigInt(job.id) });
    } else this.#lose(job);
  }

  #lose(job: LogJob): void {
    this.progress.lostChange(job.guildId, job.type === 'delete' ? job.deletedAt : (job.editedAt ?? job.createdAt));
  }
}
