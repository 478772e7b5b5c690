import { type FindKit, generateKey, localSigner, type StatusUpdate } from "../../../src";
import { startServer } from "../../../src/services/server";
import { readAccount } from "../../../src/tools/deploy/account";
import { addContracts } from "../../../src/tools/deploy/contracts";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { rawScript, refused, withDevnet } from "../../support";
import { type Lag, nodeUpTo, refusal } from "../../support/nodes";
import { type FaultProxy, GET_RESULT, POST_TRANSACTION, withProxy } from "../../support/proxy";
import { fclAuthorization, NOTHING } from "../support";

let net: Devnet;
let proxy: FaultProxy;
let alice: TestAccount;
let before: number;
withDevnet(async (started) => {
  net = started;
  alice = await net.createAccount();
  before = await net.kit.events.head();
});
withProxy(
  () => net,
  (started) => (proxy = started),
);

const ALICE = { name: "alice", maxAmount: "5" };
const register = (kit: FindKit): Promise<unknown> => kit.as(alice.signer).names.register(ALICE);

describe.each<Lag>(["received", "sealed", "indexed"])("after a write, on a node that has not %s its block", (lag) => {
  /** The next requests go to that node, and later ones to one that is current. */
  function lagging<Result>(call: () => Promise<Result>): Promise<Result> {
    proxy.heal();
    proxy.on(/^/, nodeUpTo(before, lag), 5);
    return call();
  }

  test("scripts, pages, dry runs, the head and events all show it", async () => {
    const kit = proxy.kit();
    await register(kit);
    const again = await kit.names.register.build(ALICE);
    expect(await lagging(() => kit.names.resolve("alice"))).toBe(alice.address);
    expect((await lagging(() => kit.names.leases({ user: alice.address }))).items).toHaveLength(1);
    await lagging(() => refused(kit.as(alice.signer).dryRun(again), "NAME_TAKEN"));
    expect(await lagging(() => kit.events.head())).toBe(before + 1);
    const range = (): Promise<{ items: unknown[] }> => kit.events.range({ types: ["FIND.Register"], from: before });
    expect((await lagging(range)).items).toHaveLength(1);
  });

  test.each(["key", "wallet"])("the next write of a %s is signed once, though the first failed", async (kind) => {
    const kit = proxy.kit({ signer: kind === "key" ? alice.signer : fclAuthorization(alice.signer) });
    await refused(kit.names.register({ ...ALICE, maxAmount: "1" }), "PRICE_ABOVE_MAX");
    await lagging(() => kit.send(NOTHING));
    expect(proxy.count(POST_TRANSACTION)).toBe(2);
  });

  test("a new contract is in its account, and can be imported", async () => {
    const kit = proxy.kit();
    const code = "access(all) contract Fresh { access(all) fun one(): Int { return 1 } }";
    const contracts = await addContracts(kit.client, alice.signer, [{ name: "Fresh", code }]);
    expect((await lagging(() => readAccount(kit.client, alice.address))).get("Fresh")).toBe(code);
    expect(await lagging(() => rawScript(kit, "return Fresh.one()", contracts))).toBe("1");
  });
});

test.each<Lag>(["received", "indexed"])("a node that has never %s the block is NODE_BEHIND", async (lag) => {
  const kit = proxy.kit({ signer: alice.signer, requestTimeout: 2500 });
  await register(kit);
  proxy.on(/^/, nodeUpTo(before, lag));
  await Promise.all([
    refused(kit.names.resolve("alice"), "NODE_BEHIND"),
    refused(kit.events.range({ types: ["FIND.Register"], from: before }), "NODE_BEHIND"),
    refused(kit.send(NOTHING), "NODE_BEHIND"),
  ]);
  expect(proxy.count(POST_TRANSACTION)).toBe(1);
});

test("reads after a write share one look-up of its block, and then take one request each", async () => {
  const kit = proxy.kit();
  await register(kit);
  const sent = proxy.count();
  await Promise.all([kit.names.prices(), kit.names.resolve("alice")]);
  await kit.names.resolve("alice");
  expect(proxy.count() - sent).toBe(4);
});

