import type { Contracts, Receipt } from "../../../src";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { deployFixtures, rawTransaction } from "../../support";

export interface Wayward {
  type: string;
  contracts: Contracts;
  run(account: TestAccount, body: string, auth?: string): Promise<Receipt>;
  adopt(habit: string, value?: unknown): Promise<Receipt>;
  /** Into a collection that is published at `publicPath`. Each NFT carries so many texts of 8 kB. */
  give(to: TestAccount, ids: (number | bigint)[], options?: { texts?: number; publicPath?: string }): Promise<Receipt>;
  stopCompiling(): Promise<Receipt>;
}

/** Deploys the WaywardNFT fixture to its author. */
export async function deployWayward(net: Devnet, author: TestAccount): Promise<Wayward> {
  const contracts = await deployFixtures(net, author, "Footing", "WaywardNFT");
  const run: Wayward["run"] = (account, body, auth) => rawTransaction(account, body, { contracts, auth });
  return {
    type: `A.${author.address.slice(2)}.WaywardNFT.NFT`,
    contracts,
    run,
    adopt: (habit, value = "") => run(author, `WaywardNFT.adopt("${habit}", "${value}")`),
    give: (to, ids, { texts = 0, publicPath = "wayward" } = {}) =>
      run(
        to,
        `if signer.storage.type(at: /storage/wayward) == nil {
          signer.storage.save(<-WaywardNFT.createEmptyCollection(nftType: Type<@WaywardNFT.NFT>()), to: /storage/wayward)
          let link = signer.capabilities.storage.issue<&WaywardNFT.Collection>(/storage/wayward)
          signer.capabilities.publish(link, at: /public/${publicPath})
        }
        let ballast: [String] = []
        while ballast.length < ${texts} { ballast.append("${texts > 0 ? "w".repeat(8000) : ""}") }
        let own = signer.storage.borrow<&WaywardNFT.Collection>(from: /storage/wayward)!
        for id in [${ids.join()}] as [UInt64] { own.deposit(token: <-WaywardNFT.mint(id: id, ballast: ballast)) }`,
      ),
    stopCompiling: () =>
      run(
        author,
        `signer.contracts.update(name: "Footing", code: "access(all) contract Footing {}".utf8)`,
        "Contracts",
      ),
  };
}
