import { deployFixtures, refused, sabotageUsdReceiver, usd, withDevnet } from "../../support";

let net, operator, alice, bob, fixtures;
const namespace = "moca";
withDevnet(async (started) => {
  net = started;
  [operator, alice, bob] = await net.createAccounts(3);
  fixtures = await deployFixtures(net, bob, "PanickingReceiver");
  const { createNamespace } = net.admin.kit.admin;
  await createNamespace({
    namespace,
    operator: operator.address,
    minLength: 2,
    maxLength: 20,
    characters: "abcdeil_",
    prices: { 2: "9", 5: "2" },
  });
  await createNamespace({ namespace: "id", operator: operator.address, transferable: false, prices: { 3: "0" } });
});

test("a name in another namespace is a name of its own, and its fee goes to the operator", async () => {
  await alice.kit.names.register({ name: "Alice.MOCA", maxAmount: "2" });
  await bob.kit.names.register({ name: "alice", maxAmount: "5" });
  await bob.kit.names.renew({ name: "alice.moca", maxAmount: "2" });

  expect(await net.kit.names.resolveMany(["alice.moca", "alice", "alice.id", "alice.none"])).toEqual([
    alice.address,
    bob.address,
    null,
    null,
  ]);
  expect(await net.kit.names.reverseLookup(alice.address)).toBe("alice.moca");
  expect(await usd(operator)).toBe("10004");
  expect(await net.kit.admin.fees()).toMatchObject({ USD: "5" });
  expect((await net.kit.namespaces.all()).map(({ name }) => name)).toEqual(["find", "id", "moca"]);
  expect(await net.kit.namespaces.get("none")).toBeNull();
});

test("each namespace has its own rules, and a bad name fails only its own look-up", async () => {
  const names = ["a_.moca", "bob.moca", "a.moca", "alice.none", "pay.alice.find"];
  const results = await Promise.allSettled(names.map((name) => net.kit.names.status(name)));
  expect(
    results.map((result) => (result.status === "fulfilled" ? result.value.yearlyPrice : result.reason.code)),
  ).toEqual(["9", ...Array(4).fill("NAME_INVALID")]);
  const error = await refused(alice.kit.names.register({ name: "bob.moca", maxAmount: "9" }), "NAME_INVALID");
  expect(error.message).toContain('2 to 20 of "abcdeil_"');
});

test("a name that cannot be transferred cannot be recovered either, but can be burned", async () => {
  const name = "alice.id";
  await alice.kit.names.register({ name, maxAmount: "0" });
  await refused(alice.kit.names.move({ name, to: bob.address }), "NOT_TRANSFERABLE");
  await refused(alice.kit.names.setRecovery({ name, recovery: bob.address }), "NOT_TRANSFERABLE");
  await alice.kit.names.burn({ name });
  expect((await net.kit.names.status(name)).state).toBe("free");
});

test("only its operator runs a namespace, until governance names another", async () => {
  const changes = ({ namespaces }) => [
    () => namespaces.setPrices({ namespace, prices: { 2: "1" } }),
    () => namespaces.setFeeReceiver({ namespace, feeReceiver: bob.address }),
    () => namespaces.setPremium({ namespace, premium: "7" }),
    () => namespaces.setPolicies({ namespace, policies: ["reserved"] }),
    () => namespaces.setRegistrars({ namespace, registrars: [bob.address] }),
    () => namespaces.reserve({ names: ["abc.moca"] }),
  ];
  await net.admin.kit.admin.setNamespaceOperator({ namespace, operator: alice.address });
  for (const change of changes(operator.kit)) await refused(change(), "NOT_OPERATOR");
  for (const change of changes(alice.kit)) await change();
  expect(await net.kit.namespaces.get(".Moca")).toMatchObject({
    operator: alice.address,
    prices: { 2: "1" },
    feeReceiver: bob.address,
    premium: "7",
    policies: ["reserved"],
    registrars: [bob.address],
  });
});

test("the operator of .find cannot take the treasurer's fees", async () => {
  await net.admin.kit.admin.setNamespaceOperator({ namespace: "find", operator: operator.address });
  await refused(
    operator.kit.namespaces.setFeeReceiver({ namespace: "find", feeReceiver: operator.address }),
    "ROLE_REQUIRED",
  );
  await refused(operator.kit.namespaces.setPrices({ namespace: "find", prices: { 3: "0" } }), "ROLE_REQUIRED");
});

test("a fee receiver that panics blocks nobody", async () => {
  await sabotageUsdReceiver(operator, fixtures);
  await alice.kit.names.register({ name: "alice.moca", maxAmount: "2" });
  expect((await net.kit.inbox.list({ user: operator.address })).items).toMatchObject([{ amount: "2" }]);
});

test("a namespace with bad rules is refused", async () => {
  const create = (options) =>
    net.admin.kit.admin.createNamespace({ namespace: "new", operator: bob.address, prices: { 3: "1" }, ...options });
  await refused(create({ namespace: "find" }), "NAMESPACE_TAKEN");
  await refused(create({ namespace: "a.b" }), "NAMESPACE_INVALID");
  await refused(create({ characters: "ab." }), "NAMESPACE_INVALID");
  await refused(create({ maxLength: 64 }), "NAMESPACE_INVALID");
  await refused(create({ minLength: 2 }), "PRICES_INVALID");
});
