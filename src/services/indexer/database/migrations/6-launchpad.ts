// No row here needs another to exist, since a backfill brings earlier events after later ones.
export const LAUNCHPAD = `
create table drops (
  id bigint primary key,
  creator text not null,
  name text not null,
  description text not null,
  image text not null,
  pack_size integer not null,
  token text not null,
  created_at timestamptz not null
);
create index on drops (creator, id);
create table launches (drop_id bigint primary key, supply bigint not null, phases jsonb not null, seq bigint not null);
create table lapses (drop_id bigint primary key, lapses_at timestamptz not null);
create table pack_activity (
  seq bigint primary key,
  drop_id bigint not null,
  kind text not null,
  -- Null where the event names nobody.
  account text,
  packs integer not null,
  paid numeric(20, 8),
  nfts jsonb not null,
  at timestamptz not null
);
create index on pack_activity (drop_id, seq);
create index on pack_activity (account, seq) where account is not null;
create table drop_totals (
  drop_id bigint, kind text, packs bigint not null, paid numeric not null, last_seq bigint not null, primary key (drop_id, kind)
);
create function sum_pack_activity() returns trigger language plpgsql as $$ begin
  insert into drop_totals as kept select drop_id, kind, sum(packs), coalesce(sum(paid), 0), max(seq) from added group by 1, 2
  on conflict (drop_id, kind) do update
  set packs = kept.packs + excluded.packs, paid = kept.paid + excluded.paid, last_seq = greatest(kept.last_seq, excluded.last_seq);
  return null;
end $$;
create trigger sum_pack_activity after insert on pack_activity referencing new table as added execute function sum_pack_activity();

-- One for each lease of a name.
create table forge_collections (
  generation bigint primary key,
  name text collate "C" not null,
  title text not null,
  description text not null,
  square_image text not null,
  banner_image text,
  external_url text,
  socials jsonb not null,
  seq bigint not null
);
create index on forge_collections (name);
create table series (
  id bigint primary key,
  name text collate "C" not null,
  generation bigint not null,
  creator text,
  title text not null,
  description text,
  thumbnail text,
  traits jsonb not null,
  editions numeric(20) not null,
  created_at timestamptz not null
);
create index on series (name, id);
create index on series (creator, id);
create table mints (
  seq bigint primary key, series_id bigint not null, number bigint not null, asset_type text not null, nft_id numeric(20) not null,
  at timestamptz not null
);
create index on mints (series_id, number);
create index on mints (nft_id);

-- The blocks that were indexed without a type. An index with no record of its start began at its first event or before.
-- An older indexer may still be running, so the last height is null until one that knows these types takes over.
create table backfills (type text primary key, place bigint not null, next_height bigint not null, last_height bigint);
insert into backfills
select type, place, first
from checkpoint, coalesce(first_height, (select min(seq) >> 32 from events), next_height) as first, unnest(array[
  'FindPack.DropCreated', 'FindPack.Launched', 'FindPack.TakenBack', 'FindPack.Bought', 'FindPack.Forfeited',
  'FindPackPool.Committed', 'FindPackTerms.LapseAnnounced', 'FindForge.CollectionDescribed', 'FindForge.SeriesCreated',
  'FindForge.Minted', 'FindPackPool.Delivered', 'FindPack.Filled'
]) with ordinality as types (type, place);
`;
