import type { RESTPostAPIChannelMessageJSONBody as Body } from 'discord-api-types/v10';
import { alertMessage, bareAlertMessage } from '../../discord/alert-message.ts';
import { DIGEST_LINES, digestMessage } from '../../discord/digest-message.ts';
import { findAlertOfPost } from '../../store/alerts.ts';
import type { Database } from '../../store/database.ts';
import { readDigest } from '../../store/delivery/digests.ts';
import {
  type Backlog,
  nextPostErrand,
  openPost,
  type Post,
  type PostErrand,
  placePost,
  readBacklog,
} from '../../store/delivery/posts.ts';
import { UNPLACED } from '../../store/schema/delivery.ts';
import type { Parcel } from './courier.ts';
import { type DeliveryContext, runErrand, type Step } from './errand.ts';
import { classify } from './failure.ts';
import { pace, RECENT_MS } from './pace.ts';

interface Draft {
  full: Body;
  /** Without what members wrote, which Discord's filters may refuse. */
  bare(): Body;
}

/** Undefined if the post's alerts have been erased. */
async function draft(db: Database, post: Post, locale: string): Promise<Draft | undefined> {
  if (post.kind === 'digest') {
    const digest = await readDigest(db, post.id, DIGEST_LINES);
    return digest && { full: digestMessage(digest, locale), bare: () => digestMessage(digest, locale, { bare: true }) };
  }
  const alert = await findAlertOfPost(db, post.id);
  return alert && { full: alertMessage(alert, locale), bare: () => bareAlertMessage(alert, locale) };
}

/** A footer ends with the number of its alert or digest, whatever its language. */
function serialOf({ embeds }: Body): string | undefined {
  return embeds?.[0]?.footer?.text.split(' ').at(-1);
}

function withPing(body: Body, roleId: string): Body {
  return { ...body, content: `<@&${roleId}>`, allowed_mentions: { parse: [], roles: [roleId] } };
}

function send(context: DeliveryContext, post: PostErrand, backlog: Backlog, announced = false): Promise<Step> {
  const { db, courier, counters } = context;
  const { locale, pingRoleId, alertChannelId } = backlog;
  return runErrand(context, post, async () => {
    const drafted = await draft(db, post, locale);
    if (!drafted) return false;
    const parcel: Parcel = {
      key: `${post.id}/${post.createdAt.getTime()}`,
      placement: announced ? UNPLACED : post,
      is: (message) => serialOf({ embeds: message.embeds }) === serialOf(drafted.full),
      record: (placement) => placePost(db, post.id, placement),
    };
    const dress = (body: Body): Body => (post.urgent && pingRoleId ? withPing(body, pingRoleId) : body);
    await courier.deliver(parcel, post.targetId, dress(drafted.full), announced).catch((error: unknown) => {
      const failure = classify(error);
      // Nobody will mend a channel that alerts have moved out of, just for an old post's review.
      if (failure === 'forbidden' && post.targetId !== alertChannelId) return;
      if (failure !== 'refused') throw error;
      return courier.deliver(parcel, post.targetId, dress(drafted.bare()));
    });
    counters.delivered.inc({ kind: post.postedMessageId ? 'review' : post.kind });
    return true;
  });
}

/** Does the guild's most pressing thing: high severity, then other alerts, then edits that show a review. */
export async function stepAlerts(context: DeliveryContext, guildId: string): Promise<Step> {
  const { db } = context;
  const backlog = await readBacklog(db, guildId, RECENT_MS);
  if (!backlog) return { more: false };
  const { alertChannelId: channelId, open, probing } = backlog;
  const due = backlog.hasDuePosts ? await nextPostErrand(db, guildId) : undefined;
  let againInMs: number | undefined;

  for (const urgent of [true, false]) {
    if (due && !due.postedMessageId && due.urgent === urgent) return send(context, due, backlog);
    const waiting = urgent ? backlog.urgent : backlog.ordinary;
    if (waiting === 0 || !channelId || !open) continue;
    const plan = pace(waiting, urgent, backlog.recent);
    if ('waitMs' in plan) {
      againInMs = Math.min(plan.waitMs, againInMs ?? plan.waitMs);
      continue;
    }
    // The first is sent at once, so one write serves as its record and as the note of its attempt.
    const [first, ...others] = plan.sizes.map((count) => ({ guildId, kind: plan.kind, urgent, count }));
    const post = await openPost(db, first, channelId);
    for (const other of others) await openPost(db, other, null);
    if (post) return send(context, { ...post, attempts: 0, targetId: channelId, probing }, backlog, true);
  }
  return due ? send(context, due, backlog) : { more: false, againInMs };
}
