import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Contracts, resolveImports } from "../../../src";
import { readCadence } from "../../../src/services/disk/cadenceFiles";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { deployFixtures, FLOW_VAULT, rawScript, rawTransaction, refused, USD_VAULT, withDevnet } from "../../support";
import { claimAll, storedUsd, waiting } from "../market/guardsSupport";
import { breakFooting, RACK, racked, RACKS } from "../market/racks";

let net: Devnet, author: TestAccount, bob: TestAccount, dave: TestAccount;
let contracts: Contracts;
withDevnet(async (started) => {
  net = started;
  [author, bob] = await net.createAccounts(2);
  dave = await net.createAccount({ usd: null });
  // A token that states the paths of the registered one.
  const Mimic = readFileSync(join(__dirname, "../../../cadence/contracts/devnet/DevUSD.cdc"), "utf8");
  contracts = {
    ...(await deployFixtures(net, author, ...RACKS)),
    ...(await net.deploy({ to: author, contracts: { Mimic: Mimic.replaceAll("DevUSD", "Mimic") } })),
  };
});

const asAuthor = (body: string) => rawTransaction(author, body, { contracts, auth: "FIND.Pay, FindAirdropper.Send" });
const payDave = (vault: string) =>
  `FIND.pay(signer, to: "${dave.address}", message: "", tag: "", vault: <-${vault}, rent: ${FLOW_VAULT})`;
const flowOf = ({ address }: TestAccount) => net.kit.tokens.balance({ user: address, token: "FLOW" });

test("a broken item hides no other and stops no claim, and a payment sheds its attachment", async () => {
  await asAuthor(`${payDave(`attach Stickers.OnResource(text: "") to <-${USD_VAULT}.withdraw(amount: 7.0)`)}
    FindAirdropper.send(signer, nft: <-${RACK}.withdraw(withdrawID: 1), to: ${dave.address}, mode: "forced",
      message: "", rent: ${FLOW_VAULT})`);
  await breakFooting(author);
  const [broken, dollars] = (await net.kit.inbox.list({ user: dave.address })).items;
  expect(broken).toMatchObject({ type: racked(author, 1).type, nftId: 1n });
  const { partial } = await refused(dave.kit.inbox.claim({ ids: [broken.id, dollars.id] }), "EXECUTION_FAILED");
  expect(partial).toMatchObject({ done: [dollars.id], remaining: [broken.id] });
  expect(await storedUsd(dave)).toBe(7);

  await refused(bob.kit.inbox.discard({ ids: [broken.id] }), "ITEM_NOT_FOUND");
  const { events } = await dave.kit.inbox.discard({ ids: [broken.id] });
  expect(events).toMatchObject([{ type: "FindInbox.Discarded", data: { id: broken.id } }]);
  expect(await waiting(dave)).toEqual([]);
});

test("the treasury's first vault of a token keeps no attachment", async () => {
  const used = async () => Number(await rawScript(net.kit, `return getAccount(${net.admin.address}).storage.used`));
  const before = await used();
  await asAuthor(`FindTreasury.getReceiver().borrow()!.deposit(
    from: <-attach Stickers.OnResource(text: "${"x".repeat(20_000)}") to <-${USD_VAULT}.withdraw(amount: 1.0))`);
  expect((await net.kit.admin.fees()).USD).toBe("1");
  expect((await used()) - before).toBeLessThan(1000);
});

test("a token that states a registered one's paths is claimed to a spare path", async () => {
  await asAuthor(`${payDave(`${USD_VAULT}.withdraw(amount: 2.0)`)}\n${payDave("Mimic.mint(amount: 3.0)")}`);
  await claimAll(dave);
  expect((await net.kit.assets.balances(dave.address)).slice(0, 2)).toMatchObject([
    { path: "/storage/devUsdVault", alias: "USD", balance: "2" },
    { path: expect.stringMatching(/^\/storage\/findTokens_/), alias: null, balance: "3" },
  ]);
  await bob.kit.names.pay({ to: dave.address, amount: "1" });
  expect(await storedUsd(dave)).toBe(3);
});

