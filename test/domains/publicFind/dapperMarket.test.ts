import { resolveImports } from "../../../src";
import { DAY, refused } from "../../support";
import { asDapperUser, forwardedIn } from "../../support/dapper";
import { startDapper } from "../../support/dapperService";
import { withPublicFind } from "./world";

let world, service, nft, other;
/** Dapper's users, with its wallet. `withKeys` is the buyer with keys, whose refusals come from the chain. */
let seller, buyer, withKeys;
/** Has no Dapper account. */
let carol;

withPublicFind(async (given) => {
  world = given;
  const users = await world.createUsers(2, { flow: "0.1" });
  service = await startDapper(world.dapper, world.contracts);
  [carol] = await world.createUsers(1);
  withKeys = await asDapperUser(users[1], world.dapper);
  [seller, buyer] = [await asDapperUser(users[0], world.dapper), withKeys].map(service.signIn);
  nft = await world.mintNft({ to: seller.address });
  other = await world.mintNft({ to: seller.address });
  await seller.kit.names.register({ name: "alice", token: "DUC", maxAmount: "5" });
});

const lastShown = () => service.asked.at(-1).shown;
const holds = async ({ address }, { type, id }) =>
  (await world.kit.assets.nfts({ user: address, collection: type })).items.some((each) => each.id === id);
const tryToBuy = async (options) => withKeys.kit.dryRun(await withKeys.kit.market.buy.build(options));

/** The seller gets all but the market's cut of 2.5%, through Dapper. */
function expectPaid(receipt, payee, price: number): void {
  expect(receipt.price).toBe(`${price}`);
  expect(forwardedIn(receipt)[payee.address]).toBeCloseTo(price * 0.975, 8);
}

test("sales in DUC and FUT, alone and in a basket", async () => {
  const sale = await seller.kit.market.list({ asset: nft, price: "10", token: "DUC" });
  await refused(tryToBuy({ orderId: sale.orderId, maxAmount: "9.99" }), "PRICE_ABOVE_MAX");
  await refused(carol.kit.market.buy({ orderId: sale.orderId, maxAmount: "10" }), "SIGNER_REQUIRED");
  const { orderId } = await seller.kit.market.list({ asset: nft, price: "10", token: "FUT" });
  await refused(tryToBuy({ orderId: sale.orderId, maxAmount: "10" }), "ORDER_NOT_FOUND");

  const built = await buyer.kit.market.buy.build({ orderId, maxAmount: "12" });
  expect(built.args[0]).toEqual({ type: "Address", value: seller.address });
  const bought = await buyer.kit.market.buy({ orderId, maxAmount: "12" });
  expectPaid(bought, seller, 10);
  const refills = bought.otherEvents.filter(({ type }) => type.includes("DapperStorageRent"));
  expect(refills.map(({ data }) => data.address)).toEqual(world.reportsRefills ? [buyer.address] : []);
  expect(await holds(buyer, nft)).toBe(true);
  const text = expect.stringMatching(/./);
  expect(lastShown()).toEqual({ id: `${nft.id}`, name: text, amount: "10", description: text, imageURL: text });

  const forName = await seller.kit.market.list({ asset: { name: "alice" }, price: "30", token: "DUC" });
  const forNft = await seller.kit.market.list({ asset: other, price: "10", token: "DUC" });
  const basket = { orderIds: [orderId, forName.orderId, forNft.orderId], token: "DUC", maxAmount: "40" };
  await refused(withKeys.kit.market.buyBasket({ ...basket, maxAmount: "39" }), "PRICE_ABOVE_MAX");
  await refused(withKeys.kit.market.buyBasket({ ...basket, token: "FUT" }), "TOKEN_MISMATCH");
  const both = await buyer.kit.market.buyBasket(basket);
  expect(both.bought).toEqual([forName.orderId, forNft.orderId]);
  expect(forwardedIn(both)[seller.address]).toBe(39);
  expect(lastShown()).toMatchObject({ name: "alice.find", amount: "40" });

  const back = await buyer.kit.market.list({ asset: { name: "alice" }, price: "4", token: "FUT" });
  expectPaid(await seller.kit.market.buy({ orderId: back.orderId, maxAmount: "4" }), buyer, 4);
  expect(lastShown()).toMatchObject({ id: "0", name: "alice.find", amount: "4" });
  expect(await world.kit.names.resolve("alice")).toBe(seller.address);
});

