import { build } from "../../client/cadence/source";
import { eventOf, eventsOf } from "../../client/sending/receipt";
import { splitWrite } from "../../client/writes/batchWrite";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/names";
import type { Amount } from "../../values/amount";
import { normalizeName, normalizeUser, type User } from "../../values/name";
import { DOLLAR_TOKEN, type TokenName } from "../../values/token";
import type { QuoteOptions } from "./prices";

export interface LeaseOptions extends QuoteOptions {
  /** The most to pay, in the token. Only the price is taken. */
  maxAmount: Amount;
}

export interface AddonOptions extends Omit<LeaseOptions, "years"> {
  /** "forge" or "premiumForge", unless the admin has added more. */
  addon: string;
}

export interface PayOptions {
  to: User;
  amount: Amount;
  /** Default "USD". */
  token?: TokenName;
  /** Up to 64 characters. */
  tag?: string;
  /** Up to 256 characters. */
  message?: string;
}

/** Extends a taken or locked name for its holder. Anyone may pay. */
export const renew = write(
  (client, { name, years = 1, token = DOLLAR_TOKEN, maxAmount }: LeaseOptions) =>
    build(client, cadence.renew, { name: normalizeName(name), years, token, maxAmount }),
  (receipt) => eventOf(receipt, "FIND.Register"),
);

/** Gives a name away. The recipient needs no set-up. */
export const move = write((client, { name, to }: { name: string; to: User }) =>
  build(client, cadence.move, { name: normalizeName(name), to: normalizeUser(to) }),
);

/** Chooses the name that `reverseLookup` gives for the signer. */
export const setPrimary = write((client, { name }: { name: string }) =>
  build(client, cadence.setPrimary, { name: normalizeName(name) }),
);

export const buyAddon = write((client, { name, addon, token = DOLLAR_TOKEN, maxAmount }: AddonOptions) =>
  build(client, cadence.buyAddon, { name: normalizeName(name), addon, token, maxAmount }),
);

/** Takes up to 100 free names off their last holders' lists, and passes over any other. */
export const clearDeadLeases = splitWrite(
  (client, { names }: { names: readonly string[] }) => ({
    noun: "names",
    items: names.map(normalizeName),
    unitsEach: 150,
    build: (some: readonly string[]) => build(client, cadence.clearDeadLeases, { names: some }),
  }),
  (receipt) => ({ cleared: eventsOf(receipt, "FIND.LeaseCleared").map(({ name }) => name) }),
);

/** Sends tokens. If the recipient cannot take them now they wait in their inbox, and `inboxId` says where. */
export const pay = write(
  (client, { to, amount, token = DOLLAR_TOKEN, tag = "", message = "" }: PayOptions) =>
    build(client, cadence.pay, { to: normalizeUser(to), amount, token, tag, message }),
  (receipt) => ({ inboxId: eventsOf(receipt, "FindInbox.Held")[0]?.id ?? null }),
);
