import type { Client, ReadOptions } from "../../client/client";
import { isScriptFailure, unlessBroken } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/assets";
import type { Address } from "../../values/address";
import { FindKitError } from "../../values/error";
import { type IdInput, parseId } from "../../values/id";
import type { User } from "../../values/name";
import { entryFor } from "./catalogued";
import { addressOf, placesOf } from "./stored";
import { type Trading, tradingOf } from "./trading";

export interface DetailsOptions {
  user: User;
  /** `type` can also be an alias in the catalog, or a storage path. */
  asset: { type: string; id: IdInput };
  /** Type identifiers of further views, which come back in `extraViews`. */
  views?: readonly string[];
  /** Whose `allowedActions` to give. Default "find". */
  tenant?: string;
}

export interface NftDetails extends cadence.NftViews, Trading, Omit<cadence.NftReport, "views"> {
  id: bigint;
  owner: Address;
  path: string;
  alias: string | null;
  verified: boolean;
  soulBound: boolean;
  /** The views that aborted, and "viewTypes" if the list of them did. */
  brokenViews: string[];
}

type Read = (views: string[]) => Promise<cadence.NftReport | null>;

const DEFAULT_VIEWS = [
  "display",
  "editions",
  "serial",
  "medias",
  "license",
  "externalUrl",
  "collectionDisplay",
  "traits",
  "rarity",
  "royalties",
] as const satisfies (keyof cadence.NftViews)[];

/** One NFT with its views. Null if the user does not hold it. */
export async function details(client: Client, options: DetailsOptions & ReadOptions): Promise<NftDetails | null> {
  const id = parseId(options.asset?.id);
  const extra = options.views ?? [];
  if (!Array.isArray(extra) || !extra.every((view) => typeof view === "string" && view.includes("."))) {
    throw new FindKitError(
      "INVALID_ARGUMENT",
      'views is a list of type identifiers, such as "A.<address>.MetadataViews.Display".',
    );
  }
  const owner = await addressOf(client, options.user, options);
  const { paths, wants } = await placesOf(client, owner, options.asset.type, options);
  for (const path of paths) {
    const read: Read = (views) =>
      query(client, cadence.getNFTDetailsNFTCatalog, { address: owner, path, id, views }, options);
    const found = await readViews(read, ["viewTypes", ...DEFAULT_VIEWS, ...new Set(extra)]);
    if (found === null || !wants(found.type)) continue;

    const { views, ...report } = found;
    const entry = await entryFor(client, report.type, options);
    const soulBound = report.viewTypes.some((type) => type.endsWith(".FindViews.SoulBound"));
    return {
      ...(await tradingOf(client, { type: report.type, id, owner, soulBound }, options)),
      ...report,
      ...views,
      extraViews: Object.fromEntries(extra.map((view) => [view, views.extraViews[view] ?? null])),
      id,
      owner,
      path: `/storage/${path}`,
      alias: entry?.alias ?? null,
      verified: entry?.verified ?? false,
      soulBound,
    };
  }
  return null;
}

/** All views in one script, or if that aborts, one at a time. */
async function readViews(read: Read, views: string[]): Promise<(cadence.NftReport & { brokenViews: string[] }) | null> {
  try {
    const report = await read(views);
    return report && { ...report, brokenViews: [] };
  } catch (error) {
    if (!isScriptFailure(error)) throw error;
  }
  const report = await read([]);
  if (report === null) return null;
  const brokenViews: string[] = [];
  for (const view of views) {
    const one = await unlessBroken(read([view]));
    const field = DEFAULT_VIEWS.find((name) => name === view);
    if (one === null) brokenViews.push(view);
    else if (view === "viewTypes") report.viewTypes = one.viewTypes;
    else if (field === undefined) Object.assign(report.views.extraViews, one.views.extraViews);
    else Object.assign(report.views, { [field]: one.views[field] });
  }
  return { ...report, brokenViews };
}
