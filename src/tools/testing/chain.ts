import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Client, createClient } from "../client/client";
import type { Contracts } from "../client/networks";
import { send } from "../client/send";
import { build } from "../client/source";
import { apply } from "../deploy/apply";
import { contractsFor } from "../deploy/files";
import { plan, withContracts } from "../deploy/plan";
import * as cadence from "../generated/devnet";
import { generateKey, localSigner } from "../signers/local";
import { ensureCached } from "../toolchain/cache";
import { startEmulator } from "../toolchain/emulator";
import { ensureEmulator } from "../toolchain/locate";
import { type ToolchainOptions, withDefaults } from "../toolchain/options";
import { withProgress } from "../toolchain/progress";
import type { Address } from "../values/address";
import { createdAccounts, SERVICE_ADDRESS } from "./accounts";

/** What is needed, beside the emulator's database, to use a deployed chain. The keys guard nothing of value. */
export interface ChainDescription {
  serviceKey: string;
  admin: { address: Address; privateKey: string };
  contracts: Contracts;
}

const DESCRIPTION_FILE = "devnet.json";
/** Raise it when `setUp` or `setUpSteps` changes, so that cached chains are made again. */
const SET_UP_VERSION = 4;

/** The folder of a chain with everything deployed. It is made once for each version of the contracts. */
export async function ensureChain(options: ToolchainOptions): Promise<string> {
  const { version } = await ensureEmulator(options);
  const inputs = [SET_UP_VERSION, version, contractsFor("devnet").map((file) => file.code)];
  const hash = createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
  const step = { title: "Deploying the contracts", estimate: "This happens once and takes about 10 seconds." };
  const fill = (folder: string): Promise<void> =>
    withProgress(step, withDefaults(options).onProgress, () => makeChain(folder, options));
  return ensureCached(`devnet-${hash.slice(0, 16)}`, fill, options);
}

export async function readDescription(folder: string): Promise<ChainDescription> {
  return JSON.parse(await readFile(join(folder, DESCRIPTION_FILE), "utf8")) as ChainDescription;
}

async function makeChain(folder: string, options: ToolchainOptions): Promise<void> {
  const serviceKey = generateKey().privateKey;
  const emulator = await startEmulator({ ...options, servicePrivateKey: serviceKey });
  try {
    const signer = localSigner({ address: SERVICE_ADDRESS, privateKey: serviceKey });
    const deployed = await setUp(createClient({ network: "emulator", accessNode: emulator.accessNode, signer }));
    await emulator.stop({ saveTo: folder });
    await writeFile(join(folder, DESCRIPTION_FILE), JSON.stringify({ serviceKey, ...deployed }), { mode: 0o600 });
  } finally {
    await emulator.stop();
  }
}

async function setUp(service: Client): Promise<Omit<ChainDescription, "serviceKey">> {
  const { publicKey, privateKey } = generateKey();
  const created = await send(service, build(service, cadence.createAdmin, { publicKey, flow: "100000" }));
  const [address = SERVICE_ADDRESS] = createdAccounts(created);
  const deployer = { ...service, signer: localSigner({ address, privateKey }) };
  const { contracts } = await apply(deployer, await plan(deployer, { target: "devnet" }));
  const admin = withContracts(deployer, contracts);
  await send(admin, build(admin, cadence.mintDollars, { amount: "100000" }));
  return { admin: { address, privateKey }, contracts };
}
