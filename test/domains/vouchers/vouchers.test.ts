import { DAY, expectStoragePaid, later, rawTransaction, refused, usd, withDevnet } from "../../support";
import { heldIds, moveToSparePath, sell } from "../forge/support";

let net, alice, bob, voucherId;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  await net.freezeTime();
  ({ voucherId } = await mint(alice.address));
});

const mint = (to, minLength = 4) => net.admin.kit.vouchers.mint({ to, minLength });
const redeem = (name, options = {}) => alice.kit.vouchers.redeem({ voucherId, name, ...options });
const inbox = async ({ address }) => (await net.kit.inbox.list({ user: address })).items;
const claim = async (account) => account.kit.inbox.claim({ ids: (await inbox(account)).map(({ id }) => id) });

test("only governance mints, for lengths that names have", async () => {
  await refused(alice.kit.vouchers.mint({ to: alice.address, minLength: 4 }), "ROLE_REQUIRED");
  await refused(mint(alice.address, 2), "VOUCHER_INVALID");
  await refused(mint(alice.address, 17), "VOUCHER_INVALID");
  await refused(mint("nobody"), "NAME_NOT_REGISTERED");
});

test("registers a name straight from the inbox, once and for nothing", async () => {
  await refused(bob.kit.vouchers.redeem({ voucherId, name: "bobs" }), "VOUCHER_NOT_FOUND");
  const { validUntil } = await redeem("Alis.find");
  expect(validUntil).toEqual(later(await net.now(), 365 * DAY));
  expect([await net.kit.names.resolve("alis"), await usd(alice), await inbox(alice)]).toEqual([
    alice.address,
    "10000",
    [],
  ]);
  await refused(redeem("other"), "VOUCHER_NOT_FOUND");
});

test("is redeemed from the spare path, beside a usual collection", async () => {
  await claim(alice);
  await moveToSparePath(alice, "NameVoucher", [voucherId]);
  await redeem("alis");
  expect(await net.kit.names.resolve("alis")).toBe(alice.address);
});

test("is redeemed though something else lies at the path of vouchers", async () => {
  await rawTransaction(alice, `signer.storage.save("taken", to: /storage/findNameVouchers)`);
  await redeem("alis");
  expect(await net.kit.names.resolve("alis")).toBe(alice.address);
});

test("renews one's own name from the collection, also once it has expired", async () => {
  const { validUntil } = await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  await claim(alice);
  const second = await mint("alice");
  expect(await heldIds(alice, "NameVoucher")).toHaveLength(2);
  await expectStoragePaid(net, [alice], async () => {
    expect((await redeem("alice")).validUntil).toEqual(later(validUntil, 365 * DAY));
  });
  await net.advanceTime({ days: 731 });
  await redeem("alice", { voucherId: second.voucherId });
  expect([await net.kit.names.resolve("alice"), await heldIds(alice, "NameVoucher")]).toEqual([alice.address, []]);
});

test("is kept when the name is too short, someone else's or at a premium", async () => {
  await refused(redeem("abc"), "NAME_TOO_SHORT");
  const [{ id }] = await inbox(alice);
  const padded = `NameVoucher.redeem(signer, voucher: <-(FindInbox.claim(signer, id: ${id}) as! @NameVoucher.NFT), name: "abc.find", proof: {}, rent: nil)`;
  await refused(rawTransaction(alice, padded, { auth: "NameVoucher.Redeem, FindInbox.Claim" }), "NAME_INVALID");

  const { lockedUntil } = await bob.kit.names.register({ name: "bobby", maxAmount: "5" });
  await refused(redeem("bobby"), "NAME_TAKEN");
  await net.freezeTime(later(lockedUntil, -1));
  await refused(redeem("bobby"), "NAME_LOCKED");
  await net.freezeTime(lockedUntil);
  await refused(redeem("bobby"), "PREMIUM_DUE");
  await net.advanceTime({ days: 30 });
  await expectStoragePaid(net, [alice, net.admin], () => redeem("bobby"));
  expect(await net.kit.names.resolve("bobby")).toBe(alice.address);
});

test("obeys the policies of .find, and a pause", async () => {
  const { namespaces, admin } = net.admin.kit;
  await namespaces.setRegistrars({ namespace: "find", registrars: [bob.address] });
  await namespaces.setPolicies({ namespace: "find", policies: ["inviteOnly"] });
  await refused(redeem("alice"), "INVITE_REQUIRED");
  const permit = await bob.kit.namespaces.signPermit({ name: "alice", owner: alice.address });
  expect((await redeem("alice", { proof: { permit } })).owner).toBe(alice.address);
  const second = await mint("alice");
  await admin.pause({ state: "paused" });
  await refused(redeem("alice", { voucherId: second.voucherId }), "PAUSED");
});

test("an airdrop reports unknown users, and gives nothing when run again", async () => {
  const job = { users: [bob.address, "nobody", "0x00000000000000ff", alice.address], minLength: 5 };
  const { skipped } = await net.admin.kit.vouchers.airdrop(job);
  expect(skipped).toEqual([1, 2].map((position) => ({ position, reason: "unknownRecipient" })));
  expect(await net.admin.kit.vouchers.airdrop(job)).toMatchObject({ resumedAt: 4, receipts: [], skipped });
  expect([(await inbox(alice)).length, (await inbox(bob)).length]).toEqual([2, 1]);
});

test("shows its views and trades on the market", async () => {
  await claim(alice);
  const asset = { type: "NameVoucher", id: voucherId };
  await sell(alice, bob, asset);
  expect(await net.kit.assets.details({ user: bob.address, asset })).toMatchObject({
    display: { name: "Name voucher" },
    traits: [{ name: "minLength" }],
    brokenViews: [],
  });
  expect((await bob.kit.vouchers.redeem({ voucherId, name: "bobs" })).owner).toBe(bob.address);
});
