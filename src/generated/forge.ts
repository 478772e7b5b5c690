// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface HeldPage {
  /** At most one. */
  items: bigint[];
  cursor: bigint | null;
}

function decodeHeldPage(value: CadenceValue): HeldPage {
  return decode.struct<HeldPage>(value, { items: decode.array(decode.id), cursor: decode.optional(decode.id) });
}

export interface ForgeCollection {
  title: string;
  description: string;
  externalUrl: string;
  squareImage: string;
  bannerImage: string;
  socials: Record<string, string>;
}

function decodeForgeCollection(value: CadenceValue): ForgeCollection {
  return decode.struct<ForgeCollection>(value, {
    title: decode.string,
    description: decode.string,
    externalUrl: decode.string,
    squareImage: decode.string,
    bannerImage: decode.string,
    socials: decode.dictionary(decode.string),
  });
}

/** Looks through 2,000 of a user's forged NFTs for one of a name's generation, by default its present one. */
export const findHeld: Script<
  { user: string; name: string; generation: IdInput | null | undefined; cursor: IdInput | null | undefined },
  HeldPage
> = {
  name: "forge/findHeld",
  parameters: [
    ["user", "String"],
    ["name", "String"],
    ["generation", { optional: "UInt64" }],
    ["cursor", { optional: "UInt64" }],
  ],
  cadence: `import "FIND"
import "FindForge"
import "FindForgeNFT"
import "FindRegistry"

access(all) struct HeldPage {
    /// At most one.
    access(all) let items: [UInt64]
    access(all) let cursor: UInt64?

    init(items: [UInt64], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// Looks through 2,000 of a user's forged NFTs for one of a name's generation, by default its present one.
access(all) fun main(user: String, name: String, generation: UInt64?, cursor: UInt64?): HeldPage {
    let wanted = generation ?? FindRegistry.borrowTakenLease(name).generation
    let collections = FindForgeNFT.borrowCollections(FIND.resolveOrPanic(user))
    let ids: [UInt64] = []
    for collection in collections {
        ids.appendAll(collection.getIDs())
    }
    let start = Int(cursor ?? 0)
    let end = start + 2000 < ids.length ? start + 2000 : ids.length
    for id in ids.slice(from: start < end ? start : end, upTo: end) {
        for collection in collections {
            if let nft = collection.borrowNFT(id) as? &FindForgeNFT.NFT {
                if FindForge.borrowSeries(nft.seriesId).generation == wanted {
                    return HeldPage(items: [id], cursor: nil)
                }
            }
        }
    }
    return HeldPage(items: [], cursor: end < ids.length ? UInt64(end) : nil)
}
`,
  decode: (value) => decodeHeldPage(value),
};

/** The collection that a name's present holder has described. */
export const getCollection: Script<{ name: string }, ForgeCollection | null> = {
  name: "forge/getCollection",
  parameters: [["name", "String"]],
  cadence: `import "FindForge"
import "FindRegistry"

access(all) struct ForgeCollection {
    access(all) let title: String
    access(all) let description: String
    access(all) let externalUrl: String
    access(all) let squareImage: String
    access(all) let bannerImage: String
    access(all) let socials: {String: String}

    view init(
        title: String,
        description: String,
        externalUrl: String,
        squareImage: String,
        bannerImage: String,
        socials: {String: String}
    ) {
        self.title = title
        self.description = description
        self.externalUrl = externalUrl
        self.squareImage = squareImage
        self.bannerImage = bannerImage
        self.socials = socials
    }
}

/// The collection that a name's present holder has described.
access(all) fun main(name: String): ForgeCollection? {
    if let display = FindForge.getDisplay(generation: FindRegistry.borrowLiveLease(name)?.generation ?? 0) {
        let socials: {String: String} = {}
        for site in display.socials {
            socials[site] = display.socials[site]?.url
        }
        return ForgeCollection(
            title: display.name,
            description: display.description,
            externalUrl: display.externalURL.url,
            squareImage: display.squareImage.file.uri(),
            bannerImage: display.bannerImage.file.uri(),
            socials: socials
        )
    }
    return nil
}
`,
  decode: (value) => decode.optional(decodeForgeCollection)(value),
};

/** The bytes that these series would take. Aborts as minting would if one breaks a cap. */
export const measureItems: Script<
  {
    titles: ReadonlyArray<string>;
    descriptions: ReadonlyArray<string>;
    thumbnails: ReadonlyArray<string>;
    medias: ReadonlyArray<Readonly<Record<string, string>>>;
    traits: ReadonlyArray<Readonly<Record<string, string>>>;
  },
  number
> = {
  name: "forge/measureItems",
  parameters: [
    ["titles", { array: "String" }],
    ["descriptions", { array: "String" }],
    ["thumbnails", { array: "String" }],
    ["medias", { array: { key: "String", value: "String" } }],
    ["traits", { array: { key: "String", value: "String" } }],
  ],
  cadence: `import "FindForge"

/// The bytes that these series would take. Aborts as minting would if one breaks a cap.
access(all) fun main(
    titles: [String],
    descriptions: [String],
    thumbnails: [String],
    medias: [{String: String}],
    traits: [{String: String}]
): Int {
    var bytes = 0
    for index, title in titles {
        bytes = bytes + FindForge.measure(FindForge.Item(
            title: title,
            description: descriptions[index],
            thumbnail: thumbnails[index],
            medias: medias[index],
            traits: traits[index],
            editions: 1,
            royalties: {}
        ))
    }
    return bytes
}
`,
  decode: (value) => decode.number(value),
};

