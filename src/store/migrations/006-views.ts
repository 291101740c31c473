/** For other people's tools, as docs/log.md describes. A later migration may add columns to these, but remove none. */
export const VIEWS: string = `
create view report_servers as
select id as server_id, name as server_name, dialect, alerts_only, retention_days from guilds;

create view report_messages as
select messages.guild_id as server_id, messages.id as message_id, channel_id, channels.name as channel_name,
  author_id, author_name, created_at, edited_at, deleted_at, imported_at, is_arabizi, dialect, flagged, text, normalized
from messages left join channels on (channels.guild_id, channels.id) = (messages.guild_id, channel_id);

create view report_activity as
select activity.guild_id as server_id, scope_channel_id as channel_id, channels.name as channel_name,
  hour, messages, arabizi as arabizi_messages
from activity left join channels on (channels.guild_id, channels.id) = (activity.guild_id, scope_channel_id);

create view report_lemmas as
select guild_id as server_id, id as message_id, channel_id, created_at, lemma from messages, unnest(lemmas) as lemma;

create view report_alerts as
select alerts.guild_id as server_id, alerts.id as alert_id, message_id, channel_id, channels.name as channel_name,
  author_id, author_name, created_at, severity::text, source, status, reviewed_at, reviewer_name,
  array(select distinct keyword from hits where alert_id = alerts.id order by 1) as keywords, text, normalized
from alerts left join channels on (channels.guild_id, channels.id) = (alerts.guild_id, channel_id);

create view report_matches as
select guild_id as server_id, alert_id, message_id, channel_id, created_at, status,
  keyword, hits.text as matched_text, arabic, confidence, reason
from hits join alerts on alerts.id = alert_id;
`;
