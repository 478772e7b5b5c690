// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/assets";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/assets";

const readOptions: OptionNames = { names: "signal" };

const catalogOptions: OptionNames = { names: "cursor limit signal" };

const collectionsOptions: OptionNames = { names: "cursor limit signal user", spread: { users: "user" } };

const detailsAssetOptions: OptionNames = { names: "id type", spread: { ids: "id", types: "type" } };

const detailsOptions: OptionNames = {
  names: "asset signal tenant user views",
  spread: { assets: "asset", tenants: "tenant accounts blocked", users: "user" },
  within: () => ({ asset: detailsAssetOptions }),
};

const nftsOptions: OptionNames = {
  names: "collection cursor limit signal user",
  unrelated: "collecting",
  spread: { collections: "collection", users: "user" },
};

const otherListingsOptions: OptionNames = {
  names: "asset signal user",
  spread: { assets: "asset", users: "user" },
  within: () => ({ asset: detailsAssetOptions }),
};

/** Every vault in a user's account. */
export const balances: typeof source.balances = /* @__PURE__ */ checked(source.balances, { 2: readOptions });

/** The collections that governance has named. */
export const catalog: typeof source.catalog = /* @__PURE__ */ checked(source.catalog, { 1: catalogOptions });

/** Every NFT collection in a user's account. A broken one has nulls for what it cannot tell, and hides no other. */
export const collections: typeof source.collections = /* @__PURE__ */ checked(source.collections, {
  1: collectionsOptions,
});

/** One NFT with its views. Null if the user does not hold it. */
export const details: typeof source.details = /* @__PURE__ */ checked(source.details, { 1: detailsOptions });

/** A user's NFTs in one collection, highest id first. */
export const nfts: typeof source.nfts = /* @__PURE__ */ checked(source.nfts, { 1: nftsOptions });

/**
 * An NFT's listings on the first NFTStorefront, Flowty and Flovatar. Unlike `details`, it also finds one that is for
 * sale in Flovatar's market, which has left the user's collection.
 */
export const otherListings: typeof source.otherListings = /* @__PURE__ */ checked(source.otherListings, {
  1: otherListingsOptions,
});
