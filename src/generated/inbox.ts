// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface InboxEntry {
  id: bigint;
  recipient: Address;
  /** An identifier, since returning the type itself fails once its contract no longer compiles. */
  type: string;
  /** Set for tokens. */
  amount: Amount | null;
  /** Set for an NFT. */
  nftId: bigint | null;
}

function decodeInboxEntry(value: CadenceValue): InboxEntry {
  return decode.struct<InboxEntry>(value, {
    id: decode.id,
    recipient: decode.address,
    type: decode.string,
    amount: decode.optional(decode.amount),
    nftId: decode.optional(decode.id),
  });
}

export interface EntryPage {
  items: InboxEntry[];
  cursor: bigint | null;
}

function decodeEntryPage(value: CadenceValue): EntryPage {
  return decode.struct<EntryPage>(value, { items: decode.array(decodeInboxEntry), cursor: decode.optional(decode.id) });
}

export interface FindInboxItem {
  id: bigint;
  recipient: Address;
  type: string;
  /** Set for tokens. */
  amount: Amount | null;
  /** Set for an NFT. */
  nftId: bigint | null;
}

function decodeFindInboxItem(value: CadenceValue): FindInboxItem {
  return decode.struct<FindInboxItem>(value, {
    id: decode.id,
    recipient: decode.address,
    type: decode.type,
    amount: decode.optional(decode.amount),
    nftId: decode.optional(decode.id),
  });
}

export interface InboxPage {
  items: FindInboxItem[];
  cursor: bigint | null;
}

function decodeInboxPage(value: CadenceValue): InboxPage {
  return decode.struct<InboxPage>(value, {
    items: decode.array(decodeFindInboxItem),
    cursor: decode.optional(decode.id),
  });
}

