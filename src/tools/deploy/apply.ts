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
import { readAccount } from "./account";
import { fundsFor } from "./funds";
import { checkChain, type Plan, withContracts } from "./plan";
import { Codebase } from "./rehearsal/codebase";
import { checkOutcome } from "./rehearsal/rehearse";
import { putContracts, replaceContracts } from "./replace";
import type { SetUpStep } from "./steps";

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

/**
 * Sends a plan's transactions. After an interruption, plan again: only what is left will be in it. Once a contract has
 * been replaced, an abort takes effect only after the last one.
 */
export async function apply(client: Client, plan: Plan, options: ApplyOptions = {}): Promise<Deployment> {
  const { signal, onProgress } = options;
  const deployed = withContracts(client, plan.contracts);
  const total = plan.waves.length + plan.setUp.length;
  const receipts: Receipt[] = [];
  const onSealed = async (receipt: Receipt): Promise<void> => {
    receipts.push(receipt);
    await onProgress?.({ done: receipts.length, total });
  };
  if (total > 0) {
    const present = await checkReady(deployed, plan, options);
    const first = plan.waves.findIndex((wave) => wave.some((change) => present.isReplacedBy(change)));
    const replacing = first === -1 ? [] : plan.waves.slice(first);
    // The account, or the plan, may have changed since it was rehearsed.
    if (replacing.length > 0) {
      await checkOutcome(deployed, { present, names: Object.keys(plan.contracts), waves: plan.waves }, options);
    }
    for (const wave of plan.waves.slice(0, plan.waves.length - replacing.length)) {
      await onSealed(await putContracts(deployed, wave, { signal }));
    }
    throwIfAborted(signal);
    const thrown: unknown[] = [];
    await replaceContracts(deployed, present, replacing, (receipt) =>
      onSealed(receipt).catch((error: unknown) => void thrown.push(error)),
    );
    if (thrown.length > 0) throw thrown[0];
    if (replacing.length > 0 && signal?.aborted) {
      const message = "The contracts are all upgraded, and the rest was aborted. Deploy again to finish.";
      throw new FindKitError("ABORTED", message, { cause: signal.reason });
    }
    for (const step of plan.setUp) await onSealed(await setUp(deployed, step, { signal }));
  }
  return { contracts: plan.contracts, receipts, height: await deployHeight(deployed, { signal }) };
}

/** Returns what the account holds now. */
async function checkReady(client: Client, plan: Plan, options: ReadOptions): Promise<Codebase> {
  const { address, target } = plan;
  const signer = await signerAddress(client);
  if (signer !== address) {
    throw new FindKitError("DEPLOY_REFUSED", `The plan is for ${address}, but the signer is ${signer}.`);
  }
  if ((await checkChain(client, options)) !== "flow-emulator" && target === "devnet") {
    throw new FindKitError("DEPLOY_REFUSED", "A plan with the devnet contracts can only be applied to the emulator.");
  }
  const present = await readAccount(client, address, options);
  const funds = await fundsFor(client, plan, present, options);
  const short = toUnits(funds.needed) - toUnits(funds.balance);
  if (short > 0n) {
    const has = `${address} has ${funds.balance} FLOW, and needs ${funds.needed} for storage and fees.`;
    throw new FindKitError("STORAGE_FULL", `${has} Send it ${fromUnits(short)} FLOW. Nothing was sent.`);
  }
  return new Codebase(address, present);
}

function setUp(client: Client, step: SetUpStep, options: ReadOptions): Promise<Receipt> {
  if (step.action === "collection") return setCollection(client, { ...step, ...options });
  const { alias, rate, dollars, feed } = step;
  if (dollars !== undefined) return setFlowRate(client, { dollars, ...options });
  if (feed === undefined || typeof rate !== "object") return setToken(client, { ...step, ...options });
  const args = { alias, feed, maxRateAge: toSeconds(rate.maxAge) };
  return send(client, build(client, cadence.useIncrementFeed, args), options);
}