test("a read after a write still sees what others wrote later", async () => {
  const kit = proxy.kit({ signer: alice.signer });
  await kit.send(NOTHING);
  await register(net.kit);
  expect(await kit.names.resolve("alice")).toBe(alice.address);
});

test("an account that the sponsor made for the kit can write at once", async () => {
  const server = await startServer(net.kit.client, { port: 0, sponsor: { signer: alice.signer } });
  try {
    const kit = proxy.kit({ sponsor: server.url });
    const last = await net.kit.events.head();
    const key = generateKey();
    const address = await kit.sponsor.createAccount(key);
    proxy.on(/^/, nodeUpTo(last, "received"), 5);
    await kit.as(localSigner({ ...key, address })).profiles.edit({ name: "New" });
    expect(await kit.profiles.get(address)).toMatchObject({ name: "New" });
  } finally {
    await server.stop();
  }
});

test("the head does not go back when a slower node answers", async () => {
  const kit = proxy.kit();
  await alice.kit.send(NOTHING);
  expect(await kit.events.head()).toBe(before + 1);
  proxy.on(/^/, nodeUpTo(before, "received"));
  expect(await kit.events.head()).toBe(before + 1);
});

test.each([false, true])("a rollback is not taken for lag (the write was read before it: %s)", async (read) => {
  const kits = [proxy.kit(), proxy.kit(), proxy.kit()].map((kit) => kit.as(alice.signer));
  const snapshot = await net.snapshot();
  await register(net.kit);
  for (const kit of kits) await kit.send(NOTHING);
  if (read) for (const kit of kits) await kit.events.head();
  await net.restore(snapshot);
  const [reader, follower, writer] = kits as [FindKit, FindKit, FindKit];
  expect(await reader.names.resolve("alice")).toBeNull();
  expect(await follower.events.head()).toBe(before);
  await register(writer);
  proxy.on(/^/, nodeUpTo(before, "received"), 3);
  expect(await writer.names.resolve("alice")).toBe(alice.address);
});

test("a transaction whose reference block a node does not know is posted again, and runs once", async () => {
  proxy.on(
    POST_TRANSACTION,
    () => refusal(400, "Invalid Flow argument: invalid transaction: unknown reference block"),
    2,
  );
  await proxy.kit({ signer: alice.signer }).send(NOTHING);
  expect([proxy.count(POST_TRANSACTION), await net.kit.events.head()]).toEqual([3, before + 1]);
});

test("an outage behind the keys' 404 is not a missing account", async () => {
  proxy.on(/\/keys/, () =>
    refusal(404, "failed to get account keys, reason: rpc error: code = Unavailable desc = down"),
  );
  await refused(proxy.kit({ signer: alice.signer }).send(NOTHING), "NODE_UNAVAILABLE");
});

test("a result that nodes know in different states is waited for, and its status only goes forward", async () => {
  for (const status of ["Executed", "Pending", "Unknown"]) proxy.on(GET_RESULT, () => ({ body: { status } }), 1);
  proxy.on(GET_RESULT, () => refusal(404, "Flow resource not found: key not found"), 1);
  proxy.on(GET_RESULT, () => refusal(400, "Out of range: data for block height 9 is not available"), 1);
  const statuses: string[] = [];
  const onStatus = ({ status }: StatusUpdate): void => void statuses.push(status);
  await proxy.kit({ signer: alice.signer }).send(NOTHING, { onStatus });
  expect(statuses).toEqual(["signing", "submitted", "executed", "sealed"]);
});

test.each(["failed", ""])("a failure whose message is %j is asked for again, and is never a success", async (text) => {
  const unexplained = (times: number): void =>
    proxy.on(
      GET_RESULT,
      async ({ forward }) => ({ body: { ...((await forward()).body as object), error_message: text } }),
      times,
    );
  const kit = proxy.kit({ signer: alice.signer });
  unexplained(2);
  const { transactionId } = await refused(kit.names.register({ ...ALICE, maxAmount: "1" }), "PRICE_ABOVE_MAX");
  unexplained(Infinity);
  await refused(kit.wait(transactionId ?? ""), "EXECUTION_FAILED");
});
