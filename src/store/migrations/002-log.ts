export const LOG: string = `
create table messages (
  id bigint not null,
  guild_id bigint not null references guilds on delete cascade,
  channel_id bigint not null,
  scope_channel_id bigint not null,
  author_id bigint,
  created_at timestamptz not null,
  edited_at timestamptz,
  deleted_at timestamptz,
  imported_at timestamptz,
  is_arabizi boolean not null,
  flagged boolean not null default false,
  dialect text not null,
  author_name text,
  text text,
  normalized text,
  search_keys text[] not null default '{}',
  lemmas text[] not null default '{}',
  primary key (guild_id, id)
);
create index messages_by_time on messages (guild_id, created_at, id);
-- With the lemmas, a channel's word counts are read from this index alone.
create index messages_by_channel on messages (guild_id, scope_channel_id, created_at, id) include (lemmas);
create index messages_by_key on messages using gin (search_keys);

create table tombstones (
  guild_id bigint not null references guilds on delete cascade,
  message_id bigint not null,
  deleted_at timestamptz not null,
  primary key (guild_id, message_id)
);

create table alerts (
  id bigint generated always as identity primary key,
  guild_id bigint not null,
  message_id bigint not null,
  channel_id bigint not null,
  scope_channel_id bigint not null,
  author_id bigint,
  author_name text not null,
  text text not null,
  normalized text not null,
  severity severity not null,
  source text not null check (source in ('live', 'import')),
  edited boolean not null,
  created_at timestamptz not null,
  status text not null default 'open' check (status in ('open', 'dismissed', 'false_alarm', 'confirmed')),
  reviewed_at timestamptz,
  reviewer_id bigint,
  reviewer_name text,
  foreign key (guild_id, message_id) references messages on delete cascade
);
create index alerts_by_message on alerts (guild_id, message_id);
create index alerts_by_time on alerts (guild_id, created_at, id);

create table hits (
  id bigint generated always as identity primary key,
  alert_id bigint not null references alerts on delete cascade,
  keyword text not null,
  severity severity not null,
  span_start integer not null,
  span_end integer not null,
  text text not null,
  arabic text,
  confidence real not null,
  kind text not null,
  reason text not null
);
create index hits_by_alert on hits (alert_id);

create table alert_actions (
  id bigint generated always as identity primary key,
  alert_id bigint not null references alerts on delete cascade,
  action text not null,
  detail text,
  moderator_id bigint,
  moderator_name text not null,
  created_at timestamptz not null default now()
);
create index alert_actions_by_alert on alert_actions (alert_id);
`;
