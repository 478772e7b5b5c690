import { readCadence } from "../../../src/services/disk/cadenceFiles";
import { collect, DAY, rawTransaction, refused } from "../../support";
import { withPublicFind } from "./world";

let world, market, alice, bob, carol;

withPublicFind(async (made) => {
  world = made;
  market = world.kit.market;
  [alice, bob, carol] = await world.createUsers(3, { flow: "200" });
  await alice.kit.names.register({ name: "harbour", maxAmount: "20" });
});

const harbour = { name: "harbour" };
const mint = (more = {}) => world.mintNft({ to: alice.address, ...more });
const sell = async (asset, more = {}) => (await alice.kit.market.list({ asset, price: "10", ...more })).orderId;
const idsOf = async (orders) => (await collect<{ orderId }>(orders)).map(({ orderId }) => orderId).sort();
const reasonsOf = async (ids) => (await market.getMany(ids)).map((order) => order.deadReason);
const withNfts = (body) =>
  rawTransaction(
    alice,
    `let nfts = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &DevNFT.Collection>(from: /storage/devNft)!
    let wallet = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    ${body}`,
    { contracts: { DevNFT: world.net.contracts.DevNFT } },
  );
const asTenant = (call) =>
  rawTransaction(
    world.host,
    `signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)!.${call}`,
  );
const setRoyalties = ({ id }, ...cuts) =>
  `(nfts.borrowNFT(${id})! as! &DevNFT.NFT).setRoyalties([
    ${cuts.map((cut) => `MetadataViews.Royalty(receiver: wallet, cut: ${cut}, description: "")`).join()}]);`;

test("orders are read by id, by user and by asset, as they go from open to won", async () => {
  const asset = await mint({ id: 7, royalties: [{ receiver: carol.address, cut: "0.1" }] });
  const terms = { startPrice: "10", reservePrice: "15", minIncrement: "2", duration: { hours: 2 } };
  const sale = await sell(asset, { validUntil: null });
  const auction = (await alice.kit.market.auction({ asset, ...terms })).orderId;
  const nameAuction = (await alice.kit.market.auction({ asset: harbour, ...terms, escrowed: false })).orderId;
  const offer = (await bob.kit.market.offer({ asset, holder: "harbour", amount: "4" })).orderId;
  const nameOffer = (await bob.kit.market.offer({ asset: harbour, amount: "3", escrowed: false })).orderId;

  const open = { tenant: "find", seller: alice.address, token: "FLOW", bound: false, deadReason: null };
  const nft = { type: asset.type, id: 7n };
  const none = { buyer: null, reservedFor: null, escrow: "0", validUntil: null, auction: null, falling: null };
  expect(await market.getMany([String(sale), 12n, offer, nameOffer])).toEqual([
    { ...open, ...none, orderId: sale, way: "sale", maker: alice.address, asset: nft, price: "10" },
    null,
    expect.objectContaining({ ...open, way: "offerEscrow", maker: bob.address, buyer: bob.address, escrow: "4" }),
    expect.objectContaining({ ...open, way: "offerSoft", asset: harbour, price: "3", escrow: "0" }),
  ]);
  const waiting = { reservePrice: "15", minimumBid: "10", durationSeconds: 7200, extensionSeconds: 300 };
  for (const id of [auction, nameAuction]) {
    expect((await market.get(id)).auction).toEqual({ ...waiting, startsAt: null, endsAt: null, refundableAt: null });
  }
  expect(await market.quote({ orderId: sale })).toEqual({
    price: "10",
    token: "FLOW",
    payments: [
      { kind: "royalty", receiver: carol.address, amount: "1" },
      { kind: "platform", receiver: world.host.address, amount: "0.25" },
      { kind: "seller", receiver: alice.address, amount: "8.75" },
    ],
  });
  expect((await market.quote({ orderId: offer })).payments.map(({ amount }) => amount)).toEqual(["0.4", "0.1", "3.5"]);
  expect((await market.quote({ orderId: nameOffer })).payments.map(({ amount }) => amount)).toEqual(["0.075", "2.925"]);

  await bob.kit.market.bid({ orderId: auction, amount: "10" });
  await carol.kit.market.bid({ orderId: auction, amount: "20" });
  await bob.kit.market.bid({ orderId: nameAuction, amount: "11" });
  const running = await market.get(auction);
  expect(running).toMatchObject({ buyer: carol.address, price: "20", escrow: "20", auction: { minimumBid: "22" } });
  expect(running.auction.endsAt - running.auction.startsAt).toBe(7_200_000);
  expect((await market.orders({ user: "harbour", limit: 2 })).items).toHaveLength(2);
  expect(await idsOf(market.orders.all({ user: "harbour", limit: 2 }))).toEqual([sale, auction, nameAuction].sort());
  expect(await idsOf(market.orders.all({ user: bob.address }))).toEqual([offer, nameOffer].sort());
  expect(await idsOf(market.bids.all({ user: bob.address }))).toEqual([nameAuction]);
  expect(await idsOf(market.ordersFor.all({ asset: { name: "Harbour.find" } }))).toEqual(
    [nameAuction, nameOffer].sort(),
  );
  const details = await world.kit.assets.details({ user: alice.address, asset: { type: "DevNFT", id: 7 } });
  expect(details.orders.map(({ orderId }) => orderId).sort()).toEqual([sale, auction, offer].sort());
  expect(details).toMatchObject({ alias: "DevNFT", verified: true });
  expect(details.allowedActions).toMatchObject({ sale: ["DUC", "FLOW", "FUSD", "FUT"], offerEscrow: ["FLOW", "FUSD"] });

  await carol.kit.market.offer({ asset, holder: alice.address, amount: "5" });
  await alice.kit.market.accept({ orderId: nameOffer });
  await world.advanceTime(31 * DAY);
  expect(await market.getMany([offer, auction, nameAuction, nameOffer])).toMatchObject([
    null,
    { bound: true, deadReason: null, validUntil: null },
    { bound: false, deadReason: "expired" },
    { bound: true, deadReason: null, validUntil: null },
  ]);
  await refused(market.quote({ orderId: offer }), "ORDER_NOT_FOUND");
});

