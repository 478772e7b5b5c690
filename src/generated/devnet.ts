// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

/** The names of the contracts in each account, in the same order. */
export const getContractNames: Script<{ addresses: ReadonlyArray<string> }, string[][]> = {
  name: "devnet/getContractNames",
  parameters: [["addresses", { array: "Address" }]],
  cadence: `/// The names of the contracts in each account, in the same order.
access(all) fun main(addresses: [Address]): [[String]] {
    return addresses.map(fun (address: Address): [String] {
        return *getAccount(address).contracts.names
    })
}
`,
  decode: (value) => decode.array(decode.array(decode.string))(value),
};

/** The time that the contracts see. */
export const getTime: Script<Record<string, never>, Date> = {
  name: "devnet/getTime",
  parameters: [],
  cadence: `import "Clock"

/// The time that the contracts see.
access(all) fun main(): UFix64 {
    return Clock.time()
}
`,
  decode: (value) => decode.time(value),
};

/** Moves the devnet's clock forward. */
export const advanceTime: Transaction<{ seconds: IdInput }> = {
  name: "devnet/advanceTime",
  parameters: [["seconds", "UInt64"]],
  cadence: `import "Clock"

/// Moves the devnet's clock forward.
transaction(seconds: UInt64) {
    prepare(_: &Account) {
        Clock.advance(seconds: UFix64(seconds))
    }
}
`,
};

