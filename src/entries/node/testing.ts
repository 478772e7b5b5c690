// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../../tools/testing";
import { checked, checkingMethods, type OptionNames } from "../../values/options";

export * from "../../tools/testing";

const startDevnetOptions: OptionNames = { names: "blockTime env flags from metering onProgress signal" };

const createAccountOptions: OptionNames = { names: "flow keys usd", spread: { key: "keys creator type" } };

const mintNftRoyaltiesReceiverOptions: OptionNames = {
  names: "address kit privateKey signer",
  unrelated: "signed",
  spread: { addresses: "address" },
};

const mintNftRoyaltiesOptions: OptionNames = {
  names: "cut receiver",
  spread: { cuts: "cut" },
  within: () => ({ receiver: mintNftRoyaltiesReceiverOptions }),
};

const mintNftOptions: OptionNames = {
  names: "id name royalties soulBound to",
  spread: {
    ids: "id collection computeLimit cosigners dropId hidden onStatus payer signal timeout",
    names: "name addons claimant computeLimit cosigners credentials onStatus payer signal timeout",
  },
  within: () => ({ royalties: mintNftRoyaltiesOptions, to: mintNftRoyaltiesReceiverOptions }),
};

const mintNftsOptions: OptionNames = {
  names: "name royalties soulBound to",
  spread: { names: "name addons claimant computeLimit cosigners credentials onStatus payer signal timeout" },
  within: () => ({ royalties: mintNftRoyaltiesOptions, to: mintNftRoyaltiesReceiverOptions }),
};

const mintUsdOptions: OptionNames = { names: "amount to", within: () => ({ to: mintNftRoyaltiesReceiverOptions }) };

const deployOptions: OptionNames = {
  names: "args contracts to",
  within: () => ({ to: mintNftRoyaltiesReceiverOptions }),
};

const setFlowRateAgeOptions: OptionNames = { names: "days hours minutes seconds" };

const setFlowRateOptions: OptionNames = { names: "age dollars", within: () => ({ age: setFlowRateAgeOptions }) };

const startWalletOptions: OptionNames = {
  names: "accounts",
  spread: {
    account:
      "accounts amount banned belowId cautious closed createdAt delegate done editor favourite issuer name reaction role unbanned",
  },
  within: () => ({ accounts: mintNftRoyaltiesReceiverOptions }),
};

const stopOptions: OptionNames = { names: "saveTo" };

/** Starts a private chain on free loopback ports, with the contracts deployed and Flow's checks and fees on. */
export const startDevnet: typeof source.startDevnet = /* @__PURE__ */ checked(
  /* @__PURE__ */ checkingMethods(source.startDevnet, {
    createAccount: { 0: createAccountOptions },
    createAccounts: { 1: createAccountOptions },
    mintNft: { 0: mintNftOptions },
    mintNfts: { 1: mintNftsOptions },
    mintUsd: { 0: mintUsdOptions },
    deploy: { 0: deployOptions },
    setFlowRate: { 0: setFlowRateOptions },
    advanceTime: { 0: setFlowRateAgeOptions },
    startWallet: { 0: startWalletOptions },
    stop: { 0: stopOptions },
  }),
  { 0: startDevnetOptions },
);
