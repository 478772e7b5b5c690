import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createFindKit } from "../../../src";
import { scripts, transactions } from "../../../src/generated/sources";
import { readCadence } from "../../../src/services/disk/cadenceFiles";
import { publicOrderId, tokenMark } from "../../../src/values/publicOrder";
import { failure, findkit, folderWith } from "./support";

const OWN = Object.fromEntries(readCadence("cadence/contracts").map(({ name }) => [name, "0x1111111111111111"]));
const requests = jest.spyOn(globalThis, "fetch").mockRejectedValue(new Error("No request may be made."));
afterEach(() => expect(requests).not.toHaveBeenCalled());

async function allowList(network: string, files = {}) {
  const cwd = folderWith(files);
  expect(await findkit(cwd, `dapper --network ${network} --out list`)).toMatchObject({ code: 0, err: "" });
  const read = (file) => readFileSync(join(cwd, "list", file), "utf8");
  const listed = JSON.parse(read("manifest.json")).transactions;
  return { cwd, read, listed, names: listed.map(({ name }) => name) };
}

test.each([
  ["the public .find", {}, "publicDapper"],
  ["a findkit deployment", { "findkit.json": { mainnet: OWN } }, "dapper"],
])("on %s, each purchase has its script, and each file its hash", async (_, project, folder) => {
  const { cwd, read, listed } = await allowList("mainnet", project);
  const files = listed.flatMap((each) => [each, each.metadata ?? []]).flat();
  const written = readdirSync(join(cwd, "list"), { recursive: true, encoding: "utf8" });
  expect(written.filter((file) => file.endsWith(".cdc")).sort()).toEqual(files.map(({ file }) => file).sort());
  for (const { file, sha256 } of files) {
    expect(createHash("sha256").update(read(file)).digest("hex")).toBe(sha256);
    expect(read(file)).not.toMatch(/import "|#include/);
  }

  const purchases = listed.filter(({ authorizers }) => authorizers[0] === "dapper");
  const shipped = transactions.map(({ source }) => source).filter(({ name }) => name.startsWith(`${folder}/`));
  expect(purchases.map(({ name }) => name)).toEqual(shipped.map(({ name }) => name));
  expect(purchases.length).toBeGreaterThan(4);
  for (const { name, parameters, cadence } of shipped) {
    expect(scripts.find(({ source }) => source.name === `${name}Metadata`)?.source.parameters).toEqual(parameters);
    expect(parameters[0]?.[1]).toBe("Address");
    expect(cadence).toMatch(/post \{\s+self\.vault\.balance == self\.balanceBefore:/);
  }
});

test("the public .find's list is what a kit builds, with nothing that spends from the user's own vault", async () => {
  const { read, names } = await allowList("mainnet");
  const kit = createFindKit({ network: "mainnet" });
  const token = tokenMark("A.ead892083b3e2c6c.FlowUtilityToken.Vault");
  const key = { holder: "0x2222222222222222", subject: 7n, offerer: null, token } as const;
  const orderId = publicOrderId({ ...key, market: "FindMarketAuctionSoft" });
  const registration = await kit.names.register.build({ name: "alice", token: "DUC", maxAmount: "5" });
  const others = [kit.market.buy.build({ orderId, maxAmount: "1" }), kit.market.bid.build({ orderId, amount: "1" })];
  for (const { name, cadence } of [registration, ...(await Promise.all(others))]) {
    expect(read(`transactions/${name}.cdc`)).toBe(cadence);
  }
  expect(registration.args[0]?.value).toBe("0x55459409d30274ee");
  expect(registration.cadence).toContain("import DapperUtilityCoin from 0xead892083b3e2c6c");

  const left = transactions.map(({ source }) => source.name).filter((name) => !names.includes(name));
  expect(left.filter((name) => name.startsWith("public"))).toEqual([
    ...["bidNft", "buyBasket", "buyName", "buyNft", "offerNft"].map((name) => `publicMarket/${name}`),
    ...["buyAddon", "pay", "register", "renew"].map((name) => `publicNames/${name}`),
  ]);
  const testnet = await allowList("testnet");
  expect(testnet.read("transactions/publicDapper/renew.cdc")).toContain("import FIND from 0x35717efbbce11c74");
});

test("our own list has users' writes with their cautious forms, and no admin's", async () => {
  const { listed, names } = await allowList("mainnet", { "findkit.json": { mainnet: OWN } });
  expect(names).toEqual(expect.arrayContaining(["market/list", "market/bid", "profiles/editProfile", "inbox/claim"]));
  expect(names.filter((name) => /^(admin|public|market\/(buy|.*Soft)|names\/(register|pay))/.test(name))).toEqual([]);
  expect(listed.map(({ file }) => file)).toContain("transactions/market/acceptOffer.cautious.cdc");
});

test("it writes nothing into a folder in use, or without Dapper's addresses", async () => {
  const cwd = folderWith({ "kept.txt": "mine", "findkit.json": { emulator: OWN } });
  expect(await findkit(cwd, "dapper --network mainnet --out .")).toMatchObject(failure(2, "is not empty"));
  expect(await findkit(cwd, "dapper --network mainnet --out kept.txt")).toMatchObject(failure(2, "Cannot write"));
  expect((await findkit(cwd, "dapper --out list")).err).toMatch(/no address for (TokenForwarding|Dapper)/);
  expect(readdirSync(cwd).sort()).toEqual(["findkit.json", "kept.txt"]);
});
