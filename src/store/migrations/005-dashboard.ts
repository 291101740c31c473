/** Adds signed rows to their hours, in key order so that two writers cannot deadlock. */
function addToActivity(signedRows: string): string {
  return `
    insert into activity
    select guild_id, date_trunc('hour', created_at, 'UTC'), scope_channel_id, sum(sign), sum(sign * is_arabizi::int)
    from (${signedRows}) as changed
    -- When a guild is erased, its row goes before its messages.
    where guild_id in (select id from guilds)
    group by 1, 2, 3
    having sum(sign) <> 0 or sum(sign * is_arabizi::int) <> 0
    order by 1, 2, 3
    on conflict (guild_id, hour, scope_channel_id) do update
    set messages = activity.messages + excluded.messages, arabizi = activity.arabizi + excluded.arabizi;`;
}

const ADDED = 'select guild_id, created_at, scope_channel_id, is_arabizi, 1 as sign from added';
const REMOVED = 'select guild_id, created_at, scope_channel_id, is_arabizi, -1 as sign from removed';

export const DASHBOARD: string = `
create table logins (
  id bigint generated always as identity primary key,
  secret_hash bytea not null unique,
  guild_id bigint references guilds on delete cascade,
  user_id bigint,
  user_name text,
  channel_ids bigint[],
  can_manage boolean not null,
  opened_at timestamptz,
  expires_at timestamptz not null,
  check (num_nulls(guild_id, user_id, user_name, channel_ids) in (0, 4))
);

create table api_tokens (
  id bigint generated always as identity primary key,
  secret_hash bytea not null unique,
  name text not null,
  level text not null check (level in ('metrics', 'read', 'write')),
  guild_id bigint references guilds on delete cascade,
  created_at timestamptz not null default now(),
  last_used_at timestamptz
);

create table activity (
  guild_id bigint not null references guilds on delete cascade,
  hour timestamptz not null,
  scope_channel_id bigint not null,
  messages integer not null,
  arabizi integer not null,
  primary key (guild_id, hour, scope_channel_id)
) with (fillfactor = 80);

create function count_activity() returns trigger language plpgsql as $$
begin
  if tg_op = 'INSERT' then ${addToActivity(ADDED)}
  elsif tg_op = 'UPDATE' then ${addToActivity(`${ADDED} union all ${REMOVED}`)}
  else ${addToActivity(REMOVED)}
    delete from activity
    where messages = 0 and (guild_id, hour) in (select guild_id, date_trunc('hour', created_at, 'UTC') from removed);
  end if;
  return null;
end $$;
create trigger count_on_insert after insert on messages
  referencing new table as added for each statement execute function count_activity();
create trigger count_on_update after update on messages
  referencing old table as removed new table as added for each statement execute function count_activity();
create trigger count_on_delete after delete on messages
  referencing old table as removed for each statement execute function count_activity();

-- Each message falls in one of 1,024 lots. Word counts over a large log read a few lots, from this index alone.
create index messages_by_lot on messages (guild_id, (hashint8(id) & 1023), created_at)
  include (id, scope_channel_id, lemmas) where (hashint8(id) & 1023) < 256;
-- The planner gathers none for a partial index, and would read a busy channel whole.
create statistics messages_lots on (hashint8(id) & 1023) from messages;
-- An index answers alone only for rows that have been vacuumed; by default the newest fifth would not be.
alter table messages set (autovacuum_vacuum_insert_scale_factor = 0.02);

-- For the log's filters, which would otherwise read a whole guild to find a few rows.
create index messages_by_flag on messages (guild_id, created_at, id) where flagged;
create index messages_by_arabizi on messages (guild_id, created_at, id) where is_arabizi;

create index alerts_by_status on alerts (guild_id, status, created_at, id);
`;
