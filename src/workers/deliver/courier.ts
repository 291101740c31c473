import { createHash } from 'node:crypto';
import { REST, type RouteLike } from '@discordjs/rest';
import {
  type APIMessage,
  type APIUser,
  type RESTPostAPIChannelMessageJSONBody as Body,
  Routes,
} from 'discord-api-types/v10';
import { NO_PINGS } from '../../discord/limits.ts';
import { restOptions, type Traffic } from '../../discord/rest.ts';
import type { RoleDeps } from '../../role.ts';
import { type Placement, UNPLACED } from '../../store/schema/delivery.ts';
import { classify, isUnknownMessage } from './failure.ts';

const NONCE_LENGTH = 25;
/** Discord remembers a nonce for "a few minutes". */
const NONCE_LIFE_MS = 60_000;
const DISCORD_EPOCH = 1_420_070_400_000;
const CLOCK_SKEW_MS = 30_000;
const HISTORY_PAGE = 100;
const MAX_HISTORY_PAGES = 10;

/** Recorded for a message that was posted, and deleted before its id was learnt. */
const LOST_ID = '0';

/** One message of the bot's, and the record of where it is. */
export interface Parcel {
  /** The same at every attempt, and no other parcel's. */
  key: string;
  placement: Placement;
  /** Tells it from the bot's other messages. */
  is(message: APIMessage): boolean;
  /** False, with nothing changed, if the record already names a message. */
  record(placement: Placement): Promise<boolean>;
}

function firstIdAt(time: number): string {
  return String(BigInt(time - DISCORD_EPOCH) << 22n);
}

function routeOf({ postedChannelId, postedMessageId }: Placement): RouteLike | undefined {
  if (!postedChannelId || !postedMessageId || postedMessageId === LOST_ID) return undefined;
  return Routes.channelMessage(postedChannelId, postedMessageId);
}

function ignoreIfGone(error: unknown): void {
  if (classify(error) !== 'deleted') throw error;
}

/** Posts, edits and removes the bot's messages, and posts none twice. */
export class Courier {
  readonly #rest: REST;
  #ownId?: string;

  constructor(deps: RoleDeps, traffic: Traffic) {
    // Waits and retries belong in the outbox, where they outlive the process and hold up nothing else.
    const options = { ...restOptions(deps, traffic), retries: 0, rejectOnRateLimit: (): boolean => true };
    this.#rest = new REST(options).setToken(deps.settings.discordToken ?? '');
  }

  /**
   * Makes the parcel say `body`: in `channelId` if it is nowhere yet. `announced` says that its record already shows
   * this attempt.
   */
  async deliver(parcel: Parcel, channelId: string, body: Body, announced = false): Promise<void> {
    // A nonce guards one channel only.
    const inDoubt = await this.#settleDoubt(parcel, parcel.placement.postedChannelId === channelId ? NONCE_LIFE_MS : 0);
    if (parcel.placement.postedMessageId) return this.#edit(parcel.placement, body);

    const attemptedAt = (inDoubt && parcel.placement.attemptedAt) || new Date();
    const attempt = { postedChannelId: channelId, postedMessageId: null, attemptedAt };
    // A process that stalled past its lease finds that another has done the work.
    if (!announced && !(await this.#place(parcel, attempt))) throw new Error('Another worker has posted it');
    const postedMessageId = await this.#post(parcel, channelId, body).catch(async (error: unknown) => {
      if (!inDoubt && classify(error) !== 'uncertain') await this.#place(parcel, UNPLACED);
      throw error;
    });
    await this.#place(parcel, { ...attempt, postedMessageId });
    // The nonce may have brought back the earlier attempt, with what it said then.
    if (inDoubt) await this.#edit(parcel.placement, body);
  }

  async remove(parcel: Parcel): Promise<void> {
    await this.#settleDoubt(parcel, 0);
    const route = routeOf(parcel.placement);
    if (route) await this.#rest.delete(route).catch(ignoreIfGone);
  }

  close(): void {
    this.#rest.clearHashSweeper();
    this.#rest.clearHandlerSweeper();
  }

  async #place(parcel: Parcel, placement: Placement): Promise<boolean> {
    const recorded = await parcel.record(placement);
    parcel.placement = placement;
    return recorded;
  }

  async #post({ key }: Parcel, channelId: string, body: Body): Promise<string> {
    const nonce = createHash('sha256').update(`${key}/${channelId}`).digest('base64url').slice(0, NONCE_LENGTH);
    try {
      const request = { body: { ...body, nonce, enforce_nonce: true } };
      return ((await this.#rest.post(Routes.channelMessages(channelId), request)) as APIMessage).id;
    } catch (error) {
      // This is how Discord answers a nonce whose message has since been deleted.
      if (isUnknownMessage(error)) return LOST_ID;
      throw error;
    }
  }

  async #edit(placement: Placement, { content, embeds, components }: Body): Promise<void> {
    const route = routeOf(placement);
    const body = { content, embeds, components, allowed_mentions: NO_PINGS };
    if (route) await this.#rest.patch(route, { body }).catch(ignoreIfGone);
  }

  /** Looks for an attempt whose answer was lost, and records it if it arrived. True if that is still unknown. */
  async #settleDoubt(parcel: Parcel, nonceLifeMs: number): Promise<boolean> {
    const { postedChannelId, postedMessageId, attemptedAt } = parcel.placement;
    if (postedMessageId || !postedChannelId || !attemptedAt) return false;
    let found: APIMessage | undefined;
    try {
      found = await this.#search(parcel, postedChannelId, firstIdAt(attemptedAt.getTime() - CLOCK_SKEW_MS));
    } catch (error) {
      const failure = classify(error);
      const mayPass = failure === 'uncertain' || failure === 'rate_limited';
      // Where the history cannot be read at all, a double is better than silence.
      if (failure === 'unauthorized' || (mayPass && Date.now() - attemptedAt.getTime() >= nonceLifeMs)) throw error;
      return true;
    }
    if (found) await this.#place(parcel, { postedChannelId, postedMessageId: found.id, attemptedAt });
    return false;
  }

  async #search(parcel: Parcel, channelId: string, firstId: string): Promise<APIMessage | undefined> {
    for (let page = 0, after = firstId; page < MAX_HISTORY_PAGES; page++) {
      const query = new URLSearchParams({ after, limit: String(HISTORY_PAGE) });
      const newestFirst = (await this.#rest.get(Routes.channelMessages(channelId), { query })) as APIMessage[];
      for (const message of newestFirst.filter((candidate) => parcel.is(candidate))) {
        this.#ownId ??= ((await this.#rest.get(Routes.user())) as APIUser).id;
        if (message.author.id === this.#ownId) return message;
      }
      if (newestFirst.length < HISTORY_PAGE) break;
      after = newestFirst[0].id;
    }
    return undefined;
  }
}
