import type { Contracts } from "../../../src";
import { resolveImports } from "../../../src/client/cadence/source";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import {
  deployFixtures,
  expectStoragePaid,
  fillStorage,
  FLOW_VAULT,
  rawScript,
  rawTransaction,
  refused,
  sabotageUsdReceiver,
  USD_VAULT,
  withDevnet,
} from "../../support";
import { claimAll, ownNft, storedNfts, storedUsd, waiting } from "./guardsSupport";

let net: Devnet, seller: TestAccount, bob: TestAccount, carol: TestAccount, artist: TestAccount;
let contracts: Contracts;
let asset: { type: string; id: bigint };
withDevnet(async (started) => {
  net = started;
  [seller, bob, carol, artist] = await net.createAccounts(4);
  await net.freezeTime();
  contracts = await deployFixtures(
    net,
    seller,
    "PanickingReceiver",
    "OddNFT",
    "Footing",
    "BrittleReceiver",
    "FragileNFT",
  );
  asset = await net.mintNft({ to: seller.address, royalties: [{ receiver: artist.address, cut: "0.1" }] });
});

const list = async (price = "100") => (await seller.kit.market.list({ asset, price })).orderId;
const deadReason = async (orderId: bigint) => (await net.kit.market.get(orderId))?.deadReason;

/** An auction that Bob leads with 100. */
async function auctionWithBid(escrowed = true): Promise<bigint> {
  const { orderId } = await seller.kit.market.auction({ asset, startPrice: "100", escrowed });
  await bob.kit.market.bid({ orderId, amount: "100" });
  return orderId;
}

function setRoyalty(cut: string) {
  return rawTransaction(
    seller,
    `let nft = signer.storage.borrow<&DevNFT.Collection>(from: /storage/devNft)!.borrowNFT(${asset.id})! as! &DevNFT.NFT
    let receiver = getAccount(${artist.address}).capabilities.get<&{FungibleToken.Receiver}>(/public/devUsdReceiver)
    nft.setRoyalties([MetadataViews.Royalty(receiver: receiver, cut: ${cut}, description: "")])`,
  );
}

function removeFooting() {
  const update = `signer.contracts.update(name: "Footing", code: "access(all) contract Footing {}".utf8)`;
  return rawTransaction(seller, update, { auth: "UpdateContract" });
}

function sellRaw(account: TestAccount, described: string, fixtures = contracts) {
  return rawTransaction(
    account,
    `FindMarketSale.list(signer, tenant: "find", asset: ${described}, token: "USD", price: 1.0, validUntil: nil,
      reservedFor: nil, endPrice: nil, duration: 0.0, rent: ${FLOW_VAULT})`,
    { auth: "FindMarket.Sell", contracts: fixtures },
  );
}

