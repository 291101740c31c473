import { EventEmitter } from 'node:events';
import type { Channel } from './channel.ts';
import type { Exchange } from './exchange.ts';
import { Faults } from './faults.ts';
import { Gateway } from './gateway.ts';
import type { Guild } from './guild.ts';
import { newUser } from './payloads.ts';

export interface DiscordOptions {
  shardCount?: number;
  /** False leaves the Message Content intent off in the developer portal. */
  messageContent?: boolean;
  /** Limits each channel's posts, as Discord does at 5 in 5 s. Default: no limit. */
  channelLimit?: { requests: number; ms: number };
}

export interface RecordedRequest {
  method: string;
  path: string;
  body: unknown;
  /** `performance.now()` on arrival. */
  at: number;
  status?: number;
}

/** All that the stand-in knows. */
export class World {
  readonly bot = newUser('rasid', true);
  readonly token = `${Buffer.from(this.bot.id).toString('base64url')}.stand-in.not-a-secret`;
  readonly guilds = new Map<string, Guild>();
  readonly channels = new Map<string, Channel>();
  readonly exchanges = new Map<string, Exchange>();
  readonly files = new Map<string, Buffer>();
  /** The id of the message that each nonce made. */
  readonly nonces = new Map<string, string>();
  readonly faults = new Faults();
  readonly gateway = new Gateway(this);
  /** Emits `post` when the bot's new message is in its channel and the answer has yet to leave. */
  readonly events = new EventEmitter();
  readonly requests: RecordedRequest[] = [];
  /** The requests that Discord would have called malformed. */
  readonly refusals: string[] = [];
  /** Who would have been notified: `everyone`, `role:ID` or `user:ID`. */
  readonly pings: string[] = [];
  commands = [];
  origin = '';
  readonly options: DiscordOptions;

  constructor(options: DiscordOptions) {
    this.options = options;
  }

  get shardCount() {
    return this.options.shardCount ?? 1;
  }
}
