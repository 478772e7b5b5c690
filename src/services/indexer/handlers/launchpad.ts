import { toFixedPoint, toUnits } from "../../../values/amount";
import type { Context, Handlers } from "./handler";

// An older index gets these events one type at a time, after later ones. So no handler may rely on their order.

interface Activity {
  kind: "filled" | "bought" | "opened" | "delivered" | "forfeited" | "takenBack";
  account?: string;
  packs?: number;
  paid?: string;
  nfts?: { type: string; id: bigint | undefined }[];
}

function record(dropId: bigint, activity: Activity, { changes, seq, at }: Context): void {
  const { kind, account = null, packs = 0, paid = null, nfts = [] } = activity;
  changes.add("pack_activity", { seq, drop_id: dropId, kind, account, packs, paid, nfts, at });
}

export const launchpadHandlers: Handlers = {
  "FindPack.DropCreated": ({ dropId, creator, name, description, image, packSize, token }, { changes, at }) =>
    changes.add("drops", {
      ...{ id: dropId, creator, name, description, image },
      pack_size: packSize,
      token: changes.type(token),
      created_at: at,
    }),
  "FindPack.Filled": ({ dropId, type, id }, context) =>
    record(dropId, { kind: "filled", nfts: [{ type, id }] }, context),
  "FindPack.Launched": ({ dropId, supply, phases }, { changes, seq }) =>
    changes.add("launches", { drop_id: dropId, supply, phases, seq }),
  "FindPack.Bought": ({ dropId, buyer, packIds, payments }, context) => {
    const paid = toFixedPoint(payments.reduce((sum, { amount }) => sum + toUnits(amount), 0n));
    record(dropId, { kind: "bought", account: buyer, packs: packIds.length, paid }, context);
  },
  "FindPack.TakenBack": ({ dropId, packs }, context) => record(dropId, { kind: "takenBack", packs }, context),
  "FindPack.Forfeited": ({ dropId }, context) => record(dropId, { kind: "forfeited", packs: 1 }, context),
  // There is one for each `FindPack.Opened`, which does not name the opener.
  "FindPackPool.Committed": ({ dropId, opener }, context) =>
    record(dropId, { kind: "opened", account: opener, packs: 1 }, context),
  "FindPackPool.Delivered": ({ dropId, opener, types, ids }, context) => {
    const nfts = types.map((type, index) => ({ type, id: ids[index] }));
    record(dropId, { kind: "delivered", account: opener, nfts }, context);
  },
  "FindPackTerms.LapseAnnounced": ({ dropId, lapsesAt }, { changes }) =>
    changes.add("lapses", { drop_id: dropId, lapses_at: lapsesAt }),

  "FindForge.CollectionDescribed": (collection, { changes, seq }) => {
    const { name, generation, title, description, socials } = collection;
    changes.put("forge_collections", {
      ...{ generation, name, title, description, seq },
      square_image: collection.squareImage,
      banner_image: collection.bannerImage,
      external_url: collection.externalUrl,
      socials: socials ?? {},
    });
  },
  "FindForge.SeriesCreated": ({ seriesId, name, generation, title, editions, creator, item }, { changes, at }) =>
    changes.add("series", {
      ...{ id: seriesId, name, generation, title, editions, creator },
      description: item?.description ?? null,
      thumbnail: item?.thumbnail ?? null,
      traits: item?.traits ?? {},
      created_at: at,
    }),
  "FindForge.Minted": ({ seriesId, number, type, id }, { changes, seq, at }) =>
    changes.add("mints", { seq, series_id: seriesId, number, asset_type: changes.type(type), nft_id: id, at }),
};
