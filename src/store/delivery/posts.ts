import { type Selectable, sql } from 'kysely';
import type { Database } from '../database.ts';
import type { Placement, PostKind } from '../schema/delivery.ts';
import type { Tables } from '../schema/index.ts';
import { fromNow } from './from-now.ts';
import { type Errand, OPEN, POST_TARGET } from './outbox.ts';

export type Post = Selectable<Tables['posts']>;
export type PostErrand = Post & Errand;

export interface RecentPost {
  kind: PostKind;
  urgent: boolean;
  ageMs: number;
}

export interface Backlog {
  locale: string;
  pingRoleId: string | null;
  alertChannelId: string | null;
  /** False while that channel is parked. */
  open: boolean;
  probing: boolean;
  /** Alerts that are in no post yet. */
  urgent: number;
  ordinary: number;
  /** Newest first. */
  recent: RecentPost[];
  hasDuePosts: boolean;
}

export async function readBacklog(db: Database, guildId: string, recentMs: number): Promise<Backlog | undefined> {
  const { rows } = await sql<Backlog>`
    select guilds.locale, guilds.ping_role_id, guilds.alert_channel_id, waiting.*,
      ${OPEN} as open, parked.channel_id is not null as probing,
      array(select json_build_object('kind', kind, 'urgent', urgent, 'ageMs', extract(epoch from now() - created_at) * 1000)
        from posts where guild_id = guilds.id and created_at > ${fromNow(-recentMs)} order by id desc) as recent,
      exists (select from outbox where guild_id = guilds.id and kind = 'post' and due_at <= now()) as has_due_posts
    from guilds
    left join parked_channels as parked on (parked.guild_id, parked.channel_id) = (guilds.id, guilds.alert_channel_id)
    cross join (
      select count(*) filter (where severity = 'high')::int as urgent, count(*) filter (where severity < 'high')::int as ordinary
      from outbox join alerts on alerts.id = outbox.alert_id
      where outbox.guild_id = ${guildId} and outbox.kind = 'alert') as waiting
    where guilds.id = ${guildId}`.execute(db);
  return rows[0];
}

/** New posts come before edits, and urgent ones first. */
export async function nextPostErrand(db: Database, guildId: string): Promise<PostErrand | undefined> {
  const { rows } = await sql<PostErrand>`
    select posts.*, outbox.attempts, ${POST_TARGET} as target_id, parked.channel_id is not null as probing,
      array(select id::text from outbox as same where same.post_id = posts.id order by same.id) as outbox_ids
    from outbox
    join posts on posts.id = outbox.post_id
    join guilds on guilds.id = outbox.guild_id
    left join parked_channels as parked on (parked.guild_id, parked.channel_id) = (guilds.id, ${POST_TARGET})
    where outbox.guild_id = ${guildId} and outbox.kind = 'post' and outbox.due_at <= now()
      and ${POST_TARGET} is not null and ${OPEN}
    order by posts.posted_message_id is not null, posts.urgent desc, outbox.id limit 1`.execute(db);
  return rows[0];
}

/**
 * Moves up to `count` waiting alerts, gravest first, into a new post, marked as attempted in `channelId` if one is
 * given. An alert that has a post is never moved, so two processes cannot both tell of it.
 */
export async function openPost(
  db: Database,
  { guildId, kind, urgent, count }: Pick<Post, 'guildId' | 'kind' | 'urgent'> & { count: number },
  channelId: string | null,
): Promise<(Post & Pick<Errand, 'outboxIds'>) | undefined> {
  const { rows } = await sql<Post & Pick<Errand, 'outboxIds'>>`
    with chosen as (
      select alerts.id from outbox join alerts on alerts.id = outbox.alert_id
      where outbox.guild_id = ${guildId} and outbox.kind = 'alert' and (alerts.severity = 'high') = ${urgent}
        and alerts.post_id is null
      order by alerts.severity desc, alerts.id limit ${count} for no key update of alerts
    ), post as (
      insert into posts (guild_id, kind, urgent, posted_channel_id, attempted_at)
      select ${guildId}, ${kind}, ${urgent}, ${channelId}, case when ${channelId !== null} then now() end
      where exists (select from chosen) returning *
    ), moved as (
      update alerts set post_id = post.id from post where alerts.id in (select id from chosen)
    ), done as (
      delete from outbox where kind = 'alert' and alert_id in (select id from chosen)
    ), errand as (
      insert into outbox (guild_id, kind, post_id) select guild_id, 'post', id from post returning id
    )
    select post.*, array[errand.id::text] as outbox_ids from post, errand`.execute(db);
  return rows[0];
}

/** False, with nothing changed, if it is already posted. */
export async function placePost(db: Database, id: string, placement: Placement): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('posts')
    .set(placement)
    .where((eb) => eb.and({ id, postedMessageId: null }))
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}

/** Removes the records of posts whose alerts have expired or been erased. */
export async function dropEmptyPosts(db: Database, olderThanMs: number): Promise<void> {
  await sql`
    delete from posts
    where created_at < ${fromNow(-olderThanMs)} and not exists (select from alerts where post_id = posts.id)`.execute(
    db,
  );
}
