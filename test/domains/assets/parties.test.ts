import { createFindKit } from "../../../src";
import { readStandIns } from "../../../tools/standIns";
import { rawTransaction, refused, withDevnet } from "../../support";
import { POST_SCRIPT, withProxy } from "../../support/proxy";

let net, alice, bob, carol, host, parties, contracts, kit, nft, flow, proxy;

const kitWith = (given) => createFindKit({ network: "emulator", accessNode: net.accessNode, contracts: given });
const markets = ({ otherListings }) => otherListings.map(({ market }) => market);

withDevnet(async (started) => {
  net = started;
  [host, alice, bob, carol] = await net.createAccounts(4);
  const files = readStandIns().filter(({ folder }) => folder === "parties");
  parties = await net.deploy({ to: host, contracts: Object.fromEntries(files.map(({ name, code }) => [name, code])) });
  contracts = { ...net.contracts, ...parties };
  kit = kitWith(contracts);
  nft = await net.mintNft({ to: alice.address });
  flow = `A.${kit.client.contracts.FlowToken.slice(2)}.FlowToken.Vault`;
  await alice.kit.names.register({ name: "alice", maxAmount: "100" });
  await alice.kit.accounts.add({ name: "cold", address: carol.address });

  const of = (id = nft.id, type = "DevNFT.NFT") => `nftType: Type<@${type}>(), nftID: ${id}`;
  const token = "Type<@FlowToken.Vault>()";
  const sale = (which, purchased = false) =>
    `NFTStorefront.ListingDetails(${which}, salePrice: 7.5, salePaymentVaultType: ${token}, purchased: ${purchased})`;
  const loan = (which, lasts = "600.0", funded = false) =>
    `Flowty.ListingDetails(${which}, amount: 20.0, paymentVaultType: ${token}, interestRate: 0.1, term: 86400.0,
      expiresAfter: ${lasts}, funded: ${funded})`;
  const rental = (which, lasts = "UFix64.max", rented = false) =>
    `FlowtyRentals.ListingDetails(${which}, paymentVaultType: ${token}, amount: 2.0, deposit: 30.0,
      renter: ${bob.address}, rented: ${rented}, expiresAfter: ${lasts}, term: 3600.0)`;
  const publish = (type, name) => `signer.storage.save(<-of${name}, to: /storage/${name})
    signer.capabilities.publish(signer.capabilities.storage.issue<&${type}>(/storage/${name}), at: /public/${name})`;
  // Only the first of each is open and for this NFT.
  const shop = (contract, name, list, ...closed) => `let of${name} <- ${contract}.createStorefront()
    ${[list(of()), list(of(nft.id + 1n)), list(of(nft.id, "FlowToken.Vault")), ...closed]
      .map((details) => `of${name}.put(${details})`)
      .join("\n")}
    ${publish("{ListingShelf.Shelf}", name)}`;
  await rawTransaction(
    alice,
    `${shop("NFTStorefront", "NFTStorefront", sale, sale(of(), true))}
    ${shop("Flowty", "FlowtyStorefront", loan, loan(of(), "0.0"), loan(of(), "600.0", true))}
    ${shop("FlowtyRentals", "FlowtyRentalsStorefront", rental, rental(of(), "0.0"), rental(of(), "600.0", true))}
    let ofFlovatarMarketplace <- FlovatarMarketplace.createStocked(
      flovatars: {1: 100.0, 3: 1.0}, components: {1: 4.0, 2: 5.0}, absent: [3])
    ${publish("FlovatarMarketplace.SaleCollection", "FlovatarMarketplace")}
    EmeraldIdentityLilico.tie(account: ${alice.address}, discordID: "1")
    EmeraldIdentity.tie(account: ${bob.address}, discordID: "1")
    EmeraldIdentityDapper.tie(account: ${host.address}, discordID: "1")
    EmeraldIdentityDapper.tie(account: ${carol.address}, discordID: "2")`,
    { contracts: parties },
  );
});
withProxy(
  () => ({ accessNode: net.accessNode, contracts }),
  (started) => (proxy = started),
);

