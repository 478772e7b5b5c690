// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";

export interface FindReportsRelatedAccount {
  name: string;
  network: string;
  address: string;
  /** Both Flow accounts list each other, or the Ethereum account has signed. */
  trusted: boolean;
}

function decodeFindReportsRelatedAccount(value: CadenceValue): FindReportsRelatedAccount {
  return decode.struct<FindReportsRelatedAccount>(value, {
    name: decode.string,
    network: decode.string,
    address: decode.string,
    trusted: decode.bool,
  });
}

/** What an Ethereum account signs to be linked to a user. */
export const getEthereumMessage: Script<{ user: string }, string> = {
  name: "accounts/getEthereumMessage",
  parameters: [["user", "String"]],
  cadence: `import "FIND"
import "FindEthereum"

/// What an Ethereum account signs to be linked to a user.
access(all) fun main(user: String): String {
    return FindEthereum.getMessage(FIND.resolveOrPanic(user))
}
`,
  decode: (value) => decode.string(value),
};

/** A user's related accounts. */
export const getRelatedAccounts: Script<{ user: string }, FindReportsRelatedAccount[]> = {
  name: "accounts/getRelatedAccounts",
  parameters: [["user", "String"]],
  cadence: `import "FIND"
import "FindReports"

/// A user's related accounts.
access(all) fun main(user: String): [FindReports.RelatedAccount] {
    return FindReports.getRelatedAccounts(FIND.resolveOrPanic(user))
}
`,
  decode: (value) => decode.array(decodeFindReportsRelatedAccount)(value),
};

/**
 * Lists another account under a name, in place of `oldAddress` if that is given. On Flow, an address can be a name.
 * An Ethereum account is proven by its public key and signature, in hex.
 */
export const addRelatedAccount: Transaction<{
  name: string;
  network: string;
  address: string;
  oldAddress: string | null | undefined;
  publicKey: string;
  signature: string;
}> = {
  name: "accounts/addRelatedAccount",
  parameters: [
    ["name", "String"],
    ["network", "String"],
    ["address", "String"],
    ["oldAddress", { optional: "String" }],
    ["publicKey", "String"],
    ["signature", "String"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindRelatedAccounts"

/// Lists another account under a name, in place of \`oldAddress\` if that is given. On Flow, an address can be a name.
/// An Ethereum account is proven by its public key and signature, in hex.
transaction(name: String, network: String, address: String, oldAddress: String?, publicKey: String, signature: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindRelatedAccounts.Edit
    ) &Account) {
        fun resolve(_ given: String): String {
            return FindRelatedAccounts.normalizeNetwork(network) == "Flow"
                ? FIND.resolveOrPanic(given).toString()
                : given
        }

        if let old = oldAddress {
            FindRelatedAccounts.remove(signer, name: name, network: network, address: resolve(old))
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindRelatedAccounts.add(
            signer,
            name: name,
            network: network,
            address: resolve(address),
            publicKey: publicKey.decodeHex(),
            signature: signature.decodeHex(),
            rent: rent
        )

        let storagePath = FindRelatedAccounts.getStoragePath(signer.address)
        if signer.storage.type(at: storagePath) == nil {
            signer.storage.save(<-FindRelatedAccounts.createAccounts(signer.address), to: storagePath)
        }
        let publicPath = FindRelatedAccounts.getPublicPath(signer.address)
        if !signer.capabilities.exists(publicPath) {
            let accounts = signer.capabilities.storage.issue<&FindRelatedAccounts.Accounts>(storagePath)
            signer.capabilities.publish(accounts, at: publicPath)
        }
    }
}
`,
};

/** Takes an account off the signer's list. */
export const removeRelatedAccount: Transaction<{ name: string; network: string; address: string }> = {
  name: "accounts/removeRelatedAccount",
  parameters: [
    ["name", "String"],
    ["network", "String"],
    ["address", "String"],
  ],
  cadence: `import "FIND"
import "FindRelatedAccounts"

/// Takes an account off the signer's list.
transaction(name: String, network: String, address: String) {
    prepare(signer: auth(FindRelatedAccounts.Edit) &Account) {
        let isFlow = FindRelatedAccounts.normalizeNetwork(network) == "Flow"
        FindRelatedAccounts.remove(
            signer,
            name: name,
            network: network,
            address: isFlow ? FIND.resolveOrPanic(address).toString() : address
        )
    }
}
`,
};
