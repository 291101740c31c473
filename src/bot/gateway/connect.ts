import {
  type APIGatewayBotInfo,
  type Client,
  Events,
  GatewayDispatchEvents,
  type GatewayReadyDispatchData,
  Routes,
  Status,
} from 'discord.js';
import { withDeadline } from '../../observability/deadline.ts';
import type { RoleDeps } from '../../role.ts';
import { UserError } from '../../user-error.ts';
import { canReadChat, fetchApplication } from './application.ts';
import { explainClose, explainFailure, MISSING_INTENT } from './failures.ts';

const FIRST_SHARD_MS = 60_000;
const MANY_LOGINS = 20;

/** `client.isReady()` stays true after a connection dies. */
export function isConnected({ ws }: Client): boolean {
  return ws.status === Status.Ready && ws.shards.every(({ status }) => status === Status.Ready);
}

/**
 * A refused login may count among the day's 1,000, and a supervisor would restart the bot until none was left. So
 * once many are spent, the commonest refusal is asked about first.
 */
async function logIn(client: Client, token: string): Promise<void> {
  const rest = client.rest.setToken(token);
  const { session_start_limit: logins } = (await rest.get(Routes.gatewayBot())) as APIGatewayBotInfo;
  if (logins.total - logins.remaining >= MANY_LOGINS && !canReadChat(await fetchApplication(rest))) {
    throw new UserError(MISSING_INTENT);
  }
  await client.login(token);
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
    logIn(client, settings.discordToken ?? '').catch(reject);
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
