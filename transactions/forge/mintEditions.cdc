import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindForge"
import "FindJobs"
import "FindPlaces"
import "FindViews"

/// One batch of a mint, into the signer's collection.
/// Each position of the lists is a series, of which it mints `counts` editions.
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
            ?? panic("FORGE_INVALID: \(forgeHost) publishes no FindForge.Forge there")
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
