import { DiscordjsErrorCodes, GatewayCloseCodes } from 'discord.js';
import { describeError, errorCode } from '../../observability/describe-error.ts';
import type { Settings } from '../../settings/settings.ts';
import { UserError } from '../../user-error.ts';

const PORTAL = 'https://discord.com/developers/applications';

export const WRONG_TOKEN = `Discord refused the token; press Reset Token on your application's Bot page at ${PORTAL}, and put the new one in DISCORD_TOKEN.`;
export const MISSING_INTENT = `The Message Content intent is off, so the bot cannot read chat; turn on Message Content Intent on your application's Bot page at ${PORTAL}.`;
const WRONG_SHARDS =
  'Discord refused this range of shards; correct RASID_SHARDS, with at least one shard for each 2,500 servers, or unset it.';

const CLOSE_REASONS: Partial<Record<number, string>> = {
  [GatewayCloseCodes.AuthenticationFailed]: WRONG_TOKEN,
  [GatewayCloseCodes.DisallowedIntents]: MISSING_INTENT,
  [GatewayCloseCodes.InvalidShard]: WRONG_SHARDS,
  [GatewayCloseCodes.ShardingRequired]: WRONG_SHARDS,
};

/** For the close codes after which Discord forbids reconnecting. */
export function explainClose(code: number): UserError {
  return new UserError(CLOSE_REASONS[code] ?? `Discord closed the gateway for good (code ${code}); upgrade Rasid.`);
}

/** For a first request or a first connection that failed. */
export function explainFailure(error: unknown, { discordApiUrl }: Pick<Settings, 'discordApiUrl'>): UserError {
  if (error instanceof UserError) return error;
  const { code, message } = describeError(error);
  const status = error instanceof Error && 'status' in error ? error.status : undefined;
  if (status === 401 || code === DiscordjsErrorCodes.TokenInvalid) return new UserError(WRONG_TOKEN);
  if (message.startsWith('Not enough sessions')) {
    return new UserError('The bot has used up its logins for today; stop whatever restarts it, and start it tomorrow.');
  }
  const cause = status ?? errorCode(error instanceof Error ? error.cause : undefined) ?? code ?? message;
  return new UserError(
    discordApiUrl
      ? `Cannot reach Discord at ${new URL(discordApiUrl).host} (${cause}); correct DISCORD_API_URL, or unset it.`
      : `Cannot reach Discord (${cause}); check this machine's network and https://discordstatus.com.`,
  );
}
