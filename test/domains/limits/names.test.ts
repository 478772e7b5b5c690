import { inChunks } from "../../../src/client/reading/batch";
import { query } from "../../../src/client/reading/query";
import { resolveSubnames, reverseLookup } from "../../../src/generated/names";
import { refused } from "../../support";
import { fits, longest, longName, reads, sendEach, splits, table, times, withMainnetWeights } from "./support";

const names = times(100, longName);
const [name] = names;
const label = (n) => String(n).padStart(63, "x");
const namespaceOf = (n) => `space${String(n).padStart(11, "x")}`;
const prices = table(63, (n) => [String(n + 1), "1"]);

let net, alice, accounts;
withMainnetWeights(async (started) => {
  net = started;
  [alice, ...accounts] = await net.createAccounts(17);
  await sendEach(
    alice,
    names.map((each) => alice.kit.names.register.build({ name: each, maxAmount: "5" })),
  );
  const { admin } = net.admin.kit;
  const space = (n) => ({ namespace: namespaceOf(n), operator: alice.address, minLength: 1, maxLength: 63, prices });
  await sendEach(
    net.admin,
    times(98, (n) => admin.createNamespace.build(space(n))),
    20,
  );
});

test("64 of the longest records overflow one transaction's events, so they go in parts", async () => {
  const records = (from) => table(64, (n) => [longest(64, from + n), longest(1024)]);
  await splits("setRecords", (options) => alice.kit.names.setRecords({ name, records: records(0), ...options }));
  const replacing = { ...records(64), ...table(64, (n) => [longest(64, n), null]) };
  await splits("replace records", (options) => alice.kit.names.setRecords({ name, records: replacing, ...options }));
  expect(await reads("records", () => net.kit.names.records(name))).toEqual(records(64));
  await fits("move", alice.kit.names.move({ name, to: accounts[0].address }));
});

test("a 65th record is refused before the first part is sent", async () => {
  const records = table(65, (n) => [longest(64, n), longest(1024)]);
  await refused(alice.kit.names.setRecords({ name, records }), "TOO_MANY");
  expect(await net.kit.names.records(name)).toEqual({});
});

test("64 addresses and 100 subnames are set and read", async () => {
  const addresses = table(64, (n) => [longest(64, n), longest(128)]);
  await fits("setAddresses", alice.kit.names.setAddresses({ name, addresses }));
  expect(await net.kit.names.addresses(name)).toEqual(addresses);
  await fits("setSubnames", alice.kit.names.setSubnames({ name, subnames: table(100, (n) => [label(n), names[n]]) }));
  const page = await reads("page of subnames", () => net.kit.names.subnames({ name, limit: 100 }));
  expect(page).toHaveProperty("items.length", 100);
  const found = await reads("1,000 subnames", () =>
    net.kit.names.resolveMany(times(1000, (n) => `${label(n)}.${name}.find`)),
  );
  expect(found).toEqual(times(1000, (n) => (n < 100 ? alice.address : null)));
});

test("the largest look-ups and pages are answered", async () => {
  const found = await reads("1,000 names", () => net.kit.names.resolveMany(times(1000, longName)));
  expect(found).toEqual(times(1000, (n) => (n < 100 ? alice.address : null)));
  expect(await reads("100 statuses", () => net.kit.names.statusMany(names))).toHaveProperty("99.state", "taken");
  const page = await reads("page of leases", () => net.kit.names.leases({ user: alice.address, limit: 100 }));
  expect(page).toHaveProperty("items.length", 100);
  const status = await reads("status with 100 names", () => net.kit.profiles.status(alice.address));
  expect(status).toHaveProperty("leases.length", 100);
});

test("500 addresses are looked up, and 100 dead leases are cleared", async () => {
  await net.advanceTime({ days: 600 });
  // The dearest address is one whose names have all lapsed. The kit would ask for the same one only once.
  const lookUp = () => query(net.kit.client, reverseLookup, { addresses: Array(500).fill(alice.address) });
  expect(await reads("500 addresses", lookUp)).toEqual(Array(500).fill(null));
  expect(await fits("clearDeadLeases", alice.kit.names.clearDeadLeases({ names }))).toHaveProperty("cleared", names);
});

test("the last namespace is created, filled and registered in", async () => {
  const namespace = namespaceOf(98);
  const { namespaces } = alice.kit;
  await fits(
    "createNamespace",
    net.admin.kit.admin.createNamespace({ namespace, operator: alice.address, minLength: 1, maxLength: 63, prices }),
  );
  await fits(
    "setPolicies",
    namespaces.setPolicies({ namespace, policies: times(8, (n) => (n % 2 ? "reserved" : "inviteOnly")) }),
  );
  await fits(
    "setRegistrars",
    namespaces.setRegistrars({ namespace, registrars: [...accounts.slice(1).map(({ address }) => address), name] }),
  );
  const kept = times(100, (n) => `${label(n)}.${namespace}`);
  await fits("reserve", namespaces.reserve({ names: kept, claimant: name }));
  await fits("register", alice.kit.names.register({ name: kept[0], years: 10, maxAmount: "10" }));
  await fits("release", namespaces.release({ names: kept }));
  expect(await reads("namespaces.all", () => net.kit.namespaces.all())).toHaveLength(100);
  const reason = `${longest(1)} `.repeat(128);
  await fits("reclaimName", net.admin.kit.admin.reclaimName({ name: names[1], reason }));
  await fits("pay", alice.kit.names.pay({ to: kept[0], amount: "1", tag: longest(64), message: longest(256) }));
});

test("a look-up that is too much for one script is halved", async () => {
  const subnames = times(4000, (n) => `${label(n)}.${name}.find`);
  const asked = [];
  const load = (chunk) => query(net.kit.client, resolveSubnames, { names: (asked.push(chunk.length), chunk) });
  expect(await inChunks(subnames, 4000, load)).toEqual(Array(4000).fill(null));
  expect(asked).toEqual([4000, 2000, 2000]);
});