describe("receivers", () => {
  test("a leading bidder who panics is outbid, and claims", async () => {
    const orderId = await auctionWithBid();
    await sabotageUsdReceiver(bob, contracts);
    await carol.kit.market.bid({ orderId, amount: "110" });
    expect(await waiting(bob)).toEqual([100]);
    const { items } = await net.kit.inbox.list({ user: bob.address });
    await refused(carol.kit.inbox.claim({ ids: [items[0].id] }), "ITEM_NOT_FOUND");
    await claimAll(bob);
    expect(await storedUsd(bob)).toBe(10_000);
    await refused(bob.kit.inbox.claim({ ids: [items[0].id] }), "ITEM_NOT_FOUND");
  });

  test("royalties wait for a receiver that is missing or takes another token", async () => {
    const missing = await net.createAccount({ usd: null });
    await rawTransaction(
      artist,
      `signer.capabilities.unpublish(/public/devUsdReceiver)
      signer.capabilities.publish(signer.capabilities.storage.issue<&FlowToken.Vault>(/storage/flowTokenVault), at: /public/devUsdReceiver)`,
    );
    const royalties = [missing, artist].map(({ address }) => ({ receiver: address, cut: "0.03333333" }));
    const nft = await net.mintNft({ to: seller.address, royalties });
    const { orderId } = await seller.kit.market.list({ asset: nft, price: "0.77777777" });
    const { payments } = await bob.kit.market.buy({ orderId, maxAmount: "1" });
    expect(payments.map(({ amount }) => amount)).toEqual(["0.02592592", "0.02592592", "0.01944444", "0.70648149"]);
    await Promise.all([claimAll(missing), claimAll(artist)]);
    expect(await Promise.all([missing, artist, seller].map(storedUsd))).toEqual([
      0.02592592, 10000.02592592, 10000.70648149,
    ]);
  });

  test("one that stops compiling aborts a hand-written outbid, until the bidder is cautious", async () => {
    const orderId = await auctionWithBid();
    await rawTransaction(
      bob,
      `signer.storage.save(<-BrittleReceiver.createReceiver(), to: /storage/brittle)
      signer.capabilities.unpublish(/public/devUsdReceiver)
      signer.capabilities.publish(signer.capabilities.storage.issue<&{FungibleToken.Receiver}>(/storage/brittle), at: /public/devUsdReceiver)`,
      { contracts },
    );
    await removeFooting();
    const bid = { ...(await carol.kit.market.bid.build({ orderId, amount: "110" })), name: "own" };
    await refused(carol.kit.send(bid), "EXECUTION_FAILED");
    await carol.kit.inbox.setCautious({ cautious: true });
    await carol.kit.send(bid);
    await claimAll(bob);
    expect(await storedUsd(bob)).toBe(10_000);
  });

  test("an NFT and tokens are claimed while paused, and their room is paid for", async () => {
    const nft = await net.mintNft({ to: seller.address, name: "x".repeat(20_000) });
    const { orderId } = await seller.kit.market.auction({ asset: nft, startPrice: "100" });
    await bob.kit.market.bid({ orderId, amount: "100" });
    await sabotageUsdReceiver(seller, contracts);
    await net.advanceTime({ days: 1 });
    // The seller is left out, so that the order's refunded room hides no shortfall.
    await expectStoragePaid(net, [carol], () => carol.kit.market.settle({ orderId }));
    await net.admin.kit.admin.pause({});
    await Promise.all([claimAll(bob), claimAll(seller)]);
    expect(await storedNfts(bob)).toEqual([nft.id]);
    expect(await storedUsd(seller)).toBe(10_097.5);
  });
});

