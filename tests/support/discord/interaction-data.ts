import { type APIMessage, ApplicationCommandOptionType as Option } from 'discord-api-types/v10';
import type { Channel } from './channel.ts';
import { rolePayload } from './guild.ts';
import type { Member } from './member.ts';
import { componentsOf } from './payloads.ts';

function named(definitions, name: string) {
  const definition = definitions?.find((candidate) => candidate.name === name);
  if (!definition) throw new Error(`The bot registered no command or option "${name}".`);
  return definition;
}

/** Adds what an option points at to `resolved`, and gives the option's value. */
function resolve(definition, value, resolved, member: Member, channel: Channel) {
  const add = (kind: string, payload: object) => {
    resolved[kind] = { ...resolved[kind], [value.id]: payload };
    return value.id;
  };
  switch (definition.type) {
    case Option.Channel:
      if (definition.channel_types?.includes(value.type) === false) throw new Error('Discord offers no such channel.');
      return add('channels', { ...value.toJSON(), permissions: String(member.permissions(value)) });
    case Option.Role:
      return add('roles', rolePayload(value));
    case Option.User:
      if (member.guild.members.has(value.id)) {
        add('members', { ...value.toJSON(), permissions: String(value.permissions(channel)) });
      }
      return add('users', value.user);
    case Option.Attachment:
      return add('attachments', value);
    default:
      if (definition.choices?.every((choice) => choice.value !== value)) throw new Error(`No choice "${value}".`);
      return value;
  }
}

/** What a member's client would send, going by the definitions that the bot registered. */
export function commandData(member: Member, channel: Channel, path: string, values: object, focused?: string) {
  const [name, ...subcommands] = path.split(' ');
  const command = named(member.guild.world.commands, name);
  const data = { id: command.id, name, type: 1, options: [], resolved: {} };
  let definition = command;
  let { options } = data;
  for (const subcommand of subcommands) {
    definition = named(definition.options, subcommand);
    options.push({ name: subcommand, type: definition.type, options: [] });
    options = options[0].options;
  }
  const missing = definition.options?.find((option) => option.required && !(option.name in values));
  if (missing && !focused) throw new Error(`/${path} needs its option "${missing.name}".`);
  for (const [key, given] of Object.entries(values)) {
    const option = named(definition.options, key);
    if (key === focused && !option.autocomplete) throw new Error(`"${key}" has no autocomplete.`);
    const value = resolve(option, given, data.resolved, member, channel);
    options.push({ name: key, type: option.type, value, ...(key === focused && { focused: true }) });
  }
  return data;
}

export function contextMenuData(member: Member, name: string, message: APIMessage) {
  const { id, type } = named(member.guild.world.commands, name);
  return { id, name, type, target_id: message.id, resolved: { messages: { [message.id]: message } } };
}

export function clickData(message: APIMessage, which: string, values?: string[]) {
  const components = componentsOf(message);
  const component =
    components.find(({ label }) => label === which) ?? components.find(({ custom_id }) => custom_id?.includes(which));
  if (!component || component.disabled) throw new Error(`The message has no live component "${which}".`);
  return { custom_id: component.custom_id, component_type: component.type, values };
}
