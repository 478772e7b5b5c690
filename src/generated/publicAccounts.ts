// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";

export interface RelatedAccount {
  name: string;
  network: string;
  address: string;
  trusted: boolean;
}

function decodeRelatedAccount(value: CadenceValue): RelatedAccount {
  return decode.struct<RelatedAccount>(value, {
    name: decode.string,
    network: decode.string,
    address: decode.string,
    trusted: decode.bool,
  });
}

/** A user's related accounts. */
export const getRelatedAccounts: Script<{ user: string }, RelatedAccount[]> = {
  name: "publicAccounts/getRelatedAccounts",
  parameters: [["user", "String"]],
  cadence: `import "FindRelatedAccounts"
import "FIND"

access(all) struct RelatedAccount {
    access(all) let name: String
    access(all) let network: String
    access(all) let address: String
    access(all) let trusted: Bool

    view init(name: String, network: String, address: String, trusted: Bool) {
        self.name = name
        self.network = network
        self.address = address
        self.trusted = trusted
    }
}

/// Anyone can implement \`Public\`, so only the deployment's own resource is asked.
access(all) fun borrowList(_ account: Address): &{FindRelatedAccounts.Public}? {
    if let list = FindRelatedAccounts.getCapability(account)?.borrow() ?? nil {
        return list.getType().address == Type<FindRelatedAccounts.AccountInformation>().address ? list : nil
    }
    return nil
}

/// A user's related accounts.
access(all) fun main(user: String): [RelatedAccount] {
    let account = resolveUser(user)
    let related: [RelatedAccount] = []
    for entry in (borrowList(account)?.getAllRelatedAccountInfo() ?? {}).values {
        var trusted = false
        let flowAccount = entry.network == "Flow" ? entry.address ?? Address.fromString(entry.stringAddress) : nil
        if let other = flowAccount {
            // On the public deployment \`linked\` asks for the same label, and \`getFlowAccounts\` aborts on a text entry.
            trusted = borrowList(other)?.verify(network: "Flow", address: account.toString()) ?? false
        }
        let isEthereum = entry.network.toLower() == "ethereum"
        let address = flowAccount?.toString() ?? (isEthereum ? entry.stringAddress.toLower() : entry.stringAddress)
        related.append(RelatedAccount(name: entry.name, network: entry.network, address: address, trusted: trusted))
    }
    return related
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}
`,
  decode: (value) => decode.array(decodeRelatedAccount)(value),
};

/**
 * Lists another account under a name, in place of `oldAddress` if that is given. On Flow, an address can be a name.
 * The public .find takes any text as a network or an address, so the caller checks their form.
 */
