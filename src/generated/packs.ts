// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

/** An NFT in a drop's pool. What its contract cannot tell is null. */
export interface PooledNft {
  /** Its uuid. */
  key: bigint;
  type: string | null;
  id: bigint | null;
  name: string | null;
  thumbnail: string | null;
}

function decodePooledNft(value: CadenceValue): PooledNft {
  return decode.struct<PooledNft>(value, {
    key: decode.id,
    type: decode.optional(decode.string),
    id: decode.optional(decode.id),
    name: decode.optional(decode.string),
    thumbnail: decode.optional(decode.string),
  });
}

export interface FindPackPhasesPhase {
  name: string;
  startsAt: Date;
  endsAt: Date | null;
  price: Amount;
  limitPerAccount: number | null;
  /** Whether being on the phase's allow list is a condition. */
  allowList: boolean;
  holdsName: boolean;
  /** The identifier of an NFT's type. */
  holdsNft: string | null;
  /** Whether a buyer must meet all of the conditions, or any. */
  requireAll: boolean;
}

function decodeFindPackPhasesPhase(value: CadenceValue): FindPackPhasesPhase {
  return decode.struct<FindPackPhasesPhase>(value, {
    name: decode.string,
    startsAt: decode.time,
    endsAt: decode.optional(decode.time),
    price: decode.amount,
    limitPerAccount: decode.optional(decode.number),
    allowList: decode.bool,
    holdsName: decode.bool,
    holdsNft: decode.optional(decode.string),
    requireAll: decode.bool,
  });
}

/** A phase's gate that only one creator's forged NFTs pass. */
export interface ForgeGate {
  phase: number;
  name: string;
  /** Of the name, at the launch. */
  generation: bigint;
}

function decodeForgeGate(value: CadenceValue): ForgeGate {
  return decode.struct<ForgeGate>(value, { phase: decode.number, name: decode.string, generation: decode.id });
}

export interface Drop {
  dropId: bigint;
  creator: Address;
  name: string;
  description: string;
  image: string;
  packSize: number;
  /** Its alias. */
  token: string;
  /** "filling", "launched" or "ended". */
  state: string;
  phases: FindPackPhasesPhase[];
  /** NFTs that have not been drawn. */
  nfts: number;
  /** Packs that are left to sell. */
  unsold: number;
  /** Packs that someone holds and has not opened. */
  sealed: number;
  /** From when those no longer open, if the creator has announced it. */
  lapsesAt: Date | null;
  forgeGates: ForgeGate[];
}

function decodeDrop(value: CadenceValue): Drop {
  return decode.struct<Drop>(value, {
    dropId: decode.id,
    creator: decode.address,
    name: decode.string,
    description: decode.string,
    image: decode.string,
    packSize: decode.number,
    token: decode.string,
    state: decode.string,
    phases: decode.array(decodeFindPackPhasesPhase),
    nfts: decode.number,
    unsold: decode.number,
    sealed: decode.number,
    lapsesAt: decode.optional(decode.time),
    forgeGates: decode.array(decodeForgeGate),
  });
}

export interface DropPage {
  items: Drop[];
  cursor: bigint | null;
}

function decodeDropPage(value: CadenceValue): DropPage {
  return decode.struct<DropPage>(value, { items: decode.array(decodeDrop), cursor: decode.optional(decode.id) });
}

export interface OpeningPage {
  items: bigint[];
  cursor: bigint | null;
}

function decodeOpeningPage(value: CadenceValue): OpeningPage {
  return decode.struct<OpeningPage>(value, { items: decode.array(decode.id), cursor: decode.optional(decode.id) });
}

export interface PackQuote {
  /** Its place among the drop's phases, from 0. */
  phase: number;
  /** For all the packs. Pass it as `maxAmount`. */
  amount: Amount;
  token: string;
}

function decodePackQuote(value: CadenceValue): PackQuote {
  return decode.struct<PackQuote>(value, { phase: decode.number, amount: decode.amount, token: decode.string });
}

