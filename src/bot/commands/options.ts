import {
  type ApplicationCommandOptionAllowedChannelType as AllowedChannelType,
  ChannelType,
  type APIApplicationCommandBasicOption as Option,
  ApplicationCommandOptionType as Type,
} from 'discord.js';
import { WORDING, type Wording } from '../wording/index.ts';
import { type Description, described } from './command.ts';

/** Where the bot can keep posting. A thread would be archived under it. */
const DESTINATIONS: AllowedChannelType[] = [ChannelType.GuildText, ChannelType.GuildAnnouncement];

export function required(option: Option): Option {
  return { ...option, required: true };
}

export function text(name: string, about: Description, { autocomplete = false } = {}): Option {
  return { ...described(name, about), type: Type.String, ...(autocomplete && { autocomplete }) };
}

/** `labels` picks from a language's wording the name of each value. */
export function choice(name: string, about: Description, labels: (words: Wording) => Record<string, string>): Option {
  const french = labels(WORDING.fr);
  const choices = Object.entries(labels(WORDING.en)).map(([value, label]) => ({
    value,
    name: label,
    name_localizations: { fr: french[value] },
  }));
  return { ...described(name, about), type: Type.String, choices };
}

export function flag(name: string, about: Description): Option {
  return { ...described(name, about), type: Type.Boolean };
}

export function wholeNumber(name: string, about: Description, least: number, most: number): Option {
  return { ...described(name, about), type: Type.Integer, min_value: least, max_value: most };
}

export function anyChannel(name: string, about: Description): Option {
  return { ...described(name, about), type: Type.Channel };
}

export function destination(name: string, about: Description): Option {
  return { ...described(name, about), type: Type.Channel, channel_types: DESTINATIONS };
}

export function role(name: string, about: Description): Option {
  return { ...described(name, about), type: Type.Role };
}

export function member(name: string, about: Description): Option {
  return { ...described(name, about), type: Type.User };
}

export function file(name: string, about: Description): Option {
  return { ...described(name, about), type: Type.Attachment };
}
