// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../../tools/deploy";
import { checked, type OptionNames } from "../../values/options";

export * from "../../tools/deploy";

const applyOptions: OptionNames = { names: "onProgress signal" };

const readOptions: OptionNames = { names: "signal" };

const planOptions: OptionNames = {
  names: "address dollarToken flowRate oracleAddress oracleFeed release signal target",
  spread: { addresses: "address burn name" },
};

/**
 * Sends a plan's transactions. After an interruption, plan again: only what is left will be in it. Once a contract has
 * been replaced, an abort takes effect only after the last one.
 */
export const apply: typeof source.apply = /* @__PURE__ */ checked(source.apply, { 2: applyOptions });

/**
 * The height of the block that holds the install's first event.
 * Null for the public .find, and for an install by release 0.1.0, which did not record it, even once upgraded.
 */
export const deployHeight: typeof source.deployHeight = /* @__PURE__ */ checked(source.deployHeight, {
  1: readOptions,
});

/** Compares an account with a release, and rehearses the whole of an upgrade. It signs and changes nothing. */
export const plan: typeof source.plan = /* @__PURE__ */ checked(source.plan, { 1: planOptions });
