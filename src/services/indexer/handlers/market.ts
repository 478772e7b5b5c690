import type { Context, Handlers } from "./handler";

interface Notice {
  account: string;
  kind: "outbid" | "sold";
  actor: string;
}

function notify(notice: Notice, orderId: bigint, { changes, seq, at }: Context): void {
  changes.add("notifications", { ...notice, ref: `${orderId} ${seq}`, order_id: orderId, seq, at });
}

export const marketHandlers: Handlers = {
  "FTRegistry.TokenSet": ({ type, alias }, { changes }) => changes.put("tokens", { type: changes.type(type), alias }),
  "FindCatalog.EntrySet": ({ type, alias, verified }, { changes }) =>
    changes.put("collections", { type: changes.type(type), alias, verified }),
  "FindCatalog.EntryRemoved": ({ type }, { changes }) => changes.delete("collections", { type: changes.type(type) }),

  "FindMarket.OrderOpened": (order, { changes, seq, at }) => {
    const { tenant, way, maker, seller, name, price, details } = order;
    changes.put("orders", {
      ...{ id: order.orderId, tenant, way, maker, seller, name, price, details, seq },
      // An offer on a whole collection has its type for a subject.
      subject: changes.type(order.subject),
      token: changes.type(order.token),
      buyer: maker === seller ? null : maker,
      reserved_for: order.reservedFor,
      asset_type: changes.type(order.assetType),
      nft_id: order.nftId,
      valid_until: order.validUntil,
      bound_at: null,
      created_at: at,
    });
  },
  "FindMarket.BidPlaced": ({ orderId, buyer, outbid, price, validUntil, boundAt, details }, context) => {
    const { changes } = context;
    changes.patch("orders", { id: orderId, buyer, price, valid_until: validUntil, bound_at: boundAt, details });
    if (outbid === null) return;
    notify({ account: outbid, kind: "outbid", actor: buyer }, orderId, context);
  },
  "FindMarket.OfferAccepted": ({ orderId, seller, subject, nftId, validUntil }, { changes, seq, at }) =>
    changes.patch("orders", {
      id: orderId,
      seller,
      subject,
      nft_id: nftId,
      valid_until: validUntil,
      bound_at: at,
      seq,
    }),
  "FindMarket.Sold": (sale, context) => {
    const { changes, seq, at } = context;
    const { orderId, tenant, way, seller, buyer, subject, name, price } = sale;
    changes.delete("orders", { id: orderId });
    changes.add("sales", {
      seq,
      order_id: orderId,
      tenant,
      way,
      seller,
      buyer,
      asset_type: changes.type(sale.assetType),
      subject,
      nft_id: sale.nftId,
      name,
      token: changes.type(sale.token),
      price,
      at,
    });
    notify({ account: seller, kind: "sold", actor: buyer }, orderId, context);
  },
  "FindMarket.OrderClosed": ({ orderId }, { changes }) => changes.delete("orders", { id: orderId }),
  "FindMarket.AllCancelled": ({ account, belowId, cancelledAt }, { changes }) =>
    void changes.sweeps.push({ account, below_id: belowId, at: cancelledAt }),
};
