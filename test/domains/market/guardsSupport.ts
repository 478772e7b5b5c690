import type { TestAccount } from "../../../src/tools/testing";
import { rawScript } from "../../support";

/** Cadence for a new capability to withdraw the signer's DevNFTs. */
export const PROVIDER =
  "signer.capabilities.storage.issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(/storage/devNft)";

/** Cadence that describes one of the signer's DevNFTs. */
export function ownNft(id: bigint, provider = PROVIDER): string {
  return `FindAssets.ownNFT(type: Type<@DevNFT.NFT>(), id: ${id}, provider: ${provider})`;
}

/** The DevNFTs in an account's storage, whatever it has published. */
export async function storedNfts(account: TestAccount): Promise<bigint[]> {
  const ids = await rawScript(
    account.kit,
    `return getAuthAccount<auth(BorrowValue) &Account>(${account.address}).storage
      .borrow<&DevNFT.Collection>(from: /storage/devNft)?.getIDs() ?? []`,
  );
  return (ids as string[]).map(BigInt);
}

/** The USD in an account's storage, whatever it has published. */
export async function storedUsd(account: TestAccount): Promise<number> {
  const script = `return getAuthAccount<auth(BorrowValue) &Account>(${account.address}).storage
    .borrow<&DevUSD.Vault>(from: /storage/devUsdVault)?.balance ?? 0.0`;
  return Number(await rawScript(account.kit, script));
}

/** What waits for an account, newest first: an amount, or an NFT's id. */
export async function waiting(account: TestAccount): Promise<(number | bigint)[]> {
  const { items } = await account.kit.inbox.list({ user: account.address });
  return items.map(({ nftId, amount }) => nftId ?? Number(amount));
}

export async function claimAll(account: TestAccount): Promise<void> {
  const { items } = await account.kit.inbox.list({ user: account.address, limit: 100 });
  if (items.length > 0) await account.kit.inbox.claim({ ids: items.map(({ id }) => id) });
}
