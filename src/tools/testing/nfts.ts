import { build } from "../../client/cadence/source";
import * as cadence from "../../generated/devnet";
import type { Amount } from "../../values/amount";
import { FindKitError, quote } from "../../values/error";
import { type IdInput, parseId } from "../../values/id";
import { normalizeUser, type User } from "../../values/name";
import type { TestAccount } from "./accounts";

export interface MintOptions {
  /** An account that this devnet made, or one that has a DevNFT collection. */
  to: User;
  name?: string;
  /** `cut` is a fraction of the price, such as "0.05". */
  royalties?: readonly { receiver: string; cut: Amount }[];
  soulBound?: boolean;
}

export interface MintedNft {
  type: string;
  id: bigint;
}

const NFTS_A_TRANSACTION = 200;

/** `minter` must be the recipient, unless that has a collection. */
export async function mintNfts(
  minter: TestAccount,
  count: number,
  options: MintOptions & { id?: IdInput },
): Promise<MintedNft[]> {
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new FindKitError("INVALID_ARGUMENT", `count must be a whole number of NFTs, not ${quote(count)}.`);
  }
  const { id, name, royalties = [], soulBound = false } = options;
  const args = {
    to: normalizeUser(options.to),
    id,
    name,
    royaltyReceivers: royalties.map(({ receiver }) => receiver),
    royaltyCuts: royalties.map(({ cut }) => cut),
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
