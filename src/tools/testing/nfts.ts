import { build } from "../../client/cadence/source";
import * as cadence from "../../generated/devnet";
import type { Amount } from "../../values/amount";
import { batchOf } from "../../values/changes";
import { FindKitError, quote } from "../../values/error";
import { type IdInput, parseId } from "../../values/id";
import type { TestAccount } from "./accounts";
import type { DevnetUser, Users } from "./users";

export interface MintOptions {
  /** An account that this devnet made, or one that has a DevNFT collection. */
  to: DevnetUser;
  name?: string;
  /** `cut` is a fraction of the price, such as "0.05". */
  royalties?: readonly { receiver: DevnetUser; cut: Amount }[];
  soulBound?: boolean;
}

export interface MintedNft {
  type: string;
  id: bigint;
}

const NFTS_A_TRANSACTION = 200;

/** The recipient signs where that is possible, so that a missing collection can be set up. Otherwise `faucet` does. */
export async function mintNfts(
  users: Users,
  faucet: TestAccount,
  count: number,
  options: MintOptions & { id?: IdInput },
): Promise<MintedNft[]> {
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new FindKitError("INVALID_ARGUMENT", `count must be a whole number of NFTs, not ${quote(count)}.`);
  }
  const { id, name, royalties = [], soulBound = false } = options;
  const shares = batchOf("royalties", royalties, Infinity);
  const minter = (await users.find(options.to, "to")) ?? faucet;
  const args = {
    to: await users.addressOf(options.to, "to"),
    id,
    name,
    royaltyReceivers: await Promise.all(
      shares.map((share, at) => users.addressOf(share?.receiver, `royalties[${at}].receiver`)),
    ),
    royaltyCuts: shares.map(({ cut }) => cut),
    soulBound,
  };
  const minted: MintedNft[] = [];
  for (let done = 0; done < count; done += NFTS_A_TRANSACTION) {
    const built = build(minter.kit.client, cadence.mintNfts, {
      ...args,
      count: Math.min(count - done, NFTS_A_TRANSACTION),
    });
    const deposits = (await minter.kit.send(built)).otherEvents.filter(({ type }) =>
      type.endsWith(".NonFungibleToken.Deposited"),
    );
    minted.push(...deposits.map(({ data }) => ({ type: data.type as string, id: parseId(data.id as string) })));
  }
  return minted;
}
