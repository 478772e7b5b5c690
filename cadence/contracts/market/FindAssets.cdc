import "FungibleToken"
import "FungibleTokenSwitchboard"
import "FlowToken"
import "NonFungibleToken"
import "MetadataViews"
import "Clock"
import "FIND"
import "FindGuardian"
import "FindNFT"
import "FindPayout"
import "FindRegistry"
import "FindTreasury"
import "FindViews"

/// What the market trades: NFTs and names, behind one interface.
access(all) contract FindAssets {

    /// An asset as one account holds it. It stays with that account until it is sold.
    access(all) struct interface Asset {
        access(all) let holder: Address
        /// The identifier of the NFT's type, or "name".
        access(all) let type: String
        /// Unique among all assets: the NFT's uuid, or the name after an "@".
        access(all) let key: String
        access(all) let nftId: UInt64?
        access(all) let name: String?

        /// Why it cannot be sold on the terms that it was described with, if it cannot:
        /// "assetGone", "assetLocked" or "royaltiesChanged".
        access(all) fun getFault(): String?
        access(all) view fun getRoyalties(): [FindPayout.Share]
        /// The royalties as they would be paid now in a token. With `cautious` it looks at no receiver.
        access(all) fun getPayable(token: Type, cautious: Bool): [FindPayout.Share] {
            return self.getRoyalties()
        }

        access(all) view fun canTransfer(): Bool
        /// Moves a name. An NFT is returned instead, for the caller to deliver.
        access(account) fun transfer(
            to: Address,
            payer: Address,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ): @{NonFungibleToken.NFT}?

        /// Each call that takes an asset copies it, so the market passes references and copies once, to store it.
        access(account) view fun getCopy(): {Asset} {
            return self
        }
    }

    access(all) struct NFT: Asset {
        access(all) let holder: Address
        access(all) let type: String
        access(all) let key: String
        access(all) let nftId: UInt64?
        access(all) let name: String?
        access(self) let collection: Capability<&{NonFungibleToken.Collection}>
        access(self) let provider: Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>?
        access(self) let royalties: [FindPayout.Share]

        init(
            type: Type,
            id: UInt64,
            collection: Capability<&{NonFungibleToken.Collection}>,
            provider: Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>?
        ) {
            var source = collection
            if let entitled = provider {
                FindAssets.checkCapability(entitled, type: type)
                source = entitled
            } else {
                FindAssets.checkCapability(collection, type: type)
            }
            self.collection = source
            let nft = FindAssets.findNFT(source, type: type, id: id, orPublished: provider == nil)
                ?? panic(
                    "NFT_NOT_FOUND: \(collection.address) has no \(type.identifier) \(id) in its contract's collection"
                )
            assert(!FindViews.isSoulBound(nft), message: "SOULBOUND: this NFT cannot be traded")
            self.holder = source.address
            self.type = type.identifier
            self.key = nft.uuid.toString()
            self.nftId = id
            self.name = nil
            self.provider = provider
            self.royalties = FindAssets.readRoyalties(nft)
        }

        access(all) fun getFault(): String? {
            if let nft = self.borrowNFT() {
                if nft.uuid.toString() != self.key {
                    return "assetGone"
                }
                if FindViews.isSoulBound(nft) {
                    return "assetLocked"
                }
                // Without a provider this only describes what an offer is for,
                // and the royalties are read on accepting it.
                return self.provider == nil || FindAssets.hasRoyalties(nft, &self.royalties as &[FindPayout.Share])
                    ? nil
                    : "royaltiesChanged"
            }
            return "assetGone"
        }

        access(all) view fun getRoyalties(): [FindPayout.Share] {
            return self.royalties
        }

        /// A share for an address with no account is left to the seller. One for a switchboard follows its route.
        access(all) fun getPayable(token: Type, cautious: Bool): [FindPayout.Share] {
            let shares: [FindPayout.Share] = []
            var stated: [MetadataViews.Royalty]? = nil
            for index, share in &self.royalties as &[FindPayout.Share] {
                var receiver = share.receiver
                if let artist = receiver {
                    let storage = getAccount(artist).storage
                    // Unlike `storage.used`, this does not abort if there is no such account.
                    if storage.type(at: /storage/flowTokenVault) == nil {
                        continue
                    }
                    if !cautious && storage.type(at: /storage/fungibleTokenSwitchboard) != nil {
                        stated = stated ?? FindAssets.resolveRoyalties(self.borrowNFT())
                        receiver = FindAssets.getRoute(stated ?? [], index: index, artist: artist, token: token)
                    }
                }
                shares.append(FindPayout.Share(kind: "royalty", receiver: receiver, rate: share.rate))
            }
            return shares
        }

        access(self) fun borrowNFT(): &{NonFungibleToken.NFT}? {
            return FindAssets.findNFT(
                self.collection,
                type: CompositeType(self.type) ?? Type<Void>(),
                id: self.nftId ?? 0,
                orPublished: self.provider == nil
            )
        }

        access(contract) fun assertBare() {
            self.forEachAttachment(FindAssets.refuseAttachment)
        }

        access(all) view fun canTransfer(): Bool {
            return self.provider != nil
        }

        access(account) fun transfer(
            to: Address,
            payer: Address,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ): @{NonFungibleToken.NFT}? {
            let collection = (self.provider?.borrow() ?? nil) ?? panic("ORDER_DEAD: assetGone")
            let nft <- collection.withdraw(withdrawID: self.nftId ?? 0)
            assert(
                nft.uuid.toString() == self.key,
                message: "WRONG_ASSET: the collection gave another NFT than it showed"
            )
            return <-nft
        }
    }

    access(all) struct Name: Asset {
        access(all) let holder: Address
        access(all) let type: String
        access(all) let key: String
        access(all) let nftId: UInt64?
        access(all) let name: String?
        access(self) let generation: UInt64

        view init(_ name: String) {
            let lease = FindRegistry.borrowTakenLease(name)
            FIND.assertTransferable(name)
            FindGuardian.assertUnguarded(lease)
            self.holder = lease.holder
            self.type = "name"
            self.key = "@\(name)"
            self.nftId = nil
            self.name = name
            self.generation = lease.generation
        }

        access(contract) fun assertBare() {
            self.forEachAttachment(FindAssets.refuseAttachment)
        }

        /// Whether `init` would make the same now.
        access(contract) view fun isCurrent(): Bool {
            let fresh = Name(self.name ?? "")
            return self.holder == fresh.holder && self.generation == fresh.generation
                && self.type == fresh.type && self.key == fresh.key && self.nftId == nil
        }

        access(all) fun getFault(): String? {
            if let lease = FindRegistry.borrowLease(self.name ?? "") {
                let now = Clock.time()
                if lease.generation == self.generation && now < lease.getLockedUntil() {
                    return now >= lease.validUntil || FindGuardian.isGuarded(lease) ? "assetLocked" : nil
                }
            }
            return "assetGone"
        }

        access(all) view fun getRoyalties(): [FindPayout.Share] {
            return []
        }

        /// The market asks the holder for proof of their account.
        access(all) view fun canTransfer(): Bool {
            return true
        }

        access(account) fun transfer(
            to: Address,
            payer: Address,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ): @{NonFungibleToken.NFT}? {
            FIND.reassign(FindRegistry.borrowTakenLease(self.name ?? ""), to: to, payer: payer, rent: rent)
            return nil
        }
    }

    /// An NFT that its holder is selling.
    access(all) fun ownNFT(
        type: Type,
        id: UInt64,
        provider: Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>?
    ): NFT {
        return NFT(
            type: type,
            id: id,
            collection: provider ?? panic("NFT_NOT_FOUND: there is no capability"),
            provider: provider
        )
    }

    /// An NFT in someone's public collection, to make an offer for.
    access(all) fun publicNFT(type: Type, id: UInt64, holder: Address): NFT {
        let collection = getAccount(holder).capabilities
            .get<&{NonFungibleToken.Collection}>(FindViews.getCollectionData(type).publicPath)
        return NFT(type: type, id: id, collection: collection, provider: nil)
    }

    /// Where a seller keeps the capability that all their orders for one type of NFT share.
    access(all) view fun getProviderPath(_ type: Type): StoragePath {
        return StoragePath(identifier: "findMarket_\(type.identifier)") ?? /storage/findMarket
    }

    /// Whether a capability that a seller has kept still leads to this NFT.
    access(all) fun leadsTo(_ kept: Capability<&{NonFungibleToken.Collection}>?, type: Type, id: UInt64): Bool {
        if let capability = kept {
            return self.findNFT(capability, type: type, id: id, orPublished: false) != nil
        }
        return false
    }

    /// Anyone can implement the interface, and the market must not run their code.
    /// A `Name` can also come as a transaction's argument, with any fields.
    /// An `NFT` cannot, since it holds a capability.
    access(all) view fun assertGenuine(_ asset: &{Asset}) {
        if asset.getType() != Type<NFT>() {
            assert(
                (asset as? &Name)?.isCurrent() == true,
                message: "WRONG_ASSET: it is not an NFT, or a name as it is held now"
            )
        }
    }

    /// For a genuine asset that is to be stored. An attachment could be of any size, or stop compiling.
    access(account) fun assertBare(_ asset: &{Asset}) {
        if let nft = asset as? &NFT {
            nft.assertBare()
        } else {
            (asset as! &Name).assertBare()
        }
    }

    access(contract) fun refuseAttachment(_ attached: &AnyStructAttachment) {
        panic("WRONG_ASSET: the description of an asset may carry no attachment")
    }

    /// A capability is stored with the name of its type, which its issuer can make as long as they like.
    access(contract) view fun checkCapability(_ capability: Capability, type: Type) {
        if capability.getType().identifier.length > 250 + type.identifier.length {
            panic("WRONG_ASSET: the capability's type is too long. Issue it for a NonFungibleToken.Collection")
        }
    }

    /// Calls the collection only if the NFT's own contract wrote or chose it, which a look-alike's did not.
    /// `orPublished` also finds it behind an older link, or at the spare path.
    access(contract) fun findNFT(
        _ capability: Capability<&{NonFungibleToken.Collection}>,
        type: Type,
        id: UInt64,
        orPublished: Bool
    ): &{NonFungibleToken.NFT}? {
        if let collection = capability.borrow() {
            if let nft = FindViews.findNFT(collection, type: type, id: id) {
                return nft
            }
        }
        return orPublished ? FindViews.findPublicNFT(capability.address, type: type, id: id) : nil
    }

    /// The account to which an artist's standard switchboard sends a token, if their royalty names that switchboard.
    /// Its `deposit` is never called, since that calls whatever receiver the artist has put there.
    access(contract) fun getRoute(
        _ stated: [MetadataViews.Royalty],
        index: Int,
        artist: Address,
        token: Type
    ): Address {
        if index < stated.length && stated[index].receiver.address == artist {
            if let receiver = stated[index].receiver.borrow() {
                if receiver.getType() == Type<@FungibleTokenSwitchboard.Switchboard>() {
                    let board = receiver as! &FungibleTokenSwitchboard.Switchboard
                    return board.safeBorrowByType(type: token)?.owner?.address ?? artist
                }
            }
        }
        return artist
    }

    /// Only the address of a royalty's receiver is used. The receiver itself is never called.
    access(contract) fun readRoyalties(_ nft: &{NonFungibleToken.NFT}): [FindPayout.Share] {
        if let own = self.asRoyal(nft) {
            return own.getShares()
        }
        let shares: [FindPayout.Share] = []
        for royalty in self.resolveRoyalties(nft) {
            shares.append(FindPayout.Share(
                kind: "royalty",
                receiver: self.getPayee(royalty.receiver),
                rate: royalty.cut
            ))
        }
        return shares
    }

    access(self) view fun asRoyal(_ nft: &{NonFungibleToken.NFT}): &{FindNFT.Royal}? {
        return nft.getType().address == self.account.address ? nft as? &{FindNFT.Royal} : nil
    }

    /// Nil is the treasury.
    access(self) view fun getPayee(_ receiver: Capability<&{FungibleToken.Receiver}>): Address? {
        let address = receiver.address
        return address == self.account.address && FindTreasury.isReceiver(receiver) ? nil : address
    }

    access(contract) fun hasRoyalties(_ nft: &{NonFungibleToken.NFT}, _ shares: &[FindPayout.Share]): Bool {
        if self.asRoyal(nft) != nil {
            return true
        }
        let royalties = self.resolveRoyalties(nft)
        if royalties.length != shares.length {
            return false
        }
        for index, share in shares {
            if share.receiver != self.getPayee(royalties[index].receiver) || share.rate != royalties[index].cut {
                return false
            }
        }
        return true
    }

    access(contract) fun resolveRoyalties(_ nft: &{NonFungibleToken.NFT}?): [MetadataViews.Royalty] {
        let view = nft?.resolveView(Type<MetadataViews.Royalties>()) ?? nil
        return (view as? MetadataViews.Royalties)?.getRoyalties() ?? []
    }
}
