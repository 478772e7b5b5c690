import { scriptUnits } from "../../../bench/measure";
import { collect, deployFixtures, rawTransaction, refused, withDevnet } from "../../support";
import { POST_SCRIPT, startProxy } from "../../support/proxy";

let net, assets, alice, bob, user, contracts, DEV, ODD, VIEWS;
withDevnet(
  async (started) => {
    net = started;
    assets = net.kit.assets;
    [alice, bob] = await net.createAccounts(2);
    user = alice.address;
    contracts = { ...(await deployFixtures(net, bob, "OddNFT")), ExampleNFT: net.service.address };
    DEV = `A.${net.admin.address.slice(2)}.DevNFT`;
    ODD = `A.${bob.address.slice(2)}.OddNFT`;
    VIEWS = `A.${net.service.address.slice(2)}.MetadataViews`;
  },
  { flags: ["--contracts", "--computation-reporting"] },
);

/** Gives Alice an OddNFT collection at each path. */
function storeOdd(collections: Record<string, { faults?: string[]; nfts?: Record<number, string[]> }>) {
  const saves = Object.entries(collections).map(([path, { faults = [], nfts = {} }]) => {
    const held = JSON.stringify(nfts).replace(/"(\d+)":/g, "$1:");
    return `signer.storage.save(<-OddNFT.createCollection(faults: ${JSON.stringify(faults)}, nfts: ${held}), to: /storage/${path})`;
  });
  return rawTransaction(alice, saves.join("\n"), { contracts });
}

const idsOf = (nfts) => nfts.map(({ id }) => id);

test("balances lists every vault, wherever it is stored", async () => {
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  await rawTransaction(
    alice,
    `let vault = signer.storage.borrow<auth(FungibleToken.Withdraw) &DevUSD.Vault>(from: /storage/devUsdVault)!
    signer.storage.save(<-vault.withdraw(amount: 0.00000001), to: /storage/savings)`,
  );
  expect(await assets.balances("alice.find")).toMatchObject([
    { alias: "USD", path: "/storage/devUsdVault", balance: "9994.99999999" },
    { alias: "FLOW", type: "A.0ae53cb6e3f42a79.FlowToken.Vault" },
    { alias: "USD", path: "/storage/savings", balance: "0.00000001" },
  ]);
});

test("bad input is refused, and absence is empty", async () => {
  const asset = { type: "DevNFT", id: 1 };
  await refused(assets.balances("nobody"), "NAME_NOT_REGISTERED");
  await refused(assets.nfts({ user, collection: "Unheard" }), "COLLECTION_UNKNOWN");
  await refused(assets.nfts({ user }), "INVALID_ARGUMENT");
  await refused(assets.details({ user, asset, views: `${VIEWS}.Display` }), "INVALID_ARGUMENT");
  await refused(assets.details({ user, asset, views: ["Display"] }), "INVALID_ARGUMENT");
  await refused(assets.details({ user, asset: { ...asset, id: 2 ** 53 } }), "ID_INVALID");
  expect(await assets.collections({ user })).toEqual({ items: [], cursor: null });
  expect(await assets.nfts({ user, collection: "DevNFT" })).toEqual({ items: [], cursor: null });
  expect(await assets.details({ user, asset })).toBeNull();
});

