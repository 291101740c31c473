import { ApplicationCommandOptionType, Locale } from 'discord-api-types/v10';
import { z } from 'zod';
import { filled } from './message-body.ts';

const MAX_COMMAND_LENGTH = 8000;

const localized = (value) => z.partialRecord(z.enum(Locale), value).nullish();
const name = z
  .string()
  .regex(/^[-_'\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}]{1,32}$/u)
  .refine((value) => value === value.toLowerCase(), 'must be lower case');
const described = {
  name,
  name_localizations: localized(name),
  description: filled(100),
  description_localizations: localized(filled(100)),
};

export const choicesSchema = z
  .array(
    z.object({
      name: filled(100),
      name_localizations: localized(filled(100)),
      value: z.union([filled(100), z.number()]),
    }),
  )
  .max(25);

const namesDiffer = (list) => new Set(list.map((item) => item.name)).size === list.length;
const nests = (option) => option.type <= ApplicationCommandOptionType.SubcommandGroup;

const options = z.lazy(() =>
  z
    .array(
      z
        .object({
          ...described,
          type: z.enum(ApplicationCommandOptionType),
          required: z.boolean().optional(),
          autocomplete: z.boolean().optional(),
          max_length: z.int().min(1).max(6000).optional(),
          choices: choicesSchema.optional(),
          options: options.optional(),
        })
        .refine((option) => !(option.autocomplete && option.choices?.length), 'has choices and autocomplete'),
    )
    .max(25)
    .refine(namesDiffer, 'an option name is repeated')
    .refine((list) => list.every(nests) || !list.some(nests), 'subcommands are mixed with options')
    .refine(
      (list) => list.every((option, index) => !option.required || index === 0 || list[index - 1].required),
      'required options must come first',
    ),
);

/** Of each name and description, only the longest localization counts. */
function lengthOf(part): number {
  const longest = (key: string) =>
    Math.max(...[part[key] ?? '', ...Object.values(part[`${key}_localizations`] ?? {})].map((value) => value.length));
  const children = [...(part.options ?? []), ...(part.choices ?? [])];
  const own = longest('name') + longest('description') + String(part.value ?? '').length;
  return children.reduce((sum, child) => sum + lengthOf(child), own);
}

const slashCommand = z
  .object({ ...described, type: z.literal(1).optional(), options: options.optional() })
  .refine((command) => lengthOf(command) <= MAX_COMMAND_LENGTH, 'is too long');

const contextMenu = z.object({
  type: z.literal([2, 3]),
  name: filled(32),
  name_localizations: localized(filled(32)),
  description: z.literal('').optional(),
});

export const commandsSchema = z
  .array(z.discriminatedUnion('type', [slashCommand, contextMenu]))
  .max(100)
  .refine(namesDiffer, 'a command name is repeated');
