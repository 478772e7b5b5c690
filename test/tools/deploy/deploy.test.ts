import { createFindKit, type FindKit } from "../../../src";
import { apply, deployHeight, plan } from "../../../src/tools/deploy";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { toUnits } from "../../../src/values/amount";
import { refused, withDevnet } from "../../support";
import { EARLIER_RELEASES, editedRelease, withFolder } from "./releases";

const folder = withFolder();
let net: Devnet;
let owner: TestAccount, seller: TestAccount, bidder: TestAccount;
let dollarToken: string;

withDevnet(async (started) => {
  net = started;
  [owner, seller, bidder] = (await net.createAccounts(3)) as [TestAccount, TestAccount, TestAccount];
  dollarToken = `A.${net.admin.address.slice(2)}.DevUSD.Vault`;
});

test("an install that is interrupted is finished by repeating it, with only the FLOW that it asked for", async () => {
  const poor = await net.createAccount({ flow: "0" });
  const refusal = await refused(apply(poor.kit.client, await plan(poor.kit.client, { dollarToken })), "STORAGE_FULL");
  expect(refusal.transactionId).toBeNull();
  const [, flow] = /Send it (\S+) FLOW/.exec(refusal.message) ?? [];
  const { client } = (await net.createAccount({ flow })).kit;

  const first = await plan(client, { dollarToken });
  const before = await net.kit.events.head();
  const cut = new AbortController();
  const onProgress = ({ done }: { done: number }): unknown => done === 3 && cut.abort();
  await refused(apply(client, first, { signal: cut.signal, onProgress }), "ABORTED");
  const rest = await plan(client, { dollarToken });
  expect(rest.waves).toEqual(first.waves.slice(3));
  const { contracts, height } = await apply(client, rest);
  // Each wave has a block of its own.
  expect(height).toBe(before + 1 + first.waves.findIndex((wave) => wave.some(({ name }) => name === "FindAdmin")));
  expect(Object.keys(contracts).filter((name) => name.startsWith("Dev"))).toEqual([]);
  expect((await apply(client, await plan(client, { dollarToken }))).receipts).toEqual([]);

  const kit = createFindKit({ network: "emulator", accessNode: net.accessNode, contracts, signer: seller.signer });
  expect(await deployHeight(kit.client)).toBe(height);
  await kit.names.register({ name: "first", maxAmount: "5" });
  expect(await kit.names.resolve("first")).toBe(seller.address);
  expect((await kit.assets.catalog({})).items.map(({ alias }) => alias)).toContain("FindPack");
}, 180_000);

test.each(Object.entries(EARLIER_RELEASES))(
  "an upgrade from %s keeps names, orders and escrow",
  async (_, unpack) => {
    const { client } = owner.kit;
    const { contracts } = await apply(client, await plan(client, { dollarToken, release: unpack(folder) }));
    const kitOf = ({ signer }: TestAccount): FindKit =>
      createFindKit({ network: "emulator", accessNode: net.accessNode, contracts, signer });
    const [selling, bidding] = [kitOf(seller), kitOf(bidder)];
    for (const name of ["listed", "wanted"]) await selling.names.register({ name, maxAmount: "5" });
    const sale = await selling.market.list({ asset: { name: "listed" }, price: "10" });
    const offer = await bidding.market.offer({ asset: { name: "wanted" }, amount: "30" });
    const state = (): Promise<unknown[]> =>
      Promise.all([
        selling.names.status("listed"),
        selling.names.status("wanted"),
        selling.market.get(sale.orderId),
        selling.market.get(offer.orderId),
      ]);
    const dollars = async (): Promise<bigint> =>
      toUnits(await bidding.tokens.balance({ user: bidder.address, token: "USD" }));
    const before = await state();
    expect(before).not.toContain(null);

    const upgrade = await plan(client, { dollarToken });
    expect(upgrade.waves.flat().some(({ action }) => action === "upgrade")).toBe(true);
    await apply(client, upgrade);
    expect((await plan(client)).waves).toEqual([]);
    expect(await state()).toEqual(before);
    expect(await dollars()).toBe(toUnits("9970"));
    await bidding.market.cancel({ orderId: offer.orderId });
    expect(await dollars()).toBe(toUnits("10000"));
    await bidding.market.buy({ orderId: sale.orderId, maxAmount: "10" });
    expect(await bidding.names.resolve("listed")).toBe(bidder.address);
  },
  180_000,
);

test("an added field is refused by the plan, also where the new code needs another upgrade first", async () => {
  const { client } = net.admin.kit;
  const append = (code: string, more: string): string => code.replace(/\}\s*$/, `${more}\n}\n`);
  const field = "access(all) let added: Int\ninit() { self.added = 1 }";
  const plain = editedRelease(folder, { "core/FindLimits": (code) => append(code, field) });
  const message = /FindLimits cannot be upgraded in place: .*new field `added`/;
  expect((await refused(plan(client, { release: plain }), "DEPLOY_REFUSED")).message).toMatch(message);

  const hidden = editedRelease(folder, {
    "devnet/Clock": (code) => append(code, "access(all) fun one(): Int { return 1 }"),
    "core/FindLimits": (code) => `import "Clock"\n${append(code, field.replace("= 1", "= Clock.one()"))}`,
  });
  expect((await refused(plan(client, { release: hidden }), "DEPLOY_REFUSED")).message).toMatch(message);
});

test("a wrong network, target, signer or dollar token is refused", async () => {
  const { client } = owner.kit;
  await refused(plan({ ...client, network: "testnet" }, { target: "devnet" }), "DEPLOY_REFUSED");
  await refused(plan(net.admin.kit.client, { target: "live" }), "DEPLOY_REFUSED");
  await refused(apply(seller.kit.client, await plan(client)), "DEPLOY_REFUSED");
  await refused(plan(client, { dollarToken: dollarToken.replace("DevUSD", "Missing") }), "TOKEN_UNKNOWN");
});
