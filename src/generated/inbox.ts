// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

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

/** A page of what waits for a user, newest first. */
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

/// A page of what waits for a user, newest first.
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
            let data = FindViews.getCollectionData(nft.getType())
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
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-tokens.createEmptyVault(), to: data.storagePath)
                let plainReference = ReferenceType(entitlements: [], type: type) ?? Type<&{FungibleToken.Vault}>()
                for path in [data.receiverPath, data.metadataPath] {
                    if !signer.capabilities.exists(path) {
                        signer.capabilities.publish(
                            signer.capabilities.storage.issueWithType(data.storagePath, type: plainReference),
                            at: path
                        )
                    }
                }
            }
            assert(
                signer.storage.type(at: data.storagePath) == type,
                message: "PATH_OCCUPIED: \\(data.storagePath) holds something else"
            )
            let vault = signer.storage.borrow<&{FungibleToken.Vault}>(from: data.storagePath)
                ?? panic("PATH_OCCUPIED: \\(data.storagePath) holds no vault")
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
