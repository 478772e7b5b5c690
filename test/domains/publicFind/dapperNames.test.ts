import { createFindKit } from "../../../src";
import { checkDraft, draft, signDraft, submitDraft } from "../../../src/client/sending/drafts";
import { fclAuthorization, preAuthzWallet } from "../../client/support";
import { refused } from "../../support";
import { asDapperUser, forwardedIn } from "../../support/dapper";
import { startDapper } from "../../support/dapperService";
import { withPublicFind } from "./world";

const YEAR = 365 * 86_400_000;
const inDuc = (name, maxAmount = "5") => ({ name, token: "DUC", maxAmount });

let world, dapper, alice, bob, carol, service;

withPublicFind(async (given) => {
  ({ dapper } = world = given);
  [alice, bob, carol] = await world.createUsers(3, { flow: "0.01" });
  [alice, bob] = await Promise.all([alice, bob].map((user) => asDapperUser(user, dapper)));
  service = await startDapper(dapper, world.contracts);
});

const kitOf = (options) =>
  createFindKit({ network: "emulator", accessNode: world.net.accessNode, contracts: world.contracts, ...options });

async function partiesOf({ id }) {
  const { payer, authorizers } = await (await fetch(`${world.net.accessNode}/v1/transactions/${id}`)).json();
  return { payer: `0x${payer}`, authorizers: authorizers.map((each) => `0x${each}`) };
}

test("a Dapper wallet buys, renews and gives away names, and sends only what was written out for it", async () => {
  const { kit, address } = service.signIn(alice);
  const quote = await kit.names.quote({ name: "alice", years: 2, token: "DUC" });
  expect(quote).toMatchObject({ dollars: "10", amount: "10", token: "DUC" });

  const first = await kit.names.register({ ...inDuc("Alice.find", quote.amount), years: 2 });
  expect(first).toMatchObject({ name: "alice", owner: address });
  expect(await partiesOf(first)).toEqual({ payer: dapper.address, authorizers: [dapper.address, address] });
  const renewed = await kit.names.renew({ ...inDuc("alice", "20"), years: 3 });
  expect(renewed.validUntil - first.validUntil).toBe(3 * YEAR);
  const token = `A.${dapper.address.slice(2)}.DapperUtilityCoin.Vault`;
  await kit.names.buyAddon({ name: "alice", addon: "forge", token, maxAmount: "50" });
  expect(await kit.names.status("alice")).toMatchObject({ owner: address, addons: ["forge"] });

  await service.signIn(bob).kit.profiles.edit({ description: "On Dapper" });
  await kit.names.register({ ...inDuc("gift", "100"), owner: bob.address });
  await service.signIn(bob).kit.names.move({ name: "gift", to: "alice" });
  await kit.profiles.follow({ users: [bob.address] });
  await kit.thoughts.publish({ header: "Hello", body: "From Dapper" });
  await kit.accounts.add({ name: "other", address: carol.address });
  expect(await kit.names.resolve("gift")).toBe(address);

  const imageURL = expect.stringMatching(/^data:image\/svg\+xml,%3Csvg\S+\.find\S+%3E$/);
  const shown = (name, amount, description) => ({ id: "0", name, amount, description, imageURL });
  expect(service.asked.flatMap((each) => each.shown ?? [])).toEqual([
    shown("alice.find", "10", "Registers this name for 2 years."),
    shown("alice.find", "15", "Renews this name for 3 years."),
    shown("alice.find", "50", "Adds forge to this name."),
    shown("gift.find", "100", `Registers this name for a year, and gives it to ${bob.address}.`),
  ]);

  // FLOW that others pay goes on to Dapper, which credits it.
  const paid = await world.host.kit.names.pay({ to: "alice", amount: "2" });
  expect(forwardedIn(paid)).toEqual({ [address]: 2 });
});

test("the chain refuses a purchase with the codes of one in FLOW", async () => {
  const { names } = alice.kit;
  await names.register(inDuc("alice"));
  const tried = async (write, options) => alice.kit.dryRun(await write.build(options));
  await refused(names.register({ ...inDuc("another", "9.99"), years: 2 }), "PRICE_ABOVE_MAX");
  await refused(tried(names.register, inDuc("alice")), "NAME_TAKEN");
  await refused(tried(names.renew, { ...inDuc("alice"), years: 2 }), "PRICE_ABOVE_MAX");
  await refused(tried(names.renew, { ...inDuc("alice"), years: 0 }), "YEARS_INVALID");
  await refused(tried(names.renew, inDuc("nobody")), "NAME_NOT_REGISTERED");
  await refused(tried(names.buyAddon, { ...inDuc("alice", "49"), addon: "forge" }), "PRICE_ABOVE_MAX");
  await refused(tried(names.buyAddon, { ...inDuc("alice"), addon: "wings" }), "ADDON_UNKNOWN");
  await refused(bob.kit.dryRun(await names.renew.build(inDuc("alice"))), "NOT_NAME_OWNER");
  await refused(kitOf({ signer: alice.signer, dapper: world.host.signer }).names.renew(inDuc("alice")), "NO_VAULT");
  await refused(names.renew({ ...inDuc("alice"), token: "FUT" }), "NOT_ON_THIS_DEPLOYMENT");
  await refused(names.pay({ to: bob.address, amount: "1", token: "DUC" }), "TOKEN_FORWARDED");
});

test("without Dapper's account, nobody is asked to sign", async () => {
  const sign = jest.fn(carol.signer.sign);
  const watched = { ...carol, signer: { address: carol.address, sign } };
  for (const signer of [watched.signer, fclAuthorization(watched.signer), preAuthzWallet(watched, watched)]) {
    const error = await refused(kitOf({ signer }).names.register(inDuc("carol")), "SIGNER_REQUIRED");
    expect(error.message).toContain("Dapper");
  }
  const withText = kitOf({ signer: watched.signer, dapper: "a private key" });
  await refused(withText.names.register(inDuc("carol")), "INVALID_ARGUMENT");
  expect(sign).not.toHaveBeenCalled();

  // With one account it is no purchase, whatever that is called.
  const cadence = "transaction {\n prepare(dapper: auth(BorrowValue, SaveValue) &Account) {} }";
  expect((await partiesOf(await dapper.kit.send({ name: "own", cadence, args: [] }))).authorizers).toEqual([
    dapper.address,
  ]);
});

test("a built purchase can be saved, tried, sent and drafted", async () => {
  const both = { payer: dapper.address, authorizers: [dapper.address, alice.address] };
  const keyless = kitOf({ signer: alice.signer });
  const built = JSON.parse(JSON.stringify(await keyless.names.register.build(inDuc("alice"))));
  expect(built.args[0]).toEqual({ type: "Address", value: world.contracts.DapperMerchant });
  await keyless.dryRun(built);
  expect(await keyless.names.resolve("alice")).toBeNull();

  // Dapper pays, so no sponsor is asked: this one would answer nothing that a sponsor does.
  const sponsored = kitOf({ signer: alice.signer, dapper: dapper.signer, sponsor: world.net.accessNode });
  expect(await partiesOf(await sponsored.send(built))).toEqual(both);

  const renewal = await keyless.names.renew.build(inDuc("alice"));
  const unsigned = await draft(keyless.client, renewal, { signer: alice.address, keyIndex: 0, payer: dapper.address });
  expect(unsigned.computeLimit).toBe(9999);
  const signed = await signDraft(await signDraft(unsigned, alice.signer), dapper.signer);
  await checkDraft(keyless.client, signed);
  expect(await partiesOf(await submitDraft(keyless.client, signed))).toEqual(both);
});
