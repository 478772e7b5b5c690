import { createFindKit } from "../../../src";
import { collect, refused, withDevnet } from "../../support";
import { publicKit } from "./support";

let net, host, kit;
withDevnet(async (started) => {
  net = started;
  host = await net.createAccount();
  kit = await publicKit(net, host);
});

test("names are normalised before the public deployment sees them", async () => {
  expect(await kit.names.resolveMany([" Alice.FIND", "locked", "nobody", "0x01"])).toEqual([
    host.address,
    null,
    null,
    "0x0000000000000001",
  ]);
  await refused(kit.names.resolve("al ice"), "NAME_INVALID");
});

test("a reverse lookup is checked forward", async () => {
  expect(await kit.names.reverseLookupMany([host.address, net.admin.address])).toEqual(["alice", null]);
});

test("a name that has become free has no owner", async () => {
  expect(await kit.names.statusMany(["alice.find", "locked", "lapsed"])).toMatchObject([
    { state: "taken", owner: host.address, validUntil: new Date(2_000_000), addons: ["forge"] },
    { state: "locked", owner: host.address },
    { state: "free", owner: null, validUntil: null },
  ]);
  const leases = await collect(kit.names.leases.all({ user: "alice", limit: 1 }));
  expect(leases.map(({ name, locked }) => [name, locked]).sort()).toEqual([
    ["alice", false],
    ["locked", true],
  ]);
});

test.each([
  ["mainnet", "0x097bafa4e0b48eef"],
  ["testnet", "0x35717efbbce11c74"],
])("the %s preset refuses any other call before it makes a request", async (network, address) => {
  const preset = createFindKit({ network, accessNode: net.accessNode, signer: host.signer });
  const requests = jest.spyOn(globalThis, "fetch");
  expect(preset.client.contracts.FIND).toBe(address);
  await refused(preset.names.register({ name: "alice", maxAmount: "5" }), "NOT_ON_THIS_DEPLOYMENT");
  await refused(preset.names.quote({ name: "alice" }), "NOT_ON_THIS_DEPLOYMENT");
  await refused(preset.inbox.list({ user: "alice" }), "NOT_ON_THIS_DEPLOYMENT");
  await refused(preset.events.range({ types: ["FIND.Burned"], from: 0 }), "NOT_ON_THIS_DEPLOYMENT");
  expect(requests).not.toHaveBeenCalled();
  requests.mockRestore();
});
