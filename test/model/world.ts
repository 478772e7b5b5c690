import type { Contracts } from "../../src";
import type { Devnet, TestAccount } from "../../src/tools/testing";
import { typeIn } from "../../src/values/address";
import { RACK } from "../domains/market/racks";
import { deployFixtures, FLOW_VAULT, rawTransaction } from "../support";

/** The accounts and contracts that every episode starts with. */
export interface World {
  net: Devnet;
  users: TestAccount[];
  honest: TestAccount[];
  /** Wrote the hostile NFT and the hostile gate. */
  author: TestAccount;
  /** Wrote the hostile receivers and attachments. */
  spoiler: TestAccount;
  /** Can fall below the minimum balance. */
  pauper: TestAccount;
  /** Holds the NFT that the gate asks for. */
  fan: TestAccount;
  fixtures: Contracts;
  types: Record<"dev" | "racked" | "pack" | "thought" | "gate", string>;
}

export const START = new Date("2030-01-01T00:00:00Z");
export const NAMES = ["amber", "birch", "cedar"];
/** In FLOW: more than the pauper has, and less than anyone else. */
export const HIGH_MINIMUM = "100.0";

export async function createWorld(net: Devnet): Promise<World> {
  const usd = "1000000";
  const [alice, bob, carol, author, spoiler] = await net.createAccounts(5, { usd });
  const pauper = await net.createAccount({ usd, flow: "50" });
  await net.freezeTime(START);
  await rawTransaction(
    net.service,
    `getAccount(${net.admin.address}).capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)!
      .deposit(from: <-${FLOW_VAULT}.withdraw(amount: ${HIGH_MINIMUM}))`,
  );
  // Each has a Footing of their own, so that their contracts stop compiling at different times.
  const fixtures = {
    ...(await deployFixtures(net, author, "Footing", "CommonRack", "RackedNFT", "CuttingIn", "Sulking", "WaywardNFT")),
    ...(await deployFixtures(net, spoiler, "Footing", "Stickers", "BrittleReceiver", "PanickingReceiver")),
  };
  await rawTransaction(author, `for id in InclusiveRange<UInt64>(5, 13) { destroy ${RACK}.withdraw(withdrawID: id) }`, {
    contracts: fixtures,
  });
  await rawTransaction(
    alice,
    `let collection <- WaywardNFT.createEmptyCollection(nftType: Type<@WaywardNFT.NFT>())
    collection.deposit(token: <-WaywardNFT.mint(id: 1, ballast: []))
    signer.storage.save(<-collection, to: /storage/wayward)
    signer.capabilities.publish(signer.capabilities.storage.issue<&WaywardNFT.Collection>(/storage/wayward), at: /public/wayward)`,
    { contracts: fixtures },
  );
  // Carol has no collection, and royalties go to hostile accounts, so the inbox is in use.
  const royalties = [spoiler, pauper].map(({ address }) => ({ receiver: address, cut: "0.03333333" }));
  for (const [at, { address }] of [alice, bob, spoiler, pauper].entries()) {
    await net.mintNft({ to: address, id: at + 1, royalties });
  }
  const typeOf = (contract: string) => typeIn({ ...net.contracts, ...fixtures }, contract, "NFT");
  return {
    net,
    users: [alice, bob, carol, author, spoiler, pauper],
    honest: [alice, bob, carol],
    author,
    spoiler,
    pauper,
    fan: alice,
    fixtures,
    types: {
      dev: typeOf("DevNFT"),
      racked: typeOf("RackedNFT"),
      pack: typeOf("FindPack"),
      thought: typeOf("FindThoughtNFT"),
      gate: typeOf("WaywardNFT"),
    },
  };
}
