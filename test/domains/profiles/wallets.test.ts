import {
  deployFixtures,
  expectStoragePaid,
  rawScript,
  rawTransaction,
  refused,
  sabotageUsdReceiver,
  usd,
  USD_VAULT,
  withDevnet,
} from "../../support";

let net, alice, bob, payer, fixtures;
withDevnet(async (started) => {
  net = started;
  [alice, bob, payer] = await net.createAccounts(3, { usd: "100" });
  fixtures = await deployFixtures(net, payer, "PanickingReceiver");
  await alice.kit.profiles.edit({ name: "Alice" });
});

const receiver = () =>
  `getAccount(${alice.address}).capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath)!`;
const deposit = () => rawTransaction(payer, `${receiver()}.deposit(from: <-${USD_VAULT}.withdraw(amount: 5.0))`);
const usdWallet = async () =>
  (await net.kit.profiles.get(alice.address)).wallets.find(({ accept }) => accept.endsWith("DevUSD.Vault"));

test("the profile routes each token by its type, by default to the standard path", async () => {
  const flow = (account) => net.kit.tokens.balance({ user: account.address, token: "FLOW" }).then(Number);
  await deposit();
  expect(await usdWallet()).toMatchObject({ name: "USD", balance: "105" });

  // Two, since the contract's very first wallet takes 121 bytes more than any later one.
  await expectStoragePaid(net, [alice, bob], async () => {
    for (const { kit } of [alice, bob]) await kit.profiles.setWallet({ token: "USD", receiver: bob.address });
  });
  await deposit();
  await payer.kit.names.pay({ to: alice.address, amount: "1" });
  expect([await usd(alice), await usd(bob)]).toEqual(["105", "106"]);

  const before = await flow(alice);
  await rawTransaction(
    payer,
    `let vault = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!
    Profile.find(${alice.address}).deposit(from: <-vault.withdraw(amount: 2.0))`,
  );
  expect(await flow(alice)).toBeCloseTo(before + 2, 8);

  await alice.kit.profiles.removeWallet({ token: "USD" });
  await deposit();
  expect(await usd(alice)).toBe("110");
  await refused(alice.kit.profiles.removeWallet({ token: "USD" }), "WALLET_NOT_FOUND");
});

test("a wallet at another path shows its name, tags and balance", async () => {
  await rawTransaction(
    alice,
    `signer.storage.save(<-${USD_VAULT}.withdraw(amount: 1.0), to: /storage/savings)
    signer.capabilities.publish(signer.capabilities.storage.issue<&{FungibleToken.Receiver}>(/storage/savings), at: /public/savings)`,
  );
  await alice.kit.profiles.setWallet({ token: "USD", name: "Savings", path: "/public/savings", tags: ["cold"] });
  await deposit();
  expect(await usdWallet()).toMatchObject({ name: "Savings", balance: "6", tags: ["cold"] });
  expect(await usd(alice)).toBe("99");
});

test("a wallet must be a plain vault of its token, within the caps", async () => {
  const set = (options) => alice.kit.profiles.setWallet({ token: "USD", ...options });
  await sabotageUsdReceiver(bob, fixtures);
  await refused(set({ receiver: bob.address }), "NO_RECEIVER");
  await refused(set({ path: "/public/flowTokenReceiver" }), "NO_RECEIVER");
  await refused(set({ path: "/public/findProfileReceiver" }), "NO_RECEIVER");
  await refused(set({ token: "GOLD" }), "TOKEN_UNKNOWN");
  await refused(set({ name: "x".repeat(65) }), "TEXT_TOO_LONG");
  await refused(set({ tags: Array(9).fill("tag") }), "TOO_MANY");
});

test("a receiver that turns hostile is never called", async () => {
  const supported = () => rawScript(net.kit, `return ${receiver()}.isSupportedVaultType(type: Type<@DevUSD.Vault>())`);
  await alice.kit.profiles.setWallet({ token: "USD", name: "Shared", receiver: bob.address });
  await sabotageUsdReceiver(bob, fixtures);
  await deposit();
  expect(await usdWallet()).toMatchObject({ name: "USD", balance: "105" });
  expect(await supported()).toBe(true);

  await sabotageUsdReceiver(alice, fixtures);
  await refused(deposit(), "NO_RECEIVER");
  expect(await supported()).toBe(false);
  expect(await usdWallet()).toBeUndefined();

  await alice.kit.profiles.setFollowTerms({ price: "3" });
  await expectStoragePaid(net, [payer], () => payer.kit.profiles.follow({ users: [alice.address], maxAmount: "3" }));
  expect((await net.kit.inbox.list({ user: alice.address })).items).toMatchObject([{ amount: "3" }]);
});
