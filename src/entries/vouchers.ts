// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/vouchers";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/vouchers";

const airdropOptions: OptionNames = {
  names: "computeLimit cosigners jobId minLength onProgress onStatus payer signal timeout users",
  spread: { user: "users" },
};

const mintOptions: OptionNames = { names: "computeLimit cosigners minLength onStatus payer signal timeout to" };

const redeemOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus payer proof signal timeout voucherId",
  spread: { names: "name" },
};

/** Mints one for each of up to 100,000 users, in as many transactions as it takes. Run it again to resume. */
export const airdrop: typeof source.airdrop = /* @__PURE__ */ checked(source.airdrop, { 1: airdropOptions });

/** Mints a voucher for names of at least `minLength` characters, into a user's collection or inbox. For governance. */
export const mint: typeof source.mint = /* @__PURE__ */ checked(source.mint, { 1: mintOptions });

/** Burns a voucher, from the signer's collection or straight from their inbox, for one year of a name. */
export const redeem: typeof source.redeem = /* @__PURE__ */ checked(source.redeem, { 1: redeemOptions });
