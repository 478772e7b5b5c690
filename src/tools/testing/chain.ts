import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "../../client/cadence/source";
import { type Client, createClient } from "../../client/client";
import type { Contracts } from "../../client/networks";
import { send } from "../../client/sending/send";
import { generateKey, localSigner } from "../../client/signers/local";
import * as cadence from "../../generated/devnet";
import { contractsFor } from "../../services/disk/cadenceFiles";
import { type Address, EMULATOR_SERVICE } from "../../values/address";
import { apply } from "../deploy/apply";
import { plan, withContracts } from "../deploy/plan";
import { ensureCached } from "../toolchain/install/cache";
import { ensureEmulator } from "../toolchain/install/locate";
import { withProgress } from "../toolchain/install/progress";
import { type ToolchainOptions, withDefaults } from "../toolchain/options";
import { type EmulatorOptions, startEmulator } from "../toolchain/run/emulator";
import { createdAccounts } from "./accounts";
import { MAINNET_METERING, meterAsMainnet, type Metering } from "./metering";

/** What is needed, beside the emulator's database, to use a deployed chain. The keys guard nothing of value. */
export interface ChainDescription {
  serviceKey: string;
  admin: { address: Address; privateKey: string };
  contracts: Contracts;
  /** The emulator's own, where it is missing. */
  metering?: Metering;
}

const DESCRIPTION_FILE = "devnet.json";
/** Raise it when `setUp` or `setUpSteps` changes, so that cached chains are made again. */
const SET_UP_VERSION = 4;

/** The folder of a chain with everything deployed. It is made once for each version of the contracts. */
export async function ensureChain(options: ToolchainOptions, metering: Metering = "emulator"): Promise<string> {
  const { version } = await ensureEmulator(options);
  const inputs = [SET_UP_VERSION, version, contractsFor("devnet").map((file) => file.code)];
  const step = { title: "Deploying the contracts", estimate: "This happens once and takes about 10 seconds." };
  const deploy = (folder: string): Promise<void> =>
    withProgress(step, withDefaults(options).onProgress, () => deployChain(folder, options));
  const deployed = await ensureCached(keyOf(inputs), deploy, options);
  if (metering === "emulator") return deployed;
  return ensureCached(keyOf([inputs, MAINNET_METERING]), (folder) => meterChain(folder, deployed, options), options);
}

export async function readDescription(folder: string): Promise<ChainDescription> {
  return JSON.parse(await readFile(join(folder, DESCRIPTION_FILE), "utf8")) as ChainDescription;
}

function keyOf(inputs: unknown): string {
  return `devnet-${createHash("sha256").update(JSON.stringify(inputs)).digest("hex").slice(0, 16)}`;
}

function deployChain(folder: string, options: ToolchainOptions): Promise<void> {
  const serviceKey = generateKey().privateKey;
  return makeChain(folder, { ...options, servicePrivateKey: serviceKey }, async (service) => ({
    serviceKey,
    ...(await setUp(service)),
  }));
}

async function meterChain(folder: string, copyFrom: string, options: ToolchainOptions): Promise<void> {
  const description = await readDescription(copyFrom);
  await makeChain(folder, { ...options, copyFrom, servicePrivateKey: description.serviceKey }, async (service) => {
    await meterAsMainnet(service, description.serviceKey);
    return { ...description, metering: "mainnet" };
  });
}

async function makeChain(
  folder: string,
  options: EmulatorOptions,
  prepare: (service: Client) => Promise<ChainDescription>,
): Promise<void> {
  const emulator = await startEmulator(options);
  try {
    const signer = localSigner({ address: EMULATOR_SERVICE, privateKey: options.servicePrivateKey });
    const description = await prepare(createClient({ network: "emulator", accessNode: emulator.accessNode, signer }));
    await emulator.stop({ saveTo: folder });
    await writeFile(join(folder, DESCRIPTION_FILE), JSON.stringify(description), { mode: 0o600 });
  } finally {
    await emulator.stop();
  }
}

async function setUp(service: Client): Promise<Omit<ChainDescription, "serviceKey">> {
  const { publicKey, privateKey } = generateKey();
  const created = await send(service, build(service, cadence.createAdmin, { publicKey, flow: "100000" }));
  const [address = EMULATOR_SERVICE] = createdAccounts(created);
  const deployer = { ...service, signer: localSigner({ address, privateKey }) };
  const { contracts } = await apply(deployer, await plan(deployer, { target: "devnet" }));
  const admin = withContracts(deployer, contracts);
  await send(admin, build(admin, cadence.mintDollars, { amount: "100000" }));
  return { admin: { address, privateKey }, contracts };
}
