/** Tables whose rows workers compile into a guild's rules. */
const RULE_TABLES = ['channel_modes', 'exemptions', 'keywords', 'allowed_words', 'glossary'];

const revisionTriggers = RULE_TABLES.map(
  (table) => `
create trigger revise_on_insert after insert on ${table}
  referencing new table as changed for each statement execute function revise_guilds();
create trigger revise_on_update after update on ${table}
  referencing new table as changed for each statement execute function revise_guilds();
create trigger revise_on_delete after delete on ${table}
  referencing old table as changed for each statement execute function revise_guilds();`,
).join('');

export const GUILDS: string = `
create type severity as enum ('low', 'medium', 'high');

-- One sequence for all guilds, so that a guild that leaves and returns never repeats a revision.
create sequence revisions;

create table guilds (
  id bigint primary key,
  name text not null default '',
  locale text not null default 'en',
  dialect text not null default 'auto',
  alert_channel_id bigint,
  mirror_channel_id bigint,
  ping_role_id bigint,
  scan_bots boolean not null default false,
  alerts_only boolean not null default false,
  retention_days integer check (retention_days > 0),
  revision bigint not null default nextval('revisions'),
  joined_at timestamptz not null default now()
);
insert into guilds (id, name) values (0, 'Local');

create table channels (
  id bigint not null,
  guild_id bigint not null references guilds on delete cascade,
  name text not null,
  primary key (guild_id, id)
);

create table channel_modes (
  guild_id bigint not null references guilds on delete cascade,
  channel_id bigint not null,
  mode text not null check (mode in ('ignore', 'watch', 'mirror', 'reply')),
  primary key (guild_id, channel_id)
);

create table exemptions (
  guild_id bigint not null references guilds on delete cascade,
  kind text not null check (kind in ('role', 'channel')),
  target_id bigint not null,
  primary key (guild_id, kind, target_id)
);

create table keywords (
  id bigint generated always as identity primary key,
  guild_id bigint not null references guilds on delete cascade,
  text text not null,
  mode text not null default 'word' check (mode in ('word', 'root', 'exact')),
  severity severity not null default 'medium',
  allowed text[] not null default '{}',
  created_at timestamptz not null default now(),
  unique (guild_id, text)
);

create table allowed_words (
  guild_id bigint not null references guilds on delete cascade,
  text text not null,
  primary key (guild_id, text)
);

create table glossary (
  guild_id bigint not null references guilds on delete cascade,
  latin text not null,
  arabic text not null,
  primary key (guild_id, latin)
);

-- It outlives its guild, so it has no foreign key.
create table erasures (
  guild_id bigint not null,
  author_id bigint,
  erased_at timestamptz not null default now()
);
create index on erasures (guild_id);

create function next_revision() returns trigger language plpgsql as $$
begin
  new.revision := nextval('revisions');
  return new;
end $$;
create trigger revise before update on guilds
  for each row when (old.* is distinct from new.*) execute function next_revision();

create function revise_guilds() returns trigger language plpgsql as $$
begin
  update guilds set revision = 0 where id in (select guild_id from changed);
  return null;
end $$;
${revisionTriggers}
`;
