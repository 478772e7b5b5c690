import { toUnits } from "../../src";
import type { Chain } from "./chain";
import { START, type World } from "./world";

/** Times are in seconds, and `NEVER` stands for one that is not set. */
export const NEVER = Infinity;

export type Place = `account ${string}` | `inbox ${string}` | `pool ${bigint}` | `opening ${bigint}`;

export interface Nft {
  type: string;
  id: bigint;
  place: Place;
  /** For a pack. */
  dropId?: bigint;
  isLocked?: boolean;
  hasSticker?: boolean;
}

export interface Lease {
  name: string;
  holder: string;
  generation: bigint;
  validUntil: number;
}

export type Asset = Nft | Lease;

export interface Order {
  id: bigint;
  way: string;
  maker: string;
  seller: string | null;
  buyer: string | null;
  /** Null for an offer on a whole collection that nobody has accepted. */
  asset: Asset | null;
  /** Whether it names its asset from the start, so that its maker's next order for that replaces it. */
  hasSlot: boolean;
  /** Of its name, when it was made. */
  generation: bigint | null;
  price: string;
  validUntil: number;
  boundAt: number;
  startsAt: number;
  endsAt: number;
  /** When its maker first cancelled everything. */
  sweptAt: number;
  isSoldElsewhere: boolean;
}

export interface Drop {
  id: bigint;
  creator: string;
  unsold: number;
  isEnded: boolean;
  /** Whether its NFTs are of different types. It is then a single pack. */
  isMixed: boolean;
}

export interface Opening {
  id: bigint;
  dropId: bigint;
  opener: string;
  isDrawn: boolean;
}

export interface InboxItem {
  id: bigint;
  recipient: string;
  amount: string | null;
  nft: Nft | null;
}

export interface Thought {
  id: bigint;
  left: number;
  endsAt: number;
}

export type Halt = "paused" | "stopped";

/** What should be on the chain, worked out from the steps and their events alone. */
export interface Model {
  now: number;
  supply: string;
  /** By address and for "treasury": the dollars in the vault, in escrow and in the inbox together. */
  wealth: Record<string, bigint>;
  /** In the order in which they came into play, which no random draw changes. */
  nfts: Map<string, Nft>;
  /** By the key that a pool gave them. */
  pooled: Map<bigint, Nft>;
  leases: Map<string, Lease>;
  orders: Map<bigint, Order>;
  inbox: Map<bigint, InboxItem>;
  drops: Map<bigint, Drop>;
  openings: Map<bigint, Opening>;
  thoughts: Thought[];
  halts: Set<Halt>;
  /** The clock stands still between jumps, so a halt lasts only for those that it spans. */
  jumps: { from: number; to: number; halts: Halt[] }[];
  banned: Set<string>;
  /** The accounts whose contracts do not compile. */
  broken: Set<string>;
  viewsPanic: boolean;
  receiver: "plain" | "PanickingReceiver" | "BrittleReceiver";
  isPauperEmpty: boolean;
}

export function createModel(world: World, start: Chain): Model {
  const model: Model = {
    now: START.getTime() / 1000,
    supply: start.supply,
    wealth: Object.fromEntries(Object.entries(start.vaults).map(([user, balance]) => [user, toUnits(balance)])),
    nfts: new Map(),
    pooled: new Map(),
    leases: new Map(),
    orders: new Map(),
    inbox: new Map(),
    drops: new Map(),
    openings: new Map(),
    thoughts: [],
    halts: new Set(),
    jumps: [],
    banned: new Set(),
    broken: new Set(),
    viewsPanic: false,
    receiver: "plain",
    isPauperEmpty: false,
  };
  for (const { address } of world.users) {
    const held = start.held.filter(({ holder }) => holder === address).sort((a, b) => Number(a.id) - Number(b.id));
    for (const { type, id } of held) addNft(model, { type, id: BigInt(id), place: `account ${address}` });
  }
  return model;
}

export const keyOf = ({ type, id }: { type: string; id: bigint | string }): string => `${type} ${id}`;
export const isName = (asset: Asset): asset is Lease => "name" in asset;
export const all = <Item>(items: Map<unknown, Item>): Item[] => [...items.values()];
export const nftsAt = (model: Model, place: Place): Nft[] => all(model.nfts).filter((nft) => nft.place === place);

/** Also puts one that is known already last in the order. */
export function addNft(model: Model, nft: Nft): Nft {
  model.nfts.delete(keyOf(nft));
  model.nfts.set(keyOf(nft), nft);
  return nft;
}

/** Null for an NFT that is in no account's collection. */
export function holderOf(model: Model, asset: Asset): string | null {
  if (isName(asset)) return asset.holder;
  const [kind, holder] = asset.place.split(" ");
  return kind === "account" && model.nfts.has(keyOf(asset)) ? holder : null;
}

export function found<Key, Item>(items: Map<Key, Item>, key: Key): Item {
  const item = items.get(key);
  if (item === undefined) throw new Error(`The model knows no ${String(key)}`);
  return item;
}

/** A null receiver is the treasury. */
export function transfer(model: Model, from: string, to: string | null, amount: string): void {
  model.wealth[from] -= toUnits(amount);
  model.wealth[to ?? "treasury"] += toUnits(amount);
}

export function sum(amounts: (string | null)[]): bigint {
  return amounts.reduce((total, amount) => total + toUnits(amount ?? "0"), 0n);
}
