import { type APIApplication, ApplicationFlags, type REST, Routes } from 'discord.js';

/** The first is granted by Discord's review; the second is the switch that a bot in few servers has. */
const MESSAGE_CONTENT = ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited;

export async function fetchApplication(rest: REST): Promise<APIApplication> {
  return (await rest.get(Routes.currentApplication())) as APIApplication;
}

export function canReadChat({ flags }: APIApplication): boolean {
  return (flags & MESSAGE_CONTENT) !== 0;
}
