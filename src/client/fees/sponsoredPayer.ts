import type { Address } from "../values/address";
import { FindKitError } from "../values/error";
import type { Client, ReadOptions } from "./client";
import { callService } from "./service";
import type { FclAuthorization } from "./signer";

export interface SponsorInfo {
  address: Address;
  keyIndex: number;
  /** The most compute units that it pays for in one transaction. */
  computeLimit: number;
}

export interface Sponsorship {
  computeLimit: number;
  /** If the sponsor refuses, `fail` hears of it and FCL goes no further. */
  authorize(fail: (error: unknown) => void): FclAuthorization;
}

export function sponsorUrl(client: Client, path: string): string {
  if (client.sponsor === null)
    throw new FindKitError("INVALID_ARGUMENT", "Give the kit a `sponsor`: the URL of `findkit serve --sponsor`.");
  return `${client.sponsor}/sponsor${path}`;
}

export async function sponsorshipOf(client: Client, { signal }: ReadOptions): Promise<Sponsorship> {
  const {
    address,
    keyIndex: keyId,
    computeLimit,
  } = await callService<SponsorInfo>(client, sponsorUrl(client, ""), { signal });
  const addr = address.slice(2);
  const authorize: Sponsorship["authorize"] = (fail) => (account: object) => ({
    ...account,
    tempId: `${addr}-${keyId}`,
    addr,
    keyId,
    signingFunction: async ({ voucher }: { voucher: unknown }): Promise<object> => {
      try {
        // It may first send a transaction of its own, to top up the signer's storage credit.
        const call = { body: voucher, signal, timeout: client.sealTimeout };
        return {
          addr,
          keyId,
          ...(await callService<{ signature: string }>(client, sponsorUrl(client, "/sign"), call)),
        };
      } catch (error) {
        fail(error);
        return new Promise(() => undefined);
      }
    },
  });
  return { computeLimit, authorize };
}
