// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../cadence/decode";
import type { CadenceValue } from "../cadence/encode";
import type { Script } from "../cadence/source";
import type { Amount } from "../../values/amount";

/** What an account holds, and the prices that decide how much of it can go to a fee. */
export interface Funds {
  balance: Amount;
  storageUsed: bigint;
  minimumBalance: Amount;
  megabytesPerFlow: Amount;
  surgeFactor: Amount;
  inclusionCost: Amount;
  executionCost: Amount;
}

function decodeFunds(value: CadenceValue): Funds {
  return decode.struct<Funds>(value, {
    balance: decode.amount,
    storageUsed: decode.id,
    minimumBalance: decode.amount,
    megabytesPerFlow: decode.amount,
    surgeFactor: decode.amount,
    inclusionCost: decode.amount,
    executionCost: decode.amount,
  });
}

export const getFunds: Script<{ address: string }, Funds> = {
  name: "fees/getFunds",
  parameters: [["address", "Address"]],
  cadence: `import "FlowFees"
import "FlowStorageFees"

/// What an account holds, and the prices that decide how much of it can go to a fee.
access(all) struct Funds {
    access(all) let balance: UFix64
    access(all) let storageUsed: UInt64
    access(all) let minimumBalance: UFix64
    access(all) let megabytesPerFlow: UFix64
    access(all) let surgeFactor: UFix64
    access(all) let inclusionCost: UFix64
    access(all) let executionCost: UFix64

    init(account: &Account, fees: FlowFees.FeeParameters) {
        self.balance = account.balance
        self.storageUsed = account.storage.used
        self.minimumBalance = FlowStorageFees.minimumStorageReservation
        self.megabytesPerFlow = FlowStorageFees.storageMegaBytesPerReservedFLOW
        self.surgeFactor = fees.surgeFactor
        self.inclusionCost = fees.inclusionEffortCost
        self.executionCost = fees.executionEffortCost
    }
}

access(all) fun main(address: Address): Funds {
    return Funds(account: getAccount(address), fees: FlowFees.getFeeParameters())
}
`,
  decode: (value) => decodeFunds(value),
};
