import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { eventOf } from "../../client/sending/receipt";
import { signerAddress } from "../../client/signing/users";
import { type JobOptions, type JobResult, runJob } from "../../client/writes/jobs";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/vouchers";
import { batchOf } from "../../values/changes";
import { FindKitError } from "../../values/error";
import { type IdInput, parseId } from "../../values/id";
import { normalizeName, normalizeUser, type User } from "../../values/name";
import { list as inbox } from "../inbox";

export interface RedeemOptions {
  voucherId: IdInput;
  /** A free name in .find, or one of the signer's own. */
  name: string;
  /** For the policies of .find, such as `{ permit }` or `{ secret }`. */
  proof?: Record<string, string>;
}

/** Mints a voucher for names of at least `minLength` characters, into a user's collection or inbox. For governance. */
export const mint = write(
  (client, { to, minLength }: { to: User; minLength: number }) =>
    build(client, cadence.mintVouchers, { job: null, from: 0, recipients: [normalizeUser(to)], minLength }),
  (receipt) => ({ voucherId: eventOf(receipt, "NameVoucher.Minted").id }),
);

/** Mints one for each of up to 100,000 users, in as many transactions as it takes. Run it again to resume. */
export async function airdrop(
  client: Client,
  options: { users: readonly User[]; minLength: number } & JobOptions,
): Promise<JobResult> {
  const { minLength } = options;
  const users = batchOf("users", options.users, 100_000).map(normalizeUser);
  return runJob(
    client,
    {
      content: ["vouchers", minLength, users],
      total: users.length,
      batchSize: 100,
      build: (job, from, to) =>
        build(client, cadence.mintVouchers, { job, from, recipients: users.slice(from, to), minLength }),
    },
    options,
  );
}

/** Burns a voucher, from the signer's collection or straight from their inbox, for one year of a name. */
export const redeem = write(
  async (client, options: RedeemOptions & ReadOptions) => {
    const name = normalizeName(options.name);
    return build(client, cadence.redeemNameVoucher, {
      id: await locate(client, parseId(options.voucherId), options),
      name,
      proof: options.proof ?? {},
    });
  },
  (receipt) => eventOf(receipt, "FIND.Register"),
);

/** The voucher's own id if it is in the collection, and otherwise that of its item in the inbox. */
async function locate(client: Client, id: bigint, { signal }: ReadOptions): Promise<bigint> {
  const account = await signerAddress(client);
  if (await query(client, cadence.holdsVoucher, { account, id }, { signal })) return id;
  const type = `A.${client.contracts.NameVoucher?.slice(2)}.NameVoucher.NFT`;
  for await (const item of inbox.all(client, { user: account, signal })) {
    if (item.nftId === id && item.type === type) return item.id;
  }
  throw new FindKitError("VOUCHER_NOT_FOUND", `${account} has no voucher ${id}, in a collection or in the inbox.`);
}
