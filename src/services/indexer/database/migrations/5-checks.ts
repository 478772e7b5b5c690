// From here on, an order's dead_reason can also be what the chain gave when it was last asked.
export const CHECKS = `
create table doubts (order_id bigint primary key references orders on delete cascade, rank smallint not null, height bigint not null);
create index on doubts (rank, height);
create table listing_round (only_row boolean primary key default true check (only_row), after_id bigint not null);
create index on orders (dead_reason, id) where dead_reason in ('assetBroken', 'assetGone');

-- Whether the chain has said that the lock is over.
alter table names add column freed boolean not null default false;
create index on names (locked_until) where not freed;

-- The same answer, without sorting all of an account's names.
create or replace function primary_name(holder text, at timestamptz) returns text language sql stable as $$
  select coalesce(
    (select n.name from primaries p join names n using (name) join generations g using (generation)
      where p.account = holder and n.owner = holder and n.valid_until > at and p.seq > g.seq),
    (select name from names where owner = holder and valid_until > at order by generation limit 1))
$$;
`;
