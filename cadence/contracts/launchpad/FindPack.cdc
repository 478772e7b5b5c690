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
    access(all) event Filled(dropId: UInt64, type: String, id: UInt64)
    access(all) event Launched(dropId: UInt64, supply: Int, phases: [FindPackPhases.Phase], platformRate: UFix64)
    access(all) event Bought(
        dropId: UInt64,
        buyer: Address,
        phase: Int,
        packIds: [UInt64],
        payments: [FindPayout.Payment]
    )
    /// It also ends the sale. The creator got `nfts` NFTs as they are, or `packs` sealed packs.
    access(all) event TakenBack(dropId: UInt64, nfts: Int, packs: Int)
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
            return FindNFT.getContractViews().concat([
                Type<MetadataViews.Display>(),
                Type<MetadataViews.Serial>(),
                Type<MetadataViews.Traits>(),
                Type<MetadataViews.Royalties>()
            ])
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
                    return MetadataViews.dictToTraits(
                        dict: {"dropId": drop.id, "creator": drop.creator, "packSize": drop.packSize},
                        excludedNames: nil
                    )
                case Type<MetadataViews.Royalties>():
                    return MetadataViews.Royalties([])
            }
            return FindPack.resolveContractView(resourceType: nil, viewType: view)
        }

        access(all) fun createEmptyCollection(): @{NonFungibleToken.Collection} {
            return <-create Collection()
        }
    }

    access(all) resource Collection: FindNFT.Collection {
        access(all) var ownedNFTs: @{UInt64: {NonFungibleToken.NFT}}

        init() {
            self.ownedNFTs <- {}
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
        let type = FTRegistry.borrowToken(token).type.identifier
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
        emit Filled(dropId: dropId, type: nft.getType().identifier, id: nft.id)
        FindPackPool.put(<-nft, dropId: dropId, creator: signer.address, rent: rent)
    }

    /// Fixes the contents and the phases, of which there are 1 to 8.
    access(all) fun launch(
        _ signer: auth(Create) &Account,
        dropId: UInt64,
        phases: [FindPackPhases.Phase],
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let drop = self.borrowFilling(dropId, creator: signer.address)
        let count = FindPackPool.getUndrawnCount(dropId)
        assert(
            count > 0 && count % drop.packSize == 0,
            message: "DROP_INVALID: \(count) NFTs do not make whole packs of \(drop.packSize)"
        )
        assert(phases.length >= 1 && phases.length <= 8, message: "PHASE_INVALID: a drop has 1 to 8 phases")
        var bytes = 0
        for index in InclusiveRange(0, phases.length - 1) {
            phases[index] = phases[index].getChecked()
            bytes = bytes + 900 + (phases[index].holdsNft?.length ?? 0)
        }
        FindRent.charge(signer.address, bytes: bytes, rent: rent)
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
        let drop = self.borrowDrop(dropId)
        assert(count >= 1 && count <= 50, message: "TOO_MANY: packs are bought 1 to 50 at a time")
        assert(drop.state == "launched", message: "SALE_CLOSED: drop \(dropId) is not on sale")
        assert(count <= drop.unsold, message: "SOLD_OUT: drop \(dropId) has \(drop.unsold) packs left")
        let phases = drop.getPhases()
        let obstacles: [String] = []
        var best = -1
        for index, phase in phases {
            if let obstacle = FindPackPhases.getObstacle(
                phase,
                dropId: dropId,
                index: index,
                buyer: buyer,
                count: count
            ) {
                obstacles.append(obstacle)
            } else if best < 0 || phase.price < phases[best].price {
                best = index
            }
        }
        if best < 0 {
            assert(
                !obstacles.contains("limit"),
                message: "LIMIT_REACHED: \(buyer) cannot buy \(count) more in this phase"
            )
            assert(
                !obstacles.contains("conditions"),
                message: "NOT_ELIGIBLE: \(buyer) meets the conditions of no open phase"
            )
            panic("SALE_CLOSED: no phase of drop \(dropId) is open now")
        }
        return best
    }

    access(all) fun buy(
        _ signer: auth(Buy) &Account,
        dropId: UInt64,
        count: Int,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): @[NFT] {
        FindAdmin.assertRunning()
        let buyer = signer.address
        let phase = self.choosePhase(dropId: dropId, buyer: buyer, count: count)
        let drop = self.borrowDrop(dropId)
        FindPackPhases.countPurchase(dropId: dropId, index: phase, buyer: buyer, count: count, rent: rent)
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
        let packIds: [UInt64] = []
        for pack in &packs as &[NFT] {
            packIds.append(pack.id)
        }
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
        drop.count(unsold: 0, sealed: -1)
        let openingId = FindPackPool.commit(dropId: drop.id, opener: signer.address, size: drop.packSize, rent: rent)
        emit Opened(dropId: drop.id, packId: pack.id, openingId: openingId)
        destroy pack
        return openingId
    }

    /// Ends the sale, and returns up to `count` of what was not sold. Works while paused.
    /// While any pack is sealed or waits for its draw, the creator gets sealed packs,
    /// so that they cannot pick from its odds.
    access(all) fun takeBack(_ signer: auth(Create) &Account, dropId: UInt64, count: Int): @[{NonFungibleToken.NFT}] {
        let drop = self.borrowOwn(dropId, creator: signer.address)
        if drop.state == "launched" {
            drop.end()
        }
        if drop.sealed > 0 || FindPackPool.getQueueLength(dropId) > 0 {
            let packs <- self.seal(drop, count: count < drop.unsold ? count : drop.unsold)
            emit TakenBack(dropId: dropId, nfts: 0, packs: packs.length)
            return <-packs
        }
        drop.count(unsold: -drop.unsold, sealed: 0)
        let nfts: @[{NonFungibleToken.NFT}] <- []
        while nfts.length < count && FindPackPool.getUndrawnCount(dropId) > 0 {
            nfts.append(<-FindPackPool.takeLast(dropId: dropId))
        }
        emit TakenBack(dropId: dropId, nfts: nfts.length, packs: 0)
        return <-nfts
    }

    access(self) fun seal(_ drop: &Drop, count: Int): @[NFT] {
        let packs: @[NFT] <- []
        while packs.length < count {
            packs.append(<-create NFT(dropId: drop.id))
        }
        drop.count(unsold: -packs.length, sealed: packs.length)
        return <-packs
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