export interface KeyPage {
  items: bigint[];
  cursor: bigint | null;
}

function decodeKeyPage(value: CadenceValue): KeyPage {
  return decode.struct<KeyPage>(value, { items: decode.array(decode.id), cursor: decode.optional(decode.id) });
}

/** Without `withDisplay` it runs none of the NFTs' code. */
export const describePooled: Script<{ keys: ReadonlyArray<IdInput>; withDisplay: boolean }, PooledNft[]> = {
  name: "packs/describePooled",
  parameters: [
    ["keys", { array: "UInt64" }],
    ["withDisplay", "Bool"],
  ],
  cadence: `import "MetadataViews"
import "FindPackPool"

/// An NFT in a drop's pool. What its contract cannot tell is null.
access(all) struct PooledNft {
    /// Its uuid.
    access(all) let key: UInt64
    access(all) let type: String?
    access(all) let id: UInt64?
    access(all) let name: String?
    access(all) let thumbnail: String?

    init(key: UInt64, type: String?, id: UInt64?, display: MetadataViews.Display?) {
        self.key = key
        self.type = type
        self.id = id
        self.name = display?.name
        self.thumbnail = display?.thumbnail?.uri()
    }
}

/// Without \`withDisplay\` it runs none of the NFTs' code.
access(all) fun main(keys: [UInt64], withDisplay: Bool): [PooledNft] {
    let address = Type<FindPackPool.Opening>().address ?? panic("NOT_POOL_HOST: the pool has no account")
    let host = getAuthAccount<auth(FindPackPool.Inspect) &Account>(address)
    return keys.map(fun (key: UInt64): PooledNft {
        if let nft = FindPackPool.borrowPooled(host, key: key) {
            let display = withDisplay ? MetadataViews.getDisplay(nft) : nil
            return PooledNft(key: key, type: nft.getType().identifier, id: nft.id, display: display)
        }
        return PooledNft(key: key, type: nil, id: nil, display: nil)
    })
}
`,
  decode: (value) => decode.array(decodePooledNft)(value),
};

