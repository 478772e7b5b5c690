import { sha3_256 } from "@noble/hashes/sha3";
import { bytesToHex, randomBytes, utf8ToBytes } from "@noble/hashes/utils";
import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import type { EventData } from "../../client/generated/events";
import { sleep } from "../../client/node/abort";
import { query } from "../../client/reading/query";
import { eventOf } from "../../client/sending/receipt";
import type { SendOptions } from "../../client/sending/send";
import { signerAddress } from "../../client/signing/users";
import { servedWrite, type Write, write } from "../../client/writes/write";
import * as cadence from "../../generated/names";
import type { Address } from "../../values/address";
import { FindKitError, hasCode } from "../../values/error";
import { namespaceOf, normalizeName, normalizeOptionalUser, type User } from "../../values/name";
import { DOLLAR_TOKEN } from "../../values/token";
import { buildPurchase } from "../dapper";
import { resolve } from "./lookup";
import type { RegisterOptions } from "./options";

type Options = RegisterOptions & SendOptions;

const POLL_MS = 1000;
const REVEAL_ATTEMPTS = 5;

const registerNow = write(
  (client, options: RegisterOptions & ReadOptions) => {
    const { name, owner, years = 1, token = DOLLAR_TOKEN, maxAmount, permit, secret, proof } = options;
    const args = {
      name: normalizeName(name),
      owner: normalizeOptionalUser(owner),
      years,
      token,
      maxAmount,
      proof: { ...proof, ...(permit && { permit: permit.trim() }), ...(secret && { secret }) },
    };
    return buildPurchase(client, cadence.register, args, options);
  },
  (receipt) => eventOf(receipt, "FIND.Register"),
);

const registerInSteps: Write<RegisterOptions, EventData["FIND.Register"]> = /* @__PURE__ */ Object.assign(
  async (client: Client, options: Options) => {
    // Bad input is refused before any request.
    await registerNow.build(client, options);
    const namespace = namespaceOf(normalizeName(options.name));
    if ((await query(client, cadence.getPolicyKinds, { namespace }, options)).includes("commitReveal")) {
      return commitAndReveal(client, { ...options, secret: options.secret || bytesToHex(randomBytes(32)) });
    }
    await options.onProgress?.({ step: "registering" });
    return registerNow(client, options);
  },
  // Reading `registerNow.build` here would keep its Cadence in every bundle.
  { build: (client: Client, options: Options) => registerNow.build(client, options) },
);

/**
 * Registers a free name, and creates the signer's profile if they have none. In a commit-reveal namespace it first
 * commits and waits a minute. `register.build` gives only the last transaction.
 */
export const register = servedWrite(registerInSteps, () =>
  import("./publicFind/writes").then(({ register }) => register),
);

/** The first step in a commit-reveal namespace, for callers who take the steps themselves. */
export const commit = write(async (client, options: Pick<RegisterOptions, "name" | "owner"> & { secret: string }) => {
  if (typeof options.secret !== "string" || options.secret.length < 16) {
    throw new FindKitError("INVALID_ARGUMENT", "secret needs at least 16 characters, or the name could be guessed.");
  }
  const commitment = commitmentOf(normalizeName(options.name), await ownerOf(client, options), options.secret);
  return build(client, cadence.commit, { commitment });
});

async function commitAndReveal(client: Client, options: Options & { secret: string }): ReturnType<typeof registerNow> {
  const { years = 1, token = DOLLAR_TOKEN, maxAmount, secret, onProgress, signal } = options;
  const name = normalizeName(options.name);
  await query(client, cadence.checkRegistration, { name, years, token, maxAmount }, options);
  const owner = await ownerOf(client, options);
  const key = { commitment: commitmentOf(name, owner, secret), registrant: await signerAddress(client) };
  const secondsLeft = (): Promise<number | null> => query(client, cadence.getCommitmentWait, key, options);

  let seconds = await secondsLeft();
  if (seconds === null) {
    await onProgress?.({ step: "committing", secret });
    await commit(client, { ...options, owner });
    seconds = await secondsLeft();
  }
  // A script sees the last block's time, which stands still on an idle emulator, so the wall clock counts too.
  const due = Date.now() + (seconds ?? 0) * 1000;
  while (seconds !== null && seconds > 0) {
    await onProgress?.({ step: "waiting", seconds });
    await sleep(POLL_MS, signal);
    seconds = Math.min((await secondsLeft()) ?? 0, Math.ceil((due - Date.now()) / 1000));
  }

  await onProgress?.({ step: "registering" });
  for (let attempt = 1; ; attempt++) {
    try {
      return await registerNow(client, { ...options, owner });
    } catch (error) {
      if (!hasCode(error, "COMMITMENT_TOO_NEW") || attempt === REVEAL_ATTEMPTS) throw error;
      await sleep(POLL_MS, signal);
    }
  }
}

async function ownerOf(client: Client, { owner }: { owner?: User }): Promise<Address> {
  const address = owner === undefined ? await signerAddress(client) : await resolve(client, owner);
  if (address === null) throw new FindKitError("NAME_NOT_REGISTERED", `The owner "${owner}" does not resolve.`);
  return address;
}

/** Made here, since a script would show the secret to the node. Cadence holds every string in NFC. */
function commitmentOf(name: string, owner: Address, secret: string): string {
  return bytesToHex(sha3_256(utf8ToBytes(`${name}:${owner}:${secret}`.normalize("NFC"))));
}