/** A page of what waits for a user, newest first. It loads no item's contract. */
export const getEntries: Script<{ user: string; cursor: IdInput | null | undefined; limit: number }, EntryPage> = {
  name: "inbox/getEntries",
  parameters: [
    ["user", "String"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FIND"
import "FindInbox"
import "FindIndex"

access(all) struct InboxEntry {
    access(all) let id: UInt64
    access(all) let recipient: Address
    /// An identifier, since returning the type itself fails once its contract no longer compiles.
    access(all) let type: String
    /// Set for tokens.
    access(all) let amount: UFix64?
    /// Set for an NFT.
    access(all) let nftId: UInt64?

    view init(_ item: FindInbox.Item) {
        self.id = item.id
        self.recipient = item.recipient
        self.type = item.type.identifier
        self.amount = item.amount
        self.nftId = item.nftId
    }
}

access(all) struct EntryPage {
    access(all) let items: [InboxEntry]
    access(all) let cursor: UInt64?

    init(_ page: FindIndex.Page) {
        self.items = page.values.map(fun (id: AnyStruct): InboxEntry {
            return InboxEntry(FindInbox.getItem(id as! UInt64) ?? panic("ITEM_NOT_FOUND: a listed item is gone"))
        })
        self.cursor = page.cursor
    }
}

/// A page of what waits for a user, newest first. It loads no item's contract.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): EntryPage {
    return EntryPage(FindInbox.getPage(recipient: FIND.resolveOrPanic(user), cursor: cursor, limit: limit))
}
`,
  decode: (value) => decodeEntryPage(value),
};

/** A page of what waits for a user, newest first. Unlike getEntries, it fails if an item's contract has broken. */
export const getItems: Script<{ user: string; cursor: IdInput | null | undefined; limit: number }, InboxPage> = {
  name: "inbox/getItems",
  parameters: [
    ["user", "String"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FIND"
import "FindInbox"
import "FindIndex"

access(all) struct InboxPage {
    access(all) let items: [FindInbox.Item]
    access(all) let cursor: UInt64?

    init(_ page: FindIndex.Page) {
        self.items = page.values.map(fun (id: AnyStruct): FindInbox.Item {
            return FindInbox.getItem(id as! UInt64) ?? panic("ITEM_NOT_FOUND: a listed item is gone")
        })
        self.cursor = page.cursor
    }
}

/// A page of what waits for a user, newest first. Unlike getEntries, it fails if an item's contract has broken.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): InboxPage {
    return InboxPage(FindInbox.getPage(recipient: FIND.resolveOrPanic(user), cursor: cursor, limit: limit))
}
`,
  decode: (value) => decodeInboxPage(value),
};

/** Takes items out of the signer's inbox, and sets up a place for each where there is none. */
export const claim: Transaction<{ ids: ReadonlyArray<IdInput> }> = {
  name: "inbox/claim",
  parameters: [["ids", { array: "UInt64" }]],
  cadence: `import "FungibleToken"
import "NonFungibleToken"
import "FindInbox"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Takes items out of the signer's inbox, and sets up a place for each where there is none.
transaction(ids: [UInt64]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindInbox.Claim
    ) &Account) {
        fun storeNFT(_ nft: @{NonFungibleToken.NFT}) {
            let data = FindPlaces.getCollectionData(
                nft.getType(),
                holder: signer.address,
                peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                    return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                }
            )
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-nft.createEmptyCollection(), to: data.storagePath)
                if !signer.capabilities.exists(data.publicPath) {
                    signer.capabilities.publish(
                        signer.capabilities.storage.issueWithType(
                            data.storagePath,
                            type: FindViews.getPublicType(data)
                        ),
                        at: data.publicPath
                    )
                }
            }
            FindViews.deposit(
                <-nft,
                into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
            )
        }

        fun storeTokens(_ tokens: @{FungibleToken.Vault}) {
            let type = tokens.getType()
            let data = FTRegistry.getVaultData(type)
            let vaultPath = FindPlaces.getVaultPath(type, stated: data.storagePath, holder: signer.address)
            if signer.storage.type(at: vaultPath) == nil {
                signer.storage.save(<-tokens.createEmptyVault(), to: vaultPath)
                let plainReference = ReferenceType(entitlements: [], type: type) ?? Type<&{FungibleToken.Vault}>()
                for path in [data.receiverPath, data.metadataPath] {
                    if !signer.capabilities.exists(path) && !FindPlaces.isReserved(path, against: type) {
                        signer.capabilities.publish(
                            signer.capabilities.storage.issueWithType(vaultPath, type: plainReference),
                            at: path
                        )
                    }
                }
            }
            assert(
                signer.storage.type(at: vaultPath) == type,
                message: "PATH_OCCUPIED: \\(vaultPath) holds something else"
            )
            let vault = signer.storage.borrow<&{FungibleToken.Vault}>(from: vaultPath)
                ?? panic("PATH_OCCUPIED: \\(vaultPath) holds no vault")
            vault.deposit(from: <-tokens)
        }

        for id in ids {
            let isNFT = (FindInbox.getItem(id)?.nftId ?? nil) != nil
            let asset <- FindInbox.claim(signer, id: id)
            if isNFT {
                storeNFT(<-(asset as! @{NonFungibleToken.NFT}))
            } else {
                storeTokens(<-(asset as! @{FungibleToken.Vault}))
            }
        }
    }
}
`,
};

/** Gives up items in the signer's inbox for good, and runs none of their code. */
export const discard: Transaction<{ ids: ReadonlyArray<IdInput> }> = {
  name: "inbox/discard",
  parameters: [["ids", { array: "UInt64" }]],
  cadence: `import "FindInbox"

/// Gives up items in the signer's inbox for good, and runs none of their code.
transaction(ids: [UInt64]) {
    prepare(signer: auth(FindInbox.Claim) &Account) {
        for id in ids {
            FindInbox.discard(signer, id: id)
        }
    }
}
`,
};

/** Sends all that the signer's actions pay or deliver to others through their inboxes, or stops that. */
export const setCautious: Transaction<{ cautious: boolean }> = {
  name: "inbox/setCautious",
  parameters: [["cautious", "Bool"]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindInbox"

/// Sends all that the signer's actions pay or deliver to others through their inboxes, or stops that.
transaction(cautious: Bool) {
    prepare(signer: auth(BorrowValue, FindInbox.Claim) &Account) {
        FindInbox.setCautious(
            signer,
            cautious: cautious,
            rent: signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        )
    }
}
`,
};
