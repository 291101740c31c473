import { randomUUID } from 'node:crypto';
import { InteractionResponseType as Answer, type APIMessage, MessageFlags } from 'discord-api-types/v10';
import type { Channel } from './channel.ts';
import { choicesSchema } from './command-schema.ts';
import type { Member } from './member.ts';
import { acceptMessage } from './message-body.ts';
import { newMessage, snowflake, textOf } from './payloads.ts';
import { found, invalidBody, Refusal, validate } from './refusal.ts';

const isEphemeral = (message: APIMessage) => Boolean((message.flags ?? 0) & MessageFlags.Ephemeral);

/** One interaction, and the bot's answers to it. */
export class Exchange {
  readonly id = snowflake();
  readonly token = randomUUID();
  /** What the bot wrote or rewrote in answer, as it stands now. */
  readonly messages: APIMessage[] = [];
  readonly files: { name: string; data: Buffer }[] = [];
  choices: { name: string; value: string }[] = [];
  /** Until the first callback, for which Discord waits 3 s. */
  answeredInMs?: number;
  readonly #member: Member;
  readonly #channel: Channel;
  readonly #clicked?: APIMessage;
  readonly #startedAt = performance.now();
  #original?: APIMessage;
  #answered = () => {};

  constructor(member: Member, channel: Channel, clicked?: APIMessage) {
    this.#member = member;
    this.#channel = channel;
    this.#clicked = clicked;
  }

  get message() {
    return found(this.messages.at(-1), 'Message');
  }

  get text() {
    return this.messages.map(textOf).join('\n');
  }

  get ephemeral() {
    return isEphemeral(this.message);
  }

  /** Resolves at the first answer that is more than a deferral. */
  begin(type: number, data: object): Promise<this> {
    const { guild } = this.#member;
    guild.world.exchanges.set(this.token, this);
    guild.dispatch('INTERACTION_CREATE', {
      id: this.id,
      application_id: guild.world.bot.id,
      token: this.token,
      version: 1,
      type,
      data,
      message: this.#clicked,
      channel_id: this.#channel.id,
      channel: this.#channel.toJSON(),
      member: { ...this.#member.toJSON(), permissions: String(this.#member.permissions(this.#channel)) },
      app_permissions: String(guild.me.permissions(this.#channel)),
      locale: this.#member.locale,
      guild_locale: guild.locale,
      entitlements: [],
      authorizing_integration_owners: { 0: guild.id },
      context: 0,
    });
    return new Promise((resolve) => {
      this.#answered = () => resolve(this);
    });
  }

  callback({ type, data }, files) {
    if (this.answeredInMs !== undefined) throw new Refusal(400, 40060, 'Interaction has already been acknowledged.');
    if (type === Answer.ChannelMessageWithSource) this.#original = this.followUp(data, files);
    else if (type === Answer.DeferredChannelMessageWithSource) this.#original = this.#create({ flags: data?.flags });
    else if (type === Answer.DeferredMessageUpdate && this.#clicked) this.#original = this.#clicked;
    else if (type === Answer.UpdateMessage && this.#clicked) this.#original = this.edit(this.#clicked, data, files);
    else if (type === Answer.ApplicationCommandAutocompleteResult) {
      validate(choicesSchema, data.choices);
      this.choices = data.choices;
      this.#answered();
    } else throw invalidBody(`callback type ${type} does not fit the interaction`);
    this.answeredInMs = performance.now() - this.#startedAt;
    return this.#original;
  }

  find(id: string) {
    return found(id === '@original' ? this.#original : this.messages.find((message) => message.id === id), 'Message');
  }

  followUp(body, files) {
    return this.#record(this.#create(acceptMessage(this.#channel, body, files)), files);
  }

  edit(message: APIMessage, body, files) {
    const { flags: _flags, ...fields } = acceptMessage(this.#channel, body, files, message);
    return this.#record(
      isEphemeral(message) ? Object.assign(message, fields) : this.#channel.edit(message, fields),
      files,
    );
  }

  #create(fields) {
    const { me } = this.#member.guild;
    return isEphemeral(fields) ? newMessage(this.#channel.id, me.user, fields) : this.#channel.send(me, fields);
  }

  #record(message: APIMessage, files) {
    if (!this.messages.includes(message)) this.messages.push(message);
    this.files.push(...files);
    this.#answered();
    return message;
  }
}