describe("collections", () => {
  test("any standard NFT is found in storage, and the catalog names it", async () => {
    const owner = net.service.address;
    const type = `A.${owner.slice(2)}.ExampleNFT.NFT`;
    await rawTransaction(
      net.service,
      `let minter = signer.storage.borrow<&ExampleNFT.NFTMinter>(from: ExampleNFT.MinterStoragePath)!
      let collection <- ExampleNFT.createEmptyCollection(nftType: Type<@ExampleNFT.NFT>())
      collection.deposit(token: <-minter.mintNFT(name: "One", description: "", thumbnail: "one.png", royalties: []))
      signer.storage.save(<-collection, to: /storage/zElsewhere)`,
      { contracts },
    );
    const stored = async () => (await collect(assets.collections.all({ user: owner, limit: 1 }))).at(-1);
    expect(await stored()).toMatchObject({ path: "/storage/zElsewhere", type, count: 1, alias: null, verified: false });
    const [nft] = (await assets.nfts({ user: owner, collection: type })).items;
    expect(nft).toMatchObject({ type, name: "One", thumbnail: "one.png" });

    const { admin } = net.admin.kit;
    await admin.setCollection({ alias: "Example", type });
    expect(await stored()).toMatchObject({ alias: "Example", verified: true });
    const details = await assets.details({ user: owner, asset: { type: "Example", id: nft.id } });
    expect(details).toMatchObject({ type, verified: true, display: { name: "One" }, brokenViews: [] });

    await admin.setCollection({ alias: "Sample", type, verified: false });
    expect(await stored()).toMatchObject({ alias: "Sample", verified: false });
    await refused(assets.nfts({ user: owner, collection: "Example" }), "COLLECTION_UNKNOWN");
    const own = ["FindPack", "FindForgeNFT", "NameVoucher", "FindThoughtNFT"].map((alias) => ({ alias }));
    expect(await collect(assets.catalog.all({ limit: 1 }))).toMatchObject([
      { alias: "Sample", type, verified: false },
      ...own,
      { alias: "DevNFT", storagePath: "/storage/devNft", publicPath: "/public/devNft", verified: true },
    ]);

    await admin.removeCollection({ collection: "Sample" });
    expect(await stored()).toMatchObject({ alias: null, count: 1 });
    expect((await assets.catalog({})).items).toMatchObject([...own, { alias: "DevNFT" }]);
  });

  test("only governance changes the catalog, and only to NFTs under free aliases", async () => {
    const { admin } = net.admin.kit;
    const entry = { alias: "Odd", type: `${ODD}.NFT` };
    await refused(alice.kit.admin.setCollection(entry), "ROLE_REQUIRED");
    await refused(alice.kit.admin.removeCollection({ collection: "DevNFT" }), "ROLE_REQUIRED");
    await refused(admin.setCollection({ ...entry, alias: "DevNFT" }), "ALIAS_TAKEN");
    await refused(admin.setCollection({ ...entry, alias: `${DEV}.NFT` }), "ALIAS_INVALID");
    await refused(admin.setCollection({ ...entry, type: `${ODD}.Collection` }), "COLLECTION_UNKNOWN");
    await refused(admin.removeCollection({ collection: "Odd" }), "COLLECTION_UNKNOWN");
  });

  test("a look-alike is not verified, and cannot show another's NFT as its own", async () => {
    await net.mintNft({ to: bob.address, id: 1 });
    await storeOdd({ devNft: { faults: ["poses"] } });
    const path = "/storage/devNft";
    expect((await assets.collections({ user })).items).toMatchObject([
      { path, name: "Dev NFTs", collectionType: `${ODD}.Collection`, type: null, alias: null, verified: false },
    ]);
    for (const collection of ["DevNFT", path]) {
      expect((await assets.nfts({ user, collection })).items).toEqual([]);
      expect(await assets.details({ user, asset: { type: collection, id: 1 } })).toBeNull();
    }
  });

  test("a broken one hides no other, and loses only what is broken", async () => {
    await net.mintNft({ to: user });
    await net.admin.kit.admin.setCollection({ alias: "Odd", type: `${ODD}.NFT` });
    const nfts = { 1: [] };
    await storeOdd({
      a: { faults: ["getLength", "getIDs"] },
      odd: { faults: ["types"], nfts },
      y: { faults: ["vast"] },
      z: { nfts },
    });
    const odd = { type: `${ODD}.NFT`, alias: "Odd", name: "Dev NFTs" };
    expect((await assets.collections({ user })).items).toMatchObject([
      { ...odd, path: "/storage/a", count: null },
      { alias: "DevNFT", verified: true, count: 1 },
      { ...odd, path: "/storage/odd", count: 1 },
      { ...odd, path: "/storage/y", count: null },
      { ...odd, path: "/storage/z", count: 1 },
    ]);
    await refused(assets.nfts({ user, collection: "/storage/a" }), "EXECUTION_FAILED");
    expect(idsOf((await assets.nfts({ user, collection: "/storage/z" })).items)).toEqual([1n]);
  });

  test("a fault of the node is not taken for a broken collection", async () => {
    await net.mintNft({ to: user });
    const proxy = await startProxy(net);
    try {
      const kit = proxy.kit({ retries: 0 });
      for (const [reply, code] of [
        [{ status: 429, body: {} }, "RATE_LIMITED"],
        [{ text: "<html>" }, "UNEXPECTED_RESPONSE"],
      ]) {
        proxy.on(POST_SCRIPT, ({ forward }) => forward(), 1);
        proxy.on(POST_SCRIPT, () => reply, 1);
        await refused(kit.assets.collections({ user }), code);
      }
    } finally {
      await proxy.stop();
    }
  });
});

