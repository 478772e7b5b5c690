import type { Address } from "../../../values/address";
import { parsePublicOrderId } from "../../../values/publicOrder";
import type { Changes } from "../changes";
import type { Sql } from "../database/database";
import type { Context, Handlers } from "../handlers/handler";
import { doubtMoved } from "../upkeep/doubts";
import { sight, told, untold } from "./marks";
import { noteTypes } from "./rows";

function touchListing(orderId: bigint, context: Context): void {
  const key = parsePublicOrderId(orderId);
  if (key === null || key.offerer !== null) return;
  sight(context.changes, key.holder);
  told("listings", key.holder, context);
}

function notify(kind: "outbid" | "sold", account: Address, actor: Address, orderId: bigint, context: Context): void {
  const { changes, seq, at } = context;
  changes.add("notifications", { account, kind, actor, ref: String(seq), public_id: orderId, seq, at });
  sight(changes, account, actor);
}

/** An offer is not kept, since no search gives one. Its sale is. */
export const tradeHandlers: Handlers = {
  "FindMarket.OrderOpened": (order, context) => {
    const { changes, seq, at } = context;
    const { tenant, way, maker, seller, subject, name, price, details } = order;
    if (way.startsWith("offer")) return;
    // It sets each column, since it replaces a listing on the same terms.
    changes.put("public_orders", {
      ...{ public_id: order.orderId, id: seq, seq, tenant, way, maker, seller, subject, name, price, details },
      ...{ buyer: null, bound_at: null, dead_reason: null, valid_until: order.validUntil, created_at: at },
      ...{ token: changes.type(order.token), asset_type: changes.type(order.assetType), nft_id: order.nftId },
    });
    noteTypes(changes, order.token, order.assetType);
    touchListing(order.orderId, context);
    // An auction's event does not say until when it takes a first bid.
    if (way !== "sale") untold("listings", maker, context);
  },
  "FindMarket.BidPlaced": ({ orderId, buyer, outbid, price, validUntil, boundAt, details }, context) => {
    const bid = { buyer, price, valid_until: validUntil, bound_at: boundAt, details };
    context.changes.patch("public_orders", { public_id: orderId, ...bid });
    sight(context.changes, buyer);
    touchListing(orderId, context);
    if (outbid !== null) notify("outbid", outbid, buyer, orderId, context);
  },
  "FindMarket.Sold": (sale, context) => {
    const { changes, seq, at } = context;
    const { orderId, tenant, way, seller, buyer, subject, name, price } = sale;
    changes.delete("public_orders", { public_id: orderId });
    changes.add("sales", {
      ...{ seq, public_id: orderId, tenant, way, seller, buyer, subject, name, price, at },
      ...{ token: changes.type(sale.token), asset_type: changes.type(sale.assetType), nft_id: sale.nftId },
    });
    noteTypes(changes, sale.token, sale.assetType);
    touchListing(orderId, context);
    notify("sold", seller, buyer, orderId, context);
  },
  "FindMarket.OrderClosed": ({ orderId }, context) => {
    context.changes.delete("public_orders", { public_id: orderId });
    touchListing(orderId, context);
  },
};

/** What the events from `firstSeq` on do to other listings than their own. */
export async function writeOtherListings(sql: Sql, changes: Changes, firstSeq: bigint): Promise<void> {
  if (!changes.has("public_orders") && !changes.has("names")) return;
  const first = [String(firstSeq)];
  // A market holds one listing of an asset, so one in another token replaces it without a word.
  await sql.query(
    `delete from orders o using events e
     where e.seq >= $1 and e.type = 'FindMarket.OrderOpened' and o.id < e.seq
       and (o.subject, o.seller, o.way) = (e.data ->> 'subject', e.data ->> 'seller', e.data ->> 'way')`,
    first,
  );
  // Unlike ours, these revive if the asset comes back.
  await sql.query(
    `update orders o set dead_reason = 'assetGone' from sales s
     where s.seq >= $1 and (o.subject, o.seller) = (s.subject, s.seller) and o.seq < s.seq and o.dead_reason is null`,
    first,
  );
  const moves = await sql.query<{ subject: string; height: number }>(
    `select coalesce(data ->> 'subject', '@' || (data ->> 'name')) as subject, (seq >> 32)::int as height from events
     where seq >= $1 and type in ('FindMarket.Sold', 'FIND.Register', 'FIND.Moved')`,
    first,
  );
  await doubtMoved(sql, moves);
}
