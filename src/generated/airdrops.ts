// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { IdInput } from "../values/id";

/** Why an airdrop would pass over each NFT, or nil where it would send it. */
export const getObstacles: Script<
  { sender: string; collection: string; ids: ReadonlyArray<IdInput>; recipients: ReadonlyArray<string>; mode: string },
  (string | null)[]
> = {
  name: "airdrops/getObstacles",
  parameters: [
    ["sender", "Address"],
    ["collection", "String"],
    ["ids", { array: "UInt64" }],
    ["recipients", { array: "String" }],
    ["mode", "String"],
  ],
  cadence: `import "NonFungibleToken"
import "FIND"
import "FindAirdropper"
import "FindCatalog"
import "FindNFT"
import "FindViews"

/// Why an airdrop would pass over each NFT, or nil where it would send it.
access(all) fun main(
    sender: Address,
    collection: String,
    ids: [UInt64],
    recipients: [String],
    mode: String
): [String?] {
    let type = FindCatalog.getNFTType(collection)
    let storage = getAuthAccount<auth(BorrowValue) &Account>(sender).storage
    let place = FindNFT.Source(type, holder: sender)

    fun find(_ id: UInt64): &{NonFungibleToken.NFT}? {
        if let source = storage.borrow<&{NonFungibleToken.Collection}>(from: place.getPath(id)) {
            return FindViews.findNFT(source, type: type, id: id)
        }
        return nil
    }

    fun getObstacle(_ id: UInt64, to: String): String? {
        if let nft = find(id) {
            if FindViews.isSoulBound(nft) {
                return "soulBound"
            }
            if let recipient = FIND.resolve(to) {
                return FindAirdropper.getObstacle(to: recipient, type: type, mode: mode)
            }
            return "unknownRecipient"
        }
        return "nftMissing"
    }

    let obstacles: [String?] = []
    for index, id in ids {
        obstacles.append(getObstacle(id, to: recipients[index]))
    }
    return obstacles
}
`,
  decode: (value) => decode.array(decode.optional(decode.string))(value),
};

/**
 * Why an airdrop would pass over each NFT, or nil where it would send it. It also moves those, and so aborts where
 * their contract would. It leaves out the rent and the events, which are most of an airdrop's cost and run no one
 * else's code. A script's changes are not kept.
 */
export const tryAirdrop: Script<
  { sender: string; collection: string; ids: ReadonlyArray<IdInput>; recipients: ReadonlyArray<string>; mode: string },
  (string | null)[]
> = {
  name: "airdrops/tryAirdrop",
  parameters: [
    ["sender", "Address"],
    ["collection", "String"],
    ["ids", { array: "UInt64" }],
    ["recipients", { array: "String" }],
    ["mode", "String"],
  ],
  cadence: `import "NonFungibleToken"
import "FIND"
import "FindAirdropper"
import "FindCatalog"
import "FindInbox"
import "FindNFT"
import "FindViews"

/// Why an airdrop would pass over each NFT, or nil where it would send it. It also moves those, and so aborts where
/// their contract would. It leaves out the rent and the events, which are most of an airdrop's cost and run no one
/// else's code. A script's changes are not kept.
access(all) fun main(
    sender: Address,
    collection: String,
    ids: [UInt64],
    recipients: [String],
    mode: String
): [String?] {
    let type = FindCatalog.getNFTType(collection)
    let storage = getAuthAccount<auth(BorrowValue) &Account>(sender).storage
    let place = FindNFT.Source(type, holder: sender)

    // Recipients come first, once each: measuring an account's storage is slow after a write.
    let refusals: {String: String} = {}
    let receivers: {String: &{NonFungibleToken.Receiver}?} = {}
    for to in recipients {
        if refusals.containsKey(to) || receivers.containsKey(to) {
            continue
        }
        if let recipient = FIND.resolve(to) {
            if let obstacle = FindAirdropper.getObstacle(to: recipient, type: type, mode: mode) {
                refusals[to] = obstacle
            } else {
                // A forced airdrop has the inbox, whatever the recipient's collection does.
                let receiver = mode == "forced" ? nil : FindInbox.borrowPlainCollection(recipient, type: type)
                let _ = receivers.insert(key: to, receiver)
            }
        } else {
            refusals[to] = "unknownRecipient"
        }
    }

    fun move(_ id: UInt64, to: String): String? {
        let path = place.getPath(id)
        if let source = storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: path) {
            if let shown = FindViews.findNFT(source, type: type, id: id) {
                if FindViews.isSoulBound(shown) {
                    return "soulBound"
                }
                if let refusal = refusals[to] {
                    return refusal
                }
                let nft <- FindNFT.take(from: source, type: type, id: id)
                if let receiver = receivers[to] ?? nil {
                    receiver.deposit(token: <-nft)
                } else {
                    destroy nft
                }
                return nil
            }
        }
        return "nftMissing"
    }

    let obstacles: [String?] = []
    for index, id in ids {
        obstacles.append(move(id, to: recipients[index]))
    }
    return obstacles
}
`,
  decode: (value) => decode.array(decode.optional(decode.string))(value),
};

