import type { APIMessage } from 'discord-api-types/v10';
import type { Database } from '../../src/store/database.ts';
import { saveGuild } from '../../src/store/guilds.ts';
import type { Random } from '../../src/training/random.ts';
import type { Channel, Discord, Member } from '../support/discord/index.ts';

const SERVERS = 8;
const KEYWORDS = [
  { text: 'سرق', severity: 'medium' },
  { text: 'murder', severity: 'high' },
] as const;
const HITS = ['hedha sra9 flousi', 'hedha sra9 flousi', 'سرقوا التلفون', 'I will murder you'];
const SMALL_TALK = ['ahla chnowa a7welek', 'see you all tomorrow', 'صباح الخير'];
/** Makes sure of these words, so that the run does not depend on how well a model reads them. */
const GLOSSARY = { '3andi': 'عندي', barcha: 'برشا', flous: 'فلوس', sra9: 'سرق' };
const OWED_A_REPLY = '3andi barcha flous';
const SHARES = { flood: 0.4, replyChannel: 0.02, hit: 0.08, edit: 0.04, deletion: 0.03, repeat: 0.03 };

export interface Server {
  mods: Channel;
  general: Channel;
  /** In reply mode. */
  translated: Channel;
  member: Member;
}

/** A message as it stands in the end, and what should come of it. */
export interface Said {
  number: number;
  message: APIMessage;
  server: Server;
  isHit: boolean;
  isDeleted: boolean;
}

export async function addServers(discord: Discord, db: Database): Promise<Server[]> {
  const servers: Server[] = [];
  while (servers.length < SERVERS) {
    const guild = discord.addGuild();
    const guildId = guild.id;
    const [mods, general, translated] = ['mods', 'general', 'translated'].map((name) => guild.addChannel(name));
    const keywords = KEYWORDS.map((keyword) => ({ guildId, ...keyword }));
    const spellings = Object.entries(GLOSSARY).map(([latin, arabic]) => ({ guildId, latin, arabic }));
    await saveGuild(db, guildId, { alertChannelId: mods.id });
    await db.insertInto('keywords').values(keywords).execute();
    await db.insertInto('glossary').values(spellings).execute();
    await db.insertInto('channelModes').values({ guildId, channelId: translated.id, mode: 'reply' }).execute();
    servers.push({ mods, general, translated, member: guild.addMember('sami') });
  }
  return servers;
}

/** Members who write numbered messages, and edit and delete some at once. The first server is flooded. */
export class Chat {
  readonly said: Said[] = [];
  /** Discord keeps no history of what is deleted while no bot listens, so nothing could be asked of that. */
  mayDelete = true;
  readonly servers: Server[];
  readonly #random: Random;

  constructor(servers: Server[], random: Random) {
    this.servers = servers;
    this.#random = random;
  }

  speak() {
    const random = this.#random;
    const number = this.said.length + 1;
    const server = random.chance(SHARES.flood) ? this.servers[0] : random.pick(this.servers);
    const channel = random.chance(SHARES.replyChannel) ? server.translated : server.general;
    const harmless = channel === server.translated ? OWED_A_REPLY : random.pick(SMALL_TALK);
    const hit = random.pick(HITS);
    const [startsAsHit, isEdited] = [random.chance(SHARES.hit), random.chance(SHARES.edit)];
    const isDeleted = random.chance(SHARES.deletion) && this.mayDelete;

    const message = channel.send(server.member, `${startsAsHit ? hit : harmless} ${number}`);
    // An edit brings a hit, or keeps the one that was there.
    if (isEdited) channel.edit(message, `${hit} ${number} !`);
    if (random.chance(SHARES.repeat)) channel.repeat(message);
    if (isDeleted) channel.delete(message);
    this.said.push({ number, message, server, isHit: startsAsHit || isEdited, isDeleted });
  }
}
