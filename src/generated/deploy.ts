// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/decode";
import type { CadenceValue } from "../client/encode";
import type { Script } from "../client/source";
import type { Transaction } from "../client/source";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface Funds {
  balance: Amount;
  needed: Amount;
}

function decodeFunds(value: CadenceValue): Funds {
  return decode.struct<Funds>(value, { balance: decode.amount, needed: decode.amount });
}

export interface SetUp {
  /** Those of the given types that are accepted tokens or in the catalog. */
  known: string[];
  governs: boolean;
}

function decodeSetUp(value: CadenceValue): SetUp {
  return decode.struct<SetUp>(value, { known: decode.array(decode.string), governs: decode.bool });
}

/** The FLOW that an account has, and what it needs to store `bytes` more and pay for `transactions`. */
export const getFunds: Script<{ address: string; bytes: IdInput; transactions: IdInput }, Funds> = {
  name: "deploy/getFunds",
  parameters: [
    ["address", "Address"],
    ["bytes", "UInt64"],
    ["transactions", "UInt64"],
  ],
  cadence: `import "FlowFees"
import "FlowStorageFees"

access(all) struct Funds {
    access(all) let balance: UFix64
    access(all) let needed: UFix64

    init(balance: UFix64, needed: UFix64) {
        self.balance = balance
        self.needed = needed
    }
}

/// The FLOW that an account has, and what it needs to store \`bytes\` more and pay for \`transactions\`.
access(all) fun main(address: Address, bytes: UInt64, transactions: UInt64): Funds {
    let account = getAccount(address)
    let megabytes = FlowStorageFees.convertUInt64StorageBytesToUFix64Megabytes(account.storage.used + bytes)
    // Each is allowed 1,000 compute units, and a payer must be good for the limit of 9,999.
    let fees = UFix64(transactions) * FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: 0.00001)
        + FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: 0.00009999)
    return Funds(balance: account.balance, needed: FlowStorageFees.storageCapacityToFlow(megabytes) + fees)
}
`,
  decode: (value) => decodeFunds(value),
};

/** How far a deployment is set up, and whether its account can still do the rest. */
export const getSetUp: Script<{ address: string; types: ReadonlyArray<string> }, SetUp> = {
  name: "deploy/getSetUp",
  parameters: [
    ["address", "Address"],
    ["types", { array: "String" }],
  ],
  cadence: `import "FindAdmin"
import "FindCatalog"
import "FTRegistry"

access(all) struct SetUp {
    /// Those of the given types that are accepted tokens or in the catalog.
    access(all) let known: [String]
    access(all) let governs: Bool

    init(known: [String], governs: Bool) {
        self.known = known
        self.governs = governs
    }
}

/// How far a deployment is set up, and whether its account can still do the rest.
access(all) fun main(address: Address, types: [String]): SetUp {
    let role = getAuthAccount<auth(CopyValue) &Account>(address).storage.copy<Capability>(from: /storage/findGovernance)
    return SetUp(
        known: types.filter(view fun (type: String): Bool {
            return FTRegistry.findToken(type) != nil || FindCatalog.getEntry(type) != nil
        }),
        governs: role?.check<auth(FindAdmin.Govern) &FindAdmin.Admin>() ?? false
    )
}
`,
  decode: (value) => decodeSetUp(value),
};

/** Whether an identifier names the vault of a token on this network. */
export const isVault: Script<{ type: string }, boolean> = {
  name: "deploy/isVault",
  parameters: [["type", "String"]],
  cadence: `import "FungibleToken"

/// Whether an identifier names the vault of a token on this network.
access(all) fun main(type: String): Bool {
    return CompositeType(type)?.isSubtype(of: Type<@{FungibleToken.Vault}>()) ?? false
}
`,
  decode: (value) => decode.bool(value),
};

/** Has Flow judge an upgrade, given as hex. A script keeps nothing. */
export const tryUpgrade: Script<{ address: string; name: string; code: string }, boolean> = {
  name: "deploy/tryUpgrade",
  parameters: [
    ["address", "Address"],
    ["name", "String"],
    ["code", "String"],
  ],
  cadence: `/// Has Flow judge an upgrade, given as hex. A script keeps nothing.
access(all) fun main(address: Address, name: String, code: String): Bool {
    return getAuthAccount<auth(UpdateContract) &Account>(address).contracts.update(name: name, code: code.decodeHex()).name == name
}
`,
  decode: (value) => decode.bool(value),
};

/** Adds contracts, given as hex, that do not import each other. */
export const addContracts: Transaction<{ names: ReadonlyArray<string>; codes: ReadonlyArray<string> }> = {
  name: "deploy/addContracts",
  parameters: [
    ["names", { array: "String" }],
    ["codes", { array: "String" }],
  ],
  cadence: `/// Adds contracts, given as hex, that do not import each other.
transaction(names: [String], codes: [String]) {
    prepare(signer: auth(AddContract) &Account) {
        for index, name in names {
            signer.contracts.add(name: name, code: codes[index].decodeHex())
        }
    }
}
`,
};

/** Adds or upgrades contracts, given as hex, that do not import each other. It is safe to repeat. */
export const putContracts: Transaction<{ names: ReadonlyArray<string>; codes: ReadonlyArray<string> }> = {
  name: "deploy/putContracts",
  parameters: [
    ["names", { array: "String" }],
    ["codes", { array: "String" }],
  ],
  cadence: `/// Adds or upgrades contracts, given as hex, that do not import each other. It is safe to repeat.
transaction(names: [String], codes: [String]) {
    prepare(signer: auth(AddContract, UpdateContract) &Account) {
        let present = signer.contracts.names
        for index, name in names {
            if present.contains(name) {
                signer.contracts.update(name: name, code: codes[index].decodeHex())
            } else {
                signer.contracts.add(name: name, code: codes[index].decodeHex())
            }
        }
    }
}
`,
};
