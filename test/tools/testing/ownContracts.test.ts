import { type Devnet, seedDemo, startDevnet, type TestAccount } from "findkit/testing";
import { runScript } from "../../../src/client/reading/script";
import { createAccounts } from "../../../src/tools/testing/accounts";
import { importsIn, initParameters } from "../../../src/tools/testing/contracts/source";
import { refused } from "../../support";

let net: Devnet;
let alice: TestAccount, bob: TestAccount;
beforeAll(async () => {
  net = await startDevnet();
  [alice, bob] = (await net.createAccounts(2, { usd: null })) as [TestAccount, TestAccount];
  await net.mintUsd({ to: alice.address, amount: "5" });
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  await net.snapshot();
}, 900_000);
afterEach(() => net.restore());
afterAll(() => net?.stop());

const contract = (name: string, value = "1", head = "", body = ""): string =>
  `${head}\naccess(all) contract ${name} {\n access(all) fun value(): String { return (${value}).toString() }\n ${body} }`;

async function valueOf(name: string, { address }: TestAccount): Promise<unknown> {
  const cadence = `import ${name} from ${address}\naccess(all) fun main(): String { return ${name}.value() }`;
  return (await runScript(net.kit.client, { name: "value", cadence, args: [] })).value;
}

const height = (): Promise<number> => net.kit.events.head();

describe("deploy", () => {
  test("points every form of import at the devnet, in any order", async () => {
    const head = [
      '\ufeffimport "A"; import B from "../contracts/Other.cdc"',
      `import C,\r\n D as Fourth from ${alice.address}`,
      '/* import "Nowhere" /* nested */ */ import "./Earlier.cdc" // import "Nowhere"',
      "import FungibleToken from 0xf233dcee88fe0abe",
      "import NonFungibleToken from 0xNonFungibleToken",
      'import Crypto\nimport "FIND"\nimport "EVM"\nimport "FlowTransactionScheduler"\nimport "FlowToken" as Flow',
    ].join("\n");
    await net.deploy({ to: bob.address, contracts: { Earlier: contract("Earlier", "5") } });
    const sum = "A.value().concat(B.value()).concat(C.value()).concat(Fourth.value()).concat(Earlier.value())";
    const Top = contract(
      "Top",
      `Int.fromString(${sum})!`,
      head,
      'access(all) fun text(): String { return "import X" }',
    );
    const bases = Object.fromEntries(["A", "B", "C", "D"].map((name, at) => [name, contract(name, `${at + 1}`)]));
    const deployed = await net.deploy({ to: "alice", contracts: { Top, ...bases } });
    expect(deployed).toEqual(Object.fromEntries(["Top", "A", "B", "C", "D"].map((name) => [name, alice.address])));
    expect(await valueOf("Top", alice)).toBe("12345");
  });

  test("knows each contract that the emulator has", async () => {
    const zip = Buffer.from(await (await fetch(`${net.adminUrl}/emulator/allContracts`)).arrayBuffer());
    const all = [...zip.toString("latin1").matchAll(/A\.([0-9a-f]{16})\.(\w+)\.cdc/g)];
    const names = new Set(all.filter(([, at]) => `0x${at}` !== net.admin.address).map(([, , name]) => name));
    expect(names.size).toBeGreaterThan(20);
    const head = [...names].map((name) => `import "${name}"`).join("\n");
    await net.deploy({ to: alice, contracts: { All: contract("All", "1", head) } });
    expect(await valueOf("All", alice)).toBe("1");
  });

  test("gives init its arguments, and deploying again keeps what it stored", async () => {
    const body = `access(all) let kept: String
      access(all) struct Inner { init(other: Int) {} }
      init(_ owner: Address, sizes: {String: [UInt128]}, at: StoragePath, rate: Fix64, type: Type, note: String?) {
        self.kept = "\\(owner) \\(sizes["a"]![0]) \\(at) \\(rate) \\(type.identifier) \\(note ?? "none")"
      }`;
    const contracts = (value: string) => ({ Kept: contract("Kept", "1", "", body).replace("(1).toString()", value) });
    const type = { type: "Type", value: { staticType: { kind: "Int" } } };
    const Kept = { owner: "alice", sizes: { a: [2n ** 70n] }, at: "/storage/x", rate: "-1.5", type };
    const deploy = (value: string, args?: Record<string, never[] | typeof Kept>) =>
      net.deploy({ to: bob, contracts: contracts(value), args });

    expect((await refused(deploy("self.kept"), "INVALID_ARGUMENT")).message).toContain("owner is missing");
    const slip = deploy("self.kept", { Kept: { ...Kept, ...{ notes: "x" } } });
    expect((await refused(slip, "INVALID_ARGUMENT")).message).toContain("Did you mean note?");
    await deploy("self.kept", { Kept });
    const before = await height();
    await deploy("self.kept", { Kept });
    expect(await height()).toBe(before);
    await deploy('self.kept.concat("!")');
    expect(await valueOf("Kept", bob)).toBe(`${alice.address} ${2n ** 70n} /storage/x -1.50000000 Int none!`);

    const grown = contract("Kept", "1", "", "access(all) let more: Int\n init() { self.more = 1 }");
    const { message } = await refused(net.deploy({ to: bob, contracts: { Kept: grown } }), "DEPLOY_REFUSED");
    expect(message).toMatch(/Kept.*new field `more`/);
  });

  test("shows why a contract failed, at its own line, and goes on once it is mended", async () => {
    const deploy = (Top: string) => net.deploy({ to: alice, contracts: { Top, Base: contract("Base") } });
    const failure = async (code: string): Promise<string> => (await refused(deploy(code), "EXECUTION_FAILED")).message;
    const head = 'import\n"Base"';
    expect(await failure(contract("Top", "Misprint.size", head))).toMatch(
      /Top does not compile.\nTop:4:\d+: .*`Misprint`/,
    );
    expect(await failure(contract("Top", "1", "", "pub fun old() {}"))).toMatch(/Top:4:2: .*`pub`/);
    expect(await failure(contract("Top", "1", "", 'init() { panic("not today") }'))).toMatch(/Top .*not today/);
    expect(await failure(contract("Other"))).toMatch(/Top.*Other/);
    await deploy(contract("Top", "Base.value().length", head));
    expect(await valueOf("Top", alice)).toBe("1");
  });

  test("refuses what it can before it sends anything", async () => {
    for (const to of [bob, net.admin]) await net.deploy({ to, contracts: { Twin: contract("Twin") } });
    const before = await height();
    const deploy = (contracts: Record<string, string>) =>
      net.deploy({ to: alice, contracts: { Sound: contract("Sound"), ...contracts } });
    await refused(deploy({ A: contract("A", "1", 'import "Nowhere"') }), "NOT_ON_THIS_DEPLOYMENT");
    await refused(deploy({ A: contract("A", "1", 'import "Twin"') }), "DEPLOY_REFUSED");
    await refused(
      deploy({ A: contract("A", "1", 'import "B"'), B: contract("B", "1", 'import "A"') }),
      "DEPLOY_REFUSED",
    );
    await refused(deploy({ A: "./A.cdc" }), "INVALID_ARGUMENT");
    expect(await height()).toBe(before);
  });

  test("reads past strings and comments", () => {
    const code =
      'contract A { let s = "\\(f("} import B")) \\" init(" // init(a: Int)\n init(b /* , */: {Int: Int}) {} }';
    expect(importsIn(code)).toEqual([]);
    expect(initParameters(code)).toEqual([{ name: "b", type: "{Int: Int}" }]);
  });
});

