import {
  type APIActionRowComponent,
  type APIButtonComponentWithCustomId,
  ButtonStyle,
  ComponentType,
} from 'discord-api-types/v10';
import type { AlertDetails } from '../store/alerts.ts';

const ALERT_BUTTONS = ['dismiss', 'false-alarm', 'delete', 'timeout'] as const;
export type AlertButton = (typeof ALERT_BUTTONS)[number];

/** The id holds all that a click needs, so it works after any restart. Posted alerts keep theirs for good. */
const CUSTOM_ID = /^alert:1:([a-z-]+):([1-9]\d{0,17})$/;

export function parseAlertButton(customId: string): { action: AlertButton; alertId: string } | undefined {
  const [, name, alertId] = CUSTOM_ID.exec(customId) ?? [];
  const action = ALERT_BUTTONS.find((button) => button === name);
  return action && { action, alertId };
}

/** What has been done is greyed out. The rest stays, since a moderator may change their mind or do more. */
export function alertButtons(
  { id, status, actions }: AlertDetails,
  labels: Record<AlertButton, string>,
): APIActionRowComponent<APIButtonComponentWithCustomId> {
  const done: Record<AlertButton, boolean> = {
    dismiss: status === 'dismissed',
    'false-alarm': status === 'false_alarm',
    delete: actions.some(({ action }) => action === 'deleted'),
    timeout: actions.some(({ action }) => action === 'timed_out'),
  };
  return {
    type: ComponentType.ActionRow,
    components: ALERT_BUTTONS.map((button) => ({
      type: ComponentType.Button,
      style: button === 'delete' || button === 'timeout' ? ButtonStyle.Danger : ButtonStyle.Secondary,
      custom_id: `alert:1:${button}:${id}`,
      label: labels[button],
      disabled: done[button],
    })),
  };
}