test("a dead order says why, and one that is broken hides no other", async () => {
  const [fine, gone, changed, broken, staked] = [await mint(), await mint(), await mint(), await mint(), await mint()];
  const ids: bigint[] = [];
  for (const asset of [fine, gone, changed, broken, staked, harbour]) ids.push(await sell(asset, { validUntil: null }));
  // Royalties above the whole price abort the view.
  await withNfts(`${setRoyalties(changed, "0.2")} ${setRoyalties(broken, "0.6", "0.6")}
    destroy nfts.withdraw(withdrawID: ${gone.id})`);
  const { code = "" } = readCadence("cadence/contracts/devnet").find(({ name }) => name === "DevNFT") ?? {};
  const DevNFT = code.replace(/fun withdraw\(.*\n/, `$& assert(withdrawID != ${staked.id}, message: "staked")\n`);
  await world.net.deploy({ to: world.net.admin, contracts: { DevNFT } });
  expect(await reasonsOf(ids)).toEqual([null, "assetGone", "royaltiesChanged", "assetBroken", "assetLocked", null]);
  await refused(market.quote({ orderId: ids[1] }), "ORDER_DEAD");

  // The market's own getters abort on an offer whose maker has moved their bids elsewhere.
  const { orderId } = await bob.kit.market.offer({ asset: fine, holder: alice.address, amount: "4" });
  await rawTransaction(
    bob,
    `let path = FindMarket.getStoragePath(Type<@FindMarketDirectOfferEscrow.MarketBidCollection>(), name: "find")
    signer.storage.save(<-signer.storage.load<@AnyResource>(from: path)!, to: /storage/elsewhere)`,
  );
  expect(await market.get(orderId)).toBeNull();
  expect(await idsOf(market.ordersFor.all({ asset: fine, holder: alice.address }))).toEqual([ids[0]]);

  const pair = [ids[0], ids[5]];
  await world.setTrading("stopped");
  expect([await reasonsOf(pair), await market.allowedActions({ asset: fine })]).toEqual([["stopped", "stopped"], {}]);
  await world.setTrading("active");
  await asTenant(`addBan(${alice.address})`);
  expect(await reasonsOf(pair)).toEqual(["banned", "banned"]);
  const isBanned = ({ address }) => world.kit.tenants.isBanned({ tenant: "find", user: address });
  expect([await isBanned(alice), await isBanned(bob)]).toEqual([true, false]);
  await asTenant(`removeBan(${alice.address})`);

  expect(Object.keys(await market.allowedActions({ asset: harbour }))).toEqual(["sale", "auctionSoft", "offerSoft"]);
  await world.advanceTime(366 * DAY);
  expect([await reasonsOf(pair), await market.allowedActions({ asset: harbour })]).toEqual([[null, "assetLocked"], {}]);
  await world.advanceTime(91 * DAY);
  expect(await reasonsOf(pair)).toEqual([null, "assetGone"]);
  await bob.kit.names.register({ name: "harbour", maxAmount: "20" });
  expect(await reasonsOf(pair)).toEqual([null, "assetGone"]);
});

test("tokens and the catalog are read, absence is empty, and what only an index can list is refused", async () => {
  const { tokens, assets, tenants } = world.kit;
  const user = bob.address;
  expect(await tokens.accepted()).toEqual(
    expect.arrayContaining([
      { alias: "FLOW", type: expect.stringMatching(/FlowToken.Vault$/), forNames: true, atPar: false },
      { alias: "DUC", type: expect.stringMatching(/DapperUtilityCoin.Vault$/), forNames: true, atPar: true },
      { alias: "FUSD", type: expect.stringMatching(/FUSD.Vault$/), forNames: false, atPar: false },
    ]),
  );
  await world.giveFusd(bob, "5.0");
  const balances = ["FLOW", "FUSD", "DUC"].map((token) => tokens.balance({ user, token }));
  expect(await Promise.all(balances)).toEqual([expect.stringMatching(/^199\.9/), "5", "0"]);
  expect(await assets.balances(user)).toContainEqual(expect.objectContaining({ alias: "FUSD", balance: "5" }));
  const { id } = await world.mintNft({ to: user });
  expect((await assets.collections({ user })).items).toMatchObject([{ alias: "DevNFT", verified: true, count: 1 }]);
  expect((await assets.nfts({ user, collection: "DevNFT" })).items).toMatchObject([{ id }]);
  expect((await assets.catalog({})).items).toContainEqual({
    ...{ id: 0n, alias: "DevNFT", type: expect.stringMatching(/DevNFT.NFT$/), verified: true },
    ...{ storagePath: "/storage/devNft", publicPath: "/public/devNft" },
  });

  const empty = { items: [], cursor: null };
  expect([await market.orders({ user }), await market.ordersFor({ asset: { name: "nobody" } })]).toEqual([
    empty,
    empty,
  ]);
  await refused(market.orders({ user: "nobody" }), "NAME_NOT_REGISTERED");
  await refused(market.get("seven"), "ID_INVALID");
  await refused(market.ordersFor({ asset: { type: "DevNFT", id } }), "INVALID_ARGUMENT");
  await refused(market.allowedActions({ asset: { type: "Unheard", id } }), "COLLECTION_UNKNOWN");
  await refused(tokens.balance({ user, token: "USD" }), "TOKEN_UNKNOWN");
  expect((await refused(market.book({}), "NOT_ON_THIS_DEPLOYMENT")).message).toContain("kit.search");
  await refused(market.ordersFor({ collection: "DevNFT" }), "NOT_ON_THIS_DEPLOYMENT");
  await refused(market.allowedActions({ asset: harbour, tenant: "other" }), "NOT_ON_THIS_DEPLOYMENT");
  await refused(tenants.isBanned({ tenant: "other", user }), "NOT_ON_THIS_DEPLOYMENT");
});
