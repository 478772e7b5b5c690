// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/tokens";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/tokens";

const readOptions: OptionNames = { names: "signal" };

const balanceOptions: OptionNames = { names: "signal token user", spread: { tokens: "token", users: "user" } };

/** The tokens that the deployment accepts, of which there are at most 64. */
export const accepted: typeof source.accepted = /* @__PURE__ */ checked(source.accepted, { 1: readOptions });

/** "0" for a user with no vault for the token. */
export const balance: typeof source.balance = /* @__PURE__ */ checked(source.balance, { 1: balanceOptions });
