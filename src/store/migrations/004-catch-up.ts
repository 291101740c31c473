export const CATCH_UP: string = `
create table cursors (
  guild_id bigint primary key references guilds on delete cascade,
  bot_id bigint not null,
  message_id bigint not null
) with (fillfactor = 50);

create table gaps (
  id bigint generated always as identity primary key,
  guild_id bigint not null references guilds on delete cascade,
  channel_id bigint,
  started_at timestamptz not null,
  ended_at timestamptz not null,
  reason text not null
);
create index gaps_by_guild on gaps (guild_id, ended_at);
`;
