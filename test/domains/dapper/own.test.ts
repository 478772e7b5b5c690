import { createFindKit } from "../../../src";
import { rawScript, rawTransaction, refused, withDevnet } from "../../support";
import { forwardedIn } from "../../support/dapper";
import { startDapper } from "../../support/dapperService";
import { startProxy } from "../../support/proxy";
import { findkit, folderWith } from "../../tools/cli/support";
import { leadAstray, metadataOf, paint, replaceForwarder, setStage } from "./stage";

let net, admin, dapper, stranger, merchant, alice, bob, artist, contracts;

withDevnet(async (devnet) => {
  ({ net, admin, dapper, stranger, merchant, alice, bob, artist, contracts } = await setStage(devnet));
  expect(await admin.dapper()).toBeNull();
  await refused(alice.kit.names.register({ name: "alice", token: "DUC", maxAmount: "5" }), "TOKEN_UNKNOWN");
  await refused(admin.enableDapper({ merchant: stranger.address }), "NO_RECEIVER");
  await net.setFlowRate({ dollars: "0.5" });
  const folder = folderWith({
    "flow.json": {
      networks: { emulator: net.accessNode },
      accounts: { "emulator-account": { address: net.admin.address, key: net.admin.privateKey } },
    },
    "findkit.json": { emulator: contracts },
  });
  const enable = `admin enable-dapper --merchant ${merchant.address} --credit 0.01`;
  expect(await findkit(folder, enable)).toMatchObject({ code: 0 });
  await alice.kit.names.register({ name: "alice", token: "DUC", maxAmount: "5" });
});

const DUC = { token: "DUC" };
const listed = async (asset) => ({
  orderId: (await alice.kit.market.list({ asset, price: "100", ...DUC })).orderId,
  maxAmount: "100",
});
const credits = (...pairs) => Object.fromEntries(pairs.map(([{ address }, amount]) => [address, amount]));
const diverted = ({ events }) =>
  events.filter(({ type }) => type === "FindForwarding.Diverted").map(({ data }) => data);
const flowOf = ({ address }) => net.kit.tokens.balance({ user: address, token: "FLOW" });

test("a user with no FLOW registers, renews and buys an add-on, and the merchant is credited", async () => {
  const { names } = bob.kit;
  const terms = { name: "bobby", years: 2, ...DUC, maxAmount: "11" };
  const built = await names.register.build(terms);
  expect(built.args[0].value).toBe(merchant.address);
  expect(await metadataOf(bob, built)).toMatchObject({ name: "bobby.find", amount: "10" });
  await refused(
    bob.kit.send({ ...built, args: built.args.with(0, { type: "Address", value: bob.address }) }),
    "PAYEE_CHANGED",
  );
  await refused(names.register({ ...terms, maxAmount: "9" }), "PRICE_ABOVE_MAX");
  expect(forwardedIn(await names.register(terms))).toEqual(credits([merchant, 10]));
  expect(await rawScript(net.kit, `return FIND.lookup("bobby")!.getFindName()`)).toBe("bobby");

  const renewal = { name: "bobby", token: "FUT", maxAmount: "10" };
  expect(await metadataOf(bob, await names.renew.build(renewal))).toMatchObject({ amount: "10" });
  expect(forwardedIn(await names.renew(renewal))).toEqual(credits([merchant, 10]));
  const addon = { name: "bobby", addon: "forge", ...DUC, maxAmount: "50" };
  expect(await metadataOf(bob, await names.buyAddon.build(addon))).toMatchObject({ amount: "50" });
  expect(forwardedIn(await names.buyAddon(addon))).toEqual(credits([merchant, 50]));

  expect(await admin.fees()).toMatchObject({ DUC: "0", FUT: "0" });
  expect(await flowOf(bob)).toBe("0.001");
  const setUp = await admin.dapper();
  expect(setUp).toMatchObject({ merchant: merchant.address, tokens: ["DUC", "FUT"] });
  expect(Number(setUp.credit)).toBeLessThan(0.00999);
});

test("the merchant pays for 100 kB of each user's storage, and for nobody else's", async () => {
  const offers = (user, count: number) =>
    rawTransaction(
      user,
      `for step in InclusiveRange(1, ${count}) {
        FindMarketOffer.offer(signer, tenant: "find", asset: nil, collection: "DevNFT", token: "DUC", amount: 1.0,
          validUntil: nil, from: nil, rent: nil)
      }`,
      { auth: "FindMarket.Buy" },
    );
  await refused(offers(stranger, 1), "RENT_UNPAID");
  await offers(bob, 19);
  await refused(offers(bob, 1), "RENT_UNPAID");

  await merchant.kit.rent.withdrawCredit({});
  await refused(artist.kit.names.register({ name: "artist", ...DUC, maxAmount: "5" }), "RENT_UNPAID");
  await refused(alice.kit.market.list({ asset: { name: "alice" }, price: "1", ...DUC }), "STORAGE_FULL");
});