test.each([
  ["an NFT", () => nft, "DUC"],
  ["a name", () => ({ name: "alice" }), "FUT"],
])("%s goes in a soft auction, and comes back through a soft offer", async (_, assetOf, token) => {
  const asset = assetOf();
  const { orderId } = await seller.kit.market.auction({ asset, token, startPrice: "10", minIncrement: "1" });
  await buyer.kit.market.bid({ orderId, amount: "10" });
  await buyer.kit.market.bid({ orderId, amount: "20" });
  await refused(tryToBuy({ orderId, maxAmount: "20" }), "AUCTION_NOT_ENDED");
  await world.advanceTime(2 * DAY);
  await refused(tryToBuy({ orderId, maxAmount: "19" }), "PRICE_ABOVE_MAX");
  expectPaid(await buyer.kit.market.buy({ orderId, maxAmount: "25" }), seller, 20);
  expect(lastShown()).toMatchObject({ amount: "20" });

  const offer = await seller.kit.market.offer({ asset, holder: buyer.address, token, amount: "6" });
  await seller.kit.market.bid({ orderId: offer.orderId, amount: "8" });
  await buyer.kit.market.accept({ orderId: offer.orderId });
  await refused(tryToBuy({ orderId: offer.orderId, maxAmount: "8" }), "OWN_ORDER");
  expectPaid(await seller.kit.market.buy({ orderId: offer.orderId, maxAmount: "8" }), buyer, 8);
  expect(lastShown()).toMatchObject({ amount: "8" });
  const isBack =
    "name" in asset ? (await world.kit.names.resolve("alice")) === seller.address : await holds(seller, nft);
  expect(isBack).toBe(true);
});

test("Dapper's tokens never stay anywhere", async () => {
  const { market } = seller.kit;
  await refused(market.auction.build({ asset: nft, token: "DUC", startPrice: "1", escrowed: true }), "TOKEN_FORWARDED");
  const offer = { asset: nft, holder: seller.address, token: "FUT", amount: "1", escrowed: true };
  await refused(buyer.kit.market.offer.build(offer), "TOKEN_FORWARDED");

  const asset = await world.mintNft({ to: carol.address });
  await refused(carol.kit.market.list({ asset, price: "10", token: "DUC" }), "NO_RECEIVER");
  const keepDollars = `import "DapperUtilityCoin"
    transaction { prepare(me: auth(SaveValue, Capabilities) &Account) {
      me.storage.save(<-DapperUtilityCoin.createEmptyVault(), to: /storage/kept)
      let receiver = me.capabilities.storage.issue<&DapperUtilityCoin.Vault>(/storage/kept)
      me.capabilities.publish(receiver, at: /public/dapperUtilityCoinReceiver)
    } }`;
  await carol.kit.send({ name: "keep", cadence: resolveImports(keepDollars, world.contracts), args: [] });
  const { orderId } = await carol.kit.market.list({ asset, price: "10", token: "DUC" });
  await refused(tryToBuy({ orderId, maxAmount: "10" }), "DAPPER_LEAKAGE");
  await refused(withKeys.kit.market.buy({ orderId, maxAmount: "10" }), "DAPPER_LEAKAGE");
  expect(await holds(carol, asset)).toBe(true);

  const listing = await market.list({ asset: nft, price: "1", token: "DUC" });
  await market.cancel({ orderId: listing.orderId });
  expect(await market.get(listing.orderId)).toBeNull();
});