describe("a user", () => {
  test("is an account, an address or a name", async () => {
    for (const to of [alice, alice.address, "Alice.find"]) {
      await net.mintUsd({ to, amount: "1" });
      await net.mintNft({ to, royalties: [{ receiver: to, cut: "0.1" }] });
    }
    expect(await net.kit.tokens.balance({ user: "alice", token: "USD" })).toBe("3");
    expect((await net.kit.assets.nfts({ user: "alice", collection: "DevNFT" })).items).toHaveLength(3);
  });

  test("whose key the devnet lacks gets dollars only into a vault that is there", async () => {
    const [{ address: keyless }] = (await createAccounts(net.service.kit, 1)) as [TestAccount];
    await net.mintUsd({ to: keyless, amount: "1" });
    expect(await net.kit.tokens.balance({ user: keyless, token: "USD" })).toBe("10001");
    await refused(net.mintUsd({ to: "0xee82856bf20e2aa6", amount: "1" }), "NO_RECEIVER");
    await refused(net.deploy({ to: keyless, contracts: { A: contract("A") } }), "SIGNER_REQUIRED");
    await refused(net.startWallet({ accounts: [keyless] }), "SIGNER_REQUIRED");
    await refused(net.mintUsd({ to: "nobody", amount: "1" }), "NAME_NOT_REGISTERED");
  });
});

test("each function of a devnet refuses bad input with a typed error", async () => {
  const takeNothing = ["accounts", "now", "resumeTime", "snapshot"];
  const functions = Object.entries(net).filter(
    ([name, value]) => typeof value === "function" && !takeNothing.includes(name),
  );
  const before = await height();
  for (const [name, call] of functions) {
    for (const input of ["alice", Promise.resolve(alice)]) await refused(call(input), "INVALID_ARGUMENT");
    if (["restore", "freezeTime"].includes(name)) continue;
    const slips = { flows: 1, amout: 1, contract: 1, dollar: 1, day: 1, acounts: 1, saveto: 1, royalty: 1 };
    expect((await refused(call(slips, slips), "INVALID_ARGUMENT")).message).toContain("Did you mean");
  }
  await refused(net.mintNft({ to: Promise.resolve(alice) as never }), "INVALID_ARGUMENT");
  await refused(net.stop({ saveTo: 1 as never }), "INVALID_ARGUMENT");
  await refused(seedDemo(Promise.resolve(net) as never), "INVALID_ARGUMENT");
  expect(await height()).toBe(before);
});

test("a token is at par only if it was set so", async () => {
  const flow = async () => (await net.kit.tokens.accepted()).find(({ alias }) => alias === "FLOW");
  const type = (await flow())?.type ?? "";
  for (const [rate, atPar] of [
    [undefined, false],
    ["par", true],
  ] as const) {
    const { events } = await net.admin.kit.admin.setToken({ alias: "FLOW", type, rate });
    expect(events).toContainEqual(expect.objectContaining({ data: expect.objectContaining({ alias: "FLOW", atPar }) }));
    expect(await flow()).toMatchObject({ atPar });
  }
});
