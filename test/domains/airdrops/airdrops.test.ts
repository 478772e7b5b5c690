import { toUnits } from "../../../src";
import { eventsOf } from "../../../src/client/sending/receipt";
import { expectStoragePaid, fillStorage, rawScript, rawTransaction, refused, withDevnet } from "../../support";
import { heldIds, sorted } from "../forge/support";

let net, sender, ready, bare, full, ids;
withDevnet(async (started) => {
  net = started;
  [sender, ready, bare, full] = await net.createAccounts(4);
  ids = (await net.mintNfts(6, { to: sender.address })).map(({ id }) => id);
  await ready.kit.names.register({ name: "ready", maxAmount: "5" });
  for (const { address } of [ready, full]) await net.mintNft({ to: address });
  await fillStorage(full, sender);
});

const collection = "DevNFT";
/** Well formed for the emulator, but not yet created. */
const UNUSED_ADDRESS = "0x1beecc6fef95b62e";
const send = (users, options = {}) =>
  sender.kit.airdrops.send({ collection, items: users.map((to, at) => ({ to, id: ids[at] })), ...options });
const reasons = ({ skipped }) => Object.fromEntries(skipped.map(({ position, reason }) => [position, reason]));

async function storageOf({ address }) {
  const script = `let account = getAccount(${address}); return [account.storage.used, account.balance]`;
  const [used, balance] = (await rawScript(net.kit, script)) as string[];
  return { used: BigInt(used), balance: toUnits(balance) };
}

test.each([
  ["safe", { 1: "noCollection", 2: "noRoom" }, ["held", "", ""]],
  ["subsidised", { 1: "noCollection" }, ["held", "", "held"]],
  ["forced", {}, ["held", "inbox", "inbox"]],
])("%s mode, to a name, no collection, a full account and unknown users", async (mode, skips, places) => {
  const users = ["ready", bare.address, full.address, "nobody", "0x00000000000000ff", UNUSED_ADDRESS];
  let result;
  await expectStoragePaid(net, [sender], async () => (result = await send(users, { mode, message: "hello" })));
  const unknown = "unknownRecipient";
  expect(reasons(result)).toEqual({ ...skips, 3: unknown, 4: unknown, 5: unknown });

  const found = [ready, bare, full].map(async (account, at) => {
    if ((await heldIds(account, collection)).includes(ids[at])) return "held";
    const { items } = await net.kit.inbox.list({ user: account.address });
    return items.some(({ nftId }) => nftId === ids[at]) ? "inbox" : "";
  });
  expect(await Promise.all(found)).toEqual(places);
  expect(await heldIds(sender, collection)).toEqual(sorted(ids.filter((_, at) => !places[at])));
  expect(eventsOf(result.receipts[0], "FindAirdropper.Airdropped")).toMatchObject(
    places.filter(Boolean).map((place) => ({ held: place === "inbox", message: "hello" })),
  );
});

test("each recipient is paid for the bytes", async () => {
  const before = await Promise.all([ready, full].map(storageOf));
  await send([ready.address, full.address], { mode: "subsidised" });
  for (const [at, after] of (await Promise.all([ready, full].map(storageOf))).entries()) {
    expect(after.used).toBeGreaterThan(before[at].used);
    expect(after.balance - before[at].balance).toBeGreaterThanOrEqual(after.used - before[at].used);
  }
});

test("a full account whose receiver is not its storage vault does not stop the batch", async () => {
  await rawTransaction(
    full,
    `let filler = signer.storage.load<String>(from: /storage/filler)!
    signer.storage.save(<-FlowToken.createEmptyVault(vaultType: Type<@FlowToken.Vault>()), to: /storage/savings)
    signer.capabilities.unpublish(/public/flowTokenReceiver)
    signer.capabilities.publish(signer.capabilities.storage.issue<&FlowToken.Vault>(/storage/savings), at: /public/flowTokenReceiver)
    signer.storage.save(filler.slice(from: 0, upTo: Int(signer.storage.capacity - signer.storage.used) - 150), to: /storage/filler)`,
    { payer: sender.signer },
  );
  expect(reasons(await send([full.address, "ready"], { mode: "subsidised" }))).toEqual({ 0: "noVault" });
});

test("an account that a fee has left over its capacity does not stop the batch", async () => {
  await refused(rawTransaction(full, "", { computeLimit: 100 }), "STORAGE_FULL");
  expect((await storageOf(full)).balance).toBeLessThan(toUnits("0.001"));
  expect(reasons(await send([full.address, "ready"], { mode: "subsidised" }))).toEqual({ 0: "noRoom" });
});

test("reports an NFT that is missing or soulbound, and refuses a bad mode or message", async () => {
  const bound = await net.mintNft({ to: sender.address, soulBound: true });
  const items = [ids[0], ids[0], bound.id].map((id) => ({ id, to: "ready" }));
  expect(reasons(await send([], { items }))).toEqual({ 1: "nftMissing", 2: "soulBound" });
  await refused(send(["nobody", "ready"], { mode: "gentle" }), "MODE_INVALID");
  await refused(send(["nobody"], { message: "x".repeat(257) }), "TEXT_TOO_LONG");
});

test("burns with a message", async () => {
  const burn = () => sender.kit.airdrops.burn({ collection, ids: ids.slice(0, 2), message: "for a print" });
  expect(eventsOf(await burn(), "FindAirdropper.Burned")).toMatchObject(
    ids.slice(0, 2).map((id) => ({ id, from: sender.address, message: "for a print" })),
  );
  expect(await heldIds(sender, collection)).toEqual(sorted(ids.slice(2)));
  await refused(burn(), "NFT_NOT_FOUND");
});