export const addRelatedAccount: Transaction<{
  name: string;
  network: string;
  address: string;
  oldAddress: string | null | undefined;
}> = {
  name: "publicAccounts/addRelatedAccount",
  parameters: [
    ["name", "String"],
    ["network", "String"],
    ["address", "String"],
    ["oldAddress", { optional: "String" }],
  ],
  cadence: `import "FIND"
import "FindRelatedAccounts"

/// Lists another account under a name, in place of \`oldAddress\` if that is given. On Flow, an address can be a name.
/// The public .find takes any text as a network or an address, so the caller checks their form.
transaction(name: String, network: String, address: String, oldAddress: String?) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        capText(name, "name", at: 64)
        capText(address, "address", at: 128)
        let list = setUpRelated(signer)
        if let old = oldAddress {
            removeEntry(list, name: name, network: network, address: old)
        } else {
            capCount(list.getAllRelatedAccountInfo().length + 1, "related accounts", at: 32)
        }
        let flowAccount = network.toLower() == "flow" ? resolveRecipient(address) : nil
        let spelt = spellingOf(network: network, address: flowAccount?.toString() ?? address)
        // The contract passes over an entry whose key is taken, and keys can collide where a name holds "_".
        if let earlier = findEntry(list, name: name, network: spelt[0], address: spelt[1])
            ?? list.getAccount(name: name, network: spelt[0], address: spelt[1])
        {
            panic("RELATED_ACCOUNT_EXISTS: \\(signer.address) lists it under \\"\\(earlier.name)\\" already")
        }
        if let other = flowAccount {
            assert(other != signer.address, message: "RELATED_ACCOUNT_INVALID: an account cannot list itself")
            assert(getAccount(other).storage.used > 0, message: "ACCOUNT_NOT_FOUND: there is no account \\(other)")
            // As text, it would make \`getFlowAccounts\` abort for every reader.
            list.addFlowAccount(name: name, address: other)
        } else {
            list.addRelatedAccount(name: name, network: spelt[0], address: spelt[1])
        }
    }
}

// The public .find caps few things, so findkit's transactions hold it to the caps that findkit states.

/// A character can be any size, so there is a cap on bytes too.
access(all) fun capText(_ text: String?, _ field: String, at: Int) {
    let given = text ?? ""
    if given.utf8.length > at * 4 || given.length > at {
        panic("TEXT_TOO_LONG: \\(field) holds at most \\(at) characters and \\(at * 4) bytes")
    }
}

access(all) fun capCount(_ count: Int, _ field: String, at: Int) {
    assert(count <= at, message: "TOO_MANY: \\(field) holds at most \\(at) entries, not \\(count)")
}

access(all) fun capTags(_ tags: [String], at: Int) {
    capCount(tags.length, "tags", at: at)
    for tag in tags {
        capText(tag, "a tag", at: 64)
    }
}

/// The account that is to get money, a name or trust. Without its leading zeros one address in 256 fits in a name,
/// which anyone can register.
access(all) fun resolveRecipient(_ user: String): Address {
    let address = resolveUser(user)
    if let short = Address.fromString(user) {
        if short != address && getAccount(short).capabilities.exists(/public/flowTokenReceiver) {
            panic("USER_AMBIGUOUS: \\(user) is both a name and an account. Write \\(user).find or \\(short)")
        }
    }
    return address
}

/// The signer's related accounts on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpRelated(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FindRelatedAccounts.Owner) &FindRelatedAccounts.Accounts {
    let path = FindRelatedAccounts.storagePath
    if isUnsaved(signer, Type<@FindRelatedAccounts.Accounts>(), at: path) {
        signer.storage.save(<-FindRelatedAccounts.createEmptyAccounts(), to: path)
    }
    if signer.capabilities.borrow<&FindRelatedAccounts.Accounts>(FindRelatedAccounts.publicPath) == nil {
        clearPublicPath(signer, FindRelatedAccounts.publicPath)
        let capability = signer.capabilities.storage.issue<&FindRelatedAccounts.Accounts>(path)
        signer.capabilities.publish(capability, at: FindRelatedAccounts.publicPath)
    }
    return signer.storage.borrow<auth(FindRelatedAccounts.Owner) &FindRelatedAccounts.Accounts>(from: path)
        ?? panic("RELATED_ACCOUNT_NOT_FOUND: \\(signer.address) lists no accounts")
}

/// One spelling for a network and an address, since other apps store both as they were typed.
access(all) fun spellingOf(network: String, address: String): [String] {
    switch network.toLower() {
        case "flow": return ["Flow", Address.fromString(address)?.toString() ?? address.toLower()]
        case "ethereum": return ["Ethereum", address.toLower()]
    }
    return [network, address]
}

access(all) fun findEntry(
    _ list: &FindRelatedAccounts.Accounts,
    name: String,
    network: String,
    address: String
): FindRelatedAccounts.AccountInformation? {
    let wanted = spellingOf(network: network, address: address)
    for entry in list.getAllRelatedAccountInfo().values {
        if entry.name == name && spellingOf(network: entry.network, address: entry.stringAddress) == wanted {
            return entry
        }
    }
    return nil
}

/// On Flow, the address can be a name, or whatever text another app has stored.
access(all) fun removeEntry(
    _ list: auth(FindRelatedAccounts.Owner) &FindRelatedAccounts.Accounts,
    name: String,
    network: String,
    address: String
) {
    var found = findEntry(list, name: name, network: network, address: address)
    if found == nil && network.toLower() == "flow" && FIND.validateFindName(FIND.trimFindSuffix(address)) {
        found = findEntry(list, name: name, network: network, address: resolveUser(address).toString())
    }
    let entry = found ?? panic("RELATED_ACCOUNT_NOT_FOUND: the signer does not list \\(address) under \\"\\(name)\\"")
    list.removeRelatedAccount(name: entry.name, network: entry.network, address: entry.stringAddress)
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}
`,
};

