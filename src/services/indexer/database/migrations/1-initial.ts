// `seq` is an event's place on the chain, and rises with time.
// Chain times are the contracts' own, which a devnet can move.
export const INITIAL = `
create extension if not exists pg_trgm;

create table checkpoint (
  only_row boolean primary key default true check (only_row),
  deployment text not null,
  next_height bigint not null,
  last_block_id text,
  head_height bigint not null default 0,
  -- How far a devnet's clock is ahead of the wall clock.
  clock_offset_ms bigint not null default 0,
  polled_at timestamptz
);
create table events (seq bigint primary key, type text not null, transaction_id text not null, at timestamptz not null, data jsonb not null);
create table tokens (type text primary key, alias text not null);
create table collections (type text primary key, alias text not null, verified boolean not null);

create table names (
  name text collate "C" primary key,
  owner text not null,
  generation bigint not null,
  valid_until timestamptz not null,
  locked_until timestamptz not null
);
create index on names (owner, generation);
create index on names (valid_until, name);
create index on names using gin (name gin_trgm_ops) with (gin_pending_list_limit = 256);
create table generations (generation bigint primary key, seq bigint not null, guarded_until timestamptz);
create table primaries (account text primary key, name text collate "C" not null, seq bigint not null);

-- As on the chain: the chosen name while it is live and has not left since, or else the oldest live one.
create function primary_name(holder text, at timestamptz) returns text language sql stable as $$
  select n.name from names n
  join generations g using (generation)
  left join primaries p on p.account = n.owner and p.name = n.name and p.seq > g.seq
  where n.owner = holder and n.valid_until > at
  order by p.name is null, n.generation limit 1
$$;

create table profiles (
  address text primary key,
  id bigint not null,
  created_at timestamptz not null,
  name text not null,
  description text not null,
  avatar text not null,
  location text not null,
  main_role text,
  open_to text,
  tags text[] not null,
  links jsonb not null,
  is_private boolean not null,
  -- These two follow from the credentials of issuers who are approved now.
  human boolean not null default false,
  score bigint
);
create index on profiles (id) where not is_private;
create index on profiles ((coalesce(score, -9007199254740992)), id) where not is_private;
create index on profiles ((lower(name) collate "C"), id) where not is_private;
create index on profiles (main_role, id) where not is_private and main_role is not null;
create index on profiles (open_to, id) where not is_private and open_to is not null;
create index on profiles (id) where not is_private and human;
create index on profiles using gin (tags) with (gin_pending_list_limit = 256) where not is_private;
create index on profiles using gin (location gin_trgm_ops) with (gin_pending_list_limit = 256) where not is_private;

-- What a public profile is known by, as lines in lower case. With one row each, the planner can either look a rare term
-- up, or read profiles in order until a common one has filled the page.
create table identities (
  account text primary key,
  id bigint not null unique,
  own text collate "C" not null,
  -- Those and its names. A name can expire or leave without this changing, so a match on one must be checked.
  with_names text collate "C" not null,
  by_scope jsonb not null
);
alter table identities alter with_names set statistics 500;
create index on identities using gin (with_names gin_trgm_ops) with (gin_pending_list_limit = 512);
-- It seldom runs, and so has the lowest cost. A subquery would be planned as if it ran for every row.
create function holds_name(holder text, pattern text, at timestamptz) returns boolean language sql stable cost 1 as $$
  select exists (select from (select name from names where owner = holder and valid_until > at offset 0) held where name like pattern)
$$;

create table related_accounts (account text, network text, name text, address text, proven boolean not null, primary key (account, network, name, address));
create table issuers (address text primary key, name text not null);
create table credentials (
  account text, issuer text, slug text, category text not null, value bigint not null, issued_at timestamptz not null,
  primary key (account, issuer, slug)
);
create index on credentials (slug, value);
create index on credentials (category, value);
create table follows (
  follower text, following text, tags text[] not null, valid_until timestamptz, listed boolean not null, seq bigint not null,
  primary key (follower, following)
);
create index on follows (following, seq);

-- Open orders only. One that is sold or closed is deleted.
create table orders (
  id bigint primary key,
  tenant text not null,
  way text not null,
  maker text not null,
  seller text,
  buyer text,
  reserved_for text,
  asset_type text not null,
  subject text not null,
  nft_id numeric(20),
  name text collate "C",
  token text not null,
  price numeric(20, 8) not null,
  valid_until timestamptz,
  bound_at timestamptz,
  -- The way's own numbers, as decimal strings: endPrice, duration, endsAt, reservePrice and so on.
  details jsonb not null,
  -- "cancelled" or "soldElsewhere". What time or a name's owner decides is worked out on reading.
  dead_reason text,
  -- When it took on its asset.
  seq bigint not null,
  created_at timestamptz not null,
  -- Where a falling price stops.
  end_price numeric(20, 8) generated always as (case when way = 'sale' then (details ->> 'endPrice')::numeric end) stored,
  -- A listing that no event has killed.
  listed boolean generated always as (maker is not distinct from seller and dead_reason is null) stored
);
create index on orders (subject);
create index on orders (maker);
create index on orders (seller) where listed;
create index on orders (asset_type, nft_id) where listed;
create index on orders (asset_type, id) where listed;
create index on orders (price, id) where listed and end_price is null;
create index on orders (token, price, id) where listed and end_price is null;
create index on orders (asset_type, token, price, id) where listed and end_price is null;
create index on orders (end_price) where listed and end_price is not null;
create table sales (
  seq bigint primary key,
  order_id bigint not null,
  tenant text not null,
  way text not null,
  seller text not null,
  buyer text not null,
  asset_type text not null,
  subject text not null,
  nft_id numeric(20),
  name text collate "C",
  token text not null,
  price numeric(20, 8) not null,
  at timestamptz not null
);
create index on sales (asset_type, seq);
create index on sales (asset_type, at);
create index on sales (nft_id, seq) where nft_id is not null;
create index on sales (name, seq) where name is not null;
create index on sales (seller, seq);
create index on sales (buyer, seq);
create index on sales (order_id);

-- Sales summed by UTC day, so that a volume does not read each one.
create table daily_sales (
  asset_type text, day timestamptz, token text, tenant text, volume numeric not null, sales bigint not null,
  primary key (asset_type, day, token, tenant)
);
create function sum_sales() returns trigger language plpgsql as $$ begin
  insert into daily_sales
  select asset_type, date_trunc('day', at, 'UTC'), token, tenant, sum(price), count(*) from added group by 1, 2, 3, 4
  on conflict (asset_type, day, token, tenant)
  do update set volume = daily_sales.volume + excluded.volume, sales = daily_sales.sales + excluded.sales;
  return null;
end $$;
create trigger sum_sales after insert on sales referencing new table as added execute function sum_sales();

-- A deleted thought is deleted here too.
create table thoughts (
  id bigint primary key,
  author text not null,
  header text not null,
  body text not null,
  tags text[] not null,
  kind text not null,
  category text,
  medias jsonb not null,
  nft jsonb,
  quote_of bigint,
  reply_to bigint,
  mirror_of bigint,
  hidden boolean not null,
  created_at timestamptz not null,
  edited_at timestamptz,
  seq bigint not null
);
create index on thoughts (seq) where not hidden;
create index on thoughts (kind, seq) where not hidden;
create index on thoughts (author, seq) include (id, kind, reply_to) where not hidden;
create index on thoughts (reply_to, seq) where reply_to is not null and not hidden;

-- An index on the array could find a tag's thoughts, but not the newest first.
create table thought_tags (tag text, seq bigint, thought_id bigint not null, primary key (tag, seq, thought_id));
create function tag_thought() returns trigger language plpgsql as $$ begin
  if tg_op <> 'INSERT' then
    delete from thought_tags where tag = any (old.tags) and seq = old.seq and thought_id = old.id;
  end if;
  if tg_op <> 'DELETE' then
    insert into thought_tags select distinct unnest(new.tags), new.seq, new.id;
  end if;
  return null;
end $$;
create trigger tag_new after insert on thoughts for each row when (new.tags <> '{}') execute function tag_thought();
create trigger tag_changed after update of tags or delete on thoughts for each row execute function tag_thought();
create table reactions (thought_id bigint, account text, reaction text not null, primary key (thought_id, account));

-- Kinds: "followed", "replied", "outbid" and "sold". ref is the follower, the reply's id, or an order's id and seq.
create table notifications (
  account text, kind text, ref text, actor text not null, order_id bigint, thought_id bigint, seq bigint not null, at timestamptz not null,
  primary key (account, kind, ref)
);
create index on notifications (account, at, seq);
`;
