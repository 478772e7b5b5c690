import type { Client } from "../../../src/client/client";
import { apply, type Plan, plan } from "../../../src/tools/deploy";
import { addContracts } from "../../../src/tools/deploy/contracts";
import { layoutProblems } from "../../../src/tools/deploy/rehearsal/layout";
import { tryChange } from "../../../src/tools/deploy/upgrades";
import type { Devnet } from "../../../src/tools/testing";
import { runScript } from "../../../src/client/reading/script";
import { refused, withDevnet } from "../../support";
import { type FaultProxy, POST_SCRIPT, POST_TRANSACTION, withProxy } from "../../support/proxy";
import { releaseWith, withFolder } from "./releases";

const constant = (name: string, value: string): string => `access(all) fun ${name}(): Int { return ${value} }`;
const contract = (name: string, imports: string[], ...members: string[]): string =>
  [...imports.map((each) => `import "${each}"`), `access(all) contract ${name} {`, ...members, "}"].join("\n");
const ruler = (...members: string[]): string => contract("Ruler", [], ...members);
const tailor = (length: string, ...more: string[]): string =>
  contract("Tailor", ["Ruler"], constant("length", length), ...more);

const FIRST = { Ruler: ruler(constant("inches", "10")), Tailor: tailor("Ruler.inches()") };
const RENAMED = { Ruler: ruler(constant("millimetres", "254")), Tailor: tailor("Ruler.millimetres()") };

const SHAPES = `import FungibleToken from 0xee82856bf20e2aa6
access(all) contract Shapes {
  #removedType(Oval)
  access(all) entitlement Draw
  access(all) event Drawn(count: Int)
  access(all) enum Side: UInt8 { access(all) case left; access(all) case right }
  access(all) struct interface Flat { access(all) let name: String }
  access(all) struct interface Round {}
  access(all) struct interface Smooth: Round {}
  access(all) struct Dot: Round, Smooth {}
  access(all) struct Line {}
  access(all) attachment Label for Dot {}
  access(all) resource interface Holder {
    access(all) var sides: {String: [Side]} // let hidden: Int }
    /* let nested: /* deep */ Int } */
    access(contract) let vault: @{FungibleToken.Vault}?
    access(all) let pen: Capability<auth(Draw) &{Holder}>
    access(all) let measure: view fun(Int): Int
    access(all) fun describe(): {String: String} { let local = "} // \\(1 + (2))"; return {local: local} }
  }
}`;

const filesOf = (contracts: Record<string, string>): { name: string; code: string }[] =>
  Object.entries(contracts).map(([name, code]) => ({ name, code }));

const folder = withFolder();
let net: Devnet;
let proxy: FaultProxy;
let client: Client;
withDevnet(async (started) => {
  net = started;
  await addContracts(net.kit.client, net.admin.signer, filesOf({ ...FIRST, Shapes: SHAPES }));
});
withProxy(
  () => net,
  (started) => ({ client } = (proxy = started).kit({ signer: net.admin.signer, retries: 1 })),
);

const planOf = (contracts: Record<string, string>): Promise<Plan> =>
  plan(client, { release: releaseWith(folder, contracts) });
const namesIn = ({ waves }: Plan): string[][] => waves.map((wave) => wave.map(({ name }) => name));

async function length(): Promise<unknown> {
  const cadence = `import Tailor from ${net.admin.address}\naccess(all) fun main(): Int { return Tailor.length() }`;
  return (await runScript(client, { cadence, args: [] })).value;
}

test.each([
  ["a type error", tailor("Ruler.millimetres() + true"), /Tailor does not compile at line 3: cannot apply/],
  ["a call that the other no longer has", FIRST.Tailor, /Tailor does not compile at line 3: .*inches/],
  ["a forgotten import", tailor("Ruler.millimetres() + Int(Clock.time())"), /Tailor uses Clock, and does not import/],
  [
    "a new field",
    tailor("Ruler.millimetres()", "access(all) let pins: Int", "init() { self.pins = 0 }"),
    /Tailor cannot be upgraded in place: .*new field `pins`/,
  ],
])("%s in a contract that is replaced second is refused by the plan", async (_, code, message) => {
  expect((await refused(planOf({ ...RENAMED, Tailor: code }), "DEPLOY_REFUSED")).message).toMatch(message);
});

