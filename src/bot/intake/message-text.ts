import { type APIEmbed, EmbedType, type Message, type MessageSnapshot } from 'discord.js';

type Part = string | null | undefined;

/** The parts of Discord's message object that hold words. */
interface Said {
  content?: string;
  poll?: { question: { text?: Part }; answers: { poll_media: { text?: Part } }[] };
  attachments?: { description?: Part }[];
  embeds?: APIEmbed[];
  components?: Component[];
  message_snapshots?: { message: Said }[];
}

interface Component {
  type: number;
  content?: string;
  description?: string | null;
  components?: readonly Component[];
  items?: readonly { description?: string | null }[];
}

/** A link's preview is the linked page's text, not the member's. */
function embedParts({ type = EmbedType.Rich, author, title, description, fields = [], footer }: APIEmbed): Part[] {
  if (type !== EmbedType.Rich) return [];
  return [author?.name, title, description, ...fields.flatMap(({ name, value }) => [name, value]), footer?.text];
}

function componentParts({ content, description, components = [], items = [] }: Component): Part[] {
  return [content, description, ...items.map((item) => item.description), ...components.flatMap(componentParts)];
}

function partsOf(said: Said, byBot: boolean): Part[] {
  const { content, poll, attachments = [], embeds = [], components = [], message_snapshots: forwards = [] } = said;
  return [
    content,
    poll?.question.text,
    ...(poll?.answers ?? []).map((answer) => answer.poll_media.text),
    ...attachments.map((attachment) => attachment.description),
    // Only a bot can write an embed, but some previews pass for one. They have the link's address.
    ...embeds.filter((embed) => byBot || !embed.url).flatMap(embedParts),
    ...components.flatMap(componentParts),
    ...forwards.flatMap((forward) => partsOf(forward.message, false)),
  ];
}

/** All that a message says, a part a line. `title` is that of the thread or forum post that it opens. */
export function messageText(message: Said & { author: { bot?: boolean } }, title?: string): string {
  return [title, ...partsOf(message, message.author.bot === true)].filter(Boolean).join('\n');
}

function saidIn({ content, poll, attachments, embeds, components, messageSnapshots }: Message | MessageSnapshot): Said {
  return {
    content,
    poll: poll
      ? { question: poll.question, answers: poll.answers.map(({ text }) => ({ poll_media: { text } })) }
      : undefined,
    attachments: [...attachments.values()],
    embeds: embeds.map((embed) => embed.toJSON()),
    components: components.map((component) => component.toJSON()),
    message_snapshots: messageSnapshots?.map((forward) => ({ message: saidIn(forward) })),
  };
}

/** The same, for a message that discord.js has parsed. */
export function parsedMessageText(message: Message): string {
  return messageText({ ...saidIn(message), author: message.author });
}
