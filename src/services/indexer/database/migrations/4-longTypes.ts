// A column that holds a Cadence type holds what `typeKey` makes of it.
export const LONG_TYPES = `
create table long_types (key text primary key, type text not null);
create function pg_temp.type_key(given text) returns text language sql as $$
  select case when octet_length(given) > 512 then '#' || encode(sha256(convert_to(given, 'UTF8')), 'hex') else given end
$$;
insert into long_types select pg_temp.type_key(type), type from (
  select asset_type from orders union select asset_type from sales union select type from collections
  union select token from orders union select token from sales union select type from tokens
) kept (type) where octet_length(type) > 512;
update orders set asset_type = pg_temp.type_key(asset_type), subject = pg_temp.type_key(subject), token = pg_temp.type_key(token)
  where greatest(octet_length(asset_type), octet_length(token)) > 512;
update sales set asset_type = pg_temp.type_key(asset_type), token = pg_temp.type_key(token)
  where greatest(octet_length(asset_type), octet_length(token)) > 512;
update daily_sales set asset_type = pg_temp.type_key(asset_type), token = pg_temp.type_key(token)
  where greatest(octet_length(asset_type), octet_length(token)) > 512;
update collections set type = pg_temp.type_key(type) where octet_length(type) > 512;
update tokens set type = pg_temp.type_key(type) where octet_length(type) > 512;
drop function pg_temp.type_key;

-- Events that could not be written. data is JSON, but text, which cannot refuse it.
create table set_aside (
  seq bigint primary key, transaction_id text not null, type text not null, data text not null, reason text not null,
  reported boolean not null default false
);
create index on set_aside (seq) where not reported;
`;
