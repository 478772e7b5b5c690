import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "MetadataViews"
import "Burner"
import "FindAdmin"
import "FindLimits"
import "FindNFT"
import "FindPackPhases"
import "FindPackPool"
import "FindPackTerms"
import "FindPayout"
import "FindRent"
import "FindTenants"
import "FindTreasury"
import "FindViews"
import "FTRegistry"

/// Sealed packs of NFTs. A creator fills a drop, launches it, and from then can neither add to it nor choose from it.
access(all) contract FindPack: NonFungibleToken {

    /// On an account reference: run that account's drops.
    access(all) entitlement Create
    /// On an account reference: buy and open packs as that account.
    access(all) entitlement Buy

    access(all) event DropCreated(
        dropId: UInt64,
        creator: Address,
        name: String,
        description: String,
        image: String,
        packSize: Int,
        token: String
    )
    access(all) event Filled(dropId: UInt64, type: String, id: UInt64, key: UInt64?)
    access(all) event Launched(dropId: UInt64, supply: Int, phases: [FindPackPhases.Phase], platformRate: UFix64)
    access(all) event Bought(
        dropId: UInt64,
        buyer: Address,
        phase: Int,
        packIds: [UInt64],
        payments: [FindPayout.Payment]
    )
    /// It also ends the sale. The creator got `nfts` NFTs as they are, or `packs` sealed packs.
    access(all) event TakenBack(dropId: UInt64, nfts: Int, packs: Int, keys: [UInt64]?, packIds: [UInt64]?)
    access(all) event Opened(dropId: UInt64, packId: UInt64, openingId: UInt64)
    /// It was burned unopened, and counts as unsold again.
    access(all) event Forfeited(dropId: UInt64, packId: UInt64)

    access(all) struct Drop {
        access(all) let id: UInt64
        access(all) let creator: Address
        access(all) let name: String
        access(all) let description: String
        access(all) let image: String
        /// NFTs in each pack.
        access(all) let packSize: Int
        /// The identifier of the vault's type.
        access(all) let token: String
        /// "filling", "launched" or "ended".
        access(all) var state: String
        access(all) var phases: [FindPackPhases.Phase]
        access(all) var platformRate: UFix64
        /// Packs that are left to sell.
        access(all) var unsold: Int
        /// Packs that someone holds and has not opened.
        access(all) var sealed: Int
        access(self) let extra: {String: AnyStruct}

        view init(
            id: UInt64,
            creator: Address,
            name: String,
            description: String,
            image: String,
            packSize: Int,
            token: String
        ) {
            self.id = id
            self.creator = creator
            self.name = name
            self.description = description
            self.image = image
            self.packSize = packSize
            self.token = token
            self.state = "filling"
            self.phases = []
            self.platformRate = 0.0
            self.unsold = 0
            self.sealed = 0
            self.extra = {}
        }

        access(all) view fun getPhases(): [FindPackPhases.Phase] {
            return self.phases
        }

        access(contract) fun launch(phases: [FindPackPhases.Phase], supply: Int) {
            self.state = "launched"
            self.phases = phases
            self.platformRate = FindTenants.platformCut
            self.unsold = supply
        }

        access(contract) fun end() {
            self.state = "ended"
        }

        access(contract) fun count(unsold: Int, sealed: Int) {
            self.unsold = self.unsold + unsold
            self.sealed = self.sealed + sealed
        }
    }

    access(all) resource NFT: NonFungibleToken.NFT, Burner.Burnable {
        access(all) let id: UInt64
        access(all) let dropId: UInt64

        init(dropId: UInt64) {
            self.id = self.uuid
            self.dropId = dropId
        }

        /// Otherwise its share of the pool could never come out.
        access(contract) fun burnCallback() {
            FindPack.borrowDrop(self.dropId).count(unsold: 1, sealed: -1)
            emit Forfeited(dropId: self.dropId, packId: self.id)
        }

        access(all) view fun getViews(): [Type] {
            let views = FindNFT.getContractViews().concat([
                Type<MetadataViews.Display>(),
                Type<MetadataViews.Serial>(),
                Type<MetadataViews.Traits>(),
                Type<MetadataViews.Royalties>()
            ])
            // So that nobody can be sold a pack that no longer opens.
            return FindPackTerms.hasLapsed(self.dropId) ? views.concat([Type<FindViews.SoulBound>()]) : views
        }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            let drop = FindPack.borrowDrop(self.dropId)
            switch view {
                case Type<MetadataViews.Display>():
                    return MetadataViews.Display(
                        name: drop.name,
                        description: drop.description,
                        thumbnail: FindNFT.toFile(drop.image)
                    )
                case Type<MetadataViews.Serial>():
                    return MetadataViews.Serial(self.id)
                case Type<MetadataViews.Traits>():
                    let traits: {String: AnyStruct} = {}
                    traits["dropId"] = drop.id
                    traits["creator"] = drop.creator
                    traits["packSize"] = drop.packSize
                    if let lapsesAt = FindPackTerms.getLapse(drop.id) {
                        traits["lapsesAt"] = lapsesAt
                    }
                    return MetadataViews.dictToTraits(dict: traits, excludedNames: nil)
                case Type<FindViews.SoulBound>():
                    return FindPackTerms.hasLapsed(drop.id) ? FindViews.SoulBound(message: "It has lapsed.") : nil
                case Type<MetadataViews.Royalties>():
                    return MetadataViews.Royalties([])
            }
            return FindPack.resolveContractView(resourceType: nil, viewType: view)
        }

        access(all) fun createEmptyCollection(): @{NonFungibleToken.Collection} {
            return <-create Collection()
        }
    }

    access(all) resource Collection: FindNFT.Collection, Burner.Burnable {
        access(all) var ownedNFTs: @{UInt64: {NonFungibleToken.NFT}}

        init() {
            self.ownedNFTs <- {}
        }

        access(contract) fun burnCallback() {
            for id in self.getIDs() {
                self.burn(id: id)
            }
        }

        access(all) view fun getIDs(): [UInt64] {
            return self.ownedNFTs.keys
        }

        access(all) view fun getNFTType(): Type {
            return Type<@NFT>()
        }

        access(all) fun createEmptyCollection(): @{NonFungibleToken.Collection} {
            return <-create Collection()
        }
    }

    access(self) let drops: {UInt64: Drop}
    access(self) var lastId: UInt64

    /// Ids run from 1 to this.
    access(all) view fun getDropCount(): UInt64 {
        return self.lastId
    }

    access(all) view fun findDrop(_ id: UInt64): &Drop? {
        return &self.drops[id]
    }

    access(all) view fun borrowDrop(_ id: UInt64): &Drop {
        return self.findDrop(id) ?? panic("DROP_NOT_FOUND: there is no drop \(id)")
    }

    access(all) fun createDrop(
        _ signer: auth(Create) &Account,
        name: String,
        description: String,
        image: String,
        packSize: Int,
        token: String,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): UInt64 {
        FindAdmin.assertRunning()
        assert(packSize >= 1 && packSize <= 20, message: "DROP_INVALID: a pack holds 1 to 20 NFTs")
        let bytes = 1000
            + FindLimits.measureText(name, field: "name", max: 128)
            + FindLimits.measureText(description, field: "description", max: 1024)
        FindRent.charge(signer.address, bytes: bytes + FindNFT.toFile(image).uri().utf8.length, rent: rent)
        let id = self.lastId + 1
        let type = FTRegistry.borrowPlainToken(token).type.identifier
        self.lastId = id
        self.drops[id] = Drop(
            id: id,
            creator: signer.address,
            name: name,
            description: description,
            image: image,
            packSize: packSize,
            token: type
        )
        FindPackPool.add(dropId: id)
        emit DropCreated(
            dropId: id,
            creator: signer.address,
            name: name,
            description: description,
            image: image,
            packSize: packSize,
            token: type
        )
        return id
    }

    access(all) fun fill(
        _ signer: auth(Create) &Account,
        dropId: UInt64,
        nft: @{NonFungibleToken.NFT},
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        assert(
            !FindViews.isSoulBound(&nft as &{NonFungibleToken.NFT}),
            message: "SOULBOUND: this NFT cannot go in a pack"
        )
        let _ = self.borrowFilling(dropId, creator: signer.address)
        if let pack = (&nft as &{NonFungibleToken.NFT}) as? &NFT {
            FindPackTerms.ruleOutLapse(dropId: pack.dropId)
        }
        emit Filled(dropId: dropId, type: nft.getType().identifier, id: nft.id, key: nft.uuid)
        FindPackPool.put(<-nft, dropId: dropId, creator: signer.address, rent: rent)
    }

    /// Fixes the contents and the phases, of which there are 1 to 8.
    access(all) fun launch(
        _ signer: auth(Create) &Account,
        dropId: UInt64,
        phases: [FindPackPhases.Phase],
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        self.launchGated(signer, dropId: dropId, phases: phases, forgedBy: {}, rent: rent)
    }

    /// `forgedBy` narrows a phase's gate on `FindForgeNFT` to what a name's present holder has forged under it.
    access(all) fun launchGated(
        _ signer: auth(Create) &Account,
        dropId: UInt64,
        phases: [FindPackPhases.Phase],
        forgedBy: {Int: String},
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        assert(phases.length >= 1 && phases.length <= 8, message: "PHASE_INVALID: a drop has 1 to 8 phases")
        let gates: [{String: String}] = []
        var bytes = 0
        for index in InclusiveRange(0, phases.length - 1) {
            phases[index] = phases[index].getChecked()
            gates.append(FindPackTerms.describeGate(holdsNft: phases[index].holdsNft, forgedBy: forgedBy[index]))
            bytes = bytes + 900 + (phases[index].holdsNft?.length ?? 0)
        }
        // Only now, since a gate's contract can have changed the drop.
        let drop = self.borrowFilling(dropId, creator: signer.address)
        let count = FindPackPool.getUndrawnCount(dropId)
        assert(
            count > 0 && count % drop.packSize == 0,
            message: "DROP_INVALID: \(count) NFTs do not make whole packs of \(drop.packSize)"
        )
        FindRent.charge(signer.address, bytes: bytes + FindPackTerms.fix(dropId: dropId, gates: gates), rent: rent)
        drop.launch(phases: phases, supply: count / drop.packSize)
        emit Launched(dropId: dropId, supply: drop.unsold, phases: phases, platformRate: drop.platformRate)
    }

    access(all) fun setAllowed(
        _ signer: auth(Create) &Account,
        dropId: UInt64,
        phase: Int,
        accounts: [Address],
        allowed: Bool,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let creator = self.borrowOwn(dropId, creator: signer.address).creator
        assert(phase >= 0 && phase < 8, message: "PHASE_INVALID: phases are numbered from 0 to 7")
        FindPackPhases.setAllowed(
            dropId: dropId,
            index: phase,
            accounts: accounts,
            allowed: allowed,
            creator: creator,
            rent: rent
        )
    }

    /// The cheapest phase in which an account can buy so many now. Aborts with the reason if there is none.
    access(all) fun choosePhase(dropId: UInt64, buyer: Address, count: Int): Int {
        let phases = self.borrowOnSale(dropId, count: count).getPhases()
        return FindPackPhases.choose(phases, only: nil, dropId: dropId, buyer: buyer, count: count, nftId: nil)
    }

    /// Aborts with the reason unless an account can buy so many in this phase now. It touches no other phase's gate.
    /// `nftId` is an NFT of the buyer's, for a gate that names a creator.
    access(all) fun checkPhase(dropId: UInt64, phase: Int, buyer: Address, count: Int, nftId: UInt64?) {
        let phases = self.borrowOnSale(dropId, count: count).getPhases()
        let _ = FindPackPhases.choose(phases, only: phase, dropId: dropId, buyer: buyer, count: count, nftId: nftId)
    }

    access(all) fun buy(
        _ signer: auth(Buy) &Account,
        dropId: UInt64,
        count: Int,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): @[NFT] {
        let buyer = signer.address
        let phase = self.choosePhase(dropId: dropId, buyer: buyer, count: count)
        return <-self.sell(dropId, to: buyer, phase: phase, count: count, from: from, maxAmount: maxAmount, rent: rent)
    }

    access(all) fun buyInPhase(
        _ signer: auth(Buy) &Account,
        dropId: UInt64,
        phase: Int,
        count: Int,
        nftId: UInt64?,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): @[NFT] {
        let buyer = signer.address
        self.checkPhase(dropId: dropId, phase: phase, buyer: buyer, count: count, nftId: nftId)
        return <-self.sell(dropId, to: buyer, phase: phase, count: count, from: from, maxAmount: maxAmount, rent: rent)
    }

    /// It checks again all that a gate's contract can have changed.
    access(self) fun sell(
        _ dropId: UInt64,
        to buyer: Address,
        phase: Int,
        count: Int,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): @[NFT] {
        FindAdmin.assertRunning()
        let drop = self.borrowOnSale(dropId, count: count)
        let limit = drop.phases[phase].limitPerAccount
        FindPackPhases.countPurchase(dropId: dropId, index: phase, buyer: buyer, count: count, limit: limit, rent: rent)
        let packs <- self.seal(drop, count: count)
        let price = drop.phases[phase].price * UFix64(count)
        let platform = FindPayout.Share(kind: "platform", receiver: nil, rate: drop.platformRate)
        let payments = FindPayout.split(price, shares: [platform], restKind: "creator", restTo: drop.creator)
        if price > 0.0 {
            let vault = from ?? panic("INSUFFICIENT_FUNDS: \(buyer) holds no \(drop.token)")
            assert(
                vault.getType().identifier == drop.token,
                message: "TOKEN_MISMATCH: drop \(dropId) is paid in \(drop.token)"
            )
            FindPayout.pay(
                <-FindTreasury.takePayment(from: vault, amount: price, maxAmount: maxAmount),
                payments: payments,
                payer: buyer,
                rent: rent
            )
        }
        let packIds = self.getIds(&packs as &[NFT])
        emit Bought(dropId: dropId, buyer: buyer, phase: phase, packIds: packIds, payments: payments)
        return <-packs
    }

    /// Burns the pack and commits to its draw. Returns the opening's id. Works while paused.
    access(all) fun open(
        _ signer: auth(Buy) &Account,
        pack: @NFT,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): UInt64 {
        let drop = self.borrowDrop(pack.dropId)
        FindPackTerms.assertNotLapsed(drop.id)
        drop.count(unsold: 0, sealed: -1)
        let openingId = FindPackPool.commit(dropId: drop.id, opener: signer.address, size: drop.packSize, rent: rent)
        emit Opened(dropId: drop.id, packId: pack.id, openingId: openingId)
        destroy pack
        return openingId
    }

    /// Ends the sale, and returns up to `count` of what was not sold, from the pool's end. Works while paused.
    /// While any pack is sealed or waits for its draw, the creator gets sealed packs,
    /// so that they cannot pick from its odds.
    access(all) fun takeBack(_ signer: auth(Create) &Account, dropId: UInt64, count: Int): @[{NonFungibleToken.NFT}] {
        return <-self.takeUnsold(dropId, creator: signer.address, position: nil, count: count)
    }

    /// `takeBack` that leaves the pool's first `kept` NFTs untouched, to get past those that cannot be moved.
    /// The first that it takes is the one at that position.
    access(all) fun takeBackPast(
        _ signer: auth(Create) &Account,
        dropId: UInt64,
        kept: Int,
        count: Int
    ): @[{NonFungibleToken.NFT}] {
        return <-self.takeUnsold(dropId, creator: signer.address, position: kept, count: count)
    }

    /// With no `position`, each NFT is the pool's last.
    access(self) fun takeUnsold(
        _ dropId: UInt64,
        creator: Address,
        position: Int?,
        count: Int
    ): @[{NonFungibleToken.NFT}] {
        let drop = self.borrowOwn(dropId, creator: creator)
        if drop.state == "launched" {
            drop.end()
        }
        let isDrawing = FindPackPool.getQueueLength(dropId) > 0
        if FindPackTerms.hasLapsed(dropId) {
            assert(!isDrawing, message: "PACK_NOT_READY: complete the openings of drop \(dropId) first")
        } else if drop.sealed > 0 || isDrawing {
            let packs <- self.seal(drop, count: count < drop.unsold ? count : drop.unsold)
            let packIds = self.getIds(&packs as &[NFT])
            emit TakenBack(dropId: dropId, nfts: 0, packs: packs.length, keys: [], packIds: packIds)
            return <-packs
        }
        drop.count(unsold: -drop.unsold, sealed: 0)
        let nfts: @[{NonFungibleToken.NFT}] <- []
        let keys: [UInt64] = []
        while nfts.length < count && FindPackPool.getUndrawnCount(dropId) > (position ?? 0) {
            let nft <- FindPackPool.takeAt(position ?? FindPackPool.getUndrawnCount(dropId) - 1, dropId: dropId)
            keys.append(nft.uuid)
            nfts.append(<-nft)
        }
        emit TakenBack(dropId: dropId, nfts: nfts.length, packs: 0, keys: keys, packIds: [])
        return <-nfts
    }

    /// Gives an ended drop's sealed packs 365 days to be opened, after which `takeBack` empties the pool.
    /// No contract sees a plain `destroy`, so nothing else frees the share of a pack that met one.
    access(all) fun announceLapse(_ signer: auth(Create) &Account, dropId: UInt64) {
        let drop = self.borrowOwn(dropId, creator: signer.address)
        assert(drop.state == "ended", message: "LAPSE_REFUSED: end the sale of drop \(dropId) first, with takeBack")
        FindPackTerms.announceLapse(dropId: dropId)
    }

    access(self) fun getIds(_ packs: &[NFT]): [UInt64] {
        let ids: [UInt64] = []
        for pack in packs {
            ids.append(pack.id)
        }
        return ids
    }

    access(self) fun seal(_ drop: &Drop, count: Int): @[NFT] {
        let packs: @[NFT] <- []
        while packs.length < count {
            packs.append(<-create NFT(dropId: drop.id))
        }
        drop.count(unsold: -packs.length, sealed: packs.length)
        return <-packs
    }

    access(self) view fun borrowOnSale(_ dropId: UInt64, count: Int): &Drop {
        let drop = self.borrowDrop(dropId)
        assert(count >= 1 && count <= 50, message: "TOO_MANY: packs are bought 1 to 50 at a time")
        assert(drop.state == "launched", message: "SALE_CLOSED: drop \(dropId) is not on sale")
        assert(count <= drop.unsold, message: "SOLD_OUT: drop \(dropId) has \(drop.unsold) packs left")
        return drop
    }

    access(self) view fun borrowOwn(_ dropId: UInt64, creator: Address): &Drop {
        let drop = self.borrowDrop(dropId)
        assert(drop.creator == creator, message: "NOT_CREATOR: drop \(dropId) is \(drop.creator)'s")
        return drop
    }

    access(self) view fun borrowFilling(_ dropId: UInt64, creator: Address): &Drop {
        FindAdmin.assertRunning()
        let drop = self.borrowOwn(dropId, creator: creator)
        assert(drop.state == "filling", message: "DROP_LAUNCHED: drop \(dropId) can no longer change")
        return drop
    }

    access(all) fun createEmptyCollection(nftType: Type): @{NonFungibleToken.Collection} {
        return <-create Collection()
    }

    access(all) view fun getContractViews(resourceType: Type?): [Type] {
        return FindNFT.getContractViews()
    }

    access(all) fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct? {
        return FindNFT.resolveContractView(
            viewType,
            path: "findPacks",
            reference: Type<&Collection>(),
            name: "Packs",
            description: "Sealed packs of NFTs.",
            createEmptyCollection: fun (): @{NonFungibleToken.Collection} { return <-create Collection() }
        )
    }

    init() {
        self.drops = {}
        self.lastId = 0
    }
}