test("a sale, a soft auction, a soft offer and a basket pay everyone, from wallets that sign only the allow-list", async () => {
  const service = await startDapper(dapper, contracts);
  const [alices, bobs] = [alice, bob].map((user) => service.signIn(user).kit);
  const nft = await paint(alice, artist);
  const sale = await listed(nft);
  const built = await bobs.market.buy.build(sale);
  expect(built.args[0].value).toBe(alice.address);
  expect(await metadataOf(bob, built)).toMatchObject({ id: sale.orderId, name: "Ferry", amount: "100" });
  await refused(bobs.market.buy({ ...sale, maxAmount: "99" }), "PRICE_ABOVE_MAX");
  const bought = await bobs.market.buy(sale);
  expect(forwardedIn(bought)).toEqual(credits([alice, 87.5], [artist, 10], [merchant, 2.5]));

  const auction = await bobs.market.auction({ asset: nft, startPrice: "10", token: "FUT" });
  await alices.market.bid({ orderId: auction.orderId, amount: "20" });
  await net.advanceTime({ days: 2 });
  const won = await alices.market.buy({ orderId: auction.orderId, maxAmount: "20" });
  expect(forwardedIn(won)).toEqual(credits([bob, 17.5], [artist, 2], [merchant, 0.5]));

  const { orderId } = await bobs.market.offer({ asset: { name: "alice" }, amount: "40", ...DUC });
  await alices.market.accept({ orderId });
  expect(forwardedIn(await bobs.market.buy({ orderId, maxAmount: "40" }))).toEqual(credits([alice, 39], [merchant, 1]));
  expect(await net.kit.names.resolve("alice")).toBe(bob.address);

  const orderIds = [sale.orderId, (await listed(nft)).orderId, (await listed(await paint(alice))).orderId];
  const basket = { orderIds, ...DUC, maxAmount: "200" };
  expect(await metadataOf(bob, await bobs.market.buyBasket.build(basket))).toMatchObject({ amount: "200" });
  await refused(bobs.market.buyBasket({ ...basket, maxAmount: "199" }), "PRICE_ABOVE_MAX");
  expect(forwardedIn(await bobs.market.buyBasket(basket))).toEqual(credits([alice, 185], [artist, 10], [merchant, 5]));
  expect(await flowOf(alice)).toBe("0.001");
});

test("on a live network, building a purchase asks nothing, and a wallet still gets Dapper's to sign", async () => {
  const sale = await listed(await paint(alice));
  const proxy = await startProxy(net);
  try {
    const live = { network: "testnet" as const, accessNode: proxy.url, contracts: { ...bob.kit.client.contracts } };
    delete live.contracts.DapperUtilityCoin;
    expect(await createFindKit(live).market.buy.build(sale)).toMatchObject({ name: "market/buy" });
    expect(proxy.count()).toBe(0);
    const { fcl } = (await startDapper(dapper, contracts)).signIn(bob).kit.client;
    const bought = await createFindKit({ ...live, fcl }).market.buy(sale);
    expect(forwardedIn(bought)).toEqual(credits([alice, 97.5], [merchant, 2.5]));
  } finally {
    await proxy.stop();
  }
});

test("a seller who cannot be credited sells nothing, and blocks no basket", async () => {
  const sale = await listed(await paint(alice));
  const other = await artist.kit.market.list({ asset: await paint(artist), price: "40", ...DUC });
  await leadAstray(alice, "DapperUtilityCoin.createEmptyVault()");
  await refused(bob.kit.market.buy(sale), "NO_RECEIVER");

  await rawTransaction(alice, "signer.capabilities.unpublish(/public/dapperUtilityCoinReceiver)");
  await refused(bob.kit.market.buy(sale), "NO_RECEIVER");
  const basket = { orderIds: [sale.orderId, other.orderId], ...DUC, maxAmount: "140" };
  expect(await metadataOf(bob, await bob.kit.market.buyBasket.build(basket))).toMatchObject({ amount: "40" });
  expect(forwardedIn(await bob.kit.market.buyBasket(basket))).toEqual(credits([artist, 39], [merchant, 1]));
});

