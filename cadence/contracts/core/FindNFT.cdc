import "FungibleToken"
import "NonFungibleToken"
import "MetadataViews"
import "Burner"
import "FindLimits"
import "FindPayout"
import "FindPlaces"
import "FindViews"

/// What findkit's own NFT contracts share, so that each states only what is special about it.
access(all) contract FindNFT {

    /// A standard collection of the one type that `getNFTType` gives.
    /// `getIDs` has a default elsewhere, so it cannot have one here.
    access(all) resource interface Collection: NonFungibleToken.Collection {
        access(all) var ownedNFTs: @{UInt64: {NonFungibleToken.NFT}}

        access(all) view fun getNFTType(): Type

        access(NonFungibleToken.Withdraw) fun withdraw(withdrawID: UInt64): @{NonFungibleToken.NFT} {
            let nft <- self.ownedNFTs.remove(key: withdrawID)
                ?? panic("NFT_NOT_FOUND: the collection has no NFT \(withdrawID)")
            assert(
                !FindViews.isSoulBound(&nft as &{NonFungibleToken.NFT}),
                message: "SOULBOUND: this NFT cannot leave its collection"
            )
            return <-nft
        }

        /// The one way out for an NFT that is soulbound.
        access(NonFungibleToken.Withdraw) fun burn(id: UInt64) {
            Burner.burn(<-(self.ownedNFTs.remove(key: id) ?? panic("NFT_NOT_FOUND: the collection has no NFT \(id)")))
        }

        access(all) fun deposit(token: @{NonFungibleToken.NFT}) {
            assert(
                token.getType() == self.getNFTType(),
                message: "WRONG_ASSET: the collection takes another type of NFT"
            )
            self.ownedNFTs[token.id] <-! token
        }

        access(all) view fun borrowNFT(_ id: UInt64): &{NonFungibleToken.NFT}? {
            return &self.ownedNFTs[id]
        }

        access(all) view fun getSupportedNFTTypes(): {Type: Bool} {
            return {self.getNFTType(): true}
        }

        access(all) view fun isSupportedNFTType(type: Type): Bool {
            return type == self.getNFTType()
        }
    }

    /// One of ours that tells the market its royalties itself. They never change.
    /// The standard view has to look at each receiver's link, which aborts if that one's contract has broken.
    access(all) resource interface Royal {
        access(all) fun getShares(): [FindPayout.Share]
    }

    /// `FindPlaces.getSourcePath` for many ids. It looks for each only in an account that has used the spare path.
    access(all) struct Source {
        access(self) let type: Type
        access(self) let holder: Address
        access(self) let only: StoragePath?

        init(_ type: Type, holder: Address) {
            let path = FindPlaces.getUsualPath(type, holder: holder)
            let spare = FindPlaces.getSparePath(type)
            self.type = type
            self.holder = holder
            self.only = spare == path || getAccount(holder).storage.type(at: spare) == nil ? path : nil
        }

        access(all) fun getPath(_ id: UInt64): StoragePath {
            return self.only ?? FindPlaces.getSourcePath(self.type, id: id, holder: self.holder)
        }
    }

    /// Withdraws an NFT of this type and no other, whatever the collection has shown.
    access(all) fun take(
        from: auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection},
        type: Type,
        id: UInt64
    ): @{NonFungibleToken.NFT} {
        let nft <- from.withdraw(withdrawID: id)
        assert(nft.getType() == type, message: "WRONG_ASSET: the collection gave another NFT than it showed")
        return <-nft
    }

    access(all) view fun getContractViews(): [Type] {
        return [Type<MetadataViews.NFTCollectionData>(), Type<MetadataViews.NFTCollectionDisplay>()]
    }

    /// `path` names both the storage and the public path.
    access(all) fun resolveContractView(
        _ view: Type,
        path: String,
        reference: Type,
        name: String,
        description: String,
        createEmptyCollection: fun(): @{NonFungibleToken.Collection}
    ): AnyStruct? {
        if view == Type<MetadataViews.NFTCollectionData>() {
            return MetadataViews.NFTCollectionData(
                storagePath: StoragePath(identifier: path) ?? panic("COLLECTION_UNKNOWN: \(path) is not a path"),
                publicPath: PublicPath(identifier: path) ?? panic("COLLECTION_UNKNOWN: \(path) is not a path"),
                publicCollection: reference,
                publicLinkedType: reference,
                createEmptyCollectionFunction: createEmptyCollection
            )
        }
        if view != Type<MetadataViews.NFTCollectionDisplay>() {
            return nil
        }
        let image = MetadataViews.Media(file: self.getCard(name), mediaType: "image/svg+xml")
        return MetadataViews.NFTCollectionDisplay(
            name: name,
            description: description,
            externalURL: MetadataViews.ExternalURL(""),
            squareImage: image,
            bannerImage: image,
            socials: {}
        )
    }

    /// A plain image that shows a short label. Only for a contract's own text, which is not escaped.
    access(all) view fun getCard(_ label: String): MetadataViews.HTTPFile {
        let start = "data:image/svg+xml,%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='0%200%20500%20500'%3E"
        let ground = "%3Crect%20width='500'%20height='500'%20rx='32'%20fill='%23233876'/%3E"
        let style = "font-family='sans-serif'%20font-size='44'%20text-anchor='middle'%20fill='white'"
        let escaped = label.replaceAll(of: " ", with: "%20")
        return MetadataViews.HTTPFile(
            url: "\(start)\(ground)%3Ctext%20x='250'%20y='265'%20\(style)%3E\(escaped)%3C/text%3E%3C/svg%3E"
        )
    }

    /// Takes "ipfs://…", "https://…" or "http://…" of up to 512 characters, so that no link can be a script.
    access(all) view fun toFile(_ url: String): {MetadataViews.File} {
        FindLimits.checkText(url, field: "a URL", max: 512)
        // A search costs the text's bytes again for each match, so only the start of the URL is split.
        let parts = url.slice(from: 0, upTo: url.length < 11 ? url.length : 11).split(separator: "://")
        let scheme = parts.length > 1 && parts[1] != "" ? parts[0] : ""
        if scheme == "ipfs" {
            let rest = url.slice(from: 7, upTo: url.length)
            let slash = rest.index(of: "/")
            let cid = slash < 0 ? rest : rest.slice(from: 0, upTo: slash)
            let pathStart = cid.length + 8
            return MetadataViews.IPFSFile(
                cid: cid,
                path: url.length > pathStart ? url.slice(from: pathStart, upTo: url.length) : nil
            )
        }
        assert(
            scheme == "https" || scheme == "http",
            message: "URL_INVALID: a URL starts with ipfs://, https:// or http://"
        )
        return MetadataViews.HTTPFile(url: url)
    }

    /// Up to 4.
    access(all) fun toMedias(urls: [String], types: [String]): [MetadataViews.Media] {
        FindLimits.checkCount(urls.length, field: "medias", max: 4)
        let medias: [MetadataViews.Media] = []
        for index, url in urls {
            FindLimits.checkText(types[index], field: "a media type", max: 64)
            medias.append(MetadataViews.Media(file: self.toFile(url), mediaType: types[index]))
        }
        return medias
    }

    /// Where other markets pay an account a royalty: its profile, which takes any token, or else its FLOW vault.
    access(all) view fun getRoyaltyReceiver(_ address: Address): Capability<&{FungibleToken.Receiver}> {
        let capabilities = getAccount(address).capabilities
        let path = capabilities.exists(/public/findProfileReceiver)
            ? /public/findProfileReceiver
            : /public/flowTokenReceiver
        return capabilities.get<&{FungibleToken.Receiver}>(path)
    }
}
