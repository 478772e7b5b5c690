import { type IdInput, parseId } from "../../values/id";
import type { User } from "../../values/name";
import { call, paged } from "./call";
import { type LaunchpadPage, optionalId } from "./packs";
import type { Person } from "./people";

export interface ForgeCollection {
  name: string;
  /** Each lease of a name has a collection of its own. */
  generation: bigint;
  /** Null once that lease has expired or ended. */
  holder: Person | null;
  title: string;
  description: string;
  squareImage: string;
  bannerImage: string | null;
  externalUrl: string | null;
  socials: Record<string, string>;
}

/** The events of release 0.1.0 gave no creator, description, thumbnail or traits. */
export interface FoundSeries {
  seriesId: bigint;
  name: string;
  generation: bigint;
  creator: Person | null;
  title: string;
  description: string | null;
  thumbnail: string | null;
  traits: Record<string, string>;
  editions: bigint;
  minted: bigint;
  createdAt: Date;
}

export interface FoundMint {
  seriesId: bigint;
  /** The edition, from 1. */
  number: bigint;
  asset: { type: string; id: bigint };
  at: Date;
}

export interface ForgeCollectionOptions {
  /** The name that it is minted under, whoever held it then. */
  name?: string;
  /** Part of the title, in any case. */
  text?: string;
}

export interface SeriesOptions extends ForgeCollectionOptions {
  seriesId?: IdInput;
  creator?: User;
}

export interface MintOptions extends Pick<SeriesOptions, "name" | "seriesId"> {
  asset?: { type: string; id: IdInput };
}

/** The collections described under names, by the newest lease first. */
export const forgeCollections = paged<ForgeCollectionOptions, LaunchpadPage<ForgeCollection>>(
  async (client, options) => {
    const page = await call<LaunchpadPage<ForgeCollection>>(client, "forge/collections", options);
    return { ...page, items: page.items.map((item) => ({ ...item, generation: BigInt(item.generation) })) };
  },
);

/** Series of editions, newest first. */
export const series = paged<SeriesOptions, LaunchpadPage<FoundSeries>>(async (client, options) => {
  const request = { ...options, seriesId: optionalId(options.seriesId) };
  const page = await call<LaunchpadPage<FoundSeries>>(client, "forge/series", request);
  return {
    ...page,
    items: page.items.map((item) => ({
      ...item,
      seriesId: BigInt(item.seriesId),
      generation: BigInt(item.generation),
      editions: BigInt(item.editions),
      minted: BigInt(item.minted),
      createdAt: new Date(item.createdAt),
    })),
  };
});

/** Minted editions, newest first. */
export const mints = paged<MintOptions, LaunchpadPage<FoundMint>>(async (client, options) => {
  const asset = options.asset && { type: options.asset.type, id: parseId(options.asset.id) };
  const request = { ...options, asset, seriesId: optionalId(options.seriesId) };
  const page = await call<LaunchpadPage<FoundMint>>(client, "forge/mints", request);
  return {
    ...page,
    items: page.items.map((item) => ({
      seriesId: BigInt(item.seriesId),
      number: BigInt(item.number),
      asset: { type: item.asset.type, id: BigInt(item.asset.id) },
      at: new Date(item.at),
    })),
  };
});
