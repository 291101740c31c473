import { type APIMessage, ChannelType } from 'discord-api-types/v10';
import type { Guild, Role } from './guild.ts';
import { Member } from './member.ts';
import { newMessage, type Permission, permissionBits, snowflake } from './payloads.ts';

const THREAD_TYPES = [ChannelType.PublicThread, ChannelType.PrivateThread, ChannelType.AnnouncementThread];

type Draft = string | Partial<APIMessage>;
const fieldsOf = (draft: Draft) => (typeof draft === 'string' ? { content: draft } : draft);

export class Channel {
  readonly id = snowflake();
  readonly guild: Guild;
  readonly name: string;
  readonly type: ChannelType;
  readonly parent?: Channel;
  readonly overwrites = new Map<string, { id: string; type: number; allow: string; deny: string }>();
  /** The ids of those who have joined a thread. */
  readonly memberIds = new Set<string>();
  /** Oldest first, as they stand now. */
  messages: APIMessage[] = [];
  #lastMessageId: string | null = null;

  constructor(guild: Guild, name: string, type: ChannelType, parent?: Channel) {
    this.guild = guild;
    this.name = name;
    this.type = type;
    this.parent = parent;
  }

  get isThread() {
    return THREAD_TYPES.includes(this.type);
  }

  /** The bot's messages. */
  get posts() {
    return this.messages.filter((message) => message.author.id === this.guild.me.id);
  }

  find(id: string) {
    return this.messages.findLast((message) => message.id === id);
  }

  send(author: Member, draft: Draft) {
    const message = newMessage(this.id, author.user, fieldsOf(draft));
    this.messages.push(message);
    this.#lastMessageId = message.id;
    this.repeat(message);
    return message;
  }

  /** Sends a message's event once more, as Discord may. */
  repeat(message: APIMessage) {
    this.#announce('MESSAGE_CREATE', message);
  }

  edit(message: APIMessage, draft: Draft) {
    const previous = Date.parse(message.edited_timestamp ?? message.timestamp);
    const edited_timestamp = new Date(Math.max(Date.now(), previous + 1)).toISOString();
    this.#announce('MESSAGE_UPDATE', Object.assign(message, { edited_timestamp }, fieldsOf(draft)));
    return message;
  }

  pin(message: APIMessage) {
    this.#announce('MESSAGE_UPDATE', Object.assign(message, { pinned: true }));
  }

  delete({ id }: APIMessage) {
    this.messages = this.messages.filter((message) => message.id !== id);
    this.#dispatchIfVisible('MESSAGE_DELETE', { id, channel_id: this.id });
  }

  bulkDelete(messages: APIMessage[]) {
    const ids = messages.map(({ id }) => id);
    this.messages = this.messages.filter((message) => !ids.includes(message.id));
    this.#dispatchIfVisible('MESSAGE_DELETE_BULK', { ids, channel_id: this.id });
  }

  /** Replaces the overwrite of a role or member. */
  overwrite(target: Role | Member, { allow = [], deny = [] }: { allow?: Permission[]; deny?: Permission[] }) {
    this.overwrites.set(target.id, {
      id: target.id,
      type: target instanceof Member ? 1 : 0,
      allow: String(permissionBits(allow)),
      deny: String(permissionBits(deny)),
    });
    this.guild.dispatch('CHANNEL_UPDATE', this.toJSON());
  }

  remove() {
    this.guild.world.channels.delete(this.id);
    this.guild.dispatch(this.isThread ? 'THREAD_DELETE' : 'CHANNEL_DELETE', this.toJSON());
  }

  toJSON() {
    const { joinedAt } = this.guild;
    const metadata = { archived: false, locked: false, auto_archive_duration: 1440, archive_timestamp: joinedAt };
    return {
      id: this.id,
      guild_id: this.guild.id,
      name: this.name,
      type: this.type,
      parent_id: this.parent?.id ?? null,
      last_message_id: this.#lastMessageId,
      ...(this.isThread
        ? { thread_metadata: metadata }
        : { position: 0, permission_overwrites: [...this.overwrites.values()] }),
    };
  }

  #announce(event: string, message: APIMessage) {
    const { user: _user, ...member } = this.guild.members.get(message.author.id)?.toJSON() ?? {};
    this.#dispatchIfVisible(event, { ...message, channel_type: this.type, ...('roles' in member && { member }) });
  }

  #dispatchIfVisible(event: string, data: object) {
    if (this.guild.me.can('ViewChannel', this)) this.guild.dispatch(event, data);
  }
}