/** A page of drops, newest first, from below the cursor. */
export const getDrops: Script<{ cursor: IdInput | null | undefined; limit: number }, DropPage> = {
  name: "packs/getDrops",
  parameters: [
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FindPack"
import "FindPackPhases"
import "FindPackPool"
import "FindPackTerms"
import "FTRegistry"

/// A phase's gate that only one creator's forged NFTs pass.
access(all) struct ForgeGate {
    access(all) let phase: Int
    access(all) let name: String
    /// Of the name, at the launch.
    access(all) let generation: UInt64

    view init(phase: Int, name: String, generation: UInt64) {
        self.phase = phase
        self.name = name
        self.generation = generation
    }
}

access(all) struct Drop {
    access(all) let dropId: UInt64
    access(all) let creator: Address
    access(all) let name: String
    access(all) let description: String
    access(all) let image: String
    access(all) let packSize: Int
    /// Its alias.
    access(all) let token: String
    /// "filling", "launched" or "ended".
    access(all) let state: String
    access(all) let phases: [FindPackPhases.Phase]
    /// NFTs that have not been drawn.
    access(all) let nfts: Int
    /// Packs that are left to sell.
    access(all) let unsold: Int
    /// Packs that someone holds and has not opened.
    access(all) let sealed: Int
    /// From when those no longer open, if the creator has announced it.
    access(all) let lapsesAt: UFix64?
    access(all) let forgeGates: [ForgeGate]

    init(_ drop: &FindPack.Drop) {
        self.dropId = drop.id
        self.creator = drop.creator
        self.name = drop.name
        self.description = drop.description
        self.image = drop.image
        self.packSize = drop.packSize
        self.token = FTRegistry.borrowToken(drop.token).alias
        self.state = drop.state
        self.phases = drop.getPhases()
        self.nfts = FindPackPool.getUndrawnCount(drop.id)
        self.unsold = drop.unsold
        self.sealed = drop.sealed
        self.lapsesAt = FindPackTerms.getLapse(drop.id)
        self.forgeGates = []
        for phase, _ in self.phases {
            let gate = FindPackTerms.getGate(dropId: drop.id, phase: phase) ?? {}
            if let generation = UInt64.fromString(gate["generation"] ?? "") {
                self.forgeGates.append(ForgeGate(phase: phase, name: gate["forgedBy"] ?? "", generation: generation))
            }
        }
    }
}

access(all) struct DropPage {
    access(all) let items: [Drop]
    access(all) let cursor: UInt64?

    init(items: [Drop], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of drops, newest first, from below the cursor.
access(all) fun main(cursor: UInt64?, limit: Int): DropPage {
    let count = FindPack.getDropCount()
    var id = (cursor ?? UInt64.max) > count ? count : (cursor ?? 0).saturatingSubtract(1)
    let items: [Drop] = []
    while id > 0 && items.length < limit {
        items.append(Drop(FindPack.borrowDrop(id)))
        id = id - 1
    }
    return DropPage(items: items, cursor: id > 0 ? id + 1 : nil)
}
`,
  decode: (value) => decodeDropPage(value),
};

/** A page of the ids of a user's openings that have not been delivered. */
export const getOpenings: Script<{ user: string; cursor: IdInput | null | undefined; limit: number }, OpeningPage> = {
  name: "packs/getOpenings",
  parameters: [
    ["user", "String"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FIND"
import "FindIndex"
import "FindPackPool"

access(all) struct OpeningPage {
    access(all) let items: [UInt64]
    access(all) let cursor: UInt64?

    init(items: [UInt64], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of the ids of a user's openings that have not been delivered.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): OpeningPage {
    let page = FindPackPool.borrowOpenings(FIND.resolveOrPanic(user))?.getPage(cursor: cursor, limit: limit)
        ?? FindIndex.getEmptyPage()
    return OpeningPage(
        items: page.values.map(fun (id: AnyStruct): UInt64 { return id as! UInt64 }),
        cursor: page.cursor
    )
}
`,
  decode: (value) => decodeOpeningPage(value),
};

/** What so many packs would cost a user now. Aborts as buying would if they cannot. */
export const getPackQuote: Script<{ dropId: IdInput; user: string; count: number }, PackQuote> = {
  name: "packs/getPackQuote",
  parameters: [
    ["dropId", "UInt64"],
    ["user", "String"],
    ["count", "Int"],
  ],
  cadence: `import "FIND"
import "FindPack"
import "FTRegistry"

access(all) struct PackQuote {
    /// Its place among the drop's phases, from 0.
    access(all) let phase: Int
    /// For all the packs. Pass it as \`maxAmount\`.
    access(all) let amount: UFix64
    access(all) let token: String

    view init(phase: Int, amount: UFix64, token: String) {
        self.phase = phase
        self.amount = amount
        self.token = token
    }
}

/// What so many packs would cost a user now. Aborts as buying would if they cannot.
access(all) fun main(dropId: UInt64, user: String, count: Int): PackQuote {
    let phase = FindPack.choosePhase(dropId: dropId, buyer: FIND.resolveOrPanic(user), count: count)
    let drop = FindPack.borrowDrop(dropId)
    return PackQuote(
        phase: phase,
        amount: drop.phases[phase].price * UFix64(count),
        token: FTRegistry.borrowToken(drop.token).alias
    )
}
`,
  decode: (value) => decodePackQuote(value),
};

/** What so many packs would cost a user in one phase now. Aborts as buying in it would. */
export const getPhaseQuote: Script<
  { dropId: IdInput; phase: number; user: string; count: number; nftId: IdInput | null | undefined },
  PackQuote
> = {
  name: "packs/getPhaseQuote",
  parameters: [
    ["dropId", "UInt64"],
    ["phase", "Int"],
    ["user", "String"],
    ["count", "Int"],
    ["nftId", { optional: "UInt64" }],
  ],
  cadence: `import "FIND"
import "FindPack"
import "FTRegistry"

access(all) struct PackQuote {
    /// Its place among the drop's phases, from 0.
    access(all) let phase: Int
    /// For all the packs. Pass it as \`maxAmount\`.
    access(all) let amount: UFix64
    access(all) let token: String

    view init(phase: Int, amount: UFix64, token: String) {
        self.phase = phase
        self.amount = amount
        self.token = token
    }
}

/// What so many packs would cost a user in one phase now. Aborts as buying in it would.
access(all) fun main(dropId: UInt64, phase: Int, user: String, count: Int, nftId: UInt64?): PackQuote {
    FindPack.checkPhase(dropId: dropId, phase: phase, buyer: FIND.resolveOrPanic(user), count: count, nftId: nftId)
    let drop = FindPack.borrowDrop(dropId)
    return PackQuote(
        phase: phase,
        amount: drop.phases[phase].price * UFix64(count),
        token: FTRegistry.borrowToken(drop.token).alias
    )
}
`,
  decode: (value) => decodePackQuote(value),
};

/** The keys of what an opening has still to deliver. Empty until it is drawn, and nil once it is over. */
export const getPieces: Script<{ openingId: IdInput }, bigint[] | null> = {
  name: "packs/getPieces",
  parameters: [["openingId", "UInt64"]],
  cadence: `import "FindPackPool"

/// The keys of what an opening has still to deliver. Empty until it is drawn, and nil once it is over.
access(all) fun main(openingId: UInt64): [UInt64]? {
    return FindPackPool.getOpening(openingId)?.drawn
}
`,
  decode: (value) => decode.optional(decode.array(decode.id))(value),
};

/**
 * A page of the keys of a drop's undrawn NFTs, from below the position `cursor`.
 * A draw only moves a key down, so paging downwards misses none.
 */
export const getPoolKeys: Script<{ dropId: IdInput; cursor: IdInput | null | undefined; limit: number }, KeyPage> = {
  name: "packs/getPoolKeys",
  parameters: [
    ["dropId", "UInt64"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FindPackPool"

access(all) struct KeyPage {
    access(all) let items: [UInt64]
    access(all) let cursor: UInt64?

    init(items: [UInt64], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of the keys of a drop's undrawn NFTs, from below the position \`cursor\`.
/// A draw only moves a key down, so paging downwards misses none.
access(all) fun main(dropId: UInt64, cursor: UInt64?, limit: Int): KeyPage {
    let count = FindPackPool.getUndrawnCount(dropId)
    let below = Int(cursor ?? UInt64.max)
    let end = below < count ? below : count
    let start = end > limit ? end - limit : 0
    return KeyPage(
        items: FindPackPool.getUndrawn(dropId, from: start, upTo: end).reverse(),
        cursor: start > 0 ? UInt64(start) : nil
    )
}
`,
  decode: (value) => decodeKeyPage(value),
};

/** Gives the sealed packs of the signer's ended drop 365 days to be opened. */
export const announceLapse: Transaction<{ dropId: IdInput }> = {
  name: "packs/announceLapse",
  parameters: [["dropId", "UInt64"]],
  cadence: `import "FindPack"

/// Gives the sealed packs of the signer's ended drop 365 days to be opened.
transaction(dropId: UInt64) {
    prepare(signer: auth(FindPack.Create) &Account) {
        FindPack.announceLapse(signer, dropId: dropId)
    }
}
`,
};

/** Buys sealed packs in the cheapest phase that is open to the signer. */
export const buyPacks: Transaction<{ dropId: IdInput; count: number; maxAmount: Amount }> = {
  name: "packs/buyPacks",
  parameters: [
    ["dropId", "UInt64"],
    ["count", "Int"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindPack"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Buys sealed packs in the cheapest phase that is open to the signer.
transaction(dropId: UInt64, count: Int, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindPack.Buy
    ) &Account) {
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(
            from: FTRegistry.borrowToken(FindPack.borrowDrop(dropId).token).vaultPath
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let packs <- FindPack.buy(signer, dropId: dropId, count: count, from: from, maxAmount: maxAmount, rent: rent)
        while packs.length > 0 {
            let pack <- packs.removeFirst()
            let data = FindPlaces.getCollectionData(
                pack.getType(),
                holder: signer.address,
                peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                    return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                }
            )
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-data.createEmptyCollection(), to: data.storagePath)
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
                <-pack,
                into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
            )
        }
        destroy packs
    }
}
`,
};

/** Buys sealed packs in one phase. `nftId` is one of the signer's NFTs, for a gate that names a creator. */
export const buyPacksInPhase: Transaction<{
  dropId: IdInput;
  phase: number;
  count: number;
  nftId: IdInput | null | undefined;
  maxAmount: Amount;
}> = {
  name: "packs/buyPacksInPhase",
  parameters: [
    ["dropId", "UInt64"],
    ["phase", "Int"],
    ["count", "Int"],
    ["nftId", { optional: "UInt64" }],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindPack"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Buys sealed packs in one phase. \`nftId\` is one of the signer's NFTs, for a gate that names a creator.
transaction(dropId: UInt64, phase: Int, count: Int, nftId: UInt64?, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindPack.Buy
    ) &Account) {
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(
            from: FTRegistry.borrowToken(FindPack.borrowDrop(dropId).token).vaultPath
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let packs <- FindPack.buyInPhase(
            signer,
            dropId: dropId,
            phase: phase,
            count: count,
            nftId: nftId,
            from: from,
            maxAmount: maxAmount,
            rent: rent
        )
        while packs.length > 0 {
            let pack <- packs.removeFirst()
            let data = FindPlaces.getCollectionData(
                pack.getType(),
                holder: signer.address,
                peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                    return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                }
            )
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-data.createEmptyCollection(), to: data.storagePath)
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
                <-pack,
                into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
            )
        }
        destroy packs
    }
}
`,
};

/** Draws the openings up to this one, as many as fit, and delivers it if it was reached. */
export const completeOpening: Transaction<{ openingId: IdInput }> = {
  name: "packs/completeOpening",
  parameters: [["openingId", "UInt64"]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindPackPool"

/// Draws the openings up to this one, as many as fit, and delivers it if it was reached.
transaction(openingId: UInt64) {
    prepare(signer: auth(BorrowValue, FindPackPool.Deliver) &Account) {
        let opening = FindPackPool.getOpening(openingId)
            ?? panic("OPENING_NOT_FOUND: opening \\(openingId) does not exist, or has been delivered")
        FindPackPool.draw(dropId: opening.dropId, upTo: openingId, budget: 200)
        if FindPackPool.getOpening(openingId)?.drawn?.length != 0 {
            let rent = signer.storage
                .borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            FindPackPool.deliver(signer, openingId: openingId, rent: rent)
        }
    }
}
`,
};

/** Starts a drop of packs, for the signer to fill and launch. */
export const createDrop: Transaction<{
  name: string;
  description: string;
  image: string;
  packSize: number;
  token: string;
}> = {
  name: "packs/createDrop",
  parameters: [
    ["name", "String"],
    ["description", "String"],
    ["image", "String"],
    ["packSize", "Int"],
    ["token", "String"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindPack"

/// Starts a drop of packs, for the signer to fill and launch.
transaction(name: String, description: String, image: String, packSize: Int, token: String) {
    prepare(signer: auth(BorrowValue, FindPack.Create) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let _ = FindPack.createDrop(
            signer,
            name: name,
            description: description,
            image: image,
            packSize: packSize,
            token: token,
            rent: rent
        )
    }
}
`,
};

/** Delivers some of a drawn opening's NFTs to its opener. */
export const deliverPieces: Transaction<{ openingId: IdInput; keys: ReadonlyArray<IdInput>; toInbox: boolean }> = {
  name: "packs/deliverPieces",
  parameters: [
    ["openingId", "UInt64"],
    ["keys", { array: "UInt64" }],
    ["toInbox", "Bool"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindPackPool"

/// Delivers some of a drawn opening's NFTs to its opener.
transaction(openingId: UInt64, keys: [UInt64], toInbox: Bool) {
    prepare(signer: auth(BorrowValue, FindPackPool.Deliver) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindPackPool.deliverPieces(signer, openingId: openingId, keys: keys, toInbox: toInbox, rent: rent)
    }
}
`,
};

/** Draws the openings up to this one, as many as fit, and delivers nothing. */
export const drawOpening: Transaction<{ openingId: IdInput }> = {
  name: "packs/drawOpening",
  parameters: [["openingId", "UInt64"]],
  cadence: `import "FindPackPool"

/// Draws the openings up to this one, as many as fit, and delivers nothing.
transaction(openingId: UInt64) {
    prepare(signer: &Account) {
        if let opening = FindPackPool.getOpening(openingId) {
            FindPackPool.draw(dropId: opening.dropId, upTo: openingId, budget: 200)
        }
    }
}
`,
};

/** One batch of moving the signer's NFTs into their drop. */
export const fillDrop: Transaction<{
  job: string;
  from: number;
  dropId: IdInput;
  collection: string;
  ids: ReadonlyArray<IdInput>;
}> = {
  name: "packs/fillDrop",
  parameters: [
    ["job", "String"],
    ["from", "Int"],
    ["dropId", "UInt64"],
    ["collection", "String"],
    ["ids", { array: "UInt64" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindCatalog"
import "FindJobs"
import "FindNFT"
import "FindPack"
import "FindViews"

/// One batch of moving the signer's NFTs into their drop.
transaction(job: String, from: Int, dropId: UInt64, collection: String, ids: [UInt64]) {
    prepare(signer: auth(BorrowValue, FindPack.Create, FindJobs.Run) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindJobs.advance(signer, job: job, from: from, count: ids.length, skips: [], rent: rent)
        let type = FindCatalog.getNFTType(collection)
        let place = FindNFT.Source(type, holder: signer.address)
        for id in ids {
            let source = signer.storage
                .borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: place.getPath(id))
                ?? panic("NFT_NOT_FOUND: \\(signer.address) has no collection of \\(type.identifier)")
            if FindViews.findNFT(source, type: type, id: id) == nil {
                panic("NFT_NOT_FOUND: \\(signer.address) has no \\(type.identifier) \\(id)")
            }
            FindPack.fill(signer, dropId: dropId, nft: <-FindNFT.take(from: source, type: type, id: id), rent: rent)
        }
    }
}
`,
};

/** Puts the signer's drop on sale. Each position of the lists is a phase. One with no start is open at once. */
export const launchDrop: Transaction<{
  dropId: IdInput;
  names: ReadonlyArray<string>;
  startsAt: ReadonlyArray<Date | null | undefined>;
  endsAt: ReadonlyArray<Date | null | undefined>;
  prices: ReadonlyArray<Amount>;
  limits: ReadonlyArray<number | null | undefined>;
  allowList: ReadonlyArray<boolean>;
  holdsName: ReadonlyArray<boolean>;
  holdsNft: ReadonlyArray<string | null | undefined>;
  requireAll: ReadonlyArray<boolean>;
}> = {
  name: "packs/launchDrop",
  parameters: [
    ["dropId", "UInt64"],
    ["names", { array: "String" }],
    ["startsAt", { array: { optional: "Time" } }],
    ["endsAt", { array: { optional: "Time" } }],
    ["prices", { array: "UFix64" }],
    ["limits", { array: { optional: "UInt32" } }],
    ["allowList", { array: "Bool" }],
    ["holdsName", { array: "Bool" }],
    ["holdsNft", { array: { optional: "String" } }],
    ["requireAll", { array: "Bool" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindPack"
import "FindPackPhases"

/// Puts the signer's drop on sale. Each position of the lists is a phase. One with no start is open at once.
transaction(
    dropId: UInt64,
    names: [String],
    startsAt: [UFix64?],
    endsAt: [UFix64?],
    prices: [UFix64],
    limits: [UInt32?],
    allowList: [Bool],
    holdsName: [Bool],
    holdsNft: [String?],
    requireAll: [Bool]
) {
    prepare(signer: auth(BorrowValue, FindPack.Create) &Account) {
        let phases: [FindPackPhases.Phase] = []
        for index, name in names {
            phases.append(FindPackPhases.Phase(
                name: name,
                startsAt: startsAt[index] ?? Clock.time(),
                endsAt: endsAt[index],
                price: prices[index],
                limitPerAccount: limits[index],
                allowList: allowList[index],
                holdsName: holdsName[index],
                holdsNft: holdsNft[index],
                requireAll: requireAll[index]
            ))
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindPack.launch(signer, dropId: dropId, phases: phases, rent: rent)
    }
}
`,
};

/** `launchDrop` in which a phase's gate on FindForgeNFT can name the creator. */
export const launchGatedDrop: Transaction<{
  dropId: IdInput;
  names: ReadonlyArray<string>;
  startsAt: ReadonlyArray<Date | null | undefined>;
  endsAt: ReadonlyArray<Date | null | undefined>;
  prices: ReadonlyArray<Amount>;
  limits: ReadonlyArray<number | null | undefined>;
  allowList: ReadonlyArray<boolean>;
  holdsName: ReadonlyArray<boolean>;
  holdsNft: ReadonlyArray<string | null | undefined>;
  requireAll: ReadonlyArray<boolean>;
  forgedBy: ReadonlyArray<string | null | undefined>;
}> = {
  name: "packs/launchGatedDrop",
  parameters: [
    ["dropId", "UInt64"],
    ["names", { array: "String" }],
    ["startsAt", { array: { optional: "Time" } }],
    ["endsAt", { array: { optional: "Time" } }],
    ["prices", { array: "UFix64" }],
    ["limits", { array: { optional: "UInt32" } }],
    ["allowList", { array: "Bool" }],
    ["holdsName", { array: "Bool" }],
    ["holdsNft", { array: { optional: "String" } }],
    ["requireAll", { array: "Bool" }],
    ["forgedBy", { array: { optional: "String" } }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindPack"
import "FindPackPhases"

/// \`launchDrop\` in which a phase's gate on FindForgeNFT can name the creator.
transaction(
    dropId: UInt64,
    names: [String],
    startsAt: [UFix64?],
    endsAt: [UFix64?],
    prices: [UFix64],
    limits: [UInt32?],
    allowList: [Bool],
    holdsName: [Bool],
    holdsNft: [String?],
    requireAll: [Bool],
    forgedBy: [String?]
) {
    prepare(signer: auth(BorrowValue, FindPack.Create) &Account) {
        let phases: [FindPackPhases.Phase] = []
        let creators: {Int: String} = {}
        for index, name in names {
            creators[index] = forgedBy[index]
            phases.append(FindPackPhases.Phase(
                name: name,
                startsAt: startsAt[index] ?? Clock.time(),
                endsAt: endsAt[index],
                price: prices[index],
                limitPerAccount: limits[index],
                allowList: allowList[index],
                holdsName: holdsName[index],
                holdsNft: holdsNft[index],
                requireAll: requireAll[index]
            ))
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindPack.launchGated(signer, dropId: dropId, phases: phases, forgedBy: creators, rent: rent)
    }
}
`,
};

/** Burns one of the signer's packs, and commits to its draw. */
export const openPack: Transaction<{ packId: IdInput }> = {
  name: "packs/openPack",
  parameters: [["packId", "UInt64"]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindPack"
import "FindPackTerms"
import "FindPlaces"

/// Burns one of the signer's packs, and commits to its draw.
transaction(packId: UInt64) {
    prepare(signer: auth(BorrowValue, FindPack.Buy) &Account) {
        let path = FindPlaces.getSourcePath(Type<@FindPack.NFT>(), id: packId, holder: signer.address)
        let packs = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &FindPack.Collection>(from: path)
            ?? panic("NFT_NOT_FOUND: \\(signer.address) has no packs")
        // Withdrawing a lapsed pack would say only that it is soulbound.
        if let pack = packs.borrowNFT(packId) as? &FindPack.NFT {
            FindPackTerms.assertNotLapsed(pack.dropId)
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let _ = FindPack.open(signer, pack: <-(packs.withdraw(withdrawID: packId) as! @FindPack.NFT), rent: rent)
    }
}
`,
};

/** Puts users on the allow list of one phase of the signer's drop, or takes them off. */
export const setAllowed: Transaction<{
  dropId: IdInput;
  phase: number;
  users: ReadonlyArray<string>;
  allowed: boolean;
}> = {
  name: "packs/setAllowed",
  parameters: [
    ["dropId", "UInt64"],
    ["phase", "Int"],
    ["users", { array: "String" }],
    ["allowed", "Bool"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindPack"

/// Puts users on the allow list of one phase of the signer's drop, or takes them off.
transaction(dropId: UInt64, phase: Int, users: [String], allowed: Bool) {
    prepare(signer: auth(BorrowValue, FindPack.Create) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindPack.setAllowed(
            signer,
            dropId: dropId,
            phase: phase,
            accounts: users.map(FIND.resolveOrPanic),
            allowed: allowed,
            rent: rent
        )
    }
}
`,
};

/** Ends the sale of the signer's drop, and takes back up to `count` of what was not sold. */
export const takeBack: Transaction<{ dropId: IdInput; count: number }> = {
  name: "packs/takeBack",
  parameters: [
    ["dropId", "UInt64"],
    ["count", "Int"],
  ],
  cadence: `import "NonFungibleToken"
import "FindPack"
import "FindPlaces"
import "FindViews"

/// Ends the sale of the signer's drop, and takes back up to \`count\` of what was not sold.
transaction(dropId: UInt64, count: Int) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindPack.Create
    ) &Account) {
        let nfts <- FindPack.takeBack(signer, dropId: dropId, count: count)
        while nfts.length > 0 {
            let nft <- nfts.removeLast()
            let data = FindPlaces.getCollectionData(
                nft.getType(),
                holder: signer.address,
                peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                    return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                }
            )
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-data.createEmptyCollection(), to: data.storagePath)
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
        destroy nfts
    }
}
`,
};

/** `takeBack` that leaves the pool's first `kept` NFTs untouched. */
export const takeBackPast: Transaction<{ dropId: IdInput; kept: number; count: number }> = {
  name: "packs/takeBackPast",
  parameters: [
    ["dropId", "UInt64"],
    ["kept", "Int"],
    ["count", "Int"],
  ],
  cadence: `import "NonFungibleToken"
import "FindPack"
import "FindPlaces"
import "FindViews"

/// \`takeBack\` that leaves the pool's first \`kept\` NFTs untouched.
transaction(dropId: UInt64, kept: Int, count: Int) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindPack.Create
    ) &Account) {
        let nfts <- FindPack.takeBackPast(signer, dropId: dropId, kept: kept, count: count)
        while nfts.length > 0 {
            let nft <- nfts.removeLast()
            let data = FindPlaces.getCollectionData(
                nft.getType(),
                holder: signer.address,
                peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                    return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                }
            )
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-data.createEmptyCollection(), to: data.storagePath)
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
        destroy nfts
    }
}
`,
};