test("an account below the minimum balance blocks no payment, and FLOW that lifts it arrives", async () => {
  const poor = await net.createAccount({ flow: "0.5" });
  const { orderId } = await poor.kit.market.list({ asset: await net.mintNft({ to: poor.address }), price: "1" });
  // Fees take an account below the minimum. So does a higher minimum, in one step.
  await rawTransaction(
    net.service,
    "signer.storage.borrow<&FlowStorageFees.Administrator>(from: /storage/storageFeesAdmin)!.setMinimumStorageReservation(0.6)",
  );
  expect(await net.kit.market.get(orderId)).toMatchObject({ deadReason: "assetLocked" });
  await bob.kit.names.pay({ to: poor.address, amount: "5" });
  await bob.kit.names.pay({ to: poor.address, amount: "1", token: "FLOW" });
  expect(await waiting(poor)).toEqual([5]);
  expect(Number(await flowOf(poor))).toBeGreaterThan(1);
  expect(await net.kit.market.get(orderId)).toMatchObject({ deadReason: null });
});

describe("the paths that a new collection leaves alone", () => {
  const free = (paths: string[], type = "Type<@RackedNFT.NFT>()") =>
    rawScript(
      net.kit,
      `let free: [String] = []
      for path in [${paths.join(", ")}] as [Path] {
        if !FindPlaces.isReserved(path, against: ${type}) { free.append(path.toString()) }
      }
      return free`,
      contracts,
    );

  test("are all that findkit's Cadence names, apart from those in the service's and the contracts' accounts", async () => {
    const code = ["cadence/contracts", "transactions", "scripts"]
      .flatMap((folder) => readCadence(folder))
      .map((file) => file.code)
      .join();
    const literal = new Set(code.match(/\/(storage|public)\/\w+/g));
    const built = [...code.matchAll(/(?:Path\(identifier|path): "(\w+)/g)].map(([, start]) => `/storage/${start}`);
    const paths = [...literal, ...built].filter((path) => !path.endsWith("/none"));
    expect(paths.length).toBeGreaterThan(40);
    // Those of Dapper's tokens are reserved once they are registered, as any token's are.
    const elsewhere = /devFlowRate|executionEffortWeights|flowFeesAdmin|dapperUtilityCoin|flowUtilityToken/;
    const left = (await free([...paths, "/storage/racked"])) as string[];
    expect(left.filter((path) => !elsewhere.test(path))).toEqual(["/storage/racked"]);
  });

  /** Catalogues so many further types, each at paths of its own. */
  async function catalogMany(count: number): Promise<void> {
    const source = readFileSync(join(__dirname, "../../fixtures/RackedNFT.cdc"), "utf8");
    const [nft = ""] = /^ {4}access\(all\) resource NFT[^]*?^ {4}\}/m.exec(source) ?? [];
    const more = Array.from({ length: count }, (_, n) => nft.replace("resource NFT", `resource NFT${n}`));
    const Crowd = source.replace(nft, [nft, ...more].join("\n")).replaceAll("RackedNFT", "Crowd");
    const code = Crowd.replaceAll("/racked", "/crowd");
    const crowd = await net.deploy({
      to: author,
      contracts: { Crowd: resolveImports(code, { ...net.kit.client.contracts, ...contracts }) },
    });
    await rawTransaction(
      net.admin,
      `let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
      for n in InclusiveRange(0, ${count - 1}) {
        Crowd.setPaths(StoragePath(identifier: "crowd\\(n)")!, PublicPath(identifier: "crowd\\(n)")!)
        FindCatalog.setEntry(governor, alias: "Crowd\\(n)", type: "A.${author.address.slice(2)}.Crowd.NFT\\(n)", verified: true)
      }
      FindPlaces.followCatalog()`,
      { contracts: crowd },
    );
    expect(await free([`/storage/crowd${count - 1}`])).toEqual([]);
  }

  test("follow the catalog, at a cost that does not grow with it", async () => {
    const { type } = racked(author, 1);
    const mimic = "Type<@Mimic.Vault>()";
    const paths = ["/storage/racked", "/public/racked"];
    const cost = async () => (await asAuthor(`FindPlaces.isReserved(/storage/other, against: ${mimic})`)).computation;
    const before = await cost();
    // Governance's own transaction, which does not tell FindPlaces.
    await rawTransaction(
      net.admin,
      `let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
      FindCatalog.setEntry(governor, alias: "Racked", type: "${type}", verified: true)`,
    );
    expect([await free(paths, mimic), await free(paths)]).toEqual([[], paths]);
    await net.admin.kit.admin.setToken({ alias: "MIMIC", type: `A.${author.address.slice(2)}.Mimic.Vault` });
    await cost();
    expect(await cost()).toBeLessThanOrEqual(before + 2);
    await catalogMany(40);
    // A dictionary that outgrows its slab takes one more read.
    expect(await cost()).toBeLessThanOrEqual(before + 5);
    await net.admin.kit.admin.removeCollection({ collection: "Racked" });
    expect(await free(paths, mimic)).toEqual(paths);
  });
});