describe("collections", () => {
  const POSER = `signer.storage.save(<-OddNFT.createCollection(faults: ["poses"], nfts: {}), to: /storage/odd)`;
  const CONTROLLERS = "signer.capabilities.storage.getControllers(forPath: /storage/devNft)";

  test("a look-alike cannot list", async () => {
    await rawTransaction(seller, POSER, { contracts });
    const provider =
      "signer.capabilities.storage.issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(/storage/odd)";
    await refused(sellRaw(seller, ownNft(asset.id, provider)), "NFT_NOT_FOUND");
  });

  test.each([
    [
      "a look-alike swapped in",
      `signer.storage.save(<-signer.storage.load<@DevNFT.Collection>(from: /storage/devNft)!, to: /storage/real)
      ${POSER.replace("/storage/odd", "/storage/devNft")}`,
    ],
    ["a revoked capability", `for controller in ${CONTROLLERS} { controller.delete() }`],
  ])("%s kills the orders, and cancelling refunds", async (_, sabotage) => {
    const [sale, auction] = [await list(), await auctionWithBid()];
    await seller.kit.names.register({ name: "seller", maxAmount: "5" });
    await seller.kit.market.list({ asset: { name: "seller" }, price: "1" });
    await rawTransaction(seller, sabotage, { contracts });
    const { items } = await net.kit.market.book({});
    expect(items.map((order) => order.deadReason)).toEqual([null, "assetGone", "assetGone"]);
    await refused(carol.kit.market.buy({ orderId: sale, maxAmount: "100" }), "ORDER_DEAD");
    await seller.kit.market.cancel({ orderIds: [sale, auction] });
    expect(await Promise.all([bob, carol].map(storedUsd))).toEqual([10_000, 10_000]);
  });

  test("a winner's look-alike is passed over for the inbox", async () => {
    const orderId = await auctionWithBid();
    const publish =
      "signer.capabilities.publish(signer.capabilities.storage.issue<&OddNFT.Collection>(/storage/odd), at: /public/devNft)";
    await rawTransaction(bob, `${POSER}\n${publish}`, { contracts });
    await net.advanceTime({ days: 1 });
    await carol.kit.market.settle({ orderId });
    expect(await waiting(bob)).toEqual([asset.id]);
  });

  test("the previous owner's listing does not hinder the new one", async () => {
    const stale = await list();
    await net.mintNft({ to: bob.address });
    await rawTransaction(
      seller,
      `let nft <- signer.storage.borrow<auth(NonFungibleToken.Withdraw) &DevNFT.Collection>(from: /storage/devNft)!.withdraw(withdrawID: ${asset.id})
      getAccount(${bob.address}).capabilities.borrow<&DevNFT.Collection>(/public/devNft)!.deposit(token: <-nft)`,
    );
    const { orderId } = await bob.kit.market.list({ asset, price: "200" });
    await refused(carol.kit.market.buy({ orderId: stale, maxAmount: "200" }), "ORDER_DEAD");
    await carol.kit.market.buy({ orderId, maxAmount: "200" });
    expect(await storedUsd(bob)).toBe(10_175);
  });

  test.each([
    ["starts to panic", () => rawTransaction(seller, "FragileNFT.shatter()", { contracts })],
    ["stops compiling", removeFooting],
  ])("an NFT that %s hides no other order, and keeps no escrow", async (_, breakIt) => {
    const fragile = { type: `A.${seller.address.slice(2)}.FragileNFT.NFT`, id: 1n };
    await list();
    // The capability names the collection's own type, so the order does too.
    await rawTransaction(
      seller,
      `let provider = signer.capabilities.storage.issue<auth(NonFungibleToken.Withdraw) &FragileNFT.Collection>(/storage/fragile)
      let terms = FindMarketAuction.Terms(startPrice: 100.0, reservePrice: 100.0, minIncrement: 1.0, duration: 86400.0, extension: 0.0, startsAt: nil)
      FindMarketAuction.list(signer, tenant: "find", asset: FindAssets.ownNFT(type: Type<@FragileNFT.NFT>(), id: 1, provider: provider),
        token: "USD", escrowed: true, terms: terms, validUntil: nil, rent: ${FLOW_VAULT})`,
      { auth: "FindMarket.Sell", contracts },
    );
    const { orderId } = (await net.kit.market.book({})).items[0];
    await bob.kit.market.bid({ orderId, amount: "100" });
    const offer = await carol.kit.market.offer({ asset: fragile, holder: seller.address, amount: "50" });
    await breakIt();
    const { items } = await net.kit.market.book({});
    expect(items.map((order) => order.deadReason)).toEqual(["assetBroken", "assetBroken", null]);
    await carol.kit.market.cancel({ orderId: offer.orderId });
    await net.advanceTime({ days: 8 });
    await bob.kit.market.voidOrders({ orderId });
    expect(await Promise.all([bob, carol].map(storedUsd))).toEqual([10_000, 10_000]);
  });
});

describe("terms that change in flight", () => {
  test("a higher price or royalty fails the purchase", async () => {
    const first = await list();
    const second = await list("101");
    await refused(bob.kit.market.buy({ orderId: first, maxAmount: "100" }), "ORDER_NOT_FOUND");
    await refused(bob.kit.market.buy({ orderId: second, maxAmount: "100" }), "PRICE_ABOVE_MAX");
    await setRoyalty("0.2");
    expect(await deadReason(second)).toBe("royaltiesChanged");
    await refused(bob.kit.market.buy({ orderId: second, maxAmount: "101" }), "ORDER_DEAD");
    expect(await storedUsd(bob)).toBe(10_000);
  });

  test("a higher royalty fails the acceptance of an offer", async () => {
    const { orderId } = await bob.kit.market.offer({ asset, holder: seller.address, amount: "100" });
    await setRoyalty("0.2");
    await refused(seller.kit.market.accept({ orderId, minAmount: "87.5" }), "PROCEEDS_BELOW_MIN");
    expect(await storedNfts(seller)).toEqual([asset.id]);
  });
});

