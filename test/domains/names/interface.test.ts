import { rawScript, withDevnet } from "../../support";

// Cadence that others wrote against .find must run unchanged.
let net, alice, lease;
withDevnet(async (started) => {
  net = started;
  alice = await net.createAccount();
  lease = await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  await alice.kit.names.buyAddon({ name: "alice", addon: "forge", maxAmount: "50" });
});

test("look-ups keep their names and types", async () => {
  const result = await rawScript(
    net.kit,
    `let addresses: [Address?] = [
      FIND.resolve("alice"), FIND.resolve("alice.find"), FIND.resolve("${alice.address}"),
      FIND.resolve("${alice.address.slice(2)}"), FIND.lookupAddress("alice")
    ]
    let profile: &{Profile.Public}? = FIND.lookup("alice")
    let status: FIND.NameStatus = FIND.status("alice")
    let name: String? = FIND.reverseLookup(${alice.address})
    return {
      "addresses": addresses, "name": name, "findName": profile!.getFindName(), "owner": status.owner,
      "taken": status.status == FIND.LeaseStatus.TAKEN, "free": FIND.status("other").status.rawValue,
      "valid": [FIND.validateFindName("a-1"), FIND.validateFindName("A-1")],
      "trimmed": FIND.trimFindSuffix("alice.find"), "cost": FIND.calculateCost("abcd"),
      "paths": [FIND.LeaseStoragePath, FIND.LeasePublicPath, Sender.storagePath]
    }`,
  );
  expect(result).toEqual({
    addresses: Array(5).fill(alice.address),
    name: "alice",
    findName: "alice",
    owner: alice.address,
    taken: true,
    free: "0",
    valid: [true, false],
    trimmed: "alice",
    cost: "100.00000000",
    paths: ["/storage/findLeases", "/public/findLeases", "/storage/findSender"],
  });
});

test("a mistyped name resolves to nil", async () => {
  const inputs = [
    "",
    "Alice",
    "a b",
    "0x",
    "0xzz",
    "0x00000000000000000001",
    "alice.",
    ".find",
    "a.b.c.d",
    "\u{1F600}",
  ];
  const results = await rawScript(net.kit, `return [${inputs.map((input) => `FIND.resolve("${input}")`)}]`);
  expect(results).toEqual(inputs.map(() => null));
});

test("the public lease collection shows the registry", async () => {
  const result = await rawScript(
    net.kit,
    `let leases = getAccount(${alice.address}).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)!
    return [leases.getLeases(), leases.getLeaseInformation(), leases.getLease("other"),
      leases.getAddon(name: "alice"), leases.checkAddon(name: "alice", addon: "premiumForge")]`,
  );
  const information = {
    name: "alice",
    address: alice.address,
    cost: "5.00000000",
    status: "TAKEN",
    validUntil: (lease.validUntil.getTime() / 1000).toFixed(8),
    lockedUntil: (lease.lockedUntil.getTime() / 1000).toFixed(8),
    currentTime: expect.any(String),
    addons: ["forge"],
  };
  expect(result).toEqual([["alice"], [information], null, ["forge"], false]);
});
