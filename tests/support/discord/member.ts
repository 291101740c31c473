import { type APIMessage, type APIUser, InteractionType, PermissionFlagsBits } from 'discord-api-types/v10';
import type { Channel } from './channel.ts';
import { Exchange } from './exchange.ts';
import type { Guild, Role } from './guild.ts';
import { clickData, commandData, contextMenuData } from './interaction-data.ts';
import { type Permission, permissionBits } from './payloads.ts';
import { found } from './refusal.ts';

const ALL_PERMISSIONS = permissionBits(Object.keys(PermissionFlagsBits) as Permission[]);

export class Member {
  readonly id: string;
  readonly guild: Guild;
  readonly user: APIUser;
  readonly roles: Role[];
  locale: string;
  timedOutUntil: string | null = null;

  constructor(guild: Guild, user: APIUser, roles: Role[], locale: string) {
    this.id = user.id;
    this.guild = guild;
    this.user = user;
    this.roles = roles;
    this.locale = locale;
  }

  get rank() {
    return this === this.guild.owner ? Number.POSITIVE_INFINITY : Math.max(0, ...this.roles.map((r) => r.position));
  }

  /** In Discord's order: roles, then the overwrites of @everyone, of roles and of the member. */
  permissions(channel?: Channel) {
    let bits = [this.guild.everyone, ...this.roles].reduce((all, role) => all | BigInt(role.permissions), 0n);
    if (this === this.guild.owner || bits & PermissionFlagsBits.Administrator) return ALL_PERMISSIONS;
    const overwrites = (channel?.isThread ? channel.parent : channel)?.overwrites;
    for (const tier of [[this.guild.everyone], this.roles, [this]]) {
      const applying = tier.flatMap(({ id }) => overwrites?.get(id) ?? []);
      for (const { deny } of applying) bits &= ~BigInt(deny);
      for (const { allow } of applying) bits |= BigInt(allow);
    }
    return bits;
  }

  can(permission: Permission, channel?: Channel) {
    return (this.permissions(channel) & PermissionFlagsBits[permission]) !== 0n;
  }

  /** `path` is the command and its subcommands, as in `keyword add`. */
  command(channel: Channel, path: string, options: object = {}) {
    return this.#interact(channel, InteractionType.ApplicationCommand, commandData(this, channel, path, options));
  }

  /** The last option is the one being typed. */
  autocomplete(channel: Channel, path: string, options: object) {
    const data = commandData(this, channel, path, options, Object.keys(options).at(-1));
    return this.#interact(channel, InteractionType.ApplicationCommandAutocomplete, data);
  }

  contextMenu(name: string, message: APIMessage) {
    const data = contextMenuData(this, name, message);
    return this.#interact(this.#channelOf(message), InteractionType.ApplicationCommand, data);
  }

  /** `which` is a label, or a part of a custom id. `values` are for a select menu. */
  click(message: APIMessage, which: string, values?: string[]) {
    const data = clickData(message, which, values);
    return this.#interact(this.#channelOf(message), InteractionType.MessageComponent, data, message);
  }

  toJSON() {
    return {
      user: this.user,
      nick: null,
      roles: this.roles.map((role) => role.id),
      joined_at: this.guild.joinedAt,
      communication_disabled_until: this.timedOutUntil,
      flags: 0,
    };
  }

  #channelOf(message: APIMessage) {
    return found(this.guild.world.channels.get(message.channel_id), 'Channel');
  }

  #interact(channel: Channel, type: InteractionType, data: object, message?: APIMessage) {
    return new Exchange(this, channel, message).begin(type, data);
  }
}
