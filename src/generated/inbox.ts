// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/decode";
import type { CadenceValue } from "../client/encode";
import type { Script } from "../client/source";
import type { Transaction } from "../client/source";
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
import "FindInbox"
import "FTRegistry"

/// Takes items out of the signer's inbox, and sets up a place for each where there is none.
transaction(ids: [UInt64]) {
    prepare(signer: auth(BorrowValue, SaveValue, IssueStorageCapabilityController, PublishCapability, FindInbox.Claim) &Account) {
        fun publish(_ type: Type, from: StoragePath, at: PublicPath) {
            if !signer.capabilities.exists(at) {
                signer.capabilities.publish(signer.capabilities.storage.issueWithType(from, type: type), at: at)
            }
        }

        for id in ids {
            let tokens <- FindInbox.claim(signer, id: id) as! @{FungibleToken.Vault}
            let type = tokens.getType()
            let data = FTRegistry.getVaultData(type)
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-tokens.createEmptyVault(), to: data.storagePath)
                let plainReference = ReferenceType(entitlements: [], type: type) ?? Type<&{FungibleToken.Vault}>()
                publish(plainReference, from: data.storagePath, at: data.receiverPath)
                publish(plainReference, from: data.storagePath, at: data.metadataPath)
            }
            assert(signer.storage.type(at: data.storagePath) == type, message: "PATH_OCCUPIED: \\(data.storagePath) holds something else")
            let vault = signer.storage.borrow<&{FungibleToken.Vault}>(from: data.storagePath)
                ?? panic("PATH_OCCUPIED: \\(data.storagePath) holds no vault")
            vault.deposit(from: <-tokens)
        }
    }
}
`,
};
