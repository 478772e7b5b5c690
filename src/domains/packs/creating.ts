import { build } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { eventOf } from "../../client/sending/receipt";
import { type Batch, splitWrite } from "../../client/writes/batchWrite";
import { type JobOptions, type JobResult, runJob } from "../../client/writes/jobs";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/packs";
import { typeIn } from "../../values/address";
import type { Amount } from "../../values/amount";
import { batchOf } from "../../values/changes";
import { FindKitError, quote } from "../../values/error";
import { type IdInput, parseId } from "../../values/id";
import { normalizeName, normalizeUser, type User } from "../../values/name";
import { DOLLAR_TOKEN, type TokenName } from "../../values/token";
import { assertUnlocked } from "../airdrops";

export interface DropOptions {
  name: string;
  description?: string;
  /** At an ipfs:// or http(s):// URL. */
  image: string;
  /** NFTs in each pack, 1 to 20. */
  packSize: number;
  /** Default "USD". */
  token?: TokenName;
}

export interface PhaseOptions {
  name?: string;
  /** By default at once. */
  startsAt?: Date;
  endsAt?: Date;
  price: Amount;
  limitPerAccount?: number;
  /** The conditions. Fill the allow list with `allow`. */
  allowList?: boolean;
  holdsName?: boolean;
  /** An alias in the catalog, or the identifier of an NFT's type. */
  holdsNft?: string;
  /** In place of `holdsNft`: a name. Only NFTs that its present holder has forged under it count. */
  forgedBy?: string;
  /** Which of the conditions a buyer must meet. Default "all". */
  require?: "all" | "any";
}

interface AllowOptions {
  dropId: IdInput;
  /** Its place among the phases, from 0. */
  phase: number;
  /** Up to 500 a call. */
  users: readonly User[];
}

export const create = write(
  (client, { name, description = "", image, packSize, token = DOLLAR_TOKEN }: DropOptions) =>
    build(client, cadence.createDrop, { name, description, image, packSize, token }),
  (receipt) => ({ dropId: eventOf(receipt, "FindPack.DropCreated").dropId }),
);

/** Moves the signer's NFTs into a drop that is not launched, in as many transactions as it takes. Run it again to resume. */
export async function fill(
  client: Client,
  options: { dropId: IdInput; collection: string; ids: readonly IdInput[] } & JobOptions,
): Promise<JobResult> {
  const { collection } = options;
  const dropId = parseId(options.dropId);
  const ids = batchOf("ids", options.ids, 100_000).map(parseId);
  const check = (): Promise<void> => assertUnlocked(client, { collection, ids, signal: options.signal });
  return runJob(
    client,
    {
      content: ["fill", dropId, collection, ids],
      total: ids.length,
      batchSize: 100,
      build: (job, from, to) =>
        build(client, cadence.fillDrop, { job, from, dropId, collection, ids: ids.slice(from, to) }),
      check,
      recover: () => check().then(() => false),
    },
    options,
  );
}

/** Fixes the contents, which must make whole packs, and puts them on sale in 1 to 8 phases. */
export const launch = write((client, options: { dropId: IdInput; phases: readonly PhaseOptions[] }) => {
  const phases = batchOf("phases", options.phases, 8);
  const forged = typeIn(client.contracts, "FindForgeNFT", "NFT");
  return build(client, cadence.launchGatedDrop, {
    dropId: options.dropId,
    names: phases.map(({ name = "" }) => name),
    startsAt: phases.map(({ startsAt }) => startsAt),
    endsAt: phases.map(({ endsAt }) => endsAt),
    prices: phases.map(({ price }) => price),
    limits: phases.map(({ limitPerAccount }) => limitPerAccount),
    allowList: phases.map(({ allowList = false }) => allowList),
    holdsName: phases.map(({ holdsName = false }) => holdsName),
    holdsNft: phases.map(({ holdsNft, forgedBy }) => holdsNft ?? (forgedBy === undefined ? null : forged)),
    requireAll: phases.map(requiresAll),
    forgedBy: phases.map(({ forgedBy }) => (forgedBy === undefined ? null : normalizeName(forgedBy))),
  });
});

function requiresAll({ require: rule = "all" }: PhaseOptions): boolean {
  if (rule !== "all" && rule !== "any") {
    throw new FindKitError("INVALID_ARGUMENT", `require is ${quote(rule)}. Give "all" or "any".`);
  }
  return rule === "all";
}

export const allow = splitWrite((client, options: AllowOptions) => allowing(client, options, true));

export const disallow = splitWrite((client, options: AllowOptions) => allowing(client, options, false));

function allowing(client: Client, { dropId, phase, users }: AllowOptions, allowed: boolean): Batch<string> {
  return {
    noun: "users",
    items: batchOf("users", users, 500).map(normalizeUser),
    unitsEach: 40,
    build: (some) => build(client, cadence.setAllowed, { dropId, phase, users: some, allowed }),
  };
}