test("a new contract whose init fails is refused by the plan", async () => {
  const Pins = contract("Pins", [], 'init() { panic("no pins") }');
  expect((await refused(planOf({ ...RENAMED, Pins }), "DEPLOY_REFUSED")).message).toMatch(/Pins cannot .*no pins/);
});

test("apply judges the plan again, and a node that cannot rehearse gets nothing", async () => {
  const sound = await planOf(RENAMED);
  await refused(apply(client, { ...sound, waves: sound.waves.slice(0, 1) }), "DEPLOY_REFUSED");
  proxy.on(POST_SCRIPT, async ({ forward }) => {
    const reply = await forward();
    return atob(String(reply.body)).includes("Void") ? { status: 413, body: { message: "too large" } } : reply;
  });
  expect((await refused(apply(client, sound), "DEPLOY_REFUSED")).message).toMatch(/could not rehearse.*too large/);
  expect(proxy.count(POST_TRANSACTION)).toBe(0);
});

test("changes that each compile against the present code go in one transaction", async () => {
  const changes = await planOf({ Ruler: ruler(), Tailor: tailor("7") });
  expect([namesIn(changes), changes.warnings]).toEqual([[["Ruler", "Tailor"]], []]);
  await apply(client, changes);
  expect(await length()).toBe("7");
});

test("new contracts go first, and a caller goes before the contract that drops what it called", async () => {
  const Tape = contract("Tape", [], constant("metres", "3"));
  const Tailor = contract("Tailor", ["Ruler", "Tape"], constant("length", "Tape.metres()"));
  const changes = await planOf({ Ruler: ruler(), Tailor, Tape });
  expect([namesIn(changes), changes.warnings]).toEqual([[["Tape"], ["Tailor"], ["Ruler"]], []]);
  const seen: unknown[] = [];
  await apply(client, changes, { onProgress: async () => seen.push(await length()) });
  expect(seen).toEqual(["10", "3", "3"]);
});

test("a break that no order avoids is announced, as is one of a contract that is not the release's", async () => {
  expect((await planOf(RENAMED)).warnings).toEqual([
    expect.stringMatching(/Between transactions 1 and 2, Tailor does not/),
  ]);
  expect((await planOf({ Ruler: RENAMED.Ruler })).warnings).toEqual([expect.stringMatching(/Tailor is not of this/)]);
});

test("such a break is put off until the last moment, and does not hide another", async () => {
  const Tape = contract("Tape", [], constant("metres", "3"));
  const Reel = contract("Reel", ["Tape"], constant("metres", "Tape.metres()"));
  const Shop = contract("Shop", ["Ruler", "Reel"], constant("stock", "Ruler.inches() + Reel.metres()"));
  const Stall = Shop.replace("Shop", "Stall");
  const first = { Tape, Reel, Shop, Stall };
  await addContracts(
    { ...client, contracts: { ...client.contracts, Ruler: net.admin.address } },
    net.admin.signer,
    filesOf(first),
  );
  const edited = filesOf(first).map(({ name, code }) => [name, `${code.replace("inches", "millimetres")}\n`]);
  const changes = await planOf({ ...Object.fromEntries(edited), Ruler: RENAMED.Ruler });
  expect(namesIn(changes)).toEqual([["Tape"], ["Reel"], ["Ruler"], ["Shop", "Stall"]]);
  expect(changes.warnings.join()).toMatch(/transactions 3 and 4, Shop does not.*transactions 3 and 4, Stall does not/);
});

test("neither an abort, a callback that throws nor an outage stops it between two replacements", async () => {
  const cut = new AbortController();
  const onProgress = (): void => {
    if (cut.signal.aborted) return;
    cut.abort();
    proxy.on(/^/, () => ({ status: 503 }), 12);
    throw new Error("the caller's own");
  };
  await expect(apply(client, await planOf(RENAMED), { signal: cut.signal, onProgress })).rejects.toThrow(
    "caller's own",
  );
  expect(await length()).toBe("254");
});

test("an outage that leaves the first replacement in doubt is reported with its transaction", async () => {
  const changes = await planOf(RENAMED);
  proxy.on(POST_TRANSACTION, ({ forward }) => (proxy.on(/^/, () => ({ status: 503 })), forward()), 1);
  const { message, transactionId } = await refused(
    apply({ ...client, sealTimeout: 1000 }, changes),
    "NODE_UNAVAILABLE",
  );
  expect(message).toContain(`may be half done: transaction ${transactionId} may have replaced Ruler`);
});

