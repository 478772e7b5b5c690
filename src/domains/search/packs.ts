import type { FindPackPhasesPhase } from "../../client/generated/events";
import type { Page } from "../../client/reading/pages";
import type { Amount } from "../../values/amount";
import { type IdInput, parseId } from "../../values/id";
import type { User } from "../../values/name";
import type { TokenName } from "../../values/token";
import { call, dateOrNull, paged } from "./call";
import type { Person } from "./people";

export interface LaunchpadPage<Item> extends Page<Item> {
  /** True while an older index is still reading the earlier events, and so can lack items or undercount. */
  backfilling: boolean;
}

export interface FoundDrop {
  dropId: bigint;
  creator: Person;
  name: string;
  description: string;
  image: string;
  /** NFTs in each pack. */
  packSize: number;
  /** The vault's type. */
  token: string;
  tokenAlias: string | null;
  state: "filling" | "launched" | "ended";
  phases: FindPackPhasesPhase[];
  /** Packs at the launch. */
  supply: number;
  /** Packs left to buy, which is 0 unless it is launched. */
  forSale: number;
  sold: number;
  /** Packs that someone holds and has not opened. */
  sealed: number;
  opened: number;
  /** What buyers have paid. */
  volume: Amount;
  /** From when its packs no longer open. */
  lapsesAt: Date | null;
  createdAt: Date;
}

export interface DropOptions {
  dropId?: IdInput;
  creator?: User;
  /** Part of the name, in any case. */
  text?: string;
  token?: TokenName;
  /** Any of these. */
  states?: FoundDrop["state"][];
  /** Whether it has packs left and a phase that is open. */
  onSale?: boolean;
}

export interface PackActivity {
  kind: "filled" | "bought" | "opened" | "delivered" | "forfeited" | "takenBack";
  dropId: bigint;
  /** The buyer or the opener. */
  user: Person | null;
  packs: number;
  /** For all the packs of a purchase. */
  paid: Amount | null;
  /** What was put in, or delivered. */
  nfts: { type: string; id: bigint }[];
  at: Date;
}

export interface PackActivityOptions {
  dropId?: IdInput;
  user?: User;
  /** Any of these. */
  kinds?: PackActivity["kind"][];
}

/** Drops of packs, newest first. */
export const drops = paged<DropOptions, LaunchpadPage<FoundDrop>>(async (client, options) => {
  const request = { ...options, dropId: optionalId(options.dropId) };
  const page = await call<LaunchpadPage<FoundDrop>>(client, "drops", request);
  return {
    ...page,
    items: page.items.map((item) => ({
      ...item,
      dropId: BigInt(item.dropId),
      phases: item.phases.map((each) => ({
        ...each,
        startsAt: new Date(each.startsAt),
        endsAt: dateOrNull(each.endsAt),
      })),
      lapsesAt: dateOrNull(item.lapsesAt),
      createdAt: new Date(item.createdAt),
    })),
  };
});

/** What has gone into drops, and been bought, opened and delivered, newest first. */
export const packActivity = paged<PackActivityOptions, LaunchpadPage<PackActivity>>(async (client, options) => {
  const request = { ...options, dropId: optionalId(options.dropId) };
  const page = await call<LaunchpadPage<PackActivity>>(client, "drops/activity", request);
  return {
    ...page,
    items: page.items.map((item) => ({
      ...item,
      dropId: BigInt(item.dropId),
      nfts: item.nfts.map(({ type, id }) => ({ type, id: BigInt(id) })),
      at: new Date(item.at),
    })),
  };
});

export function optionalId(id: IdInput | undefined): bigint | undefined {
  return id === undefined ? undefined : parseId(id);
}
