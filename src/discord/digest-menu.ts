import { type APIActionRowComponent, type APIStringSelectComponent, ComponentType } from 'discord-api-types/v10';
import type { Alert } from '../store/alerts.ts';

/** Posted digests keep theirs for good. */
const CUSTOM_ID = 'digest:1:open';
const ALERT_ID = /^[1-9]\d{0,17}$/;
const NAME_LENGTH = 32;

/** The id of the alert that a moderator chose from a digest, if that is what they did. */
export function parseDigestChoice(customId: string, [alertId = '']: readonly string[]): string | undefined {
  return customId === CUSTOM_ID && ALERT_ID.test(alertId) ? alertId : undefined;
}

/** A digest has no room for buttons, so this opens one of its alerts, which has them. */
export function digestMenu(
  alerts: readonly Pick<Alert, 'id' | 'authorName'>[],
  placeholder: string,
): APIActionRowComponent<APIStringSelectComponent> {
  const options = alerts.map(({ id, authorName }) => ({
    label: `#${id} ${[...authorName].slice(0, NAME_LENGTH).join('')}`.trim(),
    value: id,
  }));
  return {
    type: ComponentType.ActionRow,
    components: [{ type: ComponentType.StringSelect, custom_id: CUSTOM_ID, placeholder, options }],
  };
}