test("nothing is put back under a later replacement that is in doubt", async () => {
  const Pins = contract("Pins", ["Ruler"], constant("length", "Ruler.millimetres()"));
  const changes = await planOf({ ...RENAMED, Pins });
  const thenRefuse = ({ forward }) => {
    proxy.on(/transaction_results/, () => ({ status: 503 }));
    proxy.on(POST_TRANSACTION, () => ({ status: 403 }), 1);
    return forward();
  };
  proxy.on(POST_TRANSACTION, ({ forward }) => forward(), 1);
  proxy.on(POST_TRANSACTION, thenRefuse, 1);
  const { message } = await refused(apply({ ...client, sealTimeout: 2000 }, changes), "NODE_REFUSED");
  expect(message).toMatch(/may be half done: transaction \w{64} may have replaced .*Pins/);
  expect(await length()).toBe("254");
});

describe("when Flow refuses a later transaction", () => {
  // Its `init` needs the new Ruler, so nothing can run it ahead.
  const Pins = contract("Pins", ["Ruler"], 'init() { assert(Ruler.millimetres() == 0, message: "no pins") }');

  test("the earlier code is put back", async () => {
    const { message } = await refused(apply(client, await planOf({ ...RENAMED, Pins })), "EXECUTION_FAILED");
    expect(message).toMatch(/no pins.*earlier code of Ruler has been put back/);
    expect(await length()).toBe("10");
  });

  test("and it cannot be, the error says so, and deploying again finishes it", async () => {
    const Ruler = ruler(constant("millimetres", "254"), "access(all) struct Mark {}");
    const { message } = await refused(apply(client, await planOf({ ...RENAMED, Ruler, Pins })), "EXECUTION_FAILED");
    expect(message).toMatch(/half done: it has replaced Ruler, and Flow does not let Ruler go back/);
    await apply(client, await planOf({ ...RENAMED, Ruler }));
    expect(await length()).toBe("254");
  });
});

test.each([
  [true, "[Side]}", "[ Shapes.Side ] }"],
  [true, "&{Holder}", "&{Shapes.Holder}"],
  [true, "access(all) var sides", "access(account) let sides"],
  [true, "access(all) let name: String", ""],
  [true, "case right", "case right; access(all) case top"],
  [true, "Dot: Round, Smooth", "Dot: Smooth, Round"],
  [true, "Smooth: Round", "Smooth"],
  [true, "Drawn(count: Int)", "Drawn(by: Address)"],
  [true, "access(all) struct Line {}", "#removedType(Line)"],
  [true, "let local", "let other: Int = 1; let local"],
  [
    true,
    "access(all) entitlement Draw",
    "access(all) entitlement Draw access(all) struct New { access(all) let a: Int; init() { self.a = 1 } }",
  ],
  [false, "[Side]}", "[Side?]}"],
  [false, "Vault}?", "Vault}"],
  [false, "auth(Draw) &", "&"],
  [false, "view fun(Int): Int", "fun(Int): Int"],
  [false, "view fun(Int): Int", "view fun(Int): UInt"],
  [false, "// let hidden: Int }", "\naccess(all) let hidden: Int"],
  [false, "access(all) case left; ", ""],
  [false, "case left;", "case top; access(all) case left;"],
  [false, "Side: UInt8", "Side: UInt16"],
  [false, "Dot: Round, Smooth", "Dot: Round"],
  [false, "struct Line", "resource Line"],
  [false, "access(all) struct Line {}", ""],
  [false, "access(all) event Drawn(count: Int)", ""],
  [false, "Label for Dot", "Label for Line"],
  [false, "#removedType(Oval)", ""],
  [false, "struct Line {}", "struct Line {} access(all) struct Oval {}"],
  [false, "access(all) struct interface Flat { access(all) let name: String }", "#removedType(Flat)"],
])("the layout check and Flow both say %s when %j becomes %j", async (isLegal, from, to) => {
  const code = SHAPES.replace(from, to);
  expect(code).not.toBe(SHAPES);
  const objection = await tryChange(client, net.admin.address, { name: "Shapes", code }, {}).catch(String);
  expect([objection === null, layoutProblems("Shapes", SHAPES, code).length === 0]).toEqual([isLegal, isLegal]);
});
