import type { Command } from "commander";
import { apply, type Plan, plan } from "../../deploy";
import { readAddresses, writeAddresses } from "../config/addresses";
import { objectOf } from "../config/files";
import type { Context } from "../context";
import { examples } from "../help";

interface DeployFlags {
  dollarToken?: string;
  devnetContracts?: boolean;
  dryRun?: boolean;
}

export function register(program: Command, context: Context): void {
  program
    .command("deploy")
    .description("install or upgrade the contracts in the signer's account, and write findkit.json; safe to repeat")
    .option("--dollar-token <type>", "the vault type of the stablecoin that names are paid for in")
    .option("--devnet-contracts", "add a movable clock, free dollars and free NFTs; only on an emulator")
    .option("--dry-run", "show what would change, and send nothing")
    .addHelpText(
      "after",
      examples(
        "deploy --network testnet --signer host --dry-run",
        "deploy --network testnet --signer host --dollar-token A.0123456789abcdef.MyDollar.Vault",
      ),
    )
    .action((flags: DeployFlags) => deploy(context, flags));
}

async function deploy(context: Context, { dollarToken, devnetContracts, dryRun }: DeployFlags): Promise<void> {
  const { output, target: network, project } = context;
  const { signal } = context.io;
  const earlier = objectOf(readAddresses(project.addressesPath)[network.name], `${network.name} in findkit.json`).FIND;
  const options = { address: context.address(), target: devnetContracts ? "devnet" : undefined } as const;
  const changes = await plan(context.kit({ contracts: {} }).client, { ...options, dollarToken, signal });
  const summary = summaryOf(changes);
  for (const { alias } of changes.leftToGovernance)
    output.warn(`${alias} is not set up, and only governance can do it.`);
  if (earlier !== undefined && earlier !== changes.address) {
    output.warn(`findkit.json has ${earlier} for ${network.name}. This deploy replaces it with ${changes.address}.`);
  }
  if (dryRun) return output.result(summary);

  const { client } = context.signingKit({ contracts: {} });
  if (changes.waves.length + changes.setUp.length > 0) await context.confirm("deploy", summary);
  const { contracts, receipts } = await apply(client, changes, {
    signal,
    onProgress: ({ done, total }) => output.note(`${done} of ${total} transactions sealed`),
  });
  await writeAddresses(project.addressesPath, network.name, contracts);
  const tokens = await context.kit({ contracts }).tokens.accepted({ signal });
  if (!tokens.some(({ forNames }) => forNames)) output.warn("No token pays for names yet. Repeat with --dollar-token.");
  output.result({ contracts, file: project.addressesPath, transactions: receipts.map(({ id }) => id) }, [
    `${changes.address} ${receipts.length > 0 ? "is now" : "was already"} up to date.`,
    `The addresses are in ${project.addressesPath}.`,
  ]);
}

function summaryOf({ address, waves, unchanged, setUp, funds }: Plan): object {
  const changes = waves.flat();
  return {
    address,
    add: changes.filter(({ action }) => action === "add").map(({ name }) => name),
    upgrade: changes
      .filter(({ action }) => action === "upgrade")
      .map(({ name, linesAdded, linesRemoved }) => ({ name, linesAdded, linesRemoved })),
    unchanged: unchanged.length,
    setUp: Object.fromEntries(setUp.map(({ alias, type }) => [alias, type])),
    flow: funds,
  };
}
