import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "RandomBeaconHistory"
import "FindInbox"
import "FindIndex"
import "FindRent"

/// The NFTs that packs hold, and the draw. `FindPack` decides who may put in and open.
///
/// An opening is a commitment to the random beacon's value for its block, which nobody knows until that block is over.
/// Openings are drawn strictly in order, so not even the moment of a draw can change what it gives.
access(all) contract FindPackPool {

    /// On an account reference: pay for any storage that delivering an opening needs.
    access(all) entitlement Deliver

    access(all) event Committed(openingId: UInt64, dropId: UInt64, opener: Address)
    access(all) event Drawn(openingId: UInt64, dropId: UInt64)
    access(all) event Delivered(openingId: UInt64, dropId: UInt64, opener: Address, types: [String], ids: [UInt64])

    access(all) struct Opening {
        access(all) let dropId: UInt64
        access(all) let opener: Address
        access(all) let height: UInt64
        access(all) let size: Int
        /// Keys into the pool. Empty until it is drawn.
        access(all) let drawn: [UInt64]

        view init(dropId: UInt64, opener: Address, size: Int) {
            self.dropId = dropId
            self.opener = opener
            self.height = getCurrentBlock().height
            self.size = size
            self.drawn = []
        }

        access(contract) fun add(_ key: UInt64) {
            self.drawn.append(key)
        }
    }

    access(all) struct Deposit {
        access(all) let creator: Address
        access(all) let bytes: Int

        view init(creator: Address, bytes: Int) {
            self.creator = creator
            self.bytes = bytes
        }
    }

    /// By uuid.
    access(self) let nfts: @{UInt64: {NonFungibleToken.NFT}}
    access(self) let deposits: {UInt64: Deposit}
    /// Each drop's keys that have not been drawn.
    access(self) let undrawn: {UInt64: [UInt64]}
    /// Each drop's openings that wait for their draw, oldest first.
    access(self) let queues: {UInt64: [UInt64]}
    access(self) let openings: {UInt64: Opening}
    /// Each account's openings that have not been delivered.
    access(self) let byOpener: {Address: FindIndex.Index}
    access(self) var lastId: UInt64

    access(all) view fun getUndrawnCount(_ dropId: UInt64): Int {
        return (&self.undrawn[dropId] as &[UInt64]?)?.length ?? 0
    }

    access(all) view fun getQueueLength(_ dropId: UInt64): Int {
        return (&self.queues[dropId] as &[UInt64]?)?.length ?? 0
    }

    access(all) view fun getOpening(_ id: UInt64): Opening? {
        return self.openings[id]
    }

    access(all) view fun borrowOpenings(_ opener: Address): &FindIndex.Index? {
        return &self.byOpener[opener]
    }

    /// Draws a drop's oldest openings, as far as `upTo` and for about `budget` NFTs. Anyone may, also while paused.
    /// It touches no NFT, so none can hold up the queue.
    access(all) fun draw(dropId: UInt64, upTo: UInt64, budget: Int) {
        let queue = self.borrowQueue(dropId)
        let undrawn = self.borrowUndrawn(dropId)
        var left = budget
        while left > 0 && queue.length > 0 && queue[0] <= upTo {
            let id = queue.removeFirst()
            let opening = (&self.openings[id] as &Opening?) ?? panic("OPENING_NOT_FOUND: opening \(id) is gone")
            assert(
                getCurrentBlock().height > opening.height,
                message: "PACK_NOT_READY: opening \(id) can be drawn from the next block"
            )
            let seed = RandomBeaconHistory.sourceOfRandomness(atBlockHeight: opening.height).value
                .concat(id.toBigEndianBytes())
            while opening.drawn.length < opening.size {
                // 256 bits, so the remainder has no bias that could be measured.
                let roll = UInt256.fromBigEndianBytes(
                    HashAlgorithm.SHA3_256.hash(seed.concat([UInt8(opening.drawn.length)]))
                ) ?? 0
                let position = Int(roll % UInt256(undrawn.length))
                opening.add(undrawn[position])
                undrawn[position] = undrawn[undrawn.length - 1]
                undrawn.removeLast()
            }
            left = left - opening.size
            emit Drawn(openingId: id, dropId: dropId)
        }
    }

    /// Hands a drawn opening to its opener's collections, or to their inbox. Anyone may, also while paused.
    access(all) fun deliver(
        _ signer: auth(Deliver) &Account,
        openingId: UInt64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let opening = self.openings.remove(key: openingId)
            ?? panic("OPENING_NOT_FOUND: opening \(openingId) does not exist, or has been delivered")
        assert(opening.drawn.length > 0, message: "PACK_NOT_READY: opening \(openingId) has not been drawn")
        self.borrowOpenings(opening.opener)?.remove(id: openingId)
        FindRent.settle(opening.opener, bytes: -500, rent: nil)
        let types: [String] = []
        let ids: [UInt64] = []
        for key in opening.drawn {
            let bytes = UInt64(self.deposits[key]?.bytes ?? 0)
            let nft <- self.take(key)
            types.append(nft.getType().identifier)
            ids.append(nft.id)
            FindInbox.deliverNFT(<-nft, to: opening.opener, bytes: bytes, payer: signer.address, rent: rent)
        }
        emit Delivered(openingId: openingId, dropId: opening.dropId, opener: opening.opener, types: types, ids: ids)
    }

    access(account) fun add(dropId: UInt64) {
        self.undrawn[dropId] = []
        self.queues[dropId] = []
    }

    access(account) fun put(
        _ nft: @{NonFungibleToken.NFT},
        dropId: UInt64,
        creator: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let key = nft.uuid
        // Other people's NFTs have no known size, so they are measured.
        let usedBefore = self.account.storage.used
        self.nfts[key] <-! nft
        let bytes = Int(self.account.storage.used.saturatingSubtract(usedBefore)) + 200
        self.deposits[key] = Deposit(creator: creator, bytes: bytes)
        self.borrowUndrawn(dropId).append(key)
        FindRent.charge(creator, bytes: bytes, rent: rent)
    }

    /// Only when no pack has a claim on the pool.
    access(account) fun takeLast(dropId: UInt64): @{NonFungibleToken.NFT} {
        return <-self.take(self.borrowUndrawn(dropId).removeLast())
    }

    access(account) fun commit(
        dropId: UInt64,
        opener: Address,
        size: Int,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): UInt64 {
        let id = self.lastId + 1
        self.lastId = id
        self.openings[id] = Opening(dropId: dropId, opener: opener, size: size)
        self.borrowQueue(dropId).append(id)
        let isFirst = !self.byOpener.containsKey(opener)
        if isFirst {
            self.byOpener[opener] = FindIndex.Index()
        }
        self.borrowOpenings(opener)?.append(id: id, value: id)
        FindRent.charge(opener, bytes: isFirst ? 950 : 500, rent: rent)
        emit Committed(openingId: id, dropId: dropId, opener: opener)
        return id
    }

    access(self) fun take(_ key: UInt64): @{NonFungibleToken.NFT} {
        if let deposit = self.deposits.remove(key: key) {
            FindRent.settle(deposit.creator, bytes: -deposit.bytes, rent: nil)
        }
        return <-(self.nfts.remove(key: key) ?? panic("NFT_NOT_FOUND: the pool has no NFT under \(key)"))
    }

    access(self) view fun borrowQueue(_ dropId: UInt64): auth(Mutate) &[UInt64] {
        return (&self.queues[dropId] as auth(Mutate) &[UInt64]?) ?? panic("DROP_NOT_FOUND: there is no drop \(dropId)")
    }

    access(self) view fun borrowUndrawn(_ dropId: UInt64): auth(Mutate) &[UInt64] {
        return (&self.undrawn[dropId] as auth(Mutate) &[UInt64]?) ?? panic("DROP_NOT_FOUND: there is no drop \(dropId)")
    }

    init() {
        self.nfts <- {}
        self.deposits = {}
        self.undrawn = {}
        self.queues = {}
        self.openings = {}
        self.byOpener = {}
        self.lastId = 0
    }
}
