import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { sleep } from "../../client/node/abort";
import { isTransient, pauseBefore } from "../../client/node/http";
import type { Receipt } from "../../client/sending/receipt";
import { send } from "../../client/sending/send";
import * as cadence from "../../generated/deploy";
import { FindKitError, hasCode, messageOf, reasonOf } from "../../values/error";
import { toHex } from "./contracts";
import { splitWave } from "./funds";
import type { Codebase } from "./rehearsal/codebase";
import { layoutProblems } from "./rehearsal/layout";
import type { ContractChange } from "./steps";
import { asIllegalUpgrade, changeOf } from "./upgrades";

export async function putContracts(
  client: Client,
  wave: ContractChange[],
  options: ReadOptions = {},
): Promise<Receipt> {
  const args = { names: wave.map(({ name }) => name), codes: wave.map(({ code }) => toHex(code)) };
  try {
    return await send(client, build(client, cadence.putContracts, args), options);
  } catch (error) {
    throw asIllegalUpgrade(error) ?? error;
  }
}

/**
 * Sends the waves from an upgrade's first replacement on. It takes no signal and waits out a node that fails, since to
 * stop would leave old and new contracts together. If Flow refuses a wave, the earlier code is put back where it can be.
 */
export async function replaceContracts(
  client: Client,
  before: Codebase,
  waves: ContractChange[][],
  onSealed: (receipt: Receipt) => Promise<void>,
): Promise<void> {
  const sent: ContractChange[] = [];
  for (const wave of waves) {
    let receipt: Receipt;
    const inDoubt: string[] = [];
    try {
      receipt = await putFirmly(client, wave, sent.length > 0, inDoubt);
    } catch (error) {
      if (sent.length + inDoubt.length === 0 || !(error instanceof FindKitError)) throw error;
      // A wave that may have run would be left standing on the earlier code of what it imports.
      const standing = inDoubt.length > 0 ? mayBeHalfDone(wave, inDoubt) : await withdraw(client, before, sent, error);
      const transactionId = error.transactionId ?? inDoubt.at(-1);
      throw new FindKitError(error.code, `${reasonOf(error)} ${standing}`, { cause: error, transactionId });
    }
    sent.push(...wave);
    await onSealed(receipt);
  }
}

/**
 * A wave is safe to send again, whatever became of it. While nothing can have been replaced, there is no need.
 * Adds to `inDoubt` the transactions that may have succeeded.
 */
async function putFirmly(
  client: Client,
  wave: ContractChange[],
  hasBegun = true,
  inDoubt: string[] = [],
): Promise<Receipt> {
  let deadline: number | undefined;
  for (let attempt = 0; ; attempt++) {
    try {
      return await putContracts(client, wave);
    } catch (error) {
      deadline ??= performance.now() + client.sealTimeout;
      const id = error instanceof FindKitError ? error.transactionId : null;
      hasBegun ||= id !== null;
      if (id !== null && hasCode(error, "TIMEOUT", "UNEXPECTED_RESPONSE")) inDoubt.push(id);
      if (!hasBegun || !mayPass(error) || performance.now() >= deadline) throw error;
    }
    await sleep(pauseBefore(client, attempt));
  }
}

function mayPass(error: unknown): boolean {
  return isTransient(error) || hasCode(error, "UNEXPECTED_RESPONSE", "TRANSACTION_EXPIRED", "SEQUENCE_NUMBER");
}

function mayBeHalfDone(wave: ContractChange[], inDoubt: string[]): string {
  const names = wave.map(({ name }) => name).join(", ");
  return `The upgrade may be half done: transaction ${inDoubt.join(" or ")} may have replaced ${names}. Deploy again to finish it.`;
}

/** Undoes the replacements if it can, and says how the account stands. */
async function withdraw(
  client: Client,
  before: Codebase,
  sent: ContractChange[],
  failure: FindKitError,
): Promise<string> {
  const now = before.after(sent);
  const undoing = sent.flatMap(({ name, code }) => changeOf(name, before.code.get(name) ?? code, now.code));
  const names = undoing.map(({ name }) => name).join(", ");
  const stands = (why: string): string =>
    `The upgrade is half done: it has replaced ${names}, and ${why}. Deploy again to finish it.`;
  if (mayPass(failure)) return stands("the node then failed");
  const grown = undoing.find(({ name, code }) => layoutProblems(name, now.code.get(name) ?? "", code).length > 0);
  if (grown !== undefined) return stands(`Flow does not let ${grown.name} go back to its earlier types`);
  try {
    for (let rest = undoing; rest.length > 0;) {
      const ready = rest.filter(({ name }) => !before.needs(name, rest));
      for (const wave of splitWave(ready)) await putFirmly(client, wave);
      rest = rest.filter((change) => !ready.includes(change));
    }
  } catch (error) {
    return stands(`could not put all of them back (${messageOf(error)})`);
  }
  return `The earlier code of ${names} has been put back.`;
}
