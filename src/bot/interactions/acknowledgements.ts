import {
  type APIInteraction,
  InteractionResponseType,
  InteractionType,
  MessageFlags,
  type REST,
  RESTJSONErrorCodes,
  Routes,
} from 'discord.js';
import type { Logger } from 'pino';
import { errorCode } from '../../observability/describe-error.ts';
import { BoundedCache } from '../../pipeline/bounded-cache.ts';
import { PAGE_BUTTON } from '../buttons/pages.ts';

const REMEMBERED = 10_000;
const NEW_PRIVATE_MESSAGE = {
  type: InteractionResponseType.DeferredChannelMessageWithSource,
  data: { flags: MessageFlags.Ephemeral },
};
const SAME_MESSAGE = { type: InteractionResponseType.DeferredMessageUpdate };

/**
 * Discord gives an interaction 3 s to be acknowledged, and then 15 minutes to be answered. This does the first as the
 * event arrives, so that neither a slow query nor a shard that is still connecting can make it late.
 */
export class Acknowledgements {
  readonly #rest: REST;
  readonly #logger: Logger;
  readonly #toAnswer = new BoundedCache<Promise<boolean> | false>(REMEMBERED);

  constructor(rest: REST, logger: Logger) {
    this.#rest = rest;
    this.#logger = logger;
  }

  send(interaction: APIInteraction): void {
    const { id, token, type, data } = interaction;
    if (type === InteractionType.ApplicationCommandAutocomplete || this.#toAnswer.get(id) !== undefined) return;
    const turnsPage = type === InteractionType.MessageComponent && PAGE_BUTTON.test(data.custom_id);
    const request = { body: turnsPage ? SAME_MESSAGE : NEW_PRIVATE_MESSAGE, auth: false };
    const accepted = this.#rest.post(Routes.interactionCallback(id, token), request).then(
      () => true,
      (err) => {
        // The first attempt arrived, though its receipt did not.
        if (errorCode(err) === String(RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) return true;
        this.#logger.warn({ err }, 'Could not acknowledge an interaction');
        return false;
      },
    );
    this.#toAnswer.set(id, accepted);
  }

  /** Whether Discord now waits for an answer. True once only, however often the event is repeated. */
  async claim(id: string): Promise<boolean> {
    const accepted = this.#toAnswer.get(id) ?? false;
    this.#toAnswer.set(id, false);
    return accepted;
  }
}