/** Creates funded accounts, each with `keyCount` copies of its P-256 key. With no `dollars` they get no USD vault. */
export const createAccounts: Transaction<{
  publicKeys: ReadonlyArray<string>;
  keyCount: number;
  flow: Amount;
  dollars: Amount | null | undefined;
}> = {
  name: "devnet/createAccounts",
  parameters: [
    ["publicKeys", { array: "String" }],
    ["keyCount", "UInt8"],
    ["flow", "UFix64"],
    ["dollars", { optional: "UFix64" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "DevUSD"

/// Creates funded accounts, each with \`keyCount\` copies of its P-256 key. With no \`dollars\` they get no USD vault.
transaction(publicKeys: [String], keyCount: UInt8, flow: UFix64, dollars: UFix64?) {
    prepare(signer: auth(BorrowValue) &Account) {
        let faucet = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("INSUFFICIENT_FUNDS: the faucet holds no FLOW")
        for publicKey in publicKeys {
            let account = Account(payer: signer)
            let key = PublicKey(publicKey: publicKey.decodeHex(), signatureAlgorithm: SignatureAlgorithm.ECDSA_P256)
            while account.keys.count < UInt64(keyCount) {
                account.keys.add(publicKey: key, hashAlgorithm: HashAlgorithm.SHA3_256, weight: 1000.0)
            }
            if flow > 0.0 {
                let vault = account.storage.borrow<&FlowToken.Vault>(from: /storage/flowTokenVault)
                    ?? panic("NO_RECEIVER: the new account has no FLOW vault")
                vault.deposit(from: <-faucet.withdraw(amount: flow))
            }
            if let amount = dollars {
                account.storage.save(<-DevUSD.mint(amount: amount), to: /storage/devUsdVault)
                let vault = account.capabilities.storage.issue<&DevUSD.Vault>(/storage/devUsdVault)
                account.capabilities.publish(vault, at: /public/devUsdReceiver)
                account.capabilities.publish(vault, at: /public/devUsdBalance)
            }
        }
    }
}
`,
};

/** Creates the account that will hold the contracts. It imports none of them, since they are not there yet. */
export const createAdmin: Transaction<{ publicKey: string; flow: Amount }> = {
  name: "devnet/createAdmin",
  parameters: [
    ["publicKey", "String"],
    ["flow", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"

/// Creates the account that will hold the contracts. It imports none of them, since they are not there yet.
transaction(publicKey: String, flow: UFix64) {
    prepare(signer: auth(BorrowValue) &Account) {
        let account = Account(payer: signer)
        let key = PublicKey(publicKey: publicKey.decodeHex(), signatureAlgorithm: SignatureAlgorithm.ECDSA_P256)
        account.keys.add(publicKey: key, hashAlgorithm: HashAlgorithm.SHA3_256, weight: 1000.0)
        let faucet = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("INSUFFICIENT_FUNDS: the faucet holds no FLOW")
        let vault = account.storage.borrow<&FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("NO_RECEIVER: the new account has no FLOW vault")
        vault.deposit(from: <-faucet.withdraw(amount: flow))
    }
}
`,
};

/** Stops the devnet's clock at a time, or where it stands. */
export const freezeTime: Transaction<{ time: Date | null | undefined }> = {
  name: "devnet/freezeTime",
  parameters: [["time", { optional: "Time" }]],
  cadence: `import "Clock"

/// Stops the devnet's clock at a time, or where it stands.
transaction(time: UFix64?) {
    prepare(_: &Account) {
        Clock.freeze(at: time ?? Clock.time())
    }
}
`,
};

/** Mints devnet dollars into a vault that an account has already. */
export const giveDollars: Transaction<{ to: string; amount: Amount }> = {
  name: "devnet/giveDollars",
  parameters: [
    ["to", "Address"],
    ["amount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "DevUSD"

/// Mints devnet dollars into a vault that an account has already.
transaction(to: Address, amount: UFix64) {
    prepare(signer: &Account) {
        let receiver = getAccount(to).capabilities.borrow<&{FungibleToken.Receiver}>(/public/devUsdReceiver)
            ?? panic("NO_RECEIVER: \\(to) has no USD vault, and is not an account that this devnet made")
        receiver.deposit(from: <-DevUSD.mint(amount: amount))
    }
}
`,
};

/** Mints devnet dollars for the signer. */
export const mintDollars: Transaction<{ amount: Amount }> = {
  name: "devnet/mintDollars",
  parameters: [["amount", "UFix64"]],
  cadence: `import "DevUSD"

/// Mints devnet dollars for the signer.
transaction(amount: UFix64) {
    prepare(signer: auth(BorrowValue, SaveValue, IssueStorageCapabilityController, PublishCapability) &Account) {
        if let vault = signer.storage.borrow<&DevUSD.Vault>(from: /storage/devUsdVault) {
            vault.deposit(from: <-DevUSD.mint(amount: amount))
        } else {
            signer.storage.save(<-DevUSD.mint(amount: amount), to: /storage/devUsdVault)
            let vault = signer.capabilities.storage.issue<&DevUSD.Vault>(/storage/devUsdVault)
            signer.capabilities.publish(vault, at: /public/devUsdReceiver)
            signer.capabilities.publish(vault, at: /public/devUsdBalance)
        }
    }
}
`,
};

/** Mints devnet NFTs for a user. If that is the signer, it sets up their collection. */
export const mintNfts: Transaction<{
  to: string;
  count: number;
  id: IdInput | null | undefined;
  name: string | null | undefined;
  royaltyReceivers: ReadonlyArray<string>;
  royaltyCuts: ReadonlyArray<Amount>;
  soulBound: boolean;
}> = {
  name: "devnet/mintNfts",
  parameters: [
    ["to", "String"],
    ["count", "Int"],
    ["id", { optional: "UInt64" }],
    ["name", { optional: "String" }],
    ["royaltyReceivers", { array: "Address" }],
    ["royaltyCuts", { array: "UFix64" }],
    ["soulBound", "Bool"],
  ],
  cadence: `import "FungibleToken"
import "MetadataViews"
import "DevNFT"
import "FIND"

/// Mints devnet NFTs for a user. If that is the signer, it sets up their collection.
transaction(
    to: String,
    count: Int,
    id: UInt64?,
    name: String?,
    royaltyReceivers: [Address],
    royaltyCuts: [UFix64],
    soulBound: Bool
) {
    prepare(signer: auth(BorrowValue, SaveValue, IssueStorageCapabilityController, PublishCapability) &Account) {
        let owner = FIND.resolveOrPanic(to)
        if owner == signer.address && signer.storage.type(at: /storage/devNft) == nil {
            signer.storage.save(<-DevNFT.createEmptyCollection(nftType: Type<@DevNFT.NFT>()), to: /storage/devNft)
            signer.capabilities.publish(
                signer.capabilities.storage.issue<&DevNFT.Collection>(/storage/devNft),
                at: /public/devNft
            )
        }
        let collection = getAccount(owner).capabilities.borrow<&DevNFT.Collection>(/public/devNft)
            ?? panic("NO_RECEIVER: \\(owner) has no DevNFT collection, and is not an account that this devnet made")
        let royalties: [MetadataViews.Royalty] = []
        for index, address in royaltyReceivers {
            let receiver = getAccount(address).capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
            royalties.append(MetadataViews.Royalty(receiver: receiver, cut: royaltyCuts[index], description: "Creator"))
        }
        for _ in InclusiveRange(1, count) {
            collection.deposit(token: <-DevNFT.mint(id: id, name: name, royalties: royalties, soulBound: soulBound))
        }
    }
}
`,
};

/** Lets the devnet's clock run on. */
export const resumeTime: Transaction<Record<string, never>> = {
  name: "devnet/resumeTime",
  parameters: [],
  cadence: `import "Clock"

/// Lets the devnet's clock run on.
transaction {
    prepare(_: &Account) {
        Clock.resume()
    }
}
`,
};

/** Sets what a FLOW is worth on the devnet, and how many seconds old that rate is. */
export const setFlowRate: Transaction<{ dollarsPerFlow: Amount; age: number }> = {
  name: "devnet/setFlowRate",
  parameters: [
    ["dollarsPerFlow", "UFix64"],
    ["age", "UInt32"],
  ],
  cadence: `import "DevFlowRate"

/// Sets what a FLOW is worth on the devnet, and how many seconds old that rate is.
transaction(dollarsPerFlow: UFix64, age: UInt32) {
    prepare(_: &Account) {
        DevFlowRate.set(dollarsPerFlow: dollarsPerFlow, age: UFix64(age))
    }
}
`,
};

/**
 * Sets what each kind of operation weighs, and what a transaction and a unit of effort cost.
 * The emulator reads its weights from the account of FungibleToken, which is `parameters`.
 */
export const setMetering: Transaction<{
  weights: Readonly<Record<string, IdInput>>;
  inclusionCost: Amount;
  executionCost: Amount;
}> = {
  name: "devnet/setMetering",
  parameters: [
    ["weights", { key: "UInt64", value: "UInt64" }],
    ["inclusionCost", "UFix64"],
    ["executionCost", "UFix64"],
  ],
  cadence: `import "FlowFees"

/// Sets what each kind of operation weighs, and what a transaction and a unit of effort cost.
/// The emulator reads its weights from the account of FungibleToken, which is \`parameters\`.
transaction(weights: {UInt64: UInt64}, inclusionCost: UFix64, executionCost: UFix64) {
    prepare(service: auth(BorrowValue) &Account, parameters: auth(LoadValue, SaveValue) &Account) {
        let _ = parameters.storage.load<{UInt64: UInt64}>(from: /storage/executionEffortWeights)
        parameters.storage.save(weights, to: /storage/executionEffortWeights)
        let fees = service.storage.borrow<&FlowFees.Administrator>(from: /storage/flowFeesAdmin)
            ?? panic("ROLE_REQUIRED: only the service account can set the fees")
        fees.setFeeParameters(surgeFactor: 1.0, inclusionEffortCost: inclusionCost, executionEffortCost: executionCost)
    }
}
`,
};