/**
 * Aborts if the holder could not withdraw one of these, which is the only sign of a lock that all contracts give.
 * It passes over those that are missing or soulbound, and returns how many it tried. A script's changes are not kept.
 */
export const tryWithdraw: Script<{ holder: string; collection: string; ids: ReadonlyArray<IdInput> }, number> = {
  name: "airdrops/tryWithdraw",
  parameters: [
    ["holder", "Address"],
    ["collection", "String"],
    ["ids", { array: "UInt64" }],
  ],
  cadence: `import "NonFungibleToken"
import "FindCatalog"
import "FindNFT"
import "FindViews"

/// Aborts if the holder could not withdraw one of these, which is the only sign of a lock that all contracts give.
/// It passes over those that are missing or soulbound, and returns how many it tried. A script's changes are not kept.
access(all) fun main(holder: Address, collection: String, ids: [UInt64]): Int {
    let type = FindCatalog.getNFTType(collection)
    let place = FindNFT.Source(type, holder: holder)
    let storage = getAuthAccount<auth(BorrowValue) &Account>(holder).storage
    var tried = 0
    for id in ids {
        let path = place.getPath(id)
        if let source = storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: path) {
            if let nft = FindViews.findNFT(source, type: type, id: id) {
                if !FindViews.isSoulBound(nft) {
                    destroy source.withdraw(withdrawID: id)
                    tried = tried + 1
                }
            }
        }
    }
    return tried
}
`,
  decode: (value) => decode.number(value),
};

/**
 * One batch of an airdrop: each of the signer's NFTs to its recipient.
 * What cannot be sent stays, and is recorded in the job.
 */
