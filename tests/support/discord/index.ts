import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { Guild, type GuildOptions } from './guild.ts';
import { snowflake } from './payloads.ts';
import { RateLimits } from './rate-limits.ts';
import { answerRequest } from './rest.ts';
import { until } from './until.ts';
import { type DiscordOptions, World } from './world.ts';

export type { Channel } from './channel.ts';
export type { Guild } from './guild.ts';
export type { Member } from './member.ts';
export { componentsOf, textOf } from './payloads.ts';
export { until };

/** A stand-in for Discord's gateway and REST API on loopback, which an unmodified discord.js client can use. */
export class Discord extends World {
  readonly rateLimits = new RateLimits(this.options.channelLimit);
  readonly #server = createServer((request, response) => answerRequest(this, this.rateLimits, request, response));

  async listen() {
    new WebSocketServer({ server: this.#server }).on('connection', (socket) => this.gateway.accept(socket));
    // On a busy machine, a short keep-alive would cut connections that a client is about to use.
    this.#server.keepAliveTimeout = 120_000;
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.origin = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
    return this;
  }

  get env() {
    return { DISCORD_TOKEN: this.token, DISCORD_API_URL: `${this.origin}/api` };
  }

  addGuild(options: GuildOptions = {}) {
    return new Guild(this, options);
  }

  /** Uploads a file, for a command's option or a message. */
  attach(filename: string, data: string | Uint8Array) {
    const id = snowflake();
    const path = `/attachments/${id}/${encodeURIComponent(filename)}`;
    this.files.set(path, Buffer.from(data));
    return { id, filename, size: Buffer.byteLength(data), url: this.origin + path, proxy_url: this.origin + path };
  }

  /** As Discord does after a few minutes. */
  forgetNonces() {
    this.nonces.clear();
  }

  /** Waits until every shard is connected and the commands are registered. */
  async ready() {
    await until(() => new Set(this.gateway.connectedShards).size >= this.shardCount && this.commands.length > 0);
  }

  async close() {
    this.gateway.drop({ forget: true });
    this.#server.close();
    this.#server.closeAllConnections();
    await once(this.#server, 'close');
  }
}

export function startDiscord(options: DiscordOptions = {}) {
  return new Discord(options).listen();
}
