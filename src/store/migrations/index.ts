import { GUILDS } from './001-guilds.ts';
import { LOG } from './002-log.ts';
import { DELIVERY } from './003-delivery.ts';
import { CATCH_UP } from './004-catch-up.ts';
import { DASHBOARD } from './005-dashboard.ts';
import { VIEWS } from './006-views.ts';

/** SQL scripts, run once each in the order of their names. A released script never changes: add another. */
export const MIGRATIONS: Readonly<Record<string, string>> = {
  '001-guilds': GUILDS,
  '002-log': LOG,
  '003-delivery': DELIVERY,
  '004-catch-up': CATCH_UP,
  '005-dashboard': DASHBOARD,
  '006-views': VIEWS,
};
