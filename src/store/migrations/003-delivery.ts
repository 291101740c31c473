export const DELIVERY: string = `
create table copies (
  guild_id bigint not null references guilds on delete cascade,
  message_id bigint not null,
  channel_id bigint not null,
  mode text not null check (mode in ('mirror', 'reply')),
  author_id bigint,
  normalized text,
  posted_channel_id bigint,
  posted_message_id bigint,
  attempted_at timestamptz,
  generation integer not null default 0,
  created_at timestamptz not null default now(),
  primary key (guild_id, message_id)
);

create table posts (
  id bigint generated always as identity primary key,
  guild_id bigint not null references guilds on delete cascade,
  kind text not null,
  urgent boolean not null,
  posted_channel_id bigint,
  posted_message_id bigint,
  attempted_at timestamptz,
  created_at timestamptz not null default now()
);
create index posts_by_time on posts (guild_id, created_at);

alter table alerts add column post_id bigint references posts;
create index alerts_by_post on alerts (post_id) where post_id is not null;

create table outbox (
  id bigint generated always as identity primary key,
  guild_id bigint not null references guilds on delete cascade,
  kind text not null,
  alert_id bigint references alerts on delete cascade,
  post_id bigint references posts on delete cascade,
  message_id bigint,
  attempts integer not null default 0,
  due_at timestamptz default now(),
  created_at timestamptz not null default now(),
  foreign key (guild_id, message_id) references copies on delete cascade
);
create index outbox_by_guild on outbox (guild_id, kind, id);
create index outbox_by_post on outbox (post_id) where post_id is not null;
create index outbox_by_alert on outbox (alert_id) where alert_id is not null;
create index outbox_by_copy on outbox (guild_id, message_id) where message_id is not null;

create table parked_channels (
  guild_id bigint not null references guilds on delete cascade,
  channel_id bigint not null,
  reason text not null check (reason in ('deleted', 'forbidden')),
  probes integer not null default 0,
  probe_at timestamptz,
  parked_at timestamptz not null default now(),
  primary key (guild_id, channel_id)
);

-- These two matter for seconds only, so they skip the write-ahead log and its wait for the disk.
create unlogged table delivery_leases (
  guild_id bigint not null references guilds on delete cascade,
  lane text not null,
  holder uuid,
  held_until timestamptz not null,
  wanted boolean not null default false,
  primary key (guild_id, lane)
);

create unlogged table request_slots (
  slot integer primary key,
  free_at timestamptz not null
);
`;
