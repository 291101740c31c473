import type { CatchUpTables } from './catch-up.ts';
import type { DashboardTables } from './dashboard.ts';
import type { DeliveryTables } from './delivery.ts';
import type { GuildTables } from './guilds.ts';
import type { LogTables } from './log.ts';

/** Names are camelCase here and snake_case in SQL. */
export interface Tables extends GuildTables, LogTables, DeliveryTables, CatchUpTables, DashboardTables {}
