import type { Contracts } from "../../src";
import type { TestAccount } from "../../src/tools/testing";
import { rawTransaction } from "./cadence";

/** Puts the PanickingReceiver fixture where the account's USD receiver was. */
export async function sabotageUsdReceiver(account: TestAccount, contracts: Contracts): Promise<void> {
  await rawTransaction(
    account,
    `signer.storage.save(<-PanickingReceiver.createReceiver(), to: /storage/panicking)
    signer.capabilities.unpublish(/public/devUsdReceiver)
    let receiver = signer.capabilities.storage.issue<&PanickingReceiver.Receiver>(/storage/panicking)
    signer.capabilities.publish(receiver, at: /public/devUsdReceiver)`,
    { contracts },
  );
}
