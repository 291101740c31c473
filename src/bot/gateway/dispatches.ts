import { type Client, Events, type GatewayDispatchEvents, type GatewayDispatchPayload } from 'discord.js';
import type { Logger } from 'pino';

type DataOf<Name, Payload = GatewayDispatchPayload> = Payload extends { t: infer Names; d: infer Data }
  ? Name extends Names
    ? Data
    : never
  : never;

export type DispatchHandlers = { [Name in GatewayDispatchEvents]?: (data: DataOf<Name>, shard: number) => void };

/**
 * Hears events as Discord sent them, just before discord.js updates its caches. Its own events skip what it has not
 * cached and wait for the last shard; these do neither. Returns a function that stops listening.
 */
export function onDispatches(client: Client, logger: Logger, handlers: DispatchHandlers): () => void {
  const listener = ({ t: event, d: data }: GatewayDispatchPayload, shard: number): void => {
    try {
      (handlers as Record<string, (data: unknown, shard: number) => void>)[event]?.(data, shard);
    } catch (err) {
      logger.error({ err, event }, 'Could not handle a gateway event');
    }
  };
  client.on(Events.Raw, listener);
  return () => client.off(Events.Raw, listener);
}
