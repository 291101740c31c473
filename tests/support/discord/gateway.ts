import { randomUUID } from 'node:crypto';
import { GatewayCloseCodes as Close, GatewayIntentBits as Intent, GatewayOpcodes as Op } from 'discord-api-types/v10';
import type { WebSocket } from 'ws';
import { shardOf } from './payloads.ts';
import type { World } from './world.ts';

interface Session {
  id: string;
  shard: [number, number];
  intents: number;
  /** Every dispatch so far, for a resume to replay. */
  frames: string[];
  socket?: WebSocket;
}

export class Gateway {
  identifies = 0;
  resumes = 0;
  heartbeats = 0;
  readonly #world: World;
  readonly #sessions = new Map<string, Session>();
  readonly #sockets = new Set<WebSocket>();
  #held?: (() => void)[];

  constructor(world: World) {
    this.#world = world;
  }

  get url() {
    return this.#world.origin.replace('http', 'ws');
  }

  get connectedShards() {
    return [...this.#sessions.values()].filter((session) => session.socket).map((session) => session.shard[0]);
  }

  accept(socket: WebSocket) {
    this.#sockets.add(socket);
    socket.on('error', () => {});
    socket.on('message', (data) => this.#receive(socket, JSON.parse(String(data))));
    socket.on('close', (code) => this.#detach(socket, code === 1000 || code === 1001));
    const hello = () => socket.send(JSON.stringify({ op: Op.Hello, d: { heartbeat_interval: 41_250 } }));
    if (this.#held) this.#held.push(hello);
    else hello();
  }

  /** Sends an event to the sessions that serve the guild, or keeps it for them while they are away. */
  dispatch(guildId: string, event: string, data: object) {
    for (const session of this.#sessions.values()) {
      if (shardOf(guildId, session.shard[1]) !== session.shard[0]) continue;
      if (!event.startsWith('MESSAGE_')) this.#send(session, event, data);
      else if (session.intents & Intent.GuildMessages) {
        this.#send(session, event, session.intents & Intent.MessageContent ? data : { ...data, content: '' });
      }
    }
  }

  /** Cuts every connection, with a close code or without a word. With `forget`, no session can be resumed. */
  drop({ code, forget = false }: { code?: number; forget?: boolean } = {}) {
    for (const socket of this.#sockets) {
      this.#detach(socket, forget);
      if (code) socket.close(code);
      else socket.terminate();
    }
    if (forget) this.#sessions.clear();
  }

  /** Leaves new connections unanswered until `release`. */
  hold() {
    this.#held ??= [];
  }

  release() {
    for (const hello of this.#held ?? []) hello();
    this.#held = undefined;
  }

  #detach(socket: WebSocket, endSession: boolean) {
    this.#sockets.delete(socket);
    for (const session of this.#sessions.values()) {
      if (session.socket !== socket) continue;
      session.socket = undefined;
      if (endSession) this.#sessions.delete(session.id);
    }
  }

  #send(session: Session, event: string, data: object) {
    const frame = JSON.stringify({ op: Op.Dispatch, t: event, s: session.frames.length + 1, d: data });
    session.frames.push(frame);
    session.socket?.send(frame);
  }

  #receive(socket: WebSocket, { op, d }) {
    if (!this.#sockets.has(socket)) return;
    if (op === Op.Heartbeat) {
      this.heartbeats++;
      socket.send(JSON.stringify({ op: Op.HeartbeatAck }));
    }
    if (op !== Op.Identify && op !== Op.Resume) return;
    if (d.token !== this.#world.token) socket.close(Close.AuthenticationFailed, 'Authentication failed.');
    else if (op === Op.Identify) this.#identify(socket, d);
    else this.#resume(socket, d);
  }

  #identify(socket: WebSocket, { intents, shard = [0, 1] }) {
    const { bot, guilds, options } = this.#world;
    this.identifies++;
    const barred = Intent.GuildMembers | Intent.GuildPresences;
    if (intents & (options.messageContent === false ? barred | Intent.MessageContent : barred)) {
      return socket.close(Close.DisallowedIntents, 'Disallowed intent(s).');
    }
    if (shard[0] >= shard[1]) return socket.close(Close.InvalidShard, 'Invalid shard.');
    const session: Session = { id: randomUUID(), shard: [shard[0], shard[1]], intents, frames: [], socket };
    this.#sessions.set(session.id, session);
    const served = [...guilds.values()].filter((guild) => shardOf(guild.id, shard[1]) === shard[0]);
    this.#send(session, 'READY', {
      v: 10,
      user: bot,
      guilds: served.map(({ id }) => ({ id, unavailable: true })),
      session_id: session.id,
      resume_gateway_url: this.url,
      shard,
      application: { id: bot.id, flags: 0 },
    });
    for (const guild of served) {
      if (!guild.unavailable) this.#send(session, 'GUILD_CREATE', { ...guild.toJSON(), unavailable: false });
    }
  }

  #resume(socket: WebSocket, { session_id, seq }) {
    const session = this.#sessions.get(session_id);
    if (!session) return socket.send(JSON.stringify({ op: Op.InvalidSession, d: false }));
    this.resumes++;
    session.socket = socket;
    for (const frame of session.frames.slice(seq)) socket.send(frame);
    this.#send(session, 'RESUMED', {});
  }
}