/** Takes an account off the signer's list. */
export const removeRelatedAccount: Transaction<{ name: string; network: string; address: string }> = {
  name: "publicAccounts/removeRelatedAccount",
  parameters: [
    ["name", "String"],
    ["network", "String"],
    ["address", "String"],
  ],
  cadence: `import "FIND"
import "FindRelatedAccounts"

/// Takes an account off the signer's list.
transaction(name: String, network: String, address: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        removeEntry(setUpRelated(signer), name: name, network: network, address: address)
    }
}

/// The signer's related accounts on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpRelated(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FindRelatedAccounts.Owner) &FindRelatedAccounts.Accounts {
    let path = FindRelatedAccounts.storagePath
    if isUnsaved(signer, Type<@FindRelatedAccounts.Accounts>(), at: path) {
        signer.storage.save(<-FindRelatedAccounts.createEmptyAccounts(), to: path)
    }
    if signer.capabilities.borrow<&FindRelatedAccounts.Accounts>(FindRelatedAccounts.publicPath) == nil {
        clearPublicPath(signer, FindRelatedAccounts.publicPath)
        let capability = signer.capabilities.storage.issue<&FindRelatedAccounts.Accounts>(path)
        signer.capabilities.publish(capability, at: FindRelatedAccounts.publicPath)
    }
    return signer.storage.borrow<auth(FindRelatedAccounts.Owner) &FindRelatedAccounts.Accounts>(from: path)
        ?? panic("RELATED_ACCOUNT_NOT_FOUND: \\(signer.address) lists no accounts")
}

/// One spelling for a network and an address, since other apps store both as they were typed.
access(all) fun spellingOf(network: String, address: String): [String] {
    switch network.toLower() {
        case "flow": return ["Flow", Address.fromString(address)?.toString() ?? address.toLower()]
        case "ethereum": return ["Ethereum", address.toLower()]
    }
    return [network, address]
}

access(all) fun findEntry(
    _ list: &FindRelatedAccounts.Accounts,
    name: String,
    network: String,
    address: String
): FindRelatedAccounts.AccountInformation? {
    let wanted = spellingOf(network: network, address: address)
    for entry in list.getAllRelatedAccountInfo().values {
        if entry.name == name && spellingOf(network: entry.network, address: entry.stringAddress) == wanted {
            return entry
        }
    }
    return nil
}

/// On Flow, the address can be a name, or whatever text another app has stored.
access(all) fun removeEntry(
    _ list: auth(FindRelatedAccounts.Owner) &FindRelatedAccounts.Accounts,
    name: String,
    network: String,
    address: String
) {
    var found = findEntry(list, name: name, network: network, address: address)
    if found == nil && network.toLower() == "flow" && FIND.validateFindName(FIND.trimFindSuffix(address)) {
        found = findEntry(list, name: name, network: network, address: resolveUser(address).toString())
    }
    let entry = found ?? panic("RELATED_ACCOUNT_NOT_FOUND: the signer does not list \\(address) under \\"\\(name)\\"")
    list.removeRelatedAccount(name: entry.name, network: entry.network, address: entry.stringAddress)
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}
`,
};
