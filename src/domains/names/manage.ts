import { build } from "../../client/cadence/source";
import type { ReadOptions } from "../../client/client";
import { eventOf, eventsOf } from "../../client/sending/receipt";
import { splitWrite } from "../../client/writes/batchWrite";
import { servedWrite, write } from "../../client/writes/write";
import * as cadence from "../../generated/names";
import { normalizeName, normalizeUser, type User } from "../../values/name";
import { DOLLAR_TOKEN } from "../../values/token";
import { buildPurchase } from "../dapper";
import type { AddonOptions, LeaseOptions, PayOptions } from "./options";

/** Extends a taken or locked name for its holder. Anyone may pay, but on the public .find only the holder. */
export const renew = servedWrite(
  write(
    (client, { name, years = 1, token = DOLLAR_TOKEN, maxAmount, ...read }: LeaseOptions & ReadOptions) =>
      buildPurchase(client, cadence.renew, { name: normalizeName(name), years, token, maxAmount }, read),
    (receipt) => eventOf(receipt, "FIND.Register"),
  ),
  () => import("./publicFind/writes").then(({ renew }) => renew),
);

/** Gives a name away. The recipient needs no set-up, but on the public .find a profile. */
export const move = servedWrite(
  write((client, { name, to }: { name: string; to: User }) =>
    build(client, cadence.move, { name: normalizeName(name), to: normalizeUser(to) }),
  ),
  () => import("./publicFind/writes").then(({ move }) => move),
);

/** Chooses the name that `reverseLookup` gives for the signer. */
export const setPrimary = write((client, { name }: { name: string }) =>
  build(client, cadence.setPrimary, { name: normalizeName(name) }),
);

export const buyAddon = servedWrite(
  write((client, { name, addon, token = DOLLAR_TOKEN, maxAmount, ...read }: AddonOptions & ReadOptions) =>
    buildPurchase(client, cadence.buyAddon, { name: normalizeName(name), addon, token, maxAmount }, read),
  ),
  () => import("./publicFind/writes").then(({ buyAddon }) => buyAddon),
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
export const pay = servedWrite(
  write(
    (client, { to, amount, token = DOLLAR_TOKEN, tag = "", message = "" }: PayOptions) =>
      build(client, cadence.pay, { to: normalizeUser(to), amount, token, tag, message }),
    (receipt) => ({ inboxId: eventsOf(receipt, "FindInbox.Held")[0]?.id ?? null }),
  ),
  () => import("./publicFind/writes").then(({ pay }) => pay),
);
