import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Contracts, FindKit, Receipt } from "../../src";
import { plain } from "../../src/client/cadence/decode";
import { resolveImports } from "../../src/client/cadence/source";
import { query } from "../../src/client/reading/query";
import type { SendOptions } from "../../src/client/sending/send";
import type { Devnet, TestAccount } from "../../src/tools/testing";

const FIXTURES = join(__dirname, "..", "fixtures");

/** Imports each known contract that the code names. */
function withImports(code: string, contracts: Contracts): string {
  const bare = code.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, "");
  const used = Object.keys(contracts).filter((name) => new RegExp(`(?<![\\w.])${name}\\b`).test(bare));
  return used.map((name) => `import "${name}"\n`).join("") + code;
}

interface RawOptions extends SendOptions {
  /** Fixtures that the code uses. */
  contracts?: Contracts;
  /** Entitlements of `signer`, beside Storage and Capabilities. */
  auth?: string;
}

/** Sends what a caller could write for themselves. `body` is the inside of `prepare(signer)`. */
export function rawTransaction(account: TestAccount, body: string, options: RawOptions = {}): Promise<Receipt> {
  const contracts = { ...account.kit.client.contracts, ...options.contracts };
  const auth = ["Storage", "Capabilities", options.auth].filter(Boolean).join(", ");
  const code = `transaction { prepare(signer: auth(${auth}) &Account) {\n${body}\n} }`;
  return account.kit.send(
    { name: "raw", cadence: resolveImports(withImports(code, contracts), contracts), args: [] },
    options,
  );
}

/** Runs the body of a script. Numbers come back as strings. */
export function rawScript(kit: FindKit, body: string, fixtures: Contracts = {}): Promise<unknown> {
  const client = { ...kit.client, contracts: { ...kit.client.contracts, ...fixtures } };
  const cadence = withImports(`access(all) fun main(): AnyStruct {\n${body}\n}`, client.contracts);
  return query(client, { name: "raw", cadence, parameters: [], decode: plain }, {});
}

/** Deploys contracts from test/fixtures. */
export function deployFixtures(net: Devnet, to: TestAccount, ...names: string[]): Promise<Contracts> {
  const contracts = names.map((name) => [name, readFileSync(join(FIXTURES, `${name}.cdc`), "utf8")]);
  return net.deploy({ to, contracts: Object.fromEntries(contracts) });
}

/** Cadence for the signer's vaults, for use in `rawTransaction`. */
export const USD_VAULT =
  "signer.storage.borrow<auth(FungibleToken.Withdraw) &DevUSD.Vault>(from: /storage/devUsdVault)!";
export const FLOW_VAULT =
  "signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!";

/** Leaves an account with only a few bytes of room. `payer` pays the fee, and must pay those that follow. */
export async function fillStorage(account: TestAccount, payer: TestAccount): Promise<void> {
  // The text is a literal, since Cadence cannot build or cut one this long within mainnet's compute limit.
  const used = Number(await rawScript(account.kit, `return getAccount(${account.address}).storage.used`));
  await rawTransaction(
    account,
    `let vault = ${FLOW_VAULT}
    getAccount(${payer.address}).capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)!
      .deposit(from: <-vault.withdraw(amount: vault.balance - 0.001))
    let bulk = "${"x".repeat(Math.max(0, 97_000 - used))}"
    signer.storage.save(bulk, to: /storage/filler)
    let rest = "${"x".repeat(4000)}".slice(from: 0, upTo: Int(signer.storage.capacity - signer.storage.used) - 20)
    signer.storage.load<String>(from: /storage/filler)
    signer.storage.save(bulk.concat(rest), to: /storage/filler)`,
    { payer: payer.signer },
  );
}
