import { collect, expectStoragePaid, rawScript, refused, usd, withDevnet } from "../../support";

let net, alice, bob, lease;
const name = "alice";
withDevnet(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  lease = await alice.kit.names.register({ name, maxAmount: "5" });
  await alice.kit.names.setRecords({ name, records: { url: "https://example.com", note: "hé" } });
  await alice.kit.names.setAddresses({ name, addresses: { Ethereum: "0xAb" } });
  await alice.kit.names.setSubnames({ name, subnames: { Pay: bob.address } });
  await alice.kit.names.setRecovery({ name, recovery: bob.address });
});

const numbered = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`key-${index}`, value]));

async function attached() {
  const { names } = net.kit;
  return {
    records: await names.records(name),
    addresses: await names.addresses(name),
    subname: await names.resolve("pay.alice.find"),
    subnames: (await names.subnames({ name })).items.length,
    recovery: (await names.safety(name)).recovery,
  };
}

test("a batch changes only the keys given", async () => {
  await alice.kit.names.setRecords({ name, records: { url: null, note: undefined, email: "a@example.com" } });
  expect(await attached()).toMatchObject({
    records: { note: "hé", email: "a@example.com" },
    addresses: { ethereum: "0xAb" },
  });
  expect(await net.kit.names.records(name)).not.toHaveProperty("url");
  expect(await net.kit.names.records("nobody")).toBeNull();
});

test("records are the holder's, within their caps", async () => {
  const set = (records, account = alice) => account.kit.names.setRecords({ name, records });
  await refused(set({ url: "x" }, bob), "NOT_NAME_OWNER");
  await refused(bob.kit.names.clearRecords({ name }), "NOT_NAME_OWNER");
  await refused(set({ "": "x" }), "RECORD_INVALID");
  await refused(set({ ["k".repeat(65)]: "x" }), "TEXT_TOO_LONG");
  await refused(set({ key: "x".repeat(1025) }), "TEXT_TOO_LONG");
  await refused(set(numbered(63, "x")), "TOO_MANY");
});

test("clearing costs the same however many records there are", async () => {
  const few = await alice.kit.names.clearRecords({ name });
  await expectStoragePaid(net, [alice], () =>
    alice.kit.names.setRecords({ name, records: numbered(64, "x".repeat(1024)) }),
  );
  const many = await alice.kit.names.clearRecords({ name });
  expect(many.computation).toBeLessThanOrEqual(few.computation + 1);
  expect(await attached()).toMatchObject({ subname: bob.address });
  expect([await net.kit.names.records(name), await net.kit.names.addresses(name)]).toEqual([{}, {}]);
});

test("a subname resolves and is paid like a name, and is never a primary name", async () => {
  expect(await net.kit.names.resolveMany(["PAY.alice.find", "alice", "other.alice.find", "pay.alice"])).toEqual([
    bob.address,
    alice.address,
    null,
    null,
  ]);
  expect(await rawScript(net.kit, 'return FIND.resolve("pay.alice.find")')).toBe(bob.address);
  await alice.kit.names.pay({ to: "pay.alice.find", amount: "1" });
  expect(await usd(bob)).toBe("10001");
  expect(await net.kit.names.reverseLookup(bob.address)).toBeNull();
});

test("subnames are set in batches, paged and removed", async () => {
  const set = (subnames, account = alice) => account.kit.names.setSubnames({ name, subnames });
  await expectStoragePaid(net, [alice], () => set({ ...numbered(60, "alice"), pay: null }));
  const all = await collect(net.kit.names.subnames.all({ name, limit: 25 }));
  expect(all.map((subname) => subname.name).sort()).toEqual(
    Object.keys(numbered(60, 0))
      .map((label) => `${label}.alice.find`)
      .sort(),
  );
  await refused(set({ pay: "alice" }, bob), "NOT_NAME_OWNER");
  await refused(set({ "0xpay": "alice" }), "NAME_INVALID");
  await refused(set({ pay: "0x1234" }), "ACCOUNT_NOT_FOUND");
});

const nothing = { records: {}, addresses: {}, subname: null, subnames: 0, recovery: null };

test("everything attached ends when the name moves, even if it comes back", async () => {
  await alice.kit.names.move({ name, to: bob.address });
  expect(await attached()).toEqual(nothing);
  await bob.kit.names.move({ name, to: alice.address });
  expect(await attached()).toEqual(nothing);
});

test("it is hidden while the name is locked, back on renewal, and gone once it is taken again", async () => {
  const before = await attached();
  await net.freezeTime(lease.validUntil);
  expect(await attached()).toMatchObject({ records: null, subname: null, subnames: 0 });
  const { lockedUntil } = await alice.kit.names.renew({ name, maxAmount: "5" });
  expect(await attached()).toEqual(before);
  await net.freezeTime(lockedUntil);
  await alice.kit.names.register({ name, maxAmount: "1005" });
  expect(await attached()).toEqual(nothing);
});

test("a name has a Display with an SVG image", async () => {
  const display = await net.kit.names.display("Alice");
  expect(display.name).toBe("alice.find");
  const image = await fetch(display.thumbnail);
  expect(image.headers.get("content-type")).toBe("image/svg+xml");
  expect(await image.text()).toMatch(/^<svg xmlns=.*>alice<.*>\.find<.*<\/svg>$/);
  await refused(rawScript(net.kit, 'return FindNameViews.getSvg("<script>")'), "NAME_INVALID");
});
