// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../client";
import { checked, checkedAtOnce, type OptionNames } from "../values/options";

export * from "../client";

const createClientHistoricNodesOptions: OptionNames = { names: "accessNode before" };

const createClientWalletOptions: OptionNames = { names: "appTitle discovery" };

const createClientOptions: OptionNames = {
  names:
    "accessNode api apiKey contracts dapper fcl historicNodes network payer requestTimeout retries retryDelay sealTimeout signer sponsor sponsorKey wallet",
  unrelated: "app signed",
  spread: {
    apiKeys:
      "apiKey database host indexer logger onError origins port rateLimit shutdownDelay shutdownTimeout trustProxy",
    wallets:
      "wallet count credentials cursor exact filter groupBy human identity keepAliveMinutes limit mainRole openTo order page score signal sort summarize tags",
  },
  within: () => ({ historicNodes: createClientHistoricNodesOptions, wallet: createClientWalletOptions }),
};

const dryRunOptions: OptionNames = { names: "authorizers signal" };

const sendOptions: OptionNames = { names: "computeLimit cosigners onStatus payer signal timeout" };

const waitOptions: OptionNames = { names: "onStatus signal timeout" };

/** Makes no request. */
export const createClient: typeof source.createClient = /* @__PURE__ */ checkedAtOnce(source.createClient, {
  0: createClientOptions,
});

/**
 * Runs a transaction's body as a script on the sealed state, and rejects as the transaction would. Nothing is signed
 * or kept. Flow checks signatures, fees, storage capacity and the compute limit only for a real transaction.
 */
export const dryRun: typeof source.dryRun = /* @__PURE__ */ checked(source.dryRun, { 2: dryRunOptions });

/**
 * Signs and sends a built transaction, and resolves once it is sealed without error. If someone else's broken receiver
 * made it fail, it is signed and sent once more, in a form that pays others through their inboxes.
 */
export const send: typeof source.send = /* @__PURE__ */ checked(source.send, { 2: sendOptions });

/** Waits for a transaction's seal. Use it to go on after a `TIMEOUT` or `ABORTED` that carries a `transactionId`. */
export const wait: typeof source.wait = /* @__PURE__ */ checked(source.wait, { 2: waitOptions });
