import { DAY, FLOW_VAULT, later, rawScript, rawTransaction, refused, usd, USD_VAULT, withDevnet } from "../../support";
import { rawRegister } from "./support";

let net, alice, bob;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  await net.freezeTime();
});

test("one transaction registers a name, takes only its price and creates the profile", async () => {
  const now = await net.now();
  const receipt = await alice.kit.names.register({ name: " Alice.FIND ", maxAmount: "20" });

  const lease = { name: "alice", validUntil: later(now, 365 * DAY), lockedUntil: later(now, 455 * DAY) };
  expect(receipt).toMatchObject({ ...lease, owner: alice.address });
  expect(receipt.events.map((event) => event.type)).toEqual(
    expect.arrayContaining(["FIND.Register", "Profile.Created"]),
  );
  expect(await net.kit.names.status("alice")).toMatchObject({ ...lease, state: "taken", owner: alice.address });
  expect(await usd(alice)).toBe("9995");
  expect(await net.kit.admin.fees()).toEqual({ USD: "5", FLOW: "0" });

  const second = await alice.kit.names.register({ name: "second", maxAmount: "5" });
  expect(second.events.map((event) => event.type)).not.toContain("Profile.Created");
  expect(await rawScript(net.kit, `return Profile.find(${alice.address}).getName()`)).toBe("alice");
});

test("the price follows the length and the years", async () => {
  const quotes = await Promise.all(
    ["abc", "abcd", "abcde", "a".repeat(15) + "z"].map((name) => net.kit.names.quote({ name })),
  );
  expect(quotes.map((quote) => quote.dollars)).toEqual(["500", "100", "5", "5"]);

  const { validUntil } = await alice.kit.names.register({ name: "abcd", years: 10, maxAmount: "1000" });
  expect(validUntil).toEqual(later(await net.now(), 3650 * DAY));
  expect(await usd(alice)).toBe("9000");
});

test("each refusal names its cause and takes nothing", async () => {
  await bob.kit.names.register({ name: "taken", maxAmount: "5" });
  const register = (options) => alice.kit.names.register({ name: "alice", maxAmount: "100000", ...options });

  expect((await refused(register({ name: "taken" }), "NAME_TAKEN")).message).toMatch(/until \d{4}-\d\d-\d\dT/);
  await refused(register({ maxAmount: "4.99999999" }), "PRICE_ABOVE_MAX");
  await refused(register({ years: 0 }), "YEARS_INVALID");
  await refused(register({ years: 11 }), "YEARS_INVALID");
  await refused(register({ token: "EUR" }), "TOKEN_UNKNOWN");
  await refused(register({ name: "abc", years: 2, token: "FLOW" }), "INSUFFICIENT_FUNDS");
  await refused(register({ maxAmount: undefined }), "INVALID_ARGUMENT");
  expect(await usd(alice)).toBe("10000");
  expect(await net.kit.names.resolve("alice")).toBeNull();
});

test.each([
  "Alice",
  "alice.find",
  "ab",
  "a".repeat(17),
  "ali\\u{200b}ce",
  "\\u{430}lice",
  "abe\\u{301}",
  "0xabc",
  "0123456789abcdef",
  "",
])("the contract itself refuses %j", async (name) => {
  await refused(rawRegister(alice, name), "NAME_INVALID");
});

test("a caller's own transaction can register, but only with proof of the account", async () => {
  await rawRegister(alice, "alice");
  expect(await net.kit.names.resolve("alice")).toBe(alice.address);

  const forged = `FIND.move(getAccount(${alice.address}) as! auth(FIND.Move) &Account, name: "alice", to: signer.address, rent: ${FLOW_VAULT})`;
  expect((await refused(rawTransaction(bob, forged), "EXECUTION_FAILED")).message).toMatch(/force-cast/);
});

