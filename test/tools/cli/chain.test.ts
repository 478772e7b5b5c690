import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateKey } from "../../../src";
import { credentialsTable } from "../../../src/tools/cli/admin/credentials";
import { namespacesTable } from "../../../src/tools/cli/admin/namespaces";
import { platformTable } from "../../../src/tools/cli/admin/platform";
import { tenantsTable } from "../../../src/tools/cli/admin/tenants";
import { vouchersTable } from "../../../src/tools/cli/admin/vouchers";
import { kebab } from "../../../src/tools/cli/arguments/fields";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { rawTransaction, withDevnet } from "../../support";
import { failure, findkit, folderWith, notDryRunnable } from "./support";

let net: Devnet;
let alice: TestAccount;
let council: TestAccount;
let folder: string;

withDevnet(async (devnet) => {
  net = devnet;
  [alice, council] = (await net.createAccounts(2)) as [TestAccount, TestAccount];
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  const halves = [generateKey(), generateKey()];
  const addKeys = halves.map(
    ({ publicKey }) => `signer.keys.add(
      publicKey: PublicKey(publicKey: "${publicKey}".decodeHex(), signatureAlgorithm: SignatureAlgorithm.ECDSA_P256),
      hashAlgorithm: HashAlgorithm.SHA3_256, weight: 500.0)`,
  );
  await rawTransaction(council, `${addKeys.join("\n")}\nsigner.keys.revoke(keyIndex: 0)`, { auth: "Keys" });
  const half = (index: number): object => ({
    address: council.address,
    key: { type: "hex", index, privateKey: halves[index - 1]?.privateKey },
  });
  folder = folderWith({
    "flow.json": {
      networks: { emulator: net.accessNode, testnet: net.accessNode },
      accounts: {
        "emulator-account": { address: net.admin.address, key: net.admin.privateKey },
        alice: { address: alice.address, key: alice.privateKey },
        keyless: { address: alice.address, key: "$UNSET" },
        first: half(1),
        second: half(2),
      },
    },
    "findkit.json": { emulator: net.kit.client.contracts, testnet: net.kit.client.contracts },
  });
});

/** The result of a command that must succeed. */
async function json(line: string): Promise<unknown> {
  const outcome = await findkit(folder, `${line} --json`);
  if (outcome.code !== 0) throw new Error(outcome.err);
  return JSON.parse(outcome.out);
}

test("the everyday commands", async () => {
  const registered = await findkit(folder, "register second --years 2 --signer alice");
  expect(registered).toMatchObject({ code: 0, out: expect.stringContaining("FIND.Register") });
  expect(registered.err).toMatch(
    new RegExp(`network: emulator[^]*signer: alice \\(${alice.address}\\)[^]*maxAmount: 10\\.0+\n[^]*sealed`),
  );
  expect(await findkit(folder, "resolve Second.find")).toEqual({ code: 0, out: `${alice.address}\n`, err: "" });
  expect(await findkit(folder, "resolve nobody")).toMatchObject(failure(3, "NOT_FOUND"));
  expect(await findkit(folder, "renew second --max-amount 1 --signer alice")).toMatchObject({ code: 1 });
  await json("renew second --signer alice");
  await json(`send ${council.address} 1.5 --signer alice`);
  expect(await json(`script getBalance user=${council.address} token=USD`)).toBe("10001.5");
  expect(await json("script getBalance user=alice token=USD")).toBe("9978.5");
  await json("tx setPrimary name=second --signer alice");
  expect(await json("whois alice")).toMatchObject({ name: { state: "taken" }, account: { findName: "second" } });
  expect(await json("whois nobody")).toMatchObject({ name: { state: "free" }, account: null });
  const { orderId } = await alice.kit.market.list({ asset: { name: "second" }, price: "7", token: "FLOW" });
  expect((await findkit(folder, "listings")).out).toBe(`${orderId}  sale  second  7 FLOW  by ${alice.address}\n`);
  expect(await json("listings alice")).toMatchObject({ items: [{ orderId: `${orderId}` }] });
});

test("a user's text cannot steer the terminal or forge a line", async () => {
  await alice.kit.profiles.edit({ description: "\x1b[2J\u202e\nname: admin" });
  expect((await findkit(folder, "profile alice")).out).toContain("description: \\u001b[2J\\u202e\\u000aname: admin\n");
});

test("events are listed, and followed until interrupted", async () => {
  expect(await json("events FIND.Register")).toMatchObject({ data: { name: "alice" } });
  const stop = new AbortController();
  let line = "";
  const from = (await net.kit.events.head()) + 1;
  const stdout = { write: (text: string) => stop.abort((line += text)) };
  const following = findkit(folder, `events FIND.Register --follow --from ${from}`, { stdout, signal: stop.signal });
  await alice.kit.names.register({ name: "later", maxAmount: "5" });
  expect((await following).code).toBe(0);
  expect(line).toMatch(/^\d+ FIND.Register .*"later"/);
});

test("a live network needs consent", async () => {
  const pause = "admin pause --network testnet --signer emulator-account";
  expect(await findkit(folder, "admin pause --network testnet")).toMatchObject(failure(2, "SIGNER_REQUIRED"));
  expect(await findkit(folder, pause)).toMatchObject(failure(5, "no terminal"));
  expect(await findkit(folder, pause, { ask: async () => "" })).toMatchObject(failure(5, "Declined"));
  expect(await json("admin state")).toBe("running");
  expect((await findkit(folder, pause, { ask: async () => "y" })).code).toBe(0);
  expect(await json("admin state")).toBe("paused");
  await json("admin set-state --state running --network testnet --signer emulator-account --yes");
  expect(await json("admin state")).toBe("running");
});

