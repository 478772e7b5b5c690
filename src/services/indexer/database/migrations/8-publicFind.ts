// For an index of the public .find. It only adds, so no table is rewritten.
export const PUBLIC_FIND = `
-- An order's id there has up to 151 digits, and comes back when its asset is listed again. So it is kept apart, and id is
-- only the listing's place in time: the seq of its opening, or a lower number if the index never saw that.
alter table orders add column public_id text;
create unique index on orders (public_id);
alter table doubts drop constraint doubts_order_id_fkey,
  add foreign key (order_id) references orders on delete cascade on update cascade;
alter table sales add column public_id text, alter order_id drop not null;
create index on sales (public_id) where public_id is not null;
alter table notifications add column public_id text;
create sequence unseen_places;

-- What scripts read, since events do not tell it. key is most often an account.
create table readings (
  part text,
  key text,
  -- How soon it is due. Null if it is not.
  rank smallint,
  -- The heights of the last event about it, and of the last try.
  changed_at bigint not null default 0,
  tried_at bigint not null default 0,
  -- After a failure: how many may be read together, or 0 if it has failed alone.
  batch smallint,
  -- Of the last answer, while no event has come since.
  digest text,
  primary key (part, key)
);
create index on readings (part, rank, tried_at) where rank is not null;
create index on readings (changed_at) where rank = 0;
`;
