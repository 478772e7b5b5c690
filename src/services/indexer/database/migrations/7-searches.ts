export const SEARCHES = `
alter table credentials add column readable_value text;
create index on credentials (issuer, slug, category, account);

-- A search's results as they were once every event up to seq was in: their ids and names, in order, in parts.
create table points_in_time (
  id uuid primary key default gen_random_uuid(),
  search text not null,
  seq bigint not null,
  total integer not null,
  keep_alive interval not null,
  taken_at timestamptz not null default now(),
  used_at timestamptz not null default now(),
  expires_at timestamptz not null
);
create table point_parts (
  point uuid references points_in_time on delete cascade, part integer, ids bigint[] not null, names text[] not null,
  primary key (point, part)
);
-- A row of profiles as it was before the event at until_seq.
create table past_profiles (
  id bigint, until_seq bigint, profile jsonb not null, replaced_at timestamptz not null default now(), primary key (id, until_seq)
);
create index on past_profiles (replaced_at);

-- The embedded database has no statement_timeout, so a search asks the time as it reads.
create function search_timed_out() returns boolean language plpgsql cost 1 as $$ begin
  raise query_canceled;
end $$;
`;
