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
  created_at timestamptz not null default now(),
  primary key (guild_id, message_id)
);

create table outbox (
  id bigint generated always as identity primary key,
  guild_id bigint not null references guilds on delete cascade,
  kind text not null,
  alert_id bigint references alerts on delete cascade,
  message_id bigint,
  created_at timestamptz not null default now()
);
create index outbox_by_guild on outbox (guild_id, id);
create index outbox_by_alert on outbox (alert_id);
`;
