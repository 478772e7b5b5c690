import { build } from "../../../client/cadence/source";
import { withPublicFind } from "../../../client/parties";
import { query } from "../../../client/reading/query";
import { canLoadType, getTime } from "../../../generated/publicIndex";
import { getListings, type Listing } from "../../../generated/publicOrders";
import { parsePublicOrderId, tokenMark } from "../../../values/publicOrder";
import type { Indexing } from "../indexing";
import { listingChores } from "../upkeep/listings";
import type { MarketCheck } from "../upkeep/question";
import { transferChores } from "../upkeep/transfers";
import { peopleHandlers } from "./handlers";
import { writeMarks } from "./marks";
import { followReader } from "./readers/follows";
import { aliasReader, listingReader } from "./readers/listings";
import { censusReader, nameReader } from "./readers/names";
import { profileReader } from "./readers/profiles";
import { thoughtIdReader, thoughtReader } from "./readers/thoughts";
import { readingChore } from "./readingChore";
import { isSettled } from "./readings";
import { tradeHandlers, writeOtherListings } from "./trades";

const READERS = [censusReader, profileReader, nameReader, followReader, thoughtIdReader, thoughtReader, aliasReader];

const askPublicMarket: MarketCheck = {
  reasons(client, orderIds) {
    const keys = orderIds.flatMap((id) => parsePublicOrderId(id) ?? []);
    // It is the script behind `market.get`.
    const script = build(client, getListings, {
      markets: keys.map(({ market }) => market),
      holders: keys.map(({ holder }) => holder),
      subjects: keys.map(({ subject }) => String(subject)),
      checkAsset: true,
      withdraw: true,
    });
    const reasonIn = (listing: Listing | null, at: number): string | null =>
      listing !== null && tokenMark(listing.tokenType) === keys[at]?.token ? listing.deadReason : "closed";
    return { script, decode: (result) => getListings.decode(result).map(reasonIn) };
  },
  canLoad: (client, type, signal) => query(client, canLoadType, { type }, { signal }),
};

/** Its events are not enough to rebuild its state, so each also says what a script has to read. */
export const PUBLIC_INDEXING: Indexing = {
  handlers: { ...peopleHandlers, ...tradeHandlers },
  async derive(sql, changes, firstSeq) {
    await writeOtherListings(sql, changes, firstSeq);
    await writeMarks(sql, changes.marks);
  },
  clientFor: withPublicFind,
  chores(client) {
    let finds = 0;
    const listings = listingReader(() => finds++);
    const checks = listingChores(client, askPublicMarket, () => finds);
    return [readingChore(client, [...READERS, listings]), ...checks, ...transferChores(client)];
  },
  clock: getTime,
  isSettled,
  // The end of a dead name's listing omits the name. The check of listings finds it closed.
  canSpare: ({ type, data }) => type.includes(".FindLeaseMarket") && data.leaseInfo === null && data.status !== "sold",
};
