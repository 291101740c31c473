import { isId, type Place } from '../../files/history/past-message.ts';
import { BoundedCache } from '../../pipeline/bounded-cache.ts';
import type { MessageJob } from '../../queue/jobs.ts';
import type { Database } from '../../store/database.ts';
import { findChannels } from '../../store/log/history.ts';
import { LOCAL_GUILD_ID } from '../../store/schema/guilds.ts';
import { chooseChannel, chooseServer } from './choose.ts';
import { channelIdFor } from './made-up-ids.ts';

export interface DestinationOptions {
  server?: string;
  channel?: string;
}

type Destination = Pick<
  MessageJob,
  'guildId' | 'guildName' | 'channelId' | 'channelName' | 'parentIds' | 'scopeChannelId'
>;

const PLACES_CACHED = 1000;

/** Decides where a message is logged: where the options say, else the message, else its file's name. */
export class Destinations {
  readonly #db: Database;
  readonly #chosen: Place;
  readonly #cache = new BoundedCache<Destination>(PLACES_CACHED);

  static async choose(db: Database, { server, channel }: DestinationOptions): Promise<Destinations> {
    const guildId = server === undefined ? undefined : await chooseServer(db, server);
    if (channel === undefined) return new Destinations(db, { guildId });
    const known = await chooseChannel(db, channel, guildId);
    if (known) return new Destinations(db, { guildId: known.guildId, channelId: known.id });
    const channelName = channel.replace(/^#/, '');
    return new Destinations(db, { guildId, channelName, channelId: isId(channel) ? channel : undefined });
  }

  private constructor(db: Database, chosen: Place) {
    this.#db = db;
    this.#chosen = chosen;
  }

  async of(own: Place = {}, named: Place): Promise<Destination> {
    const key = JSON.stringify([own, named]);
    return this.#cache.get(key) ?? this.#cache.set(key, await this.#find(own, named));
  }

  async #find(own: Place, named: Place): Promise<Destination> {
    const channel = [this.#chosen, own].find(({ channelId, channelName }) => channelId ?? channelName) ?? named;
    const { channelName = '', channelId = channelIdFor(channelName), parentId, isPublicThread } = channel;
    const guildId = this.#chosen.guildId ?? own.guildId;
    // Only Discord's ids are unique, and so can tell which server a channel is in.
    const [known] = await findChannels(
      this.#db,
      channelId,
      guildId ?? (channel.channelId ? undefined : LOCAL_GUILD_ID),
    );
    return {
      guildId: guildId ?? known?.guildId ?? LOCAL_GUILD_ID,
      guildName: own.guildName,
      channelId,
      // The name in an old export must not replace today's.
      channelName: known ? undefined : channel.channelName,
      parentIds: parentId === undefined ? undefined : [parentId],
      scopeChannelId: isPublicThread ? parentId : undefined,
    };
  }
}
