import { build, type Transaction } from "../../client/cadence/source";
import { readCadence } from "../../services/disk/cadenceFiles";
import { readAccount } from "../deploy/account";
import { addContracts } from "../deploy/contracts";
import type { ToolchainOptions } from "../toolchain/options";
import { type DevWallet, startWalletServer } from "../toolchain/run/wallet";
import type { TestAccount } from "./accounts";

/** Starts the dev wallet on the service account, and has it offer `accounts` under their names. */
export async function startWallet(
  service: TestAccount,
  accounts: readonly TestAccount[],
  toolchain: ToolchainOptions,
): Promise<DevWallet> {
  const { address, privateKey, signer, kit } = service;
  const files = readCadence("toolchain/wallet");
  const contract = files.filter(({ name }) => name === "FCL");
  if (!(await readAccount(kit.client, address)).has("FCL")) await addContracts(kit.client, signer, contract);

  const enrol: Transaction<{ label: string }> = {
    name: "wallet/enrol",
    cadence: files.find(({ name }) => name === "enrol")?.code ?? "",
    parameters: [["label", "String"]],
  };
  const client = { ...kit.client, contracts: { FCL: address } };
  const names = await kit.names.reverseLookupMany(accounts.map((account) => account.address));
  for (const [at, account] of accounts.entries()) {
    if (account.address === address) continue;
    await account.kit.send(build(client, enrol, { label: names[at] ?? `Account ${at + 1}` }));
  }
  const account = { address, privateKey, publicKey: signer.publicKey };
  return startWalletServer({ ...toolchain, accessNode: kit.client.accessNode, account });
}
