import { fromUnits, toUnits } from "../../../src";
import type { Asset } from "../../../src/domains/market";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { later, rawScript, rawTransaction } from "../../support";

export type Nft = { type: string; id: bigint };

export interface Stage {
  net: Devnet;
  alice: TestAccount;
  bob: TestAccount;
  carol: TestAccount;
  artist: TestAccount;
  /** Alice's, with a royalty of 5% for the artist. */
  nft: Nft;
  /** Alice's. */
  name: { name: string };
  /** Where the clock stands still. */
  start: Date;
}

/** What a sale for 100 pays, for each kind of asset on the stage. */
export const KINDS = [
  ["nft", { alice: "92.5", artist: "5", treasury: "2.5" }],
  ["name", { alice: "97.5", treasury: "2.5" }],
] as const;

/** Bob and Carol have neither a profile nor a collection. */
export async function setStage(net: Devnet): Promise<Stage> {
  const [alice, bob, carol, artist] = await net.createAccounts(4);
  await net.freezeTime();
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  const nft = await net.mintNft({ to: alice.address, royalties: [{ receiver: artist.address, cut: "0.05" }] });
  return { net, alice, bob, carol, artist, nft, name: { name: "alice" }, start: await net.now() };
}

/** Stops the clock this many seconds after the start. */
export async function at({ net, start }: Stage, seconds: number): Promise<void> {
  await net.freezeTime(later(start, seconds));
}

/** How a step changes USD balances. Those that it leaves alone are left out. */
export async function gains(stage: Stage, step: () => Promise<unknown>): Promise<Record<string, string>> {
  const people = ["alice", "bob", "carol", "artist"] as const;
  async function balances(): Promise<bigint[]> {
    const reads = people.map(
      (who) =>
        `getAccount(${stage[who].address}).capabilities.borrow<&{FungibleToken.Receiver}>(/public/devUsdReceiver)`,
    );
    const [held, fees] = await Promise.all([
      rawScript(stage.net.kit, `return [${reads.map((vault) => `(${vault}! as! &DevUSD.Vault).balance`).join(", ")}]`),
      stage.net.kit.admin.fees(),
    ]);
    return [...(held as string[]), fees.USD].map((amount) => toUnits(amount));
  }
  const before = await balances();
  await step();
  const changes = (await balances()).map((units, index) => units - before[index]);
  return Object.fromEntries(
    [...people, "treasury"]
      .map((who, index) => [who, changes[index] < 0n ? `-${fromUnits(-changes[index])}` : fromUnits(changes[index])])
      .filter(([, change]) => change !== "0"),
  );
}

export async function holds({ kit, address }: TestAccount, asset: Asset): Promise<boolean> {
  if ("name" in asset) return (await kit.names.resolve(asset.name)) === address;
  const collection = `getAccount(${address}).capabilities.borrow<&{NonFungibleToken.Collection}>(/public/devNft)`;
  return (await rawScript(kit, `return (${collection}?.borrowNFT(${asset.id}) ?? nil) != nil`)) as boolean;
}

/** Null for an order that is alive, and undefined for one that is closed. */
export async function deadReasons({ net }: Stage, ...orders: { orderId: bigint }[]): Promise<unknown[]> {
  const found = await net.kit.market.getMany(orders.map(({ orderId }) => orderId));
  return found.map((order) => order?.deadReason);
}

const COLLECTION = "signer.storage.borrow<auth(NonFungibleToken.Withdraw) &DevNFT.Collection>(from: /storage/devNft)!";

/** Takes an NFT out of its collection, where the market cannot see it go. */
export async function stash(holder: TestAccount, { id }: Nft): Promise<void> {
  await rawTransaction(holder, `signer.storage.save(<-${COLLECTION}.withdraw(withdrawID: ${id}), to: /storage/stash)`);
}

export async function setRoyalty(holder: TestAccount, { id }: Nft, to: TestAccount, cut: string): Promise<void> {
  await rawTransaction(
    holder,
    `let receiver = getAccount(${to.address}).capabilities.get<&{FungibleToken.Receiver}>(/public/devUsdReceiver)
    let nft = ${COLLECTION}.borrowNFT(${id})! as! &DevNFT.NFT
    nft.setRoyalties([MetadataViews.Royalty(receiver: receiver, cut: ${cut}, description: "")])`,
  );
}
