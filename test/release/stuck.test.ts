import { join } from "node:path";
import { type Devnet, startDevnet, type TestAccount } from "findkit/testing";
import { ownNft, storedUsd } from "../domains/market/guardsSupport";
import { auctionOf, breakFooting } from "../domains/market/racks";
import { deployFixtures, rawTransaction } from "../support";
import { COLD_START } from "./packages";
import { type Release, RELEASES } from "./releases";
import { withScratch } from "./scratch";
import { fixtureOf } from "./stored/fixture";

const scratch = withScratch();

/** Two won auctions that the first release can never settle: one holds a broken attachment, the other's NFT is broken. */
async function strandBids(net: Devnet): Promise<void> {
  const [seller, bidder] = (await net.createAccounts(2)) as [TestAccount, TestAccount];
  const contracts = await deployFixtures(net, seller, "Footing", "Stickers", "FragileNFT");
  const { id } = await net.mintNft({ to: seller.address });
  const poisoned = auctionOf(`attach Stickers.OnStruct() to ${ownNft(id)}`);
  await rawTransaction(seller, poisoned, { contracts, auth: "FindMarket.Sell" });
  const asset = { type: `A.${seller.address.slice(2)}.FragileNFT.NFT`, id: 1n };
  await seller.kit.market.auction({ asset, startPrice: "10" });
  const { items } = await net.kit.market.book({});
  for (const { orderId } of items) await bidder.kit.market.bid({ orderId, amount: "100" });
  await breakFooting(seller);
  await net.advanceTime({ days: 3 });
  for (const { orderId } of items) {
    await expect(bidder.kit.market.settle({ orderId })).rejects.toMatchObject({ code: "EXECUTION_FAILED" });
  }
}

test(
  "bids that were stranded under the first release come out after the upgrade",
  async () => {
    const { code } = await fixtureOf(RELEASES[0] as Release, scratch());
    const saveTo = join(scratch(), "stranded");
    const released = await code.testing.startDevnet();
    await strandBids(released).finally(() => released.stop({ saveTo }));

    const net = await startDevnet({ from: saveTo });
    try {
      const bidder = net.accounts()[1] as TestAccount;
      const orderIds = (await net.kit.market.bids({ user: bidder.address })).items.map(({ orderId }) => orderId);
      expect(await storedUsd(bidder)).toBe(9800);
      await bidder.kit.market.voidOrders({ orderIds });
      expect(await storedUsd(bidder)).toBe(10_000);
    } finally {
      await net.stop();
    }
  },
  COLD_START,
);
