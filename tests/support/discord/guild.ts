import { ChannelType } from 'discord-api-types/v10';
import { Channel } from './channel.ts';
import { Member } from './member.ts';
import { newUser, type Permission, permissionBits, shardOf, snowflake } from './payloads.ts';
import type { World } from './world.ts';

const EVERYONE_MAY: Permission[] = [
  'ViewChannel',
  'SendMessages',
  'SendMessagesInThreads',
  'ReadMessageHistory',
  'UseApplicationCommands',
];
const BOT_MAY: Permission[] = [...EVERYONE_MAY, 'EmbedLinks', 'ManageMessages', 'ModerateMembers'];
const BOT_ROLE_POSITION = 50;

export interface GuildOptions {
  name?: string;
  locale?: string;
  /** Of the bot's own role. It has those of @everyone too. */
  botPermissions?: Permission[];
  shard?: number;
}

export interface Role {
  id: string;
  name: string;
  permissions: string;
  position: number;
  mentionable: boolean;
}

interface MemberOptions {
  roles?: Role[];
  /** Gives the member a new role with these. */
  permissions?: Permission[];
  bot?: boolean;
  locale?: string;
}

export class Guild {
  readonly id: string;
  readonly world: World;
  readonly name: string;
  readonly locale: string;
  readonly joinedAt = new Date().toISOString();
  readonly roles: Role[] = [];
  readonly members = new Map<string, Member>();
  readonly everyone: Role;
  readonly botRole: Role;
  readonly owner: Member;
  readonly me: Member;
  /** In an outage of Discord's: a new session is told its id, and no more. */
  unavailable = false;

  constructor(world: World, { name = 'Café', locale = 'en-US', botPermissions = BOT_MAY, shard = 0 }: GuildOptions) {
    let id = BigInt(snowflake());
    while (shardOf(String(id), world.shardCount) !== shard) id -= 1n << 22n;
    while (world.guilds.has(String(id))) id++;
    this.id = String(id);
    this.world = world;
    this.name = name;
    this.locale = locale;
    this.everyone = this.addRole('@everyone', { permissions: EVERYONE_MAY, position: 0 });
    this.everyone.id = this.id;
    this.botRole = this.addRole('Rasid', { permissions: botPermissions, position: BOT_ROLE_POSITION });
    this.owner = this.addMember('owner');
    this.me = new Member(this, world.bot, [this.botRole], locale);
    this.members.set(this.me.id, this.me);
    world.guilds.set(this.id, this);
    this.dispatch('GUILD_CREATE', this.toJSON());
  }

  dispatch(event: string, data: object) {
    if (this.world.guilds.has(this.id)) this.world.gateway.dispatch(this.id, event, { guild_id: this.id, ...data });
  }

  get channels() {
    return [...this.world.channels.values()].filter((channel) => channel.guild === this);
  }

  addChannel(name: string, { type = ChannelType.GuildText, parent }: { type?: ChannelType; parent?: Channel } = {}) {
    const channel = new Channel(this, name, type, parent);
    this.world.channels.set(channel.id, channel);
    this.dispatch(channel.isThread ? 'THREAD_CREATE' : 'CHANNEL_CREATE', { ...channel.toJSON(), newly_created: true });
    return channel;
  }

  addThread(parent: Channel, name: string, { type = ChannelType.PublicThread } = {}) {
    return this.addChannel(name, { type, parent });
  }

  /** A later role ranks higher, but below the bot's, unless `position` says otherwise. */
  addRole(name: string, { permissions = [] as Permission[], position = this.roles.length, mentionable = true } = {}) {
    const role = { id: snowflake(), name, permissions: String(permissionBits(permissions)), position, mentionable };
    this.roles.push(role);
    this.dispatch('GUILD_ROLE_CREATE', { role: rolePayload(role) });
    return role;
  }

  setPermissions(role: Role, permissions: Permission[]) {
    role.permissions = String(permissionBits(permissions));
    this.dispatch('GUILD_ROLE_UPDATE', { role: rolePayload(role) });
  }

  addMember(name: string, { roles = [], permissions, bot = false, locale = 'en-US' }: MemberOptions = {}) {
    const own = permissions ? [this.addRole(`${name}'s role`, { permissions })] : [];
    const member = new Member(this, newUser(name, bot), [...roles, ...own], locale);
    this.members.set(member.id, member);
    return member;
  }

  removeMember(member: Member) {
    this.members.delete(member.id);
  }

  removeBot() {
    this.dispatch('GUILD_DELETE', { id: this.id });
    this.world.guilds.delete(this.id);
  }

  toJSON() {
    return {
      id: this.id,
      name: this.name,
      icon: null,
      owner_id: this.owner.id,
      preferred_locale: this.locale,
      joined_at: this.joinedAt,
      member_count: this.members.size,
      features: [],
      emojis: [],
      stickers: [],
      roles: this.roles.map(rolePayload),
      // Without the privileged intent, a bot is told of no member but itself.
      members: [this.me.toJSON()],
      channels: this.channels.filter((channel) => !channel.isThread).map((channel) => channel.toJSON()),
      threads: this.channels.filter((channel) => channel.isThread).map((channel) => channel.toJSON()),
    };
  }
}

export function rolePayload(role: Role) {
  const colors = { primary_color: 0, secondary_color: null, tertiary_color: null };
  return { ...role, color: 0, colors, hoist: false, managed: false, flags: 0 };
}
