import { JSONParser } from '@streamparser/json';
import { z } from 'zod';
import { UserError } from '../../user-error.ts';
import type { DateReader } from './dates.ts';
import { faultAt, isId, type PastMessage, type Place } from './past-message.ts';

const REMEDY = 'export the channel again with DiscordChatExporter';
/** Discord's own notices. The exporter names the kinds that it knows, and numbers the rest. */
const NOTICE = /^(Recipient\w+|Call|Channel\w+|GuildMemberJoin|ThreadCreated|PollResult|\d+)$/;
/** A plain message, a reply, the start of a thread, and the answers to commands. */
const WRITTEN_NUMBERS = ['0', '19', '20', '21', '23'];
const PUBLIC_THREADS = ['GuildPublicThread', 'GuildNewsThread'];

const id = z.union([z.string(), z.int().transform(String)]).refine(isId);
const words = z.string().nullish();
const guildSchema = z.object({ id: id.optional(), name: words });
// For a thread, "category" is its channel.
const channelSchema = z.object({ id: id.optional(), name: words, type: words, categoryId: id.nullish() });
const messageSchema = z.object({
  id,
  type: z.coerce.string().default('Default'),
  timestamp: z.string(),
  timestampEdited: words,
  content: z.string().nullable(),
  author: z.object({
    id: id.optional(),
    name: words,
    isBot: z.boolean().optional(),
    roles: z.array(z.object({ id })).nullish(),
  }),
  embeds: z
    .array(
      z.object({
        title: words,
        description: words,
        fields: z.array(z.object({ name: words, value: words })).nullish(),
      }),
    )
    .nullish(),
  forwardedMessage: z.object({ content: words }).nullish(),
});

/** The value in the schema's shape. `line` is where the value ends. */
function shaped<Value>(schema: z.ZodType<Value>, value: unknown, what: string, line: number): Value {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const field = error.issues[0].path.join('.') || 'shape';
  throw faultAt(line, `ends a ${what} whose ${field} is missing or malformed; mend it, or ${REMEDY}`);
}

function textOf(message: z.infer<typeof messageSchema>, place: Place): string {
  if (NOTICE.test(message.type) && !WRITTEN_NUMBERS.includes(message.type)) return '';
  // A member's embeds are previews of links, which someone else wrote.
  const embeds = (message.author.isBot && message.embeds) || [];
  return [
    // A forum post's first message has the post's own id.
    message.id === place.channelId && place.channelName,
    message.content,
    ...embeds.flatMap(({ title, description, fields }) => [
      title,
      description,
      ...(fields ?? []).flatMap(({ name, value }) => [name, value]),
    ]),
    message.forwardedMessage?.content,
  ]
    .filter(Boolean)
    .join('\n');
}

function toMessage(value: unknown, line: number, place: Place, dates: DateReader): PastMessage {
  const message = shaped(messageSchema, value, 'message', line);
  const { author, timestamp, timestampEdited } = message;
  return {
    line,
    place,
    id: message.id,
    text: textOf(message, place),
    authorId: author.id,
    authorName: author.name ?? undefined,
    authorIsBot: author.isBot,
    roleIds: author.roles?.map((role) => role.id),
    createdAt: dates.read(timestamp, line),
    editedAt: timestampEdited ? dates.read(timestampEdited, line) : undefined,
  };
}

function toPlace(key: 'guild' | 'channel', value: unknown, line: number): Place {
  if (key === 'guild') {
    const guild = shaped(guildSchema, value, key, line);
    return { guildId: guild.id, guildName: guild.name ?? undefined };
  }
  const channel = shaped(channelSchema, value, key, line);
  return {
    channelId: channel.id,
    channelName: channel.name ?? undefined,
    parentId: channel.categoryId ?? undefined,
    isPublicThread: PUBLIC_THREADS.includes(channel.type ?? ''),
  };
}

/**
 * DiscordChatExporter's JSON is one document of any size, so only one message of it is held at a time. `place` is filled
 * in as the file gives it, which may be after the messages: a second reading has it from the start.
 */
export async function* readExporterJson(
  chunks: AsyncIterable<string>,
  dates: DateReader,
  place: Place,
): AsyncGenerator<PastMessage> {
  const parser = new JSONParser({ paths: ['$.guild', '$.channel', '$.messages.*'], keepStack: false });
  const ready: PastMessage[] = [];
  let hasMessages = false;
  let line = 1;
  parser.onValue = ({ key, value }) => {
    if (key !== 'guild' && key !== 'channel') {
      hasMessages = true;
      ready.push(toMessage(value, line, place, dates));
    } else Object.assign(place, toPlace(key, value, line));
  };
  parser.onError = (error) => {
    throw error instanceof UserError ? error : faultAt(line, `is not valid JSON; mend it, or ${REMEDY}`);
  };

  for await (const chunk of chunks) {
    // A line at a time, so that a fault can be placed.
    for (const piece of chunk.split(/(?<=\n)/)) {
      parser.write(piece);
      if (piece.endsWith('\n')) line++;
    }
    yield* ready.splice(0);
  }
  if (!parser.isEnded) throw new UserError(`The file is cut short at line ${line}; ${REMEDY}.`);
  if (!hasMessages && place.channelId === undefined) {
    throw new UserError(`The file is JSON with no list of messages; ${REMEDY}, or give a table or plain lines.`);
  }
}
