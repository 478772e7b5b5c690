import { z } from "zod";
import type { Wire } from "../../../domains/search/call";
import type { Listing } from "../../../domains/search/market";
import { parseAmount } from "../../../values/amount";
import { route } from "../protocol/route";
import { address, amount, order, pageOf, person, time } from "../protocol/shapes";
import { DIRECTIONS, Keyset } from "../sql/keyset";
import { iso, personOf, shortest } from "../sql/lookups";
import { allOf, type Fragment, given, q, run } from "../sql/statement";
import { trade, tradeColumns, tradeRequest, tradesMatching } from "./trades";

const listing = trade.extend({
  bidder: person.nullable(),
  reservedFor: address.nullable(),
  endPrice: amount.nullable(),
  endsAt: time.nullable(),
  validUntil: time.nullable(),
  createdAt: time,
}) satisfies z.ZodType<Wire<Listing>>;

export const listings = route({
  path: "/search/listings",
  summary: "Live sales and auctions",
  request: tradeRequest.extend({
    minPrice: amount.optional(),
    maxPrice: amount.optional(),
    sort: z.enum(["price", "createdAt"]).default("price"),
    order: order.optional().describe("By default asc for price, and desc for createdAt"),
  }),
  response: pageOf(listing),
  async answer(reading, request) {
    const { sql, now } = reading;
    const { sort, order = sort === "price" ? "asc" : "desc" } = request;
    const { direction, beyond } = DIRECTIONS[order];
    const keyset = new Keyset(`listings ${sort} ${order}`, ["decimal", "integer", "time"], request);
    // Later pages keep the first one's order, or a price that fell past the cursor would be missed.
    const sortedAt = new Date(keyset.after?.[2] ?? now);
    const matches = await tradesMatching(reading, request);
    const where = (price: Fragment): Fragment =>
      allOf([
        matches,
        given(request.minPrice, (min) => q`${price} >= ${parseAmount(min)}`),
        given(request.maxPrice, (max) => q`${price} <= ${parseAmount(max)}`),
        given(keyset.after, ([last, id]) =>
          sort === "price" ? q`(${price}, t.id) ${beyond} (${last}, ${id})` : q`t.id ${beyond} ${id}`,
        ),
      ]);
    const limit = keyset.rowsToRead;
    const page =
      sort === "price"
        ? byPrice({ where, order, limit, now, sortedAt })
        : q`select t.*, t.price as key from orders t where t.listed and ${where(priceAt(sortedAt))} and ${isLive(now)}
            order by t.id ${direction} limit ${limit}`;
    const found = await run<Wire<Listing> & { key?: string; id?: string }>(
      sql,
      q`select t.key, t.id, coalesce(t.public_id, t.id::text) as "orderId", ${tradeColumns(now)}, ${shortest(priceAt(now))} as price,
          ${personOf(q`t.buyer`, now)} as bidder, t.reserved_for as "reservedFor", ${shortest(q`t.end_price`)} as "endPrice",
          ${iso(q`to_timestamp((t.details ->> 'endsAt')::float8)`)} as "endsAt",
          ${iso(q`t.valid_until`)} as "validUntil", ${iso(q`t.created_at`)} as "createdAt"
        from (${page}) t order by ${sort === "price" ? q`t.key` : q`t.id`} ${direction}, t.id ${direction}`,
    );
    const { rows, cursor } = keyset.page(found, (row) => [String(row.key), String(row.id), sortedAt.toISOString()]);
    for (const row of rows) {
      delete row.key;
      delete row.id;
    }
    return { items: rows, cursor };
  },
});

interface PriceQuery {
  /** Takes the expression for the price. */
  where(price: Fragment): Fragment;
  order: "asc" | "desc";
  limit: number;
  now: Date;
  sortedAt: Date;
}

/**
 * The first live listings by price, which is `key`. Fixed prices come from an index. Falling ones must be worked out,
 * so only those are read that could beat the last of a full page of fixed ones.
 */
export function byPrice({ where, order, limit, now, sortedAt }: PriceQuery): Fragment {
  const { direction } = DIRECTIONS[order];
  const ordering = q`order by key ${direction}, id ${direction}`;
  const inReach =
    order === "asc"
      ? q`t.end_price between 0 and (select case when count(*) < ${limit} then 1e12 else max(key) end from fixed)`
      : q`t.end_price is not null and t.price >= (select case when count(*) < ${limit} then 0 else min(key) end from fixed)`;
  return q`with fixed as (
      select t.*, t.price as key from orders t
      where t.listed and t.end_price is null and ${where(q`t.price`)} and ${isLive(now)} ${ordering} limit ${limit}
    ), falling as (
      select * from (
        select t.*, ${priceAt(sortedAt)} as key from orders t
        where t.listed and ${inReach} and ${where(priceAt(sortedAt))} ${ordering} offset 0
      ) t where ${isLive(now)} ${ordering} limit ${limit}
    ) select * from fixed union all select * from falling ${ordering} limit ${limit}`;
}

/** As `FindMarketSale` works it out, rounding included. */
function priceAt(time: Date): Fragment {
  const left = q`greatest((t.details ->> 'endsAt')::numeric - ${String(time.getTime() / 1000)}::numeric, 0)`;
  return q`(case when t.end_price is null then t.price else t.end_price +
    trunc((t.price - t.end_price) * least(trunc(${left} / nullif((t.details ->> 'duration')::numeric, 0), 8), 1), 8) end)`;
}

/** An auction that has been won is open until it is settled, but is no longer for sale. */
function isLive(now: Date): Fragment {
  return q`(t.valid_until is null or t.valid_until > ${now}) and (t.bound_at is null or t.bound_at > ${now})
    and (t.name is null or exists (
      select from names n join generations g using (generation)
      where n.name = t.name and n.owner = t.seller and g.seq < t.seq and n.valid_until > ${now}
        and (g.guarded_until is null or g.guarded_until <= ${now})))`;
}
