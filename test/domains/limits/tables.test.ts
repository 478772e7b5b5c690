import { readFileSync } from "node:fs";
import { join } from "node:path";
import { rawTransaction } from "../../support";
import { fits, longest, reads, sendEach, times, withMainnetWeights } from "./support";

const GOVERNOR = "FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))";
const labelOf = (n) => String(n).padStart(32, "x");
const aliases = times(62, (n) => longest(16, n));

/** DevUSD, with further kinds of vault. */
function manyTokens() {
  const source = readFileSync(join(__dirname, "../../../cadence/contracts/devnet/DevUSD.cdc"), "utf8");
  const [vault] = /^ {4}access\(all\) resource Vault[^]*?^ {4}\}/m.exec(source);
  const more = aliases.map((_, n) => vault.replace(/(resource|create) Vault/g, `$1 Vault${n}`));
  return source.replace(vault, [vault, ...more].join("\n")).replaceAll("DevUSD", "ManyTokens");
}

let net, alice, kit, tokenOf, accounts;
async function govern(count, size, statement) {
  for (let from = 0; from < count; from += size) {
    const range = `InclusiveRange(${from}, ${Math.min(from + size, count) - 1})`;
    const { otherEvents } = await rawTransaction(
      net.admin,
      `let governor = ${GOVERNOR}\nfor n in ${range} { ${statement} }`,
    );
    accounts.push(...otherEvents.filter(({ type }) => type === "flow.AccountCreated").map(({ data }) => data.address));
  }
}

// Every table is one short of its cap.
withMainnetWeights(async (started) => {
  [net, kit, alice, accounts] = [started, started.admin.kit, await started.createAccount(), []];
  const { ManyTokens } = await net.deploy({ to: alice, contracts: { ManyTokens: manyTokens() } });
  tokenOf = (n) => ({ alias: aliases[n], type: `A.${ManyTokens.slice(2)}.ManyTokens.Vault${n}`, rate: "par" });
  await sendEach(
    net.admin,
    times(61, (n) => kit.admin.setToken.build(tokenOf(n))),
    61,
  );
  await sendEach(
    net.admin,
    times(29, (n) => kit.admin.setAddonPrice.build({ addon: longest(32, n), price: "1" })),
  );
  await govern(
    998,
    333,
    `FindTenants.createTenant(governor, name: "${"x".repeat(28)}\\(n)", operator: signer.address)`,
  );
  await govern(999, 500, `FindTenants.setBlocked(governor, subject: "${"x".repeat(250)}\\(n)", blocked: true)`);
  await govern(27, 27, `destroy FindMarket.createWay(governor, name: "${"x".repeat(30)}\\(n)")`);
  await govern(
    255,
    85,
    `FindCredentials.approveIssuer(governor, issuer: Account(payer: signer).address, name: "${"x".repeat(64)}")`,
  );
  await sendEach(
    net.admin,
    accounts.slice(0, 30).map((to) => kit.admin.grantRole.build({ role: "moderator", to })),
  );
});

test("the 1,000th tenant and blocked entry are added, and read with 32 ways", async () => {
  await fits("createTenant", kit.admin.createTenant({ tenant: labelOf(0), operator: alice.address }));
  await fits("block", kit.admin.block({ users: [alice.address] }));
  const { tenants, blocked, ways } = await reads<never>("tenants.platform", () => kit.tenants.platform());
  expect([tenants, blocked, ways].map(({ length }) => length)).toEqual([1000, 1000, 32]);
});

test("the 64th token is added, and each can be traded in every way", async () => {
  await fits("setToken", kit.admin.setToken(tokenOf(61)));
  expect(await reads("tokens.accepted", () => kit.tokens.accepted())).toHaveLength(64);
  const allowed = await reads("allowedActions", () => kit.market.allowedActions({ asset: { type: "DevNFT", id: 1 } }));
  expect(Object.values(allowed).flat()).toHaveLength(32 * 64);
});

test("the 256th issuer is approved, and a page of 100 credentials is read", async () => {
  await fits("approveIssuer", kit.admin.approveIssuer({ issuer: alice.address, name: longest(64) }));
  expect(Object.keys(await reads("issuers", () => kit.credentials.issuers()))).toHaveLength(256);
  const credential = (n) => ({
    user: alice.address,
    slug: String(n).padStart(64, "x"),
    category: longest(64),
    value: 1,
  });
  await sendEach(
    alice,
    times(99, (n) => alice.kit.credentials.attest.build(credential(n))),
    33,
  );
  await fits("attest", alice.kit.credentials.attest(credential(99)));
  const page = await reads("page of credentials", () => kit.credentials.list({ user: alice.address, limit: 100 }));
  expect(page).toHaveProperty("items.length", 100);
});

test("the 32nd add-on and the 32nd holder of a role are added", async () => {
  await fits("setAddonPrice", kit.admin.setAddonPrice({ addon: longest(32, 29), price: "1" }));
  await fits("grantRole", kit.admin.grantRole({ role: "moderator", to: alice.address }));
  const grants = await reads<{ role: string }[]>("roles", () => kit.admin.roles());
  expect(grants.filter(({ role }) => role === "moderator")).toHaveLength(32);
});
