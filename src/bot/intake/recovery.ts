import { type APIGuildMember, type Guild, Routes } from 'discord.js';
import type { LogJob } from '../../queue/jobs.ts';
import { listStandingMessages, recordGap } from '../../store/catch-up.ts';
import type { Database } from '../../store/database.ts';
import type { ChannelSettings } from '../../store/guild-settings.ts';
import type { GapReason } from '../../store/schema/catch-up.ts';
import { can, canReadHistory, modeOf } from '../channels.ts';
import type { Backlog } from './backlog.ts';
import { type History, insist, readHistory, type Stretch } from './history.ts';
import type { IntakeLimits } from './limits.ts';
import { deleteJob, messageJob } from './message-job.ts';
import { timeOf } from './snowflake.ts';

export interface RecoveryDeps {
  db: Database;
  backlog: Backlog;
  limits: IntakeLimits['history'];
  signal: AbortSignal;
}

/** Events can arrive out of order, so a little from before a stretch is queued again. */
const OVERLAP_MS = 10_000;
/** A channel that was active this shortly before a gap is looked at for edits and deletions. */
const LIVELY_MS = 10 * 60_000;

/** Reads one guild's missed stretches from history into the queue. */
export class Recovery {
  readonly #deps: RecoveryDeps;
  readonly #guild: Guild;
  readonly #settings: ChannelSettings;
  readonly #roles = new Map<string, string[] | undefined>();

  constructor(deps: RecoveryDeps, guild: Guild, settings: ChannelSettings) {
    this.#deps = deps;
    this.#guild = guild;
    this.#settings = settings;
  }

  /** Counts the jobs that it queued. */
  async recover(channelId: string, stretch: Stretch): Promise<number> {
    const { backlog, limits, signal } = this.#deps;
    const { client, channels, members } = this.#guild;
    const channel = channels.cache.get(channelId);
    const hasNews = stretch.until > stretch.after;
    const wasLively = timeOf(stretch.until) > Math.max(timeOf(stretch.after) - LIVELY_MS, this.#horizon);
    if (!hasNews && !wasLively) return 0;
    if (channel && members.me) {
      if (!can(members.me, channel) || modeOf(channel, this.#settings.modes) === 'ignore') return 0;
      if (!canReadHistory(members.me, channel)) {
        await this.giveUp(channelId, stretch, 'forbidden');
        return 0;
      }
    }
    const history = await readHistory(client.rest, channelId, stretch, limits, signal);
    const jobs = [
      ...(await this.#versions(channelId, stretch, history)),
      ...(await this.#deletions(channelId, stretch, history)),
    ];
    await backlog.send(jobs);
    if (history.shortfall)
      await this.giveUp(channelId, { ...stretch, until: history.completeFrom - 1n }, history.shortfall);
    return jobs.length;
  }

  async giveUp(channelId: string, { after, until }: Stretch, reason: GapReason): Promise<void> {
    if (until <= after) return;
    const [startedAt, endedAt] = [new Date(timeOf(after)), new Date(timeOf(until))];
    await recordGap(this.#deps.db, { guildId: this.#guild.id, channelId, startedAt, endedAt, reason });
  }

  get #horizon(): number {
    return Date.now() - this.#deps.limits.hours * 3_600_000;
  }

  async #versions(channelId: string, { after }: Stretch, { messages }: History): Promise<LogJob[]> {
    const guild = this.#guild;
    const since = Math.max(timeOf(after) - OVERLAP_MS, this.#horizon, guild.joinedTimestamp || 0);
    const setting = { guildId: guild.id, botId: guild.client.user.id, channel: guild.channels.cache.get(channelId) };
    const jobs: LogJob[] = [];
    for (const message of messages) {
      const job = messageJob(message, setting);
      if (!job || (job.editedAt ?? job.createdAt) < since) continue;
      jobs.push({ ...job, roleIds: message.webhook_id ? undefined : await this.#rolesOf(message.author.id) });
    }
    return jobs;
  }

  async #deletions(channelId: string, { until }: Stretch, { messages, completeFrom }: History): Promise<LogJob[]> {
    if (messages.length === 0) return [];
    const guildId = this.#guild.id;
    const range = { after: completeFrom, until, liveOnly: true };
    const logged = await listStandingMessages(this.#deps.db, { guildId, channelId }, range);
    const standing = new Set(messages.map(({ id }) => id));
    return logged.filter((id) => !standing.has(id)).map((id) => deleteJob(guildId, id));
  }

  /** History says nothing of roles, and they matter only to exemptions. A member who cannot be found has none. */
  async #rolesOf(userId: string): Promise<string[] | undefined> {
    if (!this.#roles.has(userId) && this.#settings.exemptions.some(({ kind }) => kind === 'role')) {
      const { signal } = this.#deps;
      const { client, id } = this.#guild;
      signal.throwIfAborted();
      const member = await insist(() => client.rest.get(Routes.guildMember(id, userId)), signal).catch(() => undefined);
      this.#roles.set(userId, (member as APIGuildMember | undefined)?.roles);
    }
    return this.#roles.get(userId);
  }
}
