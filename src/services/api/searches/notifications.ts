import { z } from "zod";
import type { Wire } from "../../../domains/search/call";
import type { Notification } from "../../../domains/search/social";
import { LIMITS } from "../protocol/limits";
import { route } from "../protocol/route";
import { amount, asset, id, orderId, pageOf, paging, person, time, user } from "../protocol/shapes";
import { IN_TIME } from "../sql/deadline";
import { Keyset } from "../sql/keyset";
import { addressOf, aliasOf, assetOf, fullType, iso, personOf, shortest } from "../sql/lookups";
import { allOf, given, q, run } from "../sql/statement";

const kind = z.enum(["followed", "replied", "outbid", "sold", "nameExpiring"]);

const notification = z.object({
  kind,
  at: time,
  actor: person.nullable(),
  thoughtId: id.nullable(),
  orderId: orderId.nullable(),
  asset: asset.nullable(),
  price: amount.nullable(),
  token: z.string().nullable(),
  tokenAlias: z.string().nullable(),
  validUntil: time.nullable(),
}) satisfies z.ZodType<Wire<Notification>>;

export const notifications = route({
  path: "/search/notifications",
  summary: "What has happened to a user, newest first",
  request: z.strictObject({ user, kinds: z.array(kind).max(kind.options.length).optional(), ...paging }),
  response: pageOf(notification),
  async answer(reading, request) {
    const { sql, now } = reading;
    const keyset = new Keyset("notifications", ["time", "integer"], request);
    const account = await addressOf(reading, request.user);
    const page = q`${allOf([
      IN_TIME,
      given(request.kinds?.length ? request.kinds : null, (kinds) => q`kind = any (${kinds}::text[])`),
      given(keyset.after, ([at = "", seq]) => q`(at, seq) < (${new Date(at)}, ${seq})`),
    ])} order by at desc, seq desc limit ${keyset.rowsToRead}`;
    const stored = q`select kind, at, seq, actor, thought_id, order_id, public_id, null as name, null::timestamptz as valid_until
      from notifications n where account = ${account}
        and (thought_id is null or (select not hidden from thoughts where id = n.thought_id)) and ${page}`;
    // No event marks these. A generation stands in for `seq`, below zero so that the two cannot tie.
    const expiring = q`select * from (
        select 'nameExpiring'::text as kind, valid_until - ${LIMITS.expiryNoticeDays}::int * interval '24 hours' as at,
          -generation as seq, null::text as actor, null::bigint as thought_id, null::bigint as order_id,
          null::text as public_id, name, valid_until
        from names where owner = ${account} and locked_until > ${now}
      ) due where at <= ${now} and ${page}`;
    const found = await run<Wire<Notification> & { seq?: string }>(
      sql,
      q`select n.seq, n.kind, ${iso(q`n.at`)} as at, ${personOf(q`n.actor`, now)} as actor,
          n.thought_id as "thoughtId", coalesce(n.public_id, n.order_id::text) as "orderId",
          case when n.name is not null then json_build_object('name', n.name) else coalesce(
            (select ${assetOf(q`o`)} from orders o where o.id = n.order_id),
            (select ${assetOf(q`o`)} from orders o where o.public_id = n.public_id),
            (select ${assetOf(q`s`)} from sales s where s.public_id = n.public_id limit 1),
            (select ${assetOf(q`s`)} from sales s where s.order_id = n.order_id limit 1)) end as asset,
          ${shortest(q`sale.price`)} as price, ${fullType(q`sale.token`)} as token, ${aliasOf(q`sale.token`)} as "tokenAlias",
          ${iso(q`n.valid_until`)} as "validUntil"
        from ((${stored}) union all (${expiring}) order by at desc, seq desc limit ${keyset.rowsToRead}) n
        left join sales sale on sale.seq = n.seq order by n.at desc, n.seq desc`,
    );
    const { rows, cursor } = keyset.page(found, (row) => [row.at, String(row.seq)]);
    for (const row of rows) delete row.seq;
    return { items: rows, cursor };
  },
});
