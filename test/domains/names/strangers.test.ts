import { eventsOf } from "../../../src";
import {
  DAY,
  deployFixtures,
  expectStoragePaid,
  FLOW_VAULT,
  rawScript,
  rawTransaction,
  refused,
  USD_VAULT,
  withDevnet,
} from "../../support";
import { registerMany } from "./support";

let net, alice, bob, admin;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  admin = net.admin.kit.admin;
  await net.freezeTime();
  await bob.kit.names.register({ name: "bobby", maxAmount: "5" });
});

const createClub = () => admin.createNamespace({ namespace: "clubs", operator: alice.address, prices: { 3: "1" } });

test("the oldest live name is found behind any number of expired ones, at a cost that hardly grows", async () => {
  const primary = () => net.kit.names.reverseLookup(alice.address);
  const renew = (name: string) => alice.kit.names.renew({ name, maxAmount: "5" });
  const costOfLookUp = async () => (await rawTransaction(bob, `FIND.reverseLookup(${alice.address})`)).computation;
  await registerMany(alice, "early", 8);
  await expectStoragePaid(net, [alice], () => alice.kit.names.register({ name: "ninth", maxAmount: "5" }));
  await expectStoragePaid(net, [alice], () => registerMany(alice, "middle", 40));
  await expectStoragePaid(net, [alice], () => registerMany(alice, "later", 40));
  expect(await primary()).toBe("early0");
  await renew("later39");
  await net.advanceTime({ days: 366 });
  expect(await primary()).toBe("later39");
  const withTree = await costOfLookUp();
  await alice.kit.names.setPrimary({ name: "later39" });
  // A visit to each of the 88 would take several units.
  expect(withTree - (await costOfLookUp())).toBeLessThan(88);

  await alice.kit.names.burn({ name: "later39" });
  expect(await primary()).toBeNull();
  for (const name of ["later25", "middle20", "middle19"]) {
    await renew(name);
    expect(await primary()).toBe(name);
  }
  await alice.kit.names.move({ name: "middle19", to: bob.address });
  expect(await primary()).toBe("middle20");
  await alice.kit.names.burn({ name: "middle20" });
  expect(await primary()).toBe("later25");
});

test("a pause does not count toward a name's locked days, an unlock or a commitment", async () => {
  await createClub();
  await alice.kit.namespaces.setPolicies({ namespace: "clubs", policies: ["commitReveal"] });
  await net.advanceTime({ days: 365 + 89 });
  await alice.kit.names.register({ name: "guarded", maxAmount: "5" });
  await alice.kit.names.lock({ name: "guarded" });
  await alice.kit.names.requestUnlock({ name: "guarded" });
  const hidden = { name: "secret.clubs", secret: "sixteen characters" };
  await alice.kit.names.commit(hidden);
  const times = async () => [
    (await net.kit.names.status("bobby")).lockedUntil.getTime() / 1000,
    (await net.kit.names.safety("guarded")).unlocksAt.getTime() / 1000,
  ];
  const before = await times();

  await admin.pause({});
  await net.advanceTime({ days: 10 });
  await admin.setState({ state: "running" });
  expect(await times()).toEqual(before.map((time) => time + 10 * DAY));
  await refused(alice.kit.names.register({ name: "bobby", maxAmount: "2000" }), "NAME_LOCKED");
  await refused(alice.kit.names.burn({ name: "guarded" }), "NAME_GUARDED");
  await alice.kit.send(await alice.kit.names.register.build({ ...hidden, maxAmount: "1" }));
  await net.advanceTime({ days: 7 });
  expect((await net.kit.names.status("bobby")).state).toBe("free");
  expect((await net.kit.names.safety("guarded")).guarded).toBe(false);
});

test("a name that is also a namespace has no subnames", async () => {
  const set = (address) => bob.kit.names.setSubnames({ name: "clubs", subnames: { chess: address } });
  await bob.kit.names.register({ name: "clubs", maxAmount: "5" });
  await set(bob.address);
  expect(await net.kit.names.resolve("chess.clubs.find")).toBe(bob.address);
  await createClub();
  expect(await net.kit.names.resolve("chess.clubs.find")).toBeNull();
  expect((await net.kit.names.subnames({ name: "clubs" })).items).toEqual([]);
  await refused(set(bob.address), "NAME_INVALID");
  await set(null);
});

