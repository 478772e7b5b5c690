import { z } from "zod";
import type { Wire } from "../../../domains/search/call";
import type { MarketStats, Sale } from "../../../domains/search/market";
import { route } from "../protocol/route";
import { amount, pageOf, person, time, user } from "../protocol/shapes";
import { Keyset } from "../sql/keyset";
import { addressOf, fullType, iso, personOf, shortest } from "../sql/lookups";
import { allOf, given, q, run } from "../sql/statement";
import { byPrice } from "./listings";
import { collection, trade, tradeColumns, tradeRequest, tradesMatching } from "./trades";

export const sales = route({
  path: "/search/sales",
  summary: "Completed trades, newest first",
  request: tradeRequest.extend({ buyer: user.optional() }),
  response: pageOf(trade.extend({ buyer: person, at: time }) satisfies z.ZodType<Wire<Sale>>),
  async answer(reading, request) {
    const { sql, now } = reading;
    const keyset = new Keyset("sales", ["integer"], request);
    const where = allOf([
      await tradesMatching(reading, request),
      given(await addressOf(reading, request.buyer), (buyer) => q`t.buyer = ${buyer}`),
      given(keyset.after, ([seq]) => q`t.seq < ${seq}`),
    ]);
    const found = await run<Wire<Sale> & { seq?: string }>(
      sql,
      q`select t.seq, coalesce(t.public_id, t.order_id::text) as "orderId", ${tradeColumns(now)}, ${shortest(q`t.price`)} as price,
          ${personOf(q`t.buyer`, now)} as buyer, ${iso(q`t.at`)} as at
        from (select * from sales t where ${where} order by seq desc limit ${keyset.rowsToRead}) t order by t.seq desc`,
    );
    const { rows, cursor } = keyset.page(found, (row) => [String(row.seq)]);
    for (const row of rows) delete row.seq;
    return { items: rows, cursor };
  },
});

export const marketStats = route({
  path: "/search/market/stats",
  summary: "A collection's floor and volume, in each token that has either",
  request: tradeRequest.pick({ tenant: true, token: true }).extend({
    collection,
    since: time.optional().describe("Where volume and sales start"),
  }),
  response: z.object({
    tokens: z.array(
      z.object({
        token: z.string(),
        tokenAlias: z.string().nullable(),
        floor: amount.nullable(),
        volume: amount,
        sales: z.int(),
      }) satisfies z.ZodType<MarketStats>,
    ),
  }),
  async answer(reading, request) {
    const { sql, now } = reading;
    const matches = await tradesMatching(reading, request);
    const since = q`${new Date(request.since ?? 0)}::timestamptz`;
    const nextDay = q`date_trunc('day', ${since}, 'UTC') + interval '24 hours'`;
    const cheapest = byPrice({
      where: () => q`${matches} and t.token = token.type and t.way = 'sale' and t.reserved_for is null`,
      order: "asc",
      limit: 1,
      now,
      sortedAt: now,
    });
    const tokens = await run<MarketStats>(
      sql,
      q`select ${fullType(q`token.type`)} as token, token.alias as "tokenAlias", ${shortest(q`cheapest.key`)} as floor,
          ${shortest(q`coalesce(sold.volume, 0)`)} as volume, coalesce(sold.sales, 0)::int as sales
        from tokens token
        left join lateral (${cheapest}) cheapest on true
        left join (
          select token, sum(volume) as volume, sum(sales) as sales from (
            select token, volume, sales from daily_sales t where ${matches} and day >= ${nextDay}
            union all select token, price, 1 from sales t where ${matches} and at >= ${since} and at < ${nextDay}
          ) parts group by token
        ) sold on sold.token = token.type
        where cheapest.key is not null or sold.sales > 0 order by token.type collate "C"`,
    );
    return { tokens };
  },
});
