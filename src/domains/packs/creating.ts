import { build, type Built } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { eventOf } from "../../client/sending/receipt";
import { send, type SendOptions } from "../../client/sending/send";
import { type Batch, splitWrite } from "../../client/writes/batchWrite";
import { doesNotFit, fitterFor, FOREIGN_UNITS } from "../../client/writes/fit";
import { type JobOptions, type JobResult, runJob } from "../../client/writes/jobs";
import { checkWrite, write } from "../../client/writes/write";
import * as cadence from "../../generated/packs";
import type { Amount } from "../../values/amount";
import { batchOf } from "../../values/changes";
import { FindKitError, quote } from "../../values/error";
import { type IdInput, parseId } from "../../values/id";
import { normalizeUser, type User } from "../../values/name";
import { DOLLAR_TOKEN, type TokenName } from "../../values/token";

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

const TAKEN_A_TRANSACTION = 100;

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
  return runJob(
    client,
    {
      content: ["fill", dropId, collection, ids],
      total: ids.length,
      batchSize: 100,
      build: (job, from, to) =>
        build(client, cadence.fillDrop, { job, from, dropId, collection, ids: ids.slice(from, to) }),
    },
    options,
  );
}

/** Fixes the contents, which must make whole packs, and puts them on sale in 1 to 8 phases. */
export const launch = write((client, options: { dropId: IdInput; phases: readonly PhaseOptions[] }) => {
  const phases = batchOf("phases", options.phases, 8);
  return build(client, cadence.launchDrop, {
    dropId: options.dropId,
    names: phases.map(({ name = "" }) => name),
    startsAt: phases.map(({ startsAt }) => startsAt),
    endsAt: phases.map(({ endsAt }) => endsAt),
    prices: phases.map(({ price }) => price),
    limits: phases.map(({ limitPerAccount }) => limitPerAccount),
    allowList: phases.map(({ allowList = false }) => allowList),
    holdsName: phases.map(({ holdsName = false }) => holdsName),
    holdsNft: phases.map(({ holdsNft }) => holdsNft),
    requireAll: phases.map(requiresAll),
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

/**
 * Ends the sale and takes back all that was not sold. While any pack is unopened, that comes as sealed `packs`, since
 * picking `nfts` would change its holder's odds.
 */
export async function takeBack(
  client: Client,
  options: { dropId: IdInput } & SendOptions,
): Promise<{ nfts: number; packs: number }> {
  const buildFor = (count: number): Built => build(client, cadence.takeBack, { dropId: options.dropId, count });
  checkWrite(client, options);
  const fitter = await fitterFor(client, TAKEN_A_TRANSACTION, FOREIGN_UNITS, options);
  const taken = { nfts: 0, packs: 0 };
  for (let count = TAKEN_A_TRANSACTION; ;) {
    if (fitter !== null) count = await fitter.howMany(count, buildFor);
    if (fitter !== null && count === 0) throw doesNotFit("unsold NFTs", 0, fitter);
    const { nfts, packs } = eventOf(await send(client, buildFor(count), options), "FindPack.TakenBack");
    taken.nfts += nfts;
    taken.packs += packs;
    if (nfts + packs < count) return taken;
  }
}