test("a namespace's handover moves its fees and ends its registrars, and a broken policy hides nothing", async () => {
  const namespace = "clubs";
  await createClub();
  const contracts = await deployFixtures(net, alice, "SulkyPolicy");
  const policies = [{ address: alice.address, path: "sulky" }, "inviteOnly"];
  await alice.kit.namespaces.setPolicies({ namespace, policies });
  await alice.kit.namespaces.setRegistrars({ namespace, registrars: [alice.address] });
  await admin.setNamespaceOperator({ namespace, operator: bob.address });
  await admin.setNamespaceOperator({ namespace: "find", operator: bob.address });
  await refused(alice.kit.names.register({ name: "chess.clubs", maxAmount: "1" }), "INVITE_REQUIRED");
  const sound = await net.kit.namespaces.all();
  expect(sound).toMatchObject([{ feeReceiver: bob.address, registrars: [] }, { feeReceiver: null }]);

  await rawTransaction(alice, "SulkyPolicy.sulk()", { contracts });
  expect(await net.kit.namespaces.all()).toEqual([{ ...sound[0], policies: ["unavailable", "inviteOnly"] }, sound[1]]);
  await bob.kit.namespaces.setRegistrars({ namespace, registrars: [bob.address] });
  expect((await net.kit.namespaces.get(namespace)).registrars).toEqual([bob.address]);
});

test("a payment under a Sender.Token says that its sender is a claim", async () => {
  const receipt = await rawTransaction(
    alice,
    `signer.storage.save(<-Sender.createToken(), to: Sender.storagePath)
    let from = signer.storage.borrow<&Sender.Token>(from: Sender.storagePath)!
    FIND.depositWithTagAndMessage(to: "bobby", message: "", tag: "", vault: <-${USD_VAULT}.withdraw(amount: 1.0), from: from)
    FIND.pay(signer, to: "bobby", message: "", tag: "", vault: <-${USD_VAULT}.withdraw(amount: 1.0), rent: ${FLOW_VAULT})`,
    { auth: "FIND.Pay" },
  );
  expect(eventsOf(receipt, "FIND.FungibleTokenSent").map(({ signed }) => signed)).toEqual([false, true]);
});

test("an account with something else at .find's paths is found from Cadence, and keeps what it had", async () => {
  const taken = `["findProfile", "findProfileReceiver", "findLeases", "findRelatedAccounts", "FindThoughts"]`;
  await rawTransaction(
    alice,
    `for name in ${taken} {
      let path = StoragePath(identifier: name)!
      signer.storage.save(name, to: path)
      signer.capabilities.publish(signer.capabilities.storage.issue<&String>(path), at: PublicPath(identifier: name)!)
    }`,
  );
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  await alice.kit.accounts.add({ name: "friend", address: bob.address });
  const { thoughtId } = await alice.kit.thoughts.publish({ body: "Hello" });
  const user = alice.address;
  expect(
    await rawScript(
      net.kit,
      `return [
        FIND.lookup("alice")?.getName(),
        getAccount(${user}).capabilities.borrow<&FIND.LeaseCollection>(FIND.getPublicPath(${user}))?.getLeases(),
        FindRelatedAccounts.getCapability(${user})!.borrow()!.getFlowAccounts().keys,
        FindThoughts.getFindThoughtsCapability(${user}).borrow()!.getIDs()
      ]`,
    ),
  ).toEqual(["alice", ["alice"], ["Flow_friend"], [String(thoughtId)]]);

  await alice.kit.profiles.remove({});
  const left = `let capabilities = getAccount(${user}).capabilities
    for name in ${taken} { assert(capabilities.get<&String>(PublicPath(identifier: name)!).check()) }
    return capabilities.exists(/public/findkitProfile)`;
  expect(await rawScript(net.kit, left)).toBe(false);
});
