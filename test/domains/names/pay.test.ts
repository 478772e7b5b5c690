import { toUnits } from "../../../src";
import {
  deployFixtures,
  expectStoragePaid,
  fillStorage,
  rawTransaction,
  refused,
  sabotageUsdReceiver,
  usd,
  USD_VAULT,
  withDevnet,
} from "../../support";
import { registerMany } from "./support";

let net, alice, bob, bare, fixtures;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  bare = await net.createAccount({ usd: null });
  fixtures = await deployFixtures(net, bob, "PanickingReceiver");
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  await bob.kit.names.register({ name: "bobby", maxAmount: "5" });
});

test("a payment arrives with its tag and message", async () => {
  const message = 'for "lunch" \\(x) 🍜';
  const receipt = await bob.kit.names.pay({ to: "Alice.find", amount: "1.5", tag: "food", message });
  expect(receipt.inboxId).toBeNull();
  expect(receipt.events.find((event) => event.type === "FIND.FungibleTokenSent").data).toEqual({
    from: bob.address,
    fromName: "bobby",
    name: "alice",
    toAddress: alice.address,
    message,
    tag: "food",
    amount: "1.5",
    ftType: expect.stringMatching(/DevUSD\.Vault$/),
    signed: true,
  });
  expect([await usd(alice), await usd(bob)]).toEqual(["9996.5", "9993.5"]);
});

test("a bad payment is refused with its cause", async () => {
  const pay = (options) => bob.kit.names.pay({ to: "alice", amount: "1", ...options });
  await refused(pay({ to: "nobody" }), "NAME_NOT_REGISTERED");
  await refused(pay({ to: "0x1234" }), "ACCOUNT_NOT_FOUND");
  await refused(pay({ amount: "0" }), "AMOUNT_TOO_SMALL");
  await refused(pay({ amount: "9995.00000001" }), "INSUFFICIENT_FUNDS");
  await refused(pay({ message: "x".repeat(257) }), "TEXT_TOO_LONG");
  await refused(pay({ tag: `x${"\u0301".repeat(2000)}` }), "TEXT_TOO_LONG");
  expect(await usd(bob)).toBe("9995");
});

test("with no vault to go to, it waits in the inbox for its owner alone", async () => {
  const { inboxId } = await bob.kit.names.pay({ to: bare.address, amount: "7" });
  expect((await net.kit.inbox.list({ user: bare.address })).items).toMatchObject([{ id: inboxId, amount: "7" }]);
  await refused(bob.kit.inbox.claim({ ids: [inboxId] }), "ITEM_NOT_FOUND");

  const creditBefore = toUnits(await net.kit.rent.credit("bobby"));
  await bare.kit.inbox.claim({ ids: [inboxId] });
  expect(await usd(bare)).toBe("7");
  expect(toUnits(await net.kit.rent.credit("bobby"))).toBeGreaterThan(creditBefore);
  await refused(bare.kit.inbox.claim({ ids: [inboxId] }), "ITEM_NOT_FOUND");
  expect((await bob.kit.names.pay({ to: bare.address, amount: "1" })).inboxId).toBeNull();
});

test("a receiver that panics is never called", async () => {
  await sabotageUsdReceiver(alice, fixtures);
  const { inboxId } = await bob.kit.names.pay({ to: "alice", amount: "2" });
  await alice.kit.inbox.claim({ ids: [inboxId] });
  expect(await usd(alice)).toBe("9997");
});

test("a full account can still be paid and given a name", async () => {
  await fillStorage(alice, net.service);
  expect((await bob.kit.names.pay({ to: "alice", amount: "2" })).inboxId).not.toBeNull();
  await bob.kit.names.move({ name: "bobby", to: "alice" });
  expect(await net.kit.names.resolve("bobby")).toBe(alice.address);
});

test("the deposits of .find's interface work, and abort where they cannot deliver", async () => {
  await rawTransaction(
    bob,
    `FIND.deposit(to: "alice.find", from: <-${USD_VAULT}.withdraw(amount: 1.0))
    signer.storage.save(<-Sender.createToken(), to: Sender.storagePath)
    let token = signer.storage.borrow<&Sender.Token>(from: Sender.storagePath)!
    FIND.depositWithTagAndMessage(to: "alice", message: "m", tag: "t", vault: <-${USD_VAULT}.withdraw(amount: 2.0), from: token)
    getAccount(${alice.address}).capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath)!
      .deposit(from: <-${USD_VAULT}.withdraw(amount: 4.0))`,
  );
  expect(await usd(alice)).toBe("10002");
  await refused(
    rawTransaction(bob, `FIND.deposit(to: "${bare.address}", from: <-${USD_VAULT}.withdraw(amount: 1.0))`),
    "NO_RECEIVER",
  );
});

describe("storage in the contract account", () => {
  test("is paid for by whoever causes it", async () => {
    const steps = [
      () => registerMany(alice, "sixteen-char-", 60),
      () => alice.kit.names.move({ name: "sixteen-char-10", to: bare.address }),
      () => alice.kit.names.buyAddon({ name: "sixteen-char-11", addon: "premiumForge", maxAmount: "1000" }),
      () => alice.kit.names.setPrimary({ name: "sixteen-char-12" }),
      () => bob.kit.names.pay({ to: bare.address, amount: "1" }),
    ];
    for (const step of steps) await expectStoragePaid(net, [alice, bob], step);
  });

  test("is refused to a caller who brings no FLOW, unless someone has paid ahead", async () => {
    await alice.kit.rent.withdrawCredit({});
    await refused(alice.kit.rent.withdrawCredit({}), "NO_CREDIT");
    const move = () =>
      rawTransaction(alice, `FIND.move(signer, name: "alice", to: ${bob.address}, rent: nil)`, { auth: "FIND.Move" });
    await refused(move(), "RENT_UNPAID");
    await bob.kit.rent.addCredit({ user: "alice", amount: "0.001" });
    await move();
    expect(await net.kit.names.resolve("alice")).toBe(bob.address);
  });
});