describe("nfts", () => {
  test("pages skip nothing when an NFT leaves between them", async () => {
    const ids = idsOf(await net.mintNfts(5, { to: user, name: "Five" })).sort((a, b) => Number(b - a));
    const options = { user, collection: "DevNFT", limit: 2 };
    const first = await assets.nfts(options);
    expect(first.items).toMatchObject(ids.slice(0, 2).map((id) => ({ id, type: `${DEV}.NFT`, name: "Five" })));
    await rawTransaction(
      alice,
      `let collection = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &DevNFT.Collection>(from: /storage/devNft)!
      destroy collection.withdraw(withdrawID: ${ids[0]})
      destroy collection.withdraw(withdrawID: ${ids[2]})`,
    );
    // Bob's kit has not seen the first page.
    for (const { nfts } of [assets, bob.kit.assets]) {
      expect(idsOf(await collect(nfts.all({ ...options, cursor: first.cursor })))).toEqual(ids.slice(3));
    }
  });

  test("a broken NFT hides no other", async () => {
    await storeOdd({ odd: { faults: ["borrow 3"], nfts: { 1: [], 2: ["display"], 3: [], 4: [] } } });
    expect((await assets.nfts({ user, collection: `${ODD}.NFT` })).items).toMatchObject([
      { id: 4n, name: "Odd 4" },
      { id: 2n, name: null },
      { id: 1n, name: "Odd 1" },
    ]);
  });

  test("two kinds of NFT from one contract are told apart, even with one id", async () => {
    await storeOdd({ a: { nfts: { 1: ["ticket"], 2: ["ticket"] } }, b: { nfts: { 1: [] } } });
    const all = async (type) => idsOf(await collect(assets.nfts.all({ user, collection: `${ODD}.${type}`, limit: 1 })));
    expect([await all("NFT"), await all("Ticket"), await all("Collection")]).toEqual([[1n], [2n, 1n], [2n, 1n, 1n]]);
    const type = `${ODD}.NFT`;
    expect(await assets.details({ user, asset: { type, id: 1 } })).toMatchObject({ type, path: "/storage/b" });
    expect(await assets.details({ user, asset: { type, id: 2 } })).toBeNull();
  });
});

