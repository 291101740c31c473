import { type AlertButton, parseAlertButton } from '../../discord/alert-buttons.ts';
import type { Reply } from '../interactions/reply.ts';
import { Refusal } from '../interactions/request.ts';
import { type AlertRequest, type ButtonRequest, withAlert } from './alert-request.ts';
import { type ListName, PAGE_BUTTON, showPage } from './pages.ts';
import { deleteMessage, TIMEOUT_BUTTON, timeOut } from './sanctions.ts';
import { ALLOW_BUTTON, allowHit, dismiss, markFalseAlarm } from './verdicts.ts';

const ALERT_ACTIONS: Record<AlertButton, (request: AlertRequest) => Promise<Reply>> = {
  dismiss,
  'false-alarm': markFalseAlarm,
  delete: deleteMessage,
  timeout: timeOut,
};

/** A button's id holds all that its click needs, so it works after any restart. */
export async function pressButton(request: ButtonRequest): Promise<Reply> {
  const { customId } = request.interaction;
  const onAlert = parseAlertButton(customId);
  if (onAlert) return ALERT_ACTIONS[onAlert.action](await withAlert(request, onAlert.alertId));
  const allow = ALLOW_BUTTON.exec(customId);
  if (allow) return allowHit(await withAlert(request, allow[1]), allow[2]);
  const longer = TIMEOUT_BUTTON.exec(customId);
  if (longer) return timeOut(await withAlert(request, longer[1]), Number(longer[2]));
  const page = PAGE_BUTTON.exec(customId);
  if (page) return showPage(request, page[1] as ListName, Number(page[2]));
  throw new Refusal(request.words.unknownAction);
}