/** Describes the collection that is minted under one of the signer's names. */
export const describeCollection: Transaction<{
  name: string;
  title: string;
  description: string;
  externalUrl: string;
  squareImage: string;
  bannerImage: string;
  socials: Readonly<Record<string, string>>;
}> = {
  name: "forge/describeCollection",
  parameters: [
    ["name", "String"],
    ["title", "String"],
    ["description", "String"],
    ["externalUrl", "String"],
    ["squareImage", "String"],
    ["bannerImage", "String"],
    ["socials", { key: "String", value: "String" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindForge"

/// Describes the collection that is minted under one of the signer's names.
transaction(
    name: String,
    title: String,
    description: String,
    externalUrl: String,
    squareImage: String,
    bannerImage: String,
    socials: {String: String}
) {
    prepare(signer: auth(BorrowValue, FindForge.Create) &Account) {
        FindForge.describe(
            signer,
            name: name,
            title: title,
            description: description,
            externalUrl: externalUrl,
            squareImage: squareImage,
            bannerImage: bannerImage,
            socials: socials,
            rent: signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        )
    }
}
`,
};

/**
 * One batch of a mint, into the signer's collection.
 * Each position of the lists is a series, of which it mints `counts` editions.
 */
export const mintEditions: Transaction<{
  job: string;
  from: number;
  name: string;
  forgeHost: string;
  forgePath: string;
  royalties: Readonly<Record<string, Amount>>;
  keys: ReadonlyArray<string>;
  counts: ReadonlyArray<number>;
  editions: ReadonlyArray<IdInput>;
  titles: ReadonlyArray<string>;
  descriptions: ReadonlyArray<string>;
  thumbnails: ReadonlyArray<string>;
  medias: ReadonlyArray<Readonly<Record<string, string>>>;
  traits: ReadonlyArray<Readonly<Record<string, string>>>;
}> = {
  name: "forge/mintEditions",
  parameters: [
    ["job", "String"],
    ["from", "Int"],
    ["name", "String"],
    ["forgeHost", "Address"],
    ["forgePath", "String"],
    ["royalties", { key: "String", value: "UFix64" }],
    ["keys", { array: "String" }],
    ["counts", { array: "Int" }],
    ["editions", { array: "UInt64" }],
    ["titles", { array: "String" }],
    ["descriptions", { array: "String" }],
    ["thumbnails", { array: "String" }],
    ["medias", { array: { key: "String", value: "String" } }],
    ["traits", { array: { key: "String", value: "String" } }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindForge"
import "FindJobs"
import "FindPlaces"
import "FindViews"

/// One batch of a mint, into the signer's collection.
/// Each position of the lists is a series, of which it mints \`counts\` editions.
transaction(
    job: String,
    from: Int,
    name: String,
    forgeHost: Address,
    forgePath: String,
    royalties: {String: UFix64},
    keys: [String],
    counts: [Int],
    editions: [UInt64],
    titles: [String],
    descriptions: [String],
    thumbnails: [String],
    medias: [{String: String}],
    traits: [{String: String}]
) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindForge.Create,
        FindJobs.Run
    ) &Account) {
        fun setUp(_ type: Type): StoragePath {
            let data = FindPlaces.getCollectionData(
                type,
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
            return data.storagePath
        }

        let paths: {Type: StoragePath} = {}
        fun store(_ nft: @{NonFungibleToken.NFT}) {
            let path = paths[nft.getType()] ?? setUp(nft.getType())
            paths[nft.getType()] = path
            FindViews.deposit(<-nft, into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path))
        }

        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        var total = 0
        for count in counts {
            total = total + count
        }
        FindJobs.advance(signer, job: job, from: from, count: total, skips: [], rent: rent)

        let forge = getAccount(forgeHost).capabilities
            .borrow<&{FindForge.Forge}>(PublicPath(identifier: forgePath) ?? /public/none)
            ?? panic("FORGE_INVALID: \\(forgeHost) publishes no FindForge.Forge there")
        let cuts: {Address: UFix64} = {}
        for user in royalties {
            let receiver = FIND.resolveOrPanic(user)
            cuts[receiver] = (cuts[receiver] ?? 0.0) + (royalties[user] ?? 0.0)
        }
        for index, key in keys {
            let item = FindForge.Item(
                title: titles[index],
                description: descriptions[index],
                thumbnail: thumbnails[index],
                medias: medias[index],
                traits: traits[index],
                editions: editions[index],
                royalties: cuts
            )
            let seriesId = FindForge.findSeriesId(name: name, key: key)
                ?? FindForge.createSeries(signer, name: name, key: key, item: item, rent: rent)
            for _ in InclusiveRange(1, counts[index]) {
                store(<-FindForge.mint(signer, seriesId: seriesId, forge: forge))
            }
        }
    }
}
`,
};
