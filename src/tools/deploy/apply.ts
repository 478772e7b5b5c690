import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import type { Contracts } from "../../client/networks";
import { throwIfAborted } from "../../client/node/abort";
import type { Receipt } from "../../client/sending/receipt";
import { send } from "../../client/sending/send";
import { signerAddress } from "../../client/signing/users";
import { setCollection, setFlowRate, setToken } from "../../domains/admin";
import * as cadence from "../../generated/deploy";
import { deployHeight } from "../../services/indexer/deployHeight";
import { fromUnits, toUnits } from "../../values/amount";
import { FindKitError } from "../../values/error";
import { toSeconds } from "../../values/time";
import { toHex } from "./contracts";
import { checkChain, type Plan, withContracts } from "./plan";
import type { ContractChange, SetUpStep } from "./steps";
import { asIllegalUpgrade } from "./upgrades";

export interface ApplyOptions extends ReadOptions {
  /** Called after each transaction. */
  onProgress?: (progress: { done: number; total: number }) => unknown;
}

export interface Deployment {
  /** For `createFindKit`. */
  contracts: Contracts;
  /** None if there was nothing to do. */
  receipts: Receipt[];
  /** See `deployHeight`. */
  height: number | null;
}

/** Sends a plan's transactions. After an interruption, plan again: only what is left will be in it. */
export async function apply(client: Client, plan: Plan, options: ApplyOptions = {}): Promise<Deployment> {
  const { signal, onProgress } = options;
  const deployed = withContracts(client, plan.contracts);
  const steps = [
    ...plan.waves.map((wave) => () => putContracts(deployed, wave, { signal })),
    ...plan.setUp.map((step) => () => setUp(deployed, step, { signal })),
  ];
  if (steps.length > 0) await checkReady(client, plan, options);
  const receipts: Receipt[] = [];
  for (const step of steps) {
    throwIfAborted(signal);
    receipts.push(await step());
    await onProgress?.({ done: receipts.length, total: steps.length });
  }
  return { contracts: plan.contracts, receipts, height: await deployHeight(deployed, { signal }) };
}

async function checkReady(client: Client, { address, target, funds }: Plan, options: ReadOptions): Promise<void> {
  const signer = await signerAddress(client);
  if (signer !== address) {
    throw new FindKitError("DEPLOY_REFUSED", `The plan is for ${address}, but the signer is ${signer}.`);
  }
  if ((await checkChain(client, options)) !== "flow-emulator" && target === "devnet") {
    throw new FindKitError("DEPLOY_REFUSED", "A plan with the devnet contracts can only be applied to the emulator.");
  }
  const short = toUnits(funds.needed) - toUnits(funds.balance);
  if (short > 0n) {
    const has = `${address} has ${funds.balance} FLOW, and needs ${funds.needed} for storage and fees.`;
    throw new FindKitError("STORAGE_FULL", `${has} Send it ${fromUnits(short)} FLOW. Nothing was sent.`);
  }
}

function setUp(client: Client, step: SetUpStep, options: ReadOptions): Promise<Receipt> {
  if (step.action === "collection") return setCollection(client, { ...step, ...options });
  const { alias, rate, dollars, feed } = step;
  if (dollars !== undefined) return setFlowRate(client, { dollars, ...options });
  if (feed === undefined || typeof rate !== "object") return setToken(client, { ...step, ...options });
  const args = { alias, feed, maxRateAge: toSeconds(rate.maxAge) };
  return send(client, build(client, cadence.useIncrementFeed, args), options);
}

async function putContracts(client: Client, wave: ContractChange[], options: ReadOptions): Promise<Receipt> {
  const args = { names: wave.map(({ name }) => name), codes: wave.map(({ code }) => toHex(code)) };
  try {
    return await send(client, build(client, cadence.putContracts, args), options);
  } catch (error) {
    throw asIllegalUpgrade(error) ?? error;
  }
}
