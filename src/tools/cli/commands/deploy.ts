import type { Command } from "commander";
import { apply, type Plan, plan, type SetUpStep } from "../../deploy";
import { readAddresses, writeAddresses } from "../config/addresses";
import { objectOf } from "../config/files";
import type { Context } from "../context";
import { examples } from "../terminal/help";

interface DeployFlags {
  dollarToken?: string;
  flowRate?: string;
  oracleAddress?: string;
  oracleFeed?: string;
  devnetContracts?: boolean;
  dryRun?: boolean;
}

export function register(program: Command, context: Context): void {
  program
    .command("deploy")
    .description("install or upgrade the contracts in the signer's account, and write findkit.json; safe to repeat")
    .option(
      "--dollar-token <type>",
      "a stablecoin that pays for names: its vault type, or PYUSD0, USDC or USDC.e on mainnet",
    )
    .option(
      "--flow-rate <rate>",
      "band, increment, or the dollars that a FLOW is worth; a new install on a live network takes band",
    )
    .option("--oracle-address <address>", "the account of that oracle's contract, where it is not the network's own")
    .option("--oracle-feed <address>", "the account of Increment's FLOW/USD feed, where it is not the network's own")
    .option("--devnet-contracts", "add a movable clock, free dollars and free NFTs; only on an emulator")
    .option("--dry-run", "show what would change, and send nothing")
    .addHelpText(
      "after",
      examples(
        "deploy --network testnet --signer host --dry-run",
        "deploy --network testnet --signer host --flow-rate 0.5",
        "deploy --network mainnet --signer host --flow-rate increment --dollar-token USDC",
      ),
    )
    .action((flags: DeployFlags) => deploy(context, flags));
}

async function deploy(context: Context, { devnetContracts, dryRun, ...pricing }: DeployFlags): Promise<void> {
  const { output, target: network, project } = context;
  const { signal } = context.io;
  const earlier = objectOf(readAddresses(project.addressesPath)[network.name], `${network.name} in findkit.json`).FIND;
  const options = { address: context.address(), target: devnetContracts ? "devnet" : undefined } as const;
  const changes = await plan(context.kit({ contracts: {} }).client, { ...options, ...pricing, signal });
  const summary = summaryOf(changes);
  for (const warning of changes.warnings) output.warn(warning);
  if (earlier !== undefined && earlier !== changes.address) {
    output.warn(`findkit.json has ${earlier} for ${network.name}. This deploy replaces it with ${changes.address}.`);
  }
  if (dryRun) return output.result(summary);

  const { client } = await context.signingKit({ contracts: {} });
  if (changes.waves.length + changes.setUp.length > 0) await context.confirm("deploy", summary);
  if (changes.waves.flat().some(({ action }) => action === "upgrade")) {
    signal?.addEventListener("abort", () => output.warn("An upgrade that has begun is finished first. Please wait."));
  }
  const { contracts, receipts } = await apply(client, changes, {
    signal,
    onProgress: ({ done, total }) => output.note(`${done} of ${total} transactions sealed`),
  });
  await writeAddresses(project.addressesPath, network.name, contracts);
  output.result({ contracts, file: project.addressesPath, transactions: receipts.map(({ id }) => id) }, [
    `${changes.address} ${receipts.length > 0 ? "is now" : "was already"} up to date.`,
    `The addresses are in ${project.addressesPath}.`,
  ]);
}

function summaryOf({ address, waves, unchanged, setUp, paysForNames, funds }: Plan): object {
  const changes = waves.flat();
  const [flowRate] = setUp.flatMap(rateOf);
  return {
    address,
    add: changes.filter(({ action }) => action === "add").map(({ name }) => name),
    upgrade: changes
      .filter(({ action }) => action === "upgrade")
      .map(({ name, linesAdded, linesRemoved }) => ({ name, linesAdded, linesRemoved })),
    unchanged: unchanged.length,
    setUp: Object.fromEntries(setUp.map(({ alias, type }) => [alias, type])),
    ...(flowRate !== undefined && { flowRate }),
    paysForNames,
    flow: funds,
  };
}

function rateOf(step: SetUpStep): string[] {
  if (step.action !== "token" || typeof step.rate !== "object") return [];
  if (step.dollars !== undefined) return [`fixed at ${step.dollars} dollars`];
  return [`from ${step.rate.address}${step.rate.path}${step.feed === undefined ? "" : `, feed ${step.feed}`}`];
}