export const airdrop: Transaction<{
  job: string;
  from: number;
  collection: string;
  ids: ReadonlyArray<IdInput>;
  recipients: ReadonlyArray<string>;
  mode: string;
  message: string;
}> = {
  name: "airdrops/airdrop",
  parameters: [
    ["job", "String"],
    ["from", "Int"],
    ["collection", "String"],
    ["ids", { array: "UInt64" }],
    ["recipients", { array: "String" }],
    ["mode", "String"],
    ["message", "String"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindAirdropper"
import "FindCatalog"
import "FindJobs"
import "FindLimits"
import "FindNFT"
import "FindViews"

/// One batch of an airdrop: each of the signer's NFTs to its recipient.
/// What cannot be sent stays, and is recorded in the job.
transaction(
    job: String,
    from: Int,
    collection: String,
    ids: [UInt64],
    recipients: [String],
    mode: String,
    message: String
) {
    prepare(signer: auth(BorrowValue, FindAirdropper.Send, FindJobs.Run) &Account) {
        FindLimits.checkText(message, field: "message", max: 256)
        let type = FindCatalog.getNFTType(collection)
        let place = FindNFT.Source(type, holder: signer.address)
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)

        fun send(_ id: UInt64, to: Address): String? {
            let source = signer.storage
                .borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: place.getPath(id))
                ?? panic("NFT_NOT_FOUND: \\(signer.address) has no collection of \\(type.identifier)")
            if let nft = FindViews.findNFT(source, type: type, id: id) {
                let obstacle = FindViews.isSoulBound(nft)
                    ? "soulBound"
                    : FindAirdropper.getObstacle(to: to, type: type, mode: mode)
                if obstacle == nil {
                    FindAirdropper.send(
                        signer,
                        nft: <-FindNFT.take(from: source, type: type, id: id),
                        to: to,
                        mode: mode,
                        message: message,
                        rent: rent
                    )
                }
                return obstacle
            }
            return "nftMissing"
        }

        let skips: [FindJobs.Skip] = []
        for index, id in ids {
            let recipient = FIND.resolve(recipients[index])
            if let reason = recipient == nil ? "unknownRecipient" : send(id, to: recipient ?? signer.address) {
                skips.append(FindJobs.Skip(position: from + index, reason: reason))
            }
        }
        FindJobs.advance(signer, job: job, from: from, count: ids.length, skips: skips, rent: rent)
    }
}
`,
};

/**
 * `airdrop` for a batch in which some rows would abort. Each of those has its reason in `aborts`, and is passed over.
 * A forced airdrop gets past a "brokenReceiver" through the inbox.
 */
export const airdropExcept: Transaction<{
  job: string;
  from: number;
  collection: string;
  ids: ReadonlyArray<IdInput>;
  recipients: ReadonlyArray<string>;
  mode: string;
  message: string;
  aborts: ReadonlyArray<string | null | undefined>;
}> = {
  name: "airdrops/airdropExcept",
  parameters: [
    ["job", "String"],
    ["from", "Int"],
    ["collection", "String"],
    ["ids", { array: "UInt64" }],
    ["recipients", { array: "String" }],
    ["mode", "String"],
    ["message", "String"],
    ["aborts", { array: { optional: "String" } }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindAirdropper"
import "FindCatalog"
import "FindJobs"
import "FindLimits"
import "FindNFT"
import "FindViews"

/// \`airdrop\` for a batch in which some rows would abort. Each of those has its reason in \`aborts\`, and is passed over.
/// A forced airdrop gets past a "brokenReceiver" through the inbox.
transaction(
    job: String,
    from: Int,
    collection: String,
    ids: [UInt64],
    recipients: [String],
    mode: String,
    message: String,
    aborts: [String?]
) {
    prepare(signer: auth(BorrowValue, FindAirdropper.Send, FindJobs.Run) &Account) {
        FindLimits.checkText(message, field: "message", max: 256)
        let type = FindCatalog.getNFTType(collection)
        let place = FindNFT.Source(type, holder: signer.address)
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)

        fun send(_ id: UInt64, to: Address, abort: String?): String? {
            if abort != nil && (abort != "brokenReceiver" || mode != "forced") {
                return abort
            }
            let source = signer.storage
                .borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: place.getPath(id))
                ?? panic("NFT_NOT_FOUND: \\(signer.address) has no collection of \\(type.identifier)")
            if let nft = FindViews.findNFT(source, type: type, id: id) {
                let obstacle = FindViews.isSoulBound(nft)
                    ? "soulBound"
                    : FindAirdropper.getObstacle(to: to, type: type, mode: mode)
                if obstacle == nil {
                    FindAirdropper.send(
                        signer,
                        nft: <-FindNFT.take(from: source, type: type, id: id),
                        to: to,
                        mode: abort == nil ? mode : "inbox",
                        message: message,
                        rent: rent
                    )
                }
                return obstacle
            }
            return "nftMissing"
        }

        let skips: [FindJobs.Skip] = []
        for index, id in ids {
            let recipient = FIND.resolve(recipients[index])
            let to = recipient ?? signer.address
            if let reason = recipient == nil ? "unknownRecipient" : send(id, to: to, abort: aborts[index]) {
                skips.append(FindJobs.Skip(position: from + index, reason: reason))
            }
        }
        FindJobs.advance(signer, job: job, from: from, count: ids.length, skips: skips, rent: rent)
    }
}
`,
};

/** Destroys the signer's NFTs, with a public message. */
export const burnNFTs: Transaction<{ collection: string; ids: ReadonlyArray<IdInput>; message: string }> = {
  name: "airdrops/burnNFTs",
  parameters: [
    ["collection", "String"],
    ["ids", { array: "UInt64" }],
    ["message", "String"],
  ],
  cadence: `import "NonFungibleToken"
import "FindAirdropper"
import "FindCatalog"
import "FindNFT"
import "FindViews"

/// Destroys the signer's NFTs, with a public message.
transaction(collection: String, ids: [UInt64], message: String) {
    prepare(signer: auth(BorrowValue, FindAirdropper.Send) &Account) {
        let type = FindCatalog.getNFTType(collection)
        let place = FindNFT.Source(type, holder: signer.address)
        for id in ids {
            let source = signer.storage
                .borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: place.getPath(id))
                ?? panic("NFT_NOT_FOUND: \\(signer.address) has no collection of \\(type.identifier)")
            if FindViews.findNFT(source, type: type, id: id) == nil {
                panic("NFT_NOT_FOUND: \\(signer.address) has no \\(type.identifier) \\(id)")
            }
            FindAirdropper.burn(signer, from: source, id: id, message: message)
        }
    }
}
`,
};
