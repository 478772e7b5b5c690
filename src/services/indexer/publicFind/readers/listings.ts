import { wayOf } from "../../../../domains/market/publicFind/listings";
import { getAliases, getListings, type IndexedAlias, type IndexedListing } from "../../../../generated/publicIndex";
import type { Address } from "../../../../values/address";
import { toUnits } from "../../../../values/amount";
import { DEFAULT_TENANT } from "../../../../values/market";
import { type PublicMarket, publicOrderId, tokenMark } from "../../../../values/publicOrder";
import type { Changes } from "../../changes";
import { toJson } from "../../stored";
import { doubtMoved } from "../../upkeep/doubts";
import { sight } from "../marks";
import { asking, HOUR_MS, type Reader } from "../reader";
import { noteTypes } from "../rows";

/** The terms of an account's sales and auctions. Whether they are alive is for the check, which runs the NFTs' code. */
export const listingReader = (onFind: () => void): Reader<IndexedListing[]> => ({
  part: "listings",
  most: 25,
  roundMs: HOUR_MS,
  ask: asking(getListings, (addresses) => ({ addresses })),
  async write(found, { sql, changes, height }) {
    const rows = found.flatMap(([seller, listings]) => listings.map((each) => rowOf(seller as Address, each, changes)));
    await sql.query("delete from orders where maker = any ($1) and public_id <> all ($2::text[])", [
      found.map(([seller]) => seller),
      rows.map((row) => String(row.public_id)),
    ]);
    // Many old listings are dead, so one that is new to the index is hidden until it has been checked.
    const added = await sql.query<{ subject: string }>(
      `insert into orders (id, seq, created_at, dead_reason, details, ${FIXED})
       select nextval('unseen_places'), 1, 'epoch', 'unchecked', details, ${FIXED}
       from jsonb_populate_recordset(null::orders, $1::text::jsonb) on conflict (public_id) do nothing returning subject`,
      [toJson(rows)],
    );
    await doubtMoved(
      sql,
      added.map(({ subject }) => ({ subject, height })),
    );
    for (const row of rows) changes.patch("public_orders", row);
    if (added.length > 0) onFind();
  },
});

const FIXED = "public_id, tenant, way, maker, seller, asset_type, subject, token, price";

function rowOf(seller: Address, listing: IndexedListing, changes: Changes): Record<string, unknown> {
  const { name, uuid, token, price, buyer, endsAt, reservePrice } = listing;
  const market = listing.market as PublicMarket;
  const assetType = listing.nftType ?? "name";
  const wins = buyer !== null && toUnits(price) >= toUnits(reservePrice ?? "0");
  noteTypes(changes, token, assetType);
  if (buyer !== null) sight(changes, buyer);
  return {
    public_id: publicOrderId({ market, holder: seller, subject: name ?? uuid, offerer: null, token: tokenMark(token) }),
    way: wayOf(market),
    ...{ tenant: DEFAULT_TENANT, maker: seller, seller, buyer, price, token: changes.type(token) },
    ...{
      asset_type: changes.type(assetType),
      subject: name === null ? String(uuid) : `@${name}`,
      name,
      nft_id: listing.nftId,
    },
    ...{ valid_until: wins ? null : (endsAt ?? listing.validUntil), bound_at: wins ? endsAt : null },
    details: endsAt === null ? {} : { endsAt: String(endsAt.getTime() / 1000) },
  };
}

/** A key is the type of a token or of an NFT. */
export const aliasReader: Reader<IndexedAlias> = {
  part: "alias",
  most: 50,
  roundMs: HOUR_MS,
  ask: asking(getAliases, (types) => ({ types })),
  write(found, { changes }) {
    for (const [type, { token, collections }] of found) {
      // A token that has been taken off the registry keeps its history.
      if (token !== type) changes.put("tokens", { type, alias: token });
      const [alias] = [...collections].sort();
      if (alias === undefined) changes.delete("collections", { type });
      else changes.put("collections", { type, alias, verified: true });
    }
  },
};
