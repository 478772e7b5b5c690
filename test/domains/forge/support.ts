import type { TestAccount } from "../../../src/tools/testing";
import { collect, rawTransaction } from "../../support";

export const item = { title: "Moth", thumbnail: "ipfs://moth" };

/** Registers a name that is ready to mint under. */
export async function openForge({ kit }: TestAccount, name: string, addon = "forge"): Promise<void> {
  await kit.names.register({ name, maxAmount: "5" });
  await kit.names.buyAddon({ name, addon, maxAmount: "1000" });
  await kit.forge.describe({ name, title: "Insects", squareImage: "ipfs://square" });
}

export function sorted(ids: bigint[]): bigint[] {
  return [...ids].sort((a, b) => Number(a - b));
}

/** The ids that `kit.assets` shows, lowest first. */
export async function heldIds({ kit, address }: TestAccount, collection: string): Promise<bigint[]> {
  return sorted((await collect(kit.assets.nfts.all({ user: address, collection }))).map(({ id }) => id));
}

export async function sell(seller: TestAccount, buyer: TestAccount, asset: { type: string; id: bigint }) {
  const { orderId } = await seller.kit.market.list({ asset, price: "100" });
  await buyer.kit.market.buy({ orderId, maxAmount: "100" });
}

/** Moves NFTs of one of the deployment's contracts to the spare path. The usual collection stays. */
export function moveToSparePath(account: TestAccount, contract: string, ids: bigint[]): Promise<unknown> {
  return rawTransaction(
    account,
    `let type = Type<@${contract}.NFT>()
    let usual = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(
      from: FindViews.getCollectionData(type).storagePath)!
    let spare <- usual.createEmptyCollection()
    for id in [${ids.join()}] as [UInt64] { spare.deposit(token: <-usual.withdraw(withdrawID: id)) }
    let name = FindViews.getSpareName(type.identifier)
    signer.storage.save(<-spare, to: StoragePath(identifier: name)!)
    let link = signer.capabilities.storage.issue<&{NonFungibleToken.Collection}>(StoragePath(identifier: name)!)
    signer.capabilities.publish(link, at: PublicPath(identifier: name)!)`,
  );
}