describe.each([
  [
    "auction",
    "FindMarketAuction",
    async () => {
      const orderId = await auctionWithBid(false);
      await net.advanceTime({ days: 1 });
      return orderId;
    },
  ],
  [
    "offer",
    "FindMarketOffer",
    async () => {
      const { orderId } = await bob.kit.market.offer({ asset, holder: seller.address, amount: "100", escrowed: false });
      await seller.kit.market.accept({ orderId });
      return orderId;
    },
  ],
])("a soft %s", (_, contract, win) => {
  test("takes only its winner's full price, and frees the seller after 3 days", async () => {
    const orderId = await win();
    const pay = (payer: TestAccount, from: string, maxAmount = "100.0") =>
      rawTransaction(
        payer,
        `let short <- DevUSD.mint(amount: 99.0)
        destroy ${contract}.pay(signer, id: ${orderId}, from: ${from}, maxAmount: ${maxAmount}, rent: ${FLOW_VAULT})
        destroy short`,
        { auth: "FindMarket.Buy" },
      );
    await refused(pay(bob, USD_VAULT, "99.0"), "PRICE_ABOVE_MAX");
    await refused(pay(bob, "&short as auth(FungibleToken.Withdraw) &DevUSD.Vault"), "INSUFFICIENT_FUNDS");
    await refused(pay(bob, FLOW_VAULT), "TOKEN_MISMATCH");
    await refused(pay(carol, USD_VAULT), "NOT_BUYER");
    await refused(seller.kit.market.cancel({ orderId }), "ORDER_BOUND");
    await net.advanceTime({ days: 3 });
    await refused(pay(bob, USD_VAULT), "ORDER_DEAD");
    await seller.kit.market.cancel({ orderId });
    expect(await storedNfts(seller)).toEqual([asset.id]);
  });
});

describe("an Asset struct", () => {
  beforeEach(() => seller.kit.names.register({ name: "seller", maxAmount: "5" }));

  /** A struct that comes as an argument has never been through its `init`. */
  async function sendForgedName(
    account: TestAccount,
    forged: { type: string; key: string; ahead?: number },
    body: string,
  ) {
    const generation = await rawScript(
      net.kit,
      `return FindRegistry.borrowTakenLease("seller").generation + ${forged.ahead ?? 0}`,
    );
    const fields = {
      holder: { type: "Address", value: account.address },
      type: { type: "String", value: forged.type },
      key: { type: "String", value: forged.key },
      nftId: { type: "Optional", value: null },
      name: { type: "Optional", value: { type: "String", value: "seller" } },
      generation: { type: "UInt64", value: generation },
    };
    const id = `A.${net.admin.address.slice(2)}.FindAssets.Name`;
    const imports = ["FungibleToken", "FlowToken", "FindAssets", "FindMarket", "FindMarketOffer", "FindMarketSale"];
    const code = `${imports.map((name) => `import "${name}"`).join("\n")}
      transaction(asset: FindAssets.Name) { prepare(signer: auth(Storage, FindMarket.Sell, FindMarket.Close) &Account) { ${body} } }`;
    const value = { id, fields: Object.entries(fields).map(([name, field]) => ({ name, value: field })) };
    return account.kit.send({
      name: "forged",
      cadence: resolveImports(code, net.kit.client.contracts),
      args: [{ type: "Struct", value }],
    });
  }

  test("of someone else's, or of the caller's own making, lists nothing", async () => {
    await refused(sellRaw(bob, `FindAssets.Name("seller")`), "NOT_ASSET_OWNER");
    const seen = `FindAssets.publicNFT(type: Type<@DevNFT.NFT>(), id: ${asset.id}, holder: ${seller.address})`;
    await refused(sellRaw(bob, seen), "NOT_ASSET_OWNER");
    await refused(sellRaw(seller, seen), "NOT_ASSET_OWNER");
    const homeMade = await deployFixtures(net, bob, "HomeMadeAsset");
    await refused(sellRaw(bob, "HomeMadeAsset.Asset(holder: signer.address)", homeMade), "WRONG_ASSET");
  });

  test("with a forged holder or generation cannot sell another's name, now or after its next move", async () => {
    const sell = `FindMarketSale.list(signer, tenant: "find", asset: asset, token: "USD", price: 1.0, validUntil: nil,
      reservedFor: nil, endPrice: nil, duration: 0.0, rent: ${FLOW_VAULT})`;
    await refused(sendForgedName(bob, { type: "name", key: "@seller" }, sell), "WRONG_ASSET");
    await refused(sendForgedName(seller, { type: "name", key: "@seller", ahead: 1 }, sell), "WRONG_ASSET");
  });

  test("with a forged type or key cannot take an offer for something else", async () => {
    await carol.kit.names.register({ name: "carol", maxAmount: "5" });
    const accept = (orderId: bigint) =>
      `FindMarketOffer.accept(signer, id: ${orderId}, asset: asset, minAmount: 0.0, rent: ${FLOW_VAULT})`;
    const forNft = await bob.kit.market.offer({ collection: asset.type, amount: "100" });
    await refused(sendForgedName(seller, { type: asset.type, key: "@seller" }, accept(forNft.orderId)), "WRONG_ASSET");
    await carol.kit.names.move({ name: "carol", to: seller.address });
    const forName = await bob.kit.market.offer({ asset: { name: "carol" }, amount: "100" });
    await refused(sendForgedName(seller, { type: "name", key: "@carol" }, accept(forName.orderId)), "WRONG_ASSET");
  });
});