describe("in FLOW", () => {
  test("the price is converted at the rate, rounded up", async () => {
    await net.setFlowRate({ dollars: "3" });
    const quote = await net.kit.names.quote({ name: "alice", token: "FLOW" });
    expect(quote).toMatchObject({ dollars: "5", amount: "1.66666667", token: "FLOW" });

    const type = (await net.kit.tokens.accepted()).find((token) => token.alias === "FLOW").type;
    await alice.kit.names.register({ name: "alice", token: type, maxAmount: quote.amount });
    expect(await net.kit.admin.fees()).toMatchObject({ FLOW: "1.66666667" });
  });

  test("a rate is good for its limit and no longer", async () => {
    await net.setFlowRate({ dollars: "1", age: { hours: 1, seconds: 1 } });
    await refused(alice.kit.names.register({ name: "alice", token: "FLOW", maxAmount: "5" }), "RATE_STALE");
    await net.setFlowRate({ dollars: "1", age: { hours: 1 } });
    await alice.kit.names.register({ name: "alice", token: "FLOW", maxAmount: "5" });
    await net.setFlowRate({ dollars: "0" });
    await refused(net.kit.names.quote({ name: "other", token: "FLOW" }), "RATE_UNAVAILABLE");
  });

  test("a token can be closed to names", async () => {
    const { type } = (await net.kit.tokens.accepted()).find((token) => token.alias === "FLOW");
    await refused(alice.kit.admin.setToken({ alias: "FLOW", type }), "ROLE_REQUIRED");
    await refused(net.admin.kit.admin.setToken({ alias: "USD", type }), "ALIAS_TAKEN");
    await net.admin.kit.admin.setToken({ alias: "FLOW", type });
    await refused(alice.kit.names.register({ name: "alice", token: "FLOW", maxAmount: "50" }), "TOKEN_NOT_ACCEPTED");
  });
});

test("the treasurer changes prices and withdraws fees", async () => {
  const { admin } = net.admin.kit;
  await refused(alice.kit.admin.setPrices({ prices: { 3: "1" } }), "ROLE_REQUIRED");
  await refused(admin.setPrices({ prices: { 4: "1" } }), "PRICES_INVALID");
  await admin.setPrices({ prices: { 3: "50", 6: "2.5" } });
  expect(await net.kit.names.prices()).toMatchObject({ names: { 3: "50", 6: "2.5" } });

  await refused(alice.kit.names.register({ name: "alice", maxAmount: "5" }), "PRICE_ABOVE_MAX");
  await alice.kit.names.register({ name: "alice1", maxAmount: "5" });
  await refused(admin.withdrawFees({ token: "USD", amount: "3" }), "INSUFFICIENT_FUNDS");
  await refused(bob.kit.admin.withdrawFees({ token: "USD", amount: "1" }), "ROLE_REQUIRED");
  await admin.withdrawFees({ token: "USD", amount: "2.5", to: bob.address });
  expect(await usd(bob)).toBe("10002.5");
});

test("add-ons are bought once, by the holder, and go with the name", async () => {
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  const buy = (account, addon, maxAmount = "1000") => account.kit.names.buyAddon({ name: "alice", addon, maxAmount });
  await refused(buy(bob, "forge"), "NOT_NAME_OWNER");
  await refused(buy(alice, "wings"), "ADDON_UNKNOWN");
  await refused(buy(alice, "forge", "49"), "PRICE_ABOVE_MAX");
  await buy(alice, "forge");
  await buy(alice, "premiumForge");
  await refused(buy(alice, "forge"), "ADDON_ACTIVE");
  expect(await usd(alice)).toBe("8945");

  await alice.kit.names.move({ name: "alice", to: bob.address });
  expect((await net.kit.names.status("alice")).addons).toEqual(["forge", "premiumForge"]);
});

test("a renewal cannot be paid from a vault that is short", async () => {
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  const body = `let short <- ${USD_VAULT}.withdraw(amount: 4.0)
    FIND.renew(signer, name: "alice", years: 1, from: &short as auth(FungibleToken.Withdraw) &{FungibleToken.Vault}, maxAmount: 5.0, rent: nil)
    destroy short`;
  await refused(rawTransaction(bob, body, { auth: "FIND.Pay" }), "INSUFFICIENT_FUNDS");
});
