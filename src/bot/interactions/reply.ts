import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIEmbedField,
  type AttachmentPayload,
  ButtonStyle,
  ComponentType,
  type InteractionEditReplyOptions,
} from 'discord.js';
import { LIMITS } from '../../discord/limits.ts';
import { fitList, inline } from '../../discord/markdown.ts';
import { filledFields } from '../../discord/post-parts.ts';

const COLOURS = { plain: 0x12b886, warning: 0xf1c40f, refusal: 0xe03131 };
const TERM_LENGTH = 210;
const LABEL_LENGTH = 80;

export interface Button {
  id: string;
  label: string;
  disabled?: boolean;
}

/** A private answer. Its text is Markdown, so whatever a person typed comes escaped. */
export interface Reply {
  tone?: keyof typeof COLOURS;
  title?: string;
  lines?: (string | false | undefined)[];
  fields?: APIEmbedField[];
  /** Five at most. */
  buttons?: Button[];
  file?: AttachmentPayload;
}

/** A keyword or another short text of a person's, fit to stand in a line. */
export function term(text: string, maxLength: number = TERM_LENGTH): string {
  return `**${inline(text, maxLength)}**`;
}

/** Labels are plain text, with a length limit and no escapes. */
export function shorten(text: string, maxLength: number): string {
  return text.length <= maxLength ? text : `${text.slice(0, maxLength - 1).replace(/\p{Cs}$/u, '')}…`;
}

export function listField(name: string, items: readonly string[], separator = '\n'): APIEmbedField {
  return { name, value: fitList(items, LIMITS.field, separator) };
}

function buttonRow(buttons: readonly Button[]): APIActionRowComponent<APIButtonComponent> {
  return {
    type: ComponentType.ActionRow,
    components: buttons.map(({ id, label, disabled }) => ({
      type: ComponentType.Button,
      style: ButtonStyle.Secondary,
      custom_id: id,
      label: shorten(label, LABEL_LENGTH),
      disabled,
    })),
  };
}

export function render({
  tone = 'plain',
  title,
  lines = [],
  buttons = [],
  file,
  ...reply
}: Reply): InteractionEditReplyOptions {
  const fields = filledFields(reply.fields ?? []);
  const taken = [title ?? '', ...fields.flatMap(({ name, value }) => [name, value])].join('').length;
  const shown = lines.filter((line) => typeof line === 'string');
  const description = fitList(shown, Math.min(LIMITS.description, LIMITS.embeds - taken));
  return {
    embeds: [{ color: COLOURS[tone], title, description: description || undefined, fields }],
    components: buttons.length > 0 ? [buttonRow(buttons)] : [],
    files: file && [file],
  };
}