test("an operator sets up a marketplace and a namespace", async () => {
  await json("admin create-tenant --tenant shop --operator alice");
  await json("admin tenants accept --tenant shop --signer alice");
  await json(
    "admin tenants set-option --tenant shop --option art --ways sale --ways offerSoft --cuts alice=0.02 --signer alice",
  );
  expect(JSON.stringify(await json("admin tenants get --tenant shop"))).toMatch(
    /^(?=.*"sale")(?=.*"offerSoft")(?=.*"0\.02")/,
  );
  await json("admin create-namespace --namespace dao --operator alice --prices 3=9,5=2 --transferable false");
  await json("admin namespaces set-policies --namespace dao --policies inviteOnly --signer alice");
  await json("admin namespaces set-registrars --namespace dao --registrars alice --signer alice");
  const permit = await json(
    `admin namespaces sign-permit --name ceo.dao --owner ${council.address} --valid-for 1h --signer alice`,
  );
  await json(`register ceo.dao --owner ${council.address} --permit ${permit} --max-amount 9 --signer alice`);
  expect(await net.kit.names.resolve("ceo.dao")).toBe(council.address);
  expect(await json("admin vouchers airdrop --users alice,ceo.dao --min-length 5")).toMatchObject({
    total: 2,
    skipped: [],
  });
});

test("the example of each admin write is accepted, and reaches a contract", async () => {
  const tables = {
    "": platformTable,
    "namespaces ": namespacesTable,
    "tenants ": tenantsTable,
    "vouchers ": vouchersTable,
    "credentials ": credentialsTable,
  };
  const commands = Object.entries(tables).flatMap(([group, table]) =>
    Object.keys(table).map((name) => `admin ${group}${kebab(name)}`),
  );
  await net.admin.kit.admin.createNamespace({ namespace: "dao", operator: net.admin.address, prices: { 3: "1" } });
  const problems: string[] = [];
  let tried = 0;
  for (const command of commands) {
    const { out } = await findkit(folder, `${command} --help`);
    if (!out.includes("--dry-run")) continue;
    const { code, err } = await findkit(folder, `${/Examples:\n {2}findkit (.*)/.exec(out)?.[1]} --dry-run`);
    if (code > 1 || /EXECUTION_FAILED|UNEXPECTED/.test(err)) problems.push(err);
    tried++;
  }
  expect(problems).toEqual([]);
  expect(tried).toBeGreaterThan(30);
});

describe("a dry run", () => {
  test("needs no key, changes nothing and reports the contract's refusal", async () => {
    const head = await net.kit.events.head();
    expect(await json("register fresh --signer keyless --dry-run")).toEqual({ dryRun: true });
    expect(await json(`register fresh --owner ${council.address} --signer ${alice.address} --dry-run`)).toEqual({
      dryRun: true,
    });
    expect(await findkit(folder, `register alice --signer ${council.address} --dry-run`)).toMatchObject(
      failure(1, "NAME_TAKEN"),
    );
    expect([await net.kit.names.resolve("fresh"), await net.kit.events.head()]).toEqual([null, head]);
  });

  test("converts every shipped transaction", async () => {
    expect(await notDryRunnable(alice)).toEqual([]);
  });

  test("refuses a transaction of which it would skip a part", async () => {
    const cadence = 'transaction { prepare(signer: &Account) {} execute { panic("no") } }';
    await expect(alice.kit.dryRun({ name: "", cadence, args: [] })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  });
});

describe("offline signing", () => {
  function edit(file: string, from: string, to: string): void {
    writeFileSync(join(folder, file), readFileSync(join(folder, file), "utf8").replace(from, to));
  }

  test("two half-weight keys and a separate payer", async () => {
    const drafting = "register council --signer first --payer keyless --out a.json";
    await json(drafting);
    expect(await findkit(folder, drafting)).toMatchObject(failure(2, "exists"));
    expect(await findkit(folder, "sign a.json --signer alice")).toMatchObject(failure(2, "payer signs last"));
    expect(await findkit(folder, "sign a.json")).toMatchObject(failure(2, "has no part"));
    expect(await findkit(folder, "sign a.json --signer first -n testnet")).toMatchObject(
      failure(2, 'is for "emulator"'),
    );
    expect((await findkit(folder, "sign a.json --signer second")).err).toMatch(/^names\/register\n[^]*name: council\n/);
    await json("sign a.json --signer alice");
    expect(await findkit(folder, "submit a.json")).toMatchObject(failure(1, "weigh 500 of 1000"));
    expect((await findkit(folder, "sign a.json --signer first")).err).toContain("payer must now sign again");
    await json("sign a.json --signer alice");
    const { fee } = (await json("submit a.json")) as { fee: string };
    expect([Number(fee) > 0, await net.kit.names.resolve("council")]).toEqual([true, council.address]);
    expect(await findkit(folder, "submit a.json")).toMatchObject(failure(1, "SEQUENCE_NUMBER"));
  });

  test("a changed file is shown as it now is, and its signatures no longer fit", async () => {
    await json("send alice 1 --signer first --out b.json");
    await json("sign b.json --signer first");
    edit("b.json", "1.00000000", "900.00000000");
    expect((await findkit(folder, "sign b.json --signer second")).err).toContain("amount: 900.00000000\n");
    expect(await findkit(folder, "submit b.json")).toMatchObject(failure(1, "SIGNATURE_INVALID: Key 1"));
    edit("b.json", "prepare(", "/* changed */ prepare(");
    const outcome = await findkit(folder, "sign b.json --signer first");
    expect(outcome.code).toBe(5);
    expect(outcome.err).toMatch(/^Unknown transaction[^]*\/\* changed \*\//);
  });
});
