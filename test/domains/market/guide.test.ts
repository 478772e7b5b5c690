import { build, type Transaction } from "../../../src/client/cadence/source";
import * as cadence from "../../../src/generated/market";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { rawScript, refused, withDevnet } from "../../support";
import { claimAll, storedNfts, storedUsd } from "./guardsSupport";

let net: Devnet, seller: TestAccount, buyer: TestAccount;
/** The NFT's id and its uuid, which differ so that a transaction cannot mix them up. */
const id = 7n;
let uuid: bigint;
const tenant = "find";
const terms = { tenant, nftAliasOrIdentifier: "DevNFT", id, ftAliasOrIdentifier: "USD" };
const auction = {
  ...terms,
  price: "50",
  auctionReservePrice: "100",
  auctionDuration: "300",
  auctionExtensionOnLateBid: "60",
  minimumBidIncrement: "1",
  auctionValidUntil: null,
};

withDevnet(async (started) => {
  net = started;
  [seller, buyer] = await net.createAccounts(2);
  await net.freezeTime();
  await net.mintNft({ to: seller.address, id });
  const script = `return getAccount(${seller.address}).capabilities.borrow<&DevNFT.Collection>(/public/devNft)!.borrowNFT(${id})!.uuid`;
  uuid = BigInt((await rawScript(net.kit, script)) as string);
});

function run<Args>(account: TestAccount, transaction: Transaction<Args>, args: Args) {
  return account.kit.send(build(account.kit.client, transaction, args));
}

async function expectSoldFor100(): Promise<void> {
  expect(await storedNfts(buyer)).toEqual([id]);
  expect(await Promise.all([seller, buyer].map(storedUsd))).toEqual([10_097.5, 9_900]);
}

test("a direct sale", async () => {
  await run(seller, cadence.listNFTForSale, { ...terms, directSellPrice: "100", validUntil: null });
  await run(buyer, cadence.buyNFTForSale, { tenant, user: seller.address, id: uuid, amount: "100" });
  await expectSoldFor100();
});

test("an escrowed auction", async () => {
  await run(seller, cadence.listNFTForAuctionEscrowed, auction);
  await run(buyer, cadence.bidMarketAuctionEscrowed, { tenant, user: seller.address, id: uuid, amount: "100" });
  await net.advanceTime({ minutes: 5 });
  await run(seller, cadence.fulfillMarketAuctionEscrowed, { tenant, owner: seller.address, id: uuid });
  await claimAll(buyer);
  await expectSoldFor100();
});

test("a soft auction", async () => {
  await run(seller, cadence.listNFTForAuctionSoft, auction);
  await run(buyer, cadence.bidMarketAuctionSoft, { tenant, user: seller.address, id: uuid, amount: "100" });
  await net.advanceTime({ minutes: 5 });
  await run(buyer, cadence.fulfillMarketAuctionSoft, { tenant, id: uuid, amount: "100" });
  await expectSoldFor100();
});

test("an escrowed offer", async () => {
  await run(buyer, cadence.bidMarketDirectOfferEscrowed, {
    ...terms,
    user: seller.address,
    amount: "100",
    validUntil: null,
  });
  await run(seller, cadence.fulfillMarketDirectOfferEscrowed, {
    tenant,
    id: uuid,
    buyer: buyer.address,
    minAmount: "97.5",
  });
  await claimAll(buyer);
  await expectSoldFor100();
});

test("a soft offer", async () => {
  await run(buyer, cadence.bidMarketDirectOfferSoft, {
    ...terms,
    user: seller.address,
    amount: "100",
    validUntil: null,
  });
  await run(seller, cadence.acceptDirectOfferSoft, { tenant, id: uuid, buyer: buyer.address, minAmount: "97.5" });
  await run(buyer, cadence.fulfillMarketDirectOfferSoft, { tenant, id: uuid, amount: "100" });
  await expectSoldFor100();
});

test("each cancel ends the listing of its own way", async () => {
  await run(seller, cadence.listNFTForSale, { ...terms, directSellPrice: "100", validUntil: null });
  await run(seller, cadence.listNFTForAuctionEscrowed, auction);
  await run(seller, cadence.listNFTForAuctionSoft, auction);
  for (const [cancel, left] of [
    [cadence.delistNFTSale, ["auctionSoft", "auctionEscrow"]],
    [cadence.cancelMarketAuctionEscrowed, ["auctionSoft"]],
    [cadence.cancelMarketAuctionSoft, []],
  ] as const) {
    await run(seller, cancel, { tenant, ids: [uuid] });
    expect((await net.kit.market.book({})).items.map(({ way }) => way)).toEqual(left);
  }
});

test("an order that follows one in another token is out of reach by uuid for 15 minutes, except to end it", async () => {
  const list = (ftAliasOrIdentifier: string) =>
    run(seller, cadence.listNFTForSale, { ...terms, ftAliasOrIdentifier, directSellPrice: "100", validUntil: null });
  const buy = () => run(buyer, cadence.buyNFTForSale, { tenant, user: seller.address, id: uuid, amount: "100" });
  await list("FLOW");
  await list("USD");
  await run(seller, cadence.delistNFTSale, { tenant, ids: [uuid] });
  await list("USD");
  await net.advanceTime({ seconds: 899 });
  await refused(buy(), "TOKEN_CHANGED");
  await net.advanceTime({ seconds: 1 });
  await buy();
  await expectSoldFor100();
});

const till = ({ address }: TestAccount) => ({ name: "trader", subnames: { till: address } });

test.each([
  ["moves", "trader", () => net.admin.kit.names.move({ name: "trader", to: seller.address })],
  ["points elsewhere", "till.trader.find", () => net.admin.kit.names.setSubnames(till(seller))],
  [
    "is burned and taken again",
    "trader",
    async () => {
      await net.admin.kit.names.burn({ name: "trader" });
      await seller.kit.names.register({ name: "trader", token: "FLOW", maxAmount: "50" });
    },
  ],
])("a name is out of reach for 15 minutes after it %s", async (_, user, repoint) => {
  await net.admin.kit.names.register({ name: "trader", maxAmount: "5" });
  await net.admin.kit.names.setSubnames(till(net.admin));
  await run(seller, cadence.listNFTForSale, { ...terms, directSellPrice: "100", validUntil: null });
  await repoint();

  const buy = () => run(buyer, cadence.buyNFTForSale, { tenant, user, id: uuid, amount: "100" });
  await net.advanceTime({ seconds: 899 });
  await refused(buy(), "NAME_MOVED");
  await net.advanceTime({ seconds: 1 });
  await buy();
  await expectSoldFor100();
});
