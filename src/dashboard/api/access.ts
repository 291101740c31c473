import { z } from 'zod';
import { TOKEN_LEVELS } from '../../store/schema/dashboard.ts';
import { id, instant } from './common.ts';

export const session = z.object({
  role: z.enum(['operator', 'moderator', 'token']),
  name: z.string(),
  canManage: z.boolean().describe('May edit keywords'),
  expiresAt: instant.nullable(),
  hasDiscordToken: z.boolean().describe('This process was given DISCORD_TOKEN'),
  servers: z.array(z.object({ id, name: z.string() })).describe('Id 0 is the local space, which has no Discord server'),
});
export type Session = z.input<typeof session>;

export const server = z.object({
  id,
  name: z.string(),
  alertsOnly: z.boolean(),
  retentionDays: z.int(),
  keywordCount: z.int(),
  openAlerts: z.int(),
  channels: z.array(z.object({ id, name: z.string().nullable() })).describe('Those that have messages in the log'),
});
export type Server = z.input<typeof server>;

export const openSessions = z.object({
  items: z.array(
    z.object({ id, serverId: id.nullable(), name: z.string().nullable(), current: z.boolean(), expiresAt: instant }),
  ),
});
export type OpenSessions = z.input<typeof openSessions>;

export const tokenRequest = z.strictObject({
  name: z.string().trim().min(1).max(60),
  level: z.enum(TOKEN_LEVELS),
  serverId: id.nullable().default(null).describe('Null for every server'),
});

export const apiToken = tokenRequest.strip().extend({ id, createdAt: instant, lastUsedAt: instant.nullable() });
export type ApiToken = z.input<typeof apiToken>;
