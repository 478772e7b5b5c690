import type { Address } from "../../values/address";
import { FindKitError, hasCode } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import { sleep } from "../node/abort";
import { pauseBefore } from "../node/http";
import { callService, type ServiceCall } from "../node/service";
import type { FclAuthorization, Signer } from "../signer";
import { keyAuthorization, type Signable } from "../signing/authorize";
import type { Allowance } from "./computeLimit";

export interface SponsorInfo {
  address: Address;
  keyIndex: number;
  /** The most compute units that it pays for in one transaction. */
  computeLimit: number;
  /** Whether the budget, and not the sponsor's setting, is what makes `computeLimit` so low. */
  limitedByBudget?: boolean;
}

export interface Sponsorship {
  /** The limit that it offers an account, by what is left of that account's budget. */
  allow(account: Address): Promise<Allowance>;
  /** If the sponsor refuses, `fail` hears of it and FCL goes no further. */
  authorize(fail: (error: unknown) => void): FclAuthorization;
}

/** Few, since a user is waiting, and a sponsor that is down should be named soon. */
const MOST_REPEATS = 2;

/** A sponsor pays once however often it is asked, so a request that failed on its way is repeated. */
export async function askSponsor<Result>(client: Client, path: string, call: ServiceCall): Promise<Result> {
  const url = sponsorUrl(client, path);
  const deadline = performance.now() + (call.timeout ?? Infinity);
  for (let attempt = 0; ; attempt++) {
    try {
      return await callService<Result>(client, url, call);
    } catch (error) {
      const mayPass = hasCode(error, "SERVER_UNAVAILABLE", "DATABASE_UNAVAILABLE") && performance.now() < deadline;
      if (!mayPass || attempt >= Math.min(client.retries, MOST_REPEATS)) throw error;
    }
    await sleep(pauseBefore(client, attempt), call.signal);
  }
}

function sponsorUrl(client: Client, path: string): string {
  if (client.sponsor === null)
    throw new FindKitError("INVALID_ARGUMENT", "Give the kit a `sponsor`: the URL of `findkit serve --sponsor`.");
  return `${client.sponsor}/sponsor${path}`;
}

export function offerTo(client: Client, account: Address | null, { signal }: ReadOptions): Promise<SponsorInfo> {
  return askSponsor<SponsorInfo>(client, account === null ? "" : `?account=${account}`, { signal });
}

/** Whether the sponsor pays for a write, which it does where no payer is chosen. */
export function isSponsored(client: Client, { payer }: { payer?: Signer }): boolean {
  return client.sponsor !== null && (payer ?? client.payer) === null;
}

/** One request serves if the `expected` account is the one that then authorizes. A wallet names its account later. */
export async function sponsorshipOf(
  client: Client,
  expected: Address | null,
  { signal }: ReadOptions,
): Promise<Sponsorship> {
  const first = await offerTo(client, expected, { signal });
  async function sign({ voucher }: Signable): Promise<string> {
    // It may first send a transaction of its own, to top up the signer's storage credit.
    const call = { body: voucher, signal, timeout: client.sealTimeout };
    return (await askSponsor<{ signature: string }>(client, "/sign", call)).signature;
  }
  async function allow(account: Address): Promise<Allowance> {
    const { computeLimit, limitedByBudget } = account === expected ? first : await offerTo(client, account, { signal });
    const exhausted = ({ transactionId, cause }: FindKitError): FindKitError =>
      new FindKitError(
        "BUDGET_SPENT",
        `The sponsor's budget had ${computeLimit} compute units left, and this needs more.`,
        {
          transactionId: transactionId ?? undefined,
          cause,
        },
      );
    return { computeLimit, exhausted: limitedByBudget ? exhausted : null, release: () => undefined };
  }
  const key = { address: first.address, keyId: first.keyIndex };
  return { allow, authorize: (fail) => keyAuthorization(key, sign, fail) };
}
