import { type Client, Events, GatewayDispatchEvents, type GatewayReadyDispatchData, Status } from 'discord.js';
import { withDeadline } from '../../observability/deadline.ts';
import type { RoleDeps } from '../../role.ts';
import { explainClose, explainFailure } from './failures.ts';

const FIRST_SHARD_MS = 60_000;

/** `client.isReady()` stays true after a connection dies. */
export function isConnected({ ws }: Client): boolean {
  return ws.status === Status.Ready && ws.shards.every(({ status }) => status === Status.Ready);
}

/** Resolves once one shard is in, since the rest may take minutes. A later fault that ends a shard goes to `fail`. */
export async function connect(client: Client, { settings, logger, fail }: RoleDeps): Promise<GatewayReadyDispatchData> {
  client.on(Events.Error, (err) => logger.error({ err }, 'The Discord client reported an error'));
  client.on(Events.ShardError, (err, shard) => logger.debug({ err, shard }, 'The gateway reported an error'));
  const away = new Set<number>();
  const onBack = (shard: number): void => {
    away.delete(shard);
    logger.info({ shard }, 'Connected to the gateway');
  };
  client.on(Events.ShardReady, onBack).on(Events.ShardResume, onBack);
  client.on(Events.ShardReconnecting, (shard) => {
    if (!away.has(shard)) logger.warn({ shard }, 'Lost the gateway; reconnecting');
    away.add(shard);
  });

  const ended = new Promise<never>((_, reject) => {
    client.on(Events.ShardDisconnect, ({ code }) => reject(explainClose(code)));
    client.login(settings.discordToken).catch(reject);
  });
  const firstShard = new Promise<GatewayReadyDispatchData>((resolve) =>
    client.ws.once(GatewayDispatchEvents.Ready, resolve),
  );
  const ready = await withDeadline(Promise.race([firstShard, ended]), FIRST_SHARD_MS).catch((error) => {
    throw explainFailure(error, settings);
  });
  ended.catch((error) => fail(explainFailure(error, settings)));
  return ready;
}