describe("details", () => {
  const rarity = { score: "1.5", max: "10", description: "rare" };

  test("has each default view, and those asked for", async () => {
    await storeOdd({ odd: { nfts: { 7: [] } } });
    const views = [`${ODD}.Mood`, `${VIEWS}.NFTCollectionData`, `${VIEWS}.Edition`, `${ODD}.Unheard`];
    expect(await assets.details({ user, asset: { type: `${ODD}.NFT`, id: 7 }, views })).toMatchObject({
      id: 7n,
      owner: user,
      alias: null,
      verified: false,
      soulBound: false,
      viewTypes: [`${VIEWS}.Display`, `${ODD}.Mood`],
      display: { name: "Odd 7", description: "Odd.", thumbnail: "ipfs://cid/odd.png" },
      editions: [{ name: "first", number: 2n, max: 3n }],
      serial: 7n,
      medias: [{ url: "ipfs://cid/odd.png", mediaType: "image/png" }],
      license: "CC0-1.0",
      externalUrl: "https://example.com/odd",
      collectionDisplay: { name: "Dev NFTs", externalUrl: "https://example.com" },
      traits: [{ name: "legs", value: "3", displayType: "Number", rarity }],
      rarity,
      royalties: null,
      extraViews: {
        [views[0]]: { level: "9007199254740993" },
        [views[1]]: { storagePath: "/storage/odd" },
        [views[2]]: null,
        [views[3]]: null,
      },
      brokenViews: [],
    });
  });

  test("a view that aborts, never ends or has the wrong type hides no other", async () => {
    await storeOdd({ odd: { nfts: { 7: ["getViews", "display", "traits", "serial"] } } });
    expect(await assets.details({ user, asset: { type: `${ODD}.NFT`, id: 7 }, views: [`${ODD}.Mood`] })).toMatchObject({
      brokenViews: ["viewTypes", "display", "traits"],
      display: null,
      traits: null,
      serial: null,
      license: "CC0-1.0",
      rarity,
      extraViews: { [`${ODD}.Mood`]: { level: "9007199254740993" } },
    });
  });
});

describe("minting on the devnet", () => {
  test("an id of 9007199254740993 stays exact", async () => {
    const id = 9007199254740993n;
    const royalties = [{ receiver: bob.address, cut: "0.05" }];
    const asset = await net.mintNft({ to: user, id: String(id), name: "Big", royalties, soulBound: true });
    expect(asset).toEqual({ type: `${DEV}.NFT`, id });
    await net.mintNft({ to: user, id: id - 1n });
    expect(idsOf(await collect(assets.nfts.all({ user, collection: "DevNFT", limit: 1 })))).toEqual([id, id - 1n]);
    expect(await assets.details({ user, asset })).toMatchObject({
      id,
      serial: id,
      display: { name: "Big" },
      royalties,
      soulBound: true,
      alias: "DevNFT",
      verified: true,
    });
    await refused(net.mintNft({ to: user, id }), "ID_TAKEN");
  });

  test("needs a whole count, and a recipient that it can set up", async () => {
    for (const count of [-1, 1.5, NaN]) await refused(net.mintNfts(count, { to: user }), "INVALID_ARGUMENT");
    await refused(net.mintNft({ to: "0x0ae53cb6e3f42a79" }), "NO_RECEIVER");
  });
});

test("the count, details and a later page cost at 200 NFTs what they do at 50", async () => {
  async function costs(user, minted) {
    const list = { user, collection: "DevNFT", limit: 25 };
    const cursor = String(idsOf(minted).sort((a, b) => Number(a - b))[25]);
    return {
      count: await scriptUnits(net, () => assets.collections({ user })),
      details: await scriptUnits(net, () => assets.details({ user, asset: minted[0] })),
      // One NFT, since the cost of 25 varies with their places in storage by as much as 150 ids take.
      first: await scriptUnits(net, () => assets.nfts({ ...list, limit: 1 })),
      last: await scriptUnits(net, async () => expect((await assets.nfts({ ...list, cursor })).items).toHaveLength(25)),
    };
  }
  const [few, many] = [await net.mintNfts(50, { to: user }), await net.mintNfts(200, { to: bob.address })];
  // The report leaves out a run that repeats the one before, so both measurements follow one like them.
  await costs(bob.address, many);
  const [small, large] = [await costs(user, few), await costs(bob.address, many)];
  for (const read of ["count", "details", "last"]) expect(large[read]).toBeLessThanOrEqual(small[read] * 1.2);
  // The first page reads every id, at under a unit each on mainnet's weights.
  expect((large.first - small.first) / 150).toBeLessThan(1);
  expect((await assets.collections({ user: bob.address })).items).toMatchObject([{ count: 200 }]);
});
