import { fromUnits, toUnits } from "../../../src";
import { expectStoragePaid, later, rawTransaction, refused, usd, withDevnet } from "../../support";
import { forged, post, sendForged } from "./support";

let net, alice, bob, carol, others, id;
withDevnet(async (started) => {
  net = started;
  [alice, bob, carol, ...others] = await net.createAccounts(7, { usd: "100" });
  await net.freezeTime();
  id = await post(alice, { header: "Dawn", medias: [{ url: "https://example.com/a.png", mediaType: "image/png" }] });
});

const offer = (terms = {}) => alice.kit.thoughts.setCollectTerms({ id, ...terms });
const take = (account, options = {}) => account.kit.thoughts.collect({ id, ...options });
const details = (account, asset) => net.kit.assets.details({ user: account.address, asset });

test("a free collect keeps the content through an edit and a deletion, and sells on the market", async () => {
  await refused(take(bob), "NOT_COLLECTABLE");
  await offer();
  const { nft, number, payments } = await take(bob);
  expect([number, payments]).toEqual([1n, []]);
  await alice.kit.thoughts.edit({ id, header: "Dusk", body: "Changed" });
  await alice.kit.thoughts.remove({ id });
  await refused(take(carol), "THOUGHT_NOT_FOUND");
  const { orderId } = await bob.kit.market.list({ asset: nft, price: "10" });
  await carol.kit.market.buy({ orderId, maxAmount: "10" });
  expect(await details(carol, nft)).toMatchObject({
    display: { name: "Dawn", description: "Hello", thumbnail: "https://example.com/a.png" },
    soulBound: false,
  });
  expect((await net.kit.assets.collections({ user: carol.address })).items).toMatchObject([
    { name: "Collected thoughts", count: 1 },
  ]);
  expect(await usd(bob)).toBe("109.75");
});

test("a collector gets the version that they read, even if two edits share a second", async () => {
  await offer();
  await alice.kit.thoughts.edit({ id, body: "Second" });
  await refused(take(bob, { editedAt: null }), "THOUGHT_EDITED");
  const { lastUpdated } = await net.kit.thoughts.get({ id });
  await alice.kit.thoughts.edit({ id, body: "Third" });
  await refused(take(bob, { editedAt: lastUpdated }), "THOUGHT_EDITED");
  expect((await details(bob, (await take(bob)).nft)).display.description).toBe("Third");
});

test("a price is split exactly among the platform, a referrer and five recipients", async () => {
  const recipients = [alice, ...others];
  const shares = ["0.33333333", "0.33333333", "0.11111111", "0.11111111", "0.11111112"];
  const price = "10.00000007";
  const split = recipients.map(({ address }, index) => ({ user: address, share: shares[index] }));
  const mirror = (await carol.kit.thoughts.mirror({ id })).thoughtId;
  await expectStoragePaid(net, [alice], () => offer({ price, referralRate: "0.1", recipients: split }));
  await refused(take(bob), "PRICE_ABOVE_MAX");
  await refused(take(bob, { maxAmount: "10" }), "PRICE_ABOVE_MAX");
  await refused(take(bob, { maxAmount: price, token: "FLOW" }), "TOKEN_MISMATCH");
  await take(bob, { id: mirror, maxAmount: "50" });

  const gains = await Promise.all(
    [carol, ...recipients].map(async (each) => toUnits(await usd(each)) - toUnits("100")),
  );
  gains.unshift(toUnits((await net.kit.admin.fees()).USD));
  const expected = ["0.25", "1", "2.91666666", "2.91666666", "0.97222222", "0.97222222", "0.97222231"];
  expect(gains.map((units) => fromUnits(units))).toEqual(expected);
  expect(gains.reduce((sum, units) => sum + units)).toBe(toUnits(price));
  expect(await usd(bob)).toBe("89.99999993");
});

test("no referral is paid to the collector, a banned account or a hidden mirror", async () => {
  await offer({ price: "10", referralRate: "0.5" });
  const mirror = { id: (await carol.kit.thoughts.mirror({ id })).thoughtId, maxAmount: "10" };
  const unreferred = [{ amount: "0.25" }, { receiver: alice.address, amount: "9.75" }];
  expect((await take(carol, mirror)).payments).toMatchObject(unreferred);
  await alice.kit.profiles.ban({ users: [carol.address] });
  await refused(take(carol, mirror), "BANNED");
  expect((await take(bob, mirror)).payments).toMatchObject(unreferred);
  await carol.kit.thoughts.hide(mirror);
  await refused(take(bob, mirror), "THOUGHT_HIDDEN");
});

test("a limit holds, and the first collect fixes the terms", async () => {
  await offer({ limit: 1 });
  await offer({ limit: 2 });
  await take(bob);
  await refused(offer({ limit: 3 }), "TERMS_FIXED");
  const { nft } = await take(bob);
  await refused(take(carol), "NOT_COLLECTABLE");
  expect((await details(bob, nft)).editions).toMatchObject([{ number: 2n, max: 2n }]);
  expect((await net.kit.thoughts.get({ id })).collecting).toMatchObject({ open: false, collected: 2n });
});

test("collecting ends when its author closes it, or on the second that they chose", async () => {
  await offer();
  await refused(bob.kit.thoughts.closeCollecting({ id }), "NOT_AUTHOR");
  await alice.kit.thoughts.closeCollecting({ id });
  await refused(take(bob), "NOT_COLLECTABLE");
  await offer({ endsAt: later(await net.now(), 60) });
  await net.advanceTime({ seconds: 59 });
  await take(bob);
  await net.advanceTime({ seconds: 1 });
  await refused(take(bob), "NOT_COLLECTABLE");
});

test("a badge for followers cannot be sold or withdrawn", async () => {
  await offer({ followersOnly: true, soulBound: true });
  await refused(take(bob), "NOT_IN_AUDIENCE");
  await bob.kit.profiles.follow({ users: [alice.address] });
  const { nft } = await take(bob);
  expect((await details(bob, nft)).soulBound).toBe(true);
  await refused(bob.kit.market.list({ asset: nft, price: "1" }), "SOULBOUND");
  const withdraw = `destroy signer.storage.borrow<auth(NonFungibleToken.Withdraw) &FindThoughtNFT.Collection>(
    from: /storage/findThoughtNfts)!.withdraw(withdrawID: ${nft.id})`;
  await refused(rawTransaction(bob, withdraw), "SOULBOUND");
});

test("terms that make no sense are refused, also when they arrive as an argument", async () => {
  const shares = (...list) => ({ recipients: list.map((share) => ({ user: bob.address, share })) });
  const six = shares("0.5", ...Array(5).fill("0.1"));
  for (const terms of [shares("0.9"), six, { referralRate: "0.51" }, { limit: 0 }, { endsAt: await net.now() }])
    await refused(offer(terms), "TERMS_INVALID");

  const [none, no] = [
    { type: "Optional", value: null },
    { type: "Bool", value: false },
  ];
  const amount = (value) => ({ type: "UFix64", value });
  const terms = forged(alice, "FindThoughtCollect.Terms", {
    ...{ price: amount("0.0"), token: none, limit: none, endsAt: none, followersOnly: no, soulBound: no },
    recipients: { type: "Array", value: [] },
    referralRate: amount("0.9"),
    platformRate: amount("0.025"),
    extra: { type: "Dictionary", value: [] },
  });
  const call = `FindThoughtCollect.setTerms(signer, thoughtId: ${id}, terms: given, rent: rent)`;
  await refused(sendForged(alice, terms, "FindThoughtCollect.Offer", call), "TERMS_INVALID");
});
