// Unlike the index, these cannot be rebuilt from the chain. `sponsor` is the paying account, amounts are in units of
// 0.00000001 FLOW, and times are milliseconds since 1970.
export const SPONSOR_TABLES = `
create table sponsor_periods (sponsor text primary key, started_at bigint not null);
-- In the present period. The account '' stands for everyone.
create table sponsor_spending (sponsor text, account text, units numeric not null, primary key (sponsor, account));
create table sponsor_payments (
  sponsor text,
  key text,
  payment jsonb not null,
  -- Copies of the fields by which a payment is found.
  kind text not null,
  account text,
  turn text not null,
  booked_at bigint not null,
  -- Null once its real cost is known.
  next_look bigint,
  primary key (sponsor, key)
);
create index on sponsor_payments (sponsor, turn);
create index on sponsor_payments (sponsor, account) where next_look is not null;
create index on sponsor_payments (sponsor, next_look) where next_look is not null;
`;