test("a payee whom no forwarder leads home from blocks nothing, and the merchant is credited in their place", async () => {
  const sell = async (...receivers) => bob.kit.market.buy(await listed(await paint(alice, ...receivers)));
  for (const sabotage of [
    () => leadAstray(artist, "DapperUtilityCoin.createEmptyVault()"),
    () => leadAstray(artist, "PanickingReceiver.createReceiver()"),
    () => replaceForwarder(artist, "PanickingReceiver.createReceiver()"),
    () => replaceForwarder(artist, "DapperUtilityCoin.createEmptyVault()"),
  ]) {
    await sabotage();
    const receipt = await sell(artist, stranger);
    expect(forwardedIn(receipt)).toEqual(credits([alice, 77.5], [merchant, 22.5]));
    expect(diverted(receipt)).toMatchObject(
      [artist, stranger].map(({ address }) => ({ owedTo: address, amount: "10", to: merchant.address })),
    );
  }

  await replaceForwarder(artist, "BrittleReceiver.createReceiver()");
  const sale = await listed(await paint(alice, artist));
  const update = `signer.contracts.update(name: "Footing", code: "access(all) contract Footing {}".utf8)`;
  await rawTransaction(stranger, update, { auth: "UpdateContract" });
  await refused(bob.kit.market.buy(sale), "EXECUTION_FAILED");
  await bob.kit.inbox.setCautious({ cautious: true });
  await rawTransaction(merchant, "signer.capabilities.unpublish(/public/dapperUtilityCoinReceiver)");
  const receipt = await bob.kit.market.buy(sale);
  expect(forwardedIn(receipt)).toEqual(credits([alice, 87.5]));
  expect(diverted(receipt)).toMatchObject(
    [artist, merchant].map(({ address }) => ({ owedTo: address, to: dapper.address })),
  );
});

test("the contracts refuse whatever would hold the token, and tokens from outside Dapper's vault", async () => {
  const asset = { name: "alice" };
  await refused(alice.kit.market.auction({ asset, startPrice: "1", ...DUC, escrowed: true }), "TOKEN_FORWARDED");
  await refused(bob.kit.market.offer({ asset, amount: "1", ...DUC, escrowed: true }), "TOKEN_FORWARDED");
  await refused(alice.kit.profiles.setFollowTerms({ price: "1", ...DUC }), "TOKEN_FORWARDED");
  const { thoughtId } = await alice.kit.thoughts.publish({ header: "For sale", body: "This one." });
  await refused(alice.kit.thoughts.setCollectTerms({ id: thoughtId, price: "1", ...DUC }), "TOKEN_FORWARDED");
  const ways = await net.kit.market.allowedActions({ asset });
  expect(
    Object.keys(ways)
      .filter((way) => ways[way].includes("DUC"))
      .sort(),
  ).toEqual(["auctionSoft", "offerSoft", "sale"]);

  const theirs = await net.mintNft({ to: stranger.address });
  await refused(stranger.kit.market.list({ asset: theirs, price: "1", ...DUC }), "NO_RECEIVER");
  const { orderId } = await bob.kit.market.offer({ asset: theirs, holder: stranger.address, amount: "1", ...DUC });
  await refused(stranger.kit.market.accept({ orderId }), "NO_RECEIVER");

  // Not even Dapper's own account can put it in escrow or in the inbox, or pay from a second vault.
  const byHand = (body: string) =>
    rawTransaction(
      dapper,
      `let home = signer.storage
        .borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: /storage/dapperUtilityCoinVault)!
      let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
      ${body}`,
      { contracts, auth: "FIND.Pay, FindMarket.Buy" },
    );
  const escrow = `FindMarketOffer.offer(signer, tenant: "find", asset: FindAssets.Name("alice"), collection: nil,
    token: "DUC", amount: 1.0, validUntil: nil, from: home, rent: rent)`;
  await refused(byHand(escrow), "TOKEN_FORWARDED");
  const gift = `FIND.pay(signer, to: "${stranger.address}", message: "", tag: "", vault: <-home.withdraw(amount: 1.0), rent: rent)`;
  await refused(byHand(gift), "NO_RECEIVER");
  const stray = `let stray <- home.withdraw(amount: 5.0)
    FIND.renew(signer, name: "alice", years: 1, from: &stray as auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
      maxAmount: 5.0, rent: rent)
    destroy stray`;
  await refused(byHand(stray), "TOKEN_FORWARDED");

  const takeOver = `FTRegistry.addForwardedToken(
    FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance)), alias: "USD",
    route: FindForwarding.Route(type: Type<@DevUSD.Vault>(), home: ${stranger.address}, forwarder: Type<Void>(),
      vaultPath: /storage/devUsdVault, receiverPath: /public/devUsdReceiver, balancePath: /public/devUsdBalance))`;
  await refused(rawTransaction(net.admin, takeOver), "TOKEN_EXISTS");
});