test("Emerald ID adds the other wallets of the same Discord user to a user's accounts", async () => {
  const vouched = (name, { address }) => ({ name, network: "Flow", address, trusted: true, node: "EmeraldID" });
  const listed = { name: "cold", network: "Flow", address: carol.address, trusted: false };
  const all = [listed, vouched("blocto", bob), vouched("dapper", host)];
  expect(await kit.accounts.list("Alice.find")).toEqual(all);
  expect((await kit.profiles.status("alice")).accounts).toEqual(all);
  expect(await kit.accounts.list(bob.address)).toEqual([vouched("dapper", host), vouched("lilico", alice)]);
  expect(await kit.accounts.list(carol.address)).toEqual([]);
  await refused(kit.accounts.emeraldAccounts("nobody"), "NAME_NOT_REGISTERED");

  const broken = kitWith({ ...contracts, EmeraldIdentityDapper: bob.address });
  expect(await broken.accounts.list("alice")).toEqual([listed]);
});

test("an NFT shows its open listings in each market", async () => {
  const found = await kit.assets.details({ user: "alice", asset: nft });
  const common = { listingId: 0n, token: flow, validUntil: expect.any(Date) };
  expect(found.otherListings).toEqual([
    { market: "NFTStorefront", listingId: 0n, price: "7.5", token: flow },
    { market: "Flowty", ...common, price: "20", interestRate: "0.1", term: "86400" },
    { market: "FlowtyRentals", ...common, price: "2", deposit: "30", term: "3600", reservedFor: bob.address },
  ]);
  expect(await kit.assets.otherListings({ user: "alice", asset: nft })).toEqual({
    otherListings: found.otherListings,
    brokenMarkets: [],
  });
  // They are left over from an NFT that she does not hold.
  expect(markets(await kit.assets.otherListings({ user: "alice", asset: { ...nft, id: nft.id + 1n } }))).toEqual([]);

  const pricesOf = async (contract, id, user = "alice") => {
    const asset = { type: `A.${host.address.slice(2)}.${contract}.NFT`, id };
    return (await kit.assets.otherListings({ user, asset })).otherListings;
  };
  const forSale = (price) => [{ market: "FlovatarMarketplace", price, token: flow }];
  expect(await pricesOf("Flovatar", 1)).toEqual(forSale("100"));
  expect(await pricesOf("FlovatarComponent", 1)).toEqual(forSale("4"));
  expect(await pricesOf("Flovatar", 2)).toEqual([]);
  expect(await pricesOf("Flovatar", 3)).toEqual([]);
  expect(await pricesOf("Flovatar", 1, bob.address)).toEqual([]);
});

test("a missing contract hides no other market", async () => {
  const broken = kitWith({ ...contracts, Flowty: bob.address, NFTStorefront: "0x0000000000000001" });
  const found = await broken.assets.details({ user: "alice", asset: nft });
  expect([markets(found), found.brokenMarkets]).toEqual([["FlowtyRentals"], ["NFTStorefront", "Flowty"]]);
});

test("a party costs a request only where it is known, and an outage is not taken for none", async () => {
  const scriptsOf = async (given, read) => {
    const before = proxy.count(POST_SCRIPT);
    await read(proxy.kit({ contracts: given }));
    return proxy.count(POST_SCRIPT) - before;
  };
  const list = (reader) => reader.accounts.list(alice.address);
  const details = (reader) => reader.assets.details({ user: alice.address, asset: nft });
  expect([await scriptsOf(net.contracts, list), await scriptsOf(contracts, list)]).toEqual([1, 2]);
  const without = await scriptsOf(net.contracts, details);
  expect(await scriptsOf(contracts, details)).toBe(without + 3);

  const onlyForParties = async ({ forward }) => {
    const reply = await forward();
    return /Flowty|blocto/.test(atob(reply.body)) ? { status: 503 } : reply;
  };
  proxy.on(POST_SCRIPT, onlyForParties);
  await refused(list(proxy.kit()), "NODE_UNAVAILABLE");
  await refused(details(proxy.kit()), "NODE_UNAVAILABLE");
  await refused(kit.accounts.emeraldAccounts(alice.address, { signal: AbortSignal.abort() }), "ABORTED");
});