describe("storage", () => {
  test("full accounts of seller, bidder, winner and artist stop neither a bid nor the settlement", async () => {
    const orderId = await auctionWithBid();
    await net.mintNft({ to: carol.address });
    await fillStorage(bob, net.service);
    await fillStorage(seller, net.service);
    await carol.kit.market.bid({ orderId, amount: "200" });
    await fillStorage(carol, net.service);
    await fillStorage(artist, net.service);
    await net.advanceTime({ days: 1 });
    await net.service.kit.market.settle({ orderId });
    expect(await Promise.all([seller, bob, carol, artist].map(waiting))).toEqual([[175], [100], [asset.id], [20]]);
  });

  test("a full buyer is told whose account needs a top-up", async () => {
    const orderId = await list();
    await bob.kit.market.offer({ collection: asset.type, amount: "1" });
    await fillStorage(bob, net.service);
    const error = await refused(
      bob.kit.market.buy({ orderId, maxAmount: "100", payer: net.service.signer }),
      "STORAGE_FULL",
    );
    expect(error.message).toContain(bob.address);
  });

  test("the largest order pays for its room, bid and all", async () => {
    const tenant = "t".repeat(32);
    await net.admin.kit.admin.createTenant({ tenant, operator: carol.address });
    await carol.kit.tenants.accept({ tenant });
    await carol.kit.tenants.setOption({
      tenant,
      option: "o".repeat(32),
      cuts: Array(5).fill({ receiver: carol.address, rate: "0.01" }),
    });
    const nft = await net.mintNft({
      to: seller.address,
      royalties: Array(10).fill({ receiver: artist.address, cut: "0.01" }),
    });
    await expectStoragePaid(net, [seller, bob], async () => {
      const { orderId } = await seller.kit.market.auction({ tenant, asset: nft, startPrice: "100" });
      await bob.kit.market.bid({ orderId, amount: "100" });
    });
  });

  test("what a closed order leaves behind is paid for", async () => {
    await seller.kit.market.cancel({ orderId: await list() });
    await expectStoragePaid(net, [bob], async () => {
      const { orderId } = await bob.kit.market.offer({ asset, holder: seller.address, amount: "1" });
      await bob.kit.market.cancel({ orderId });
    });
  });
});
