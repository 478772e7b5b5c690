import { withPublicFind } from "../../domains/publicFind/world";
import { failure, findkit, folderWith, notDryRunnable } from "./support";

// The network is called mainnet only so that the command asks as it does there: its node is the devnet.
let world, alice, folder;
withPublicFind(async (started) => {
  world = started;
  [alice] = await world.createUsers(1, { flow: "100" });
  folder = folderWith({
    "flow.json": {
      networks: { emulator: world.net.accessNode, mainnet: world.net.accessNode },
      accounts: {
        me: { address: alice.address, key: alice.privateKey },
        dapper: { address: world.dapper.address, key: world.dapper.privateKey },
      },
    },
    "findkit.json": { emulator: world.contracts, mainnet: world.kit.client.contracts },
  });
});

async function json(command: string) {
  const { code, out, err } = await findkit(folder, `${command} --signer me --json`);
  expect({ code, err }).toMatchObject({ code: 0 });
  return JSON.parse(out);
}

test("names are registered, renewed, paid and looked up, in FLOW unless told otherwise", async () => {
  expect(await json("register alice --years 2 --dry-run")).toEqual({ dryRun: true });
  const unasked = await findkit(folder, "register alice --years 2 --network mainnet --signer me");
  expect(unasked.err).toMatch(/publicNames\/register[^]*maxAmount: +20\b[^]*mainnet is a live network/);
  expect(await json("register alice --network mainnet --yes")).toMatchObject({ name: "alice", owner: alice.address });
  expect((await json("renew alice")).events).toMatchObject([{ type: "FIND.Register" }]);
  expect((await json(`send ${world.host.address} 1 --tag tip`)).events).toMatchObject([{ data: { tag: "tip" } }]);
  await json("register 0xbob");
  expect(await json("resolve 0xbob")).toEqual([{ name: "0xbob", address: alice.address }]);
  expect(await json("whois 0xbob")).toMatchObject({ name: { state: "taken" }, account: { address: alice.address } });
  expect(await json("profile alice")).toMatchObject({ name: "alice" });
  expect((await findkit(folder, "register other --token USD --signer me")).err).toContain("NOT_ON_THIS_DEPLOYMENT");
});

test("shipped Cadence is that of the deployment, also when a draft is signed", async () => {
  const namesIn = async (cwd) => JSON.parse((await findkit(cwd, "tx --json")).out).map(({ name }) => name);
  expect((await namesIn(folder)).filter((name) => name.endsWith("ames/move"))).toEqual(["publicNames/move"]);
  expect((await namesIn(folderWith({}))).filter((name) => name.endsWith("ames/move"))).toEqual(["names/move"]);
  expect((await findkit(folderWith({}), "tx register --describe")).out).toContain("names/register");
  expect(await findkit(folder, "tx setPrimary name=alice --signer me")).toMatchObject(failure(1, "does not work"));

  await json("tx register name=alice years=1 maxAmount=10 --out draft.json");
  const signed = await findkit(folder, "sign draft.json --signer me");
  expect(signed).toMatchObject({ code: 0, err: expect.stringContaining("publicNames/register") });
  await json("submit draft.json");
  expect(await json('script publicNames/resolve names=["alice"]')).toEqual([alice.address]);
});

test("a purchase in DUC is drafted, and then signed by its buyer and by Dapper", async () => {
  await json("register alice --token DUC --payer dapper --out draft-duc.json");
  expect((await findkit(folder, "sign draft-duc.json --signer me")).err).toContain("publicDapper/register");
  expect(await findkit(folder, "submit draft-duc.json")).toMatchObject(failure(1, world.dapper.address));
  expect(await findkit(folder, "sign draft-duc.json --signer dapper")).toMatchObject({ code: 0 });
  await json("submit draft-duc.json");
  expect(await world.kit.names.resolve("alice")).toBe(alice.address);
});

test("a dry run converts every transaction for the public .find", async () => {
  expect(await notDryRunnable(alice)).toEqual([]);
});
