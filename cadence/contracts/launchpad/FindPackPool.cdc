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
    /// On a reference to this contract's account, which any script can make and no stranger's transaction.
    access(all) entitlement Inspect

    access(all) event Committed(openingId: UInt64, dropId: UInt64, opener: Address)
    access(all) event Drawn(openingId: UInt64, dropId: UInt64, keys: [UInt64]?)
    /// An opening that is delivered piece by piece has several.
    access(all) event Delivered(
        openingId: UInt64,
        dropId: UInt64,
        opener: Address,
        types: [String],
        ids: [UInt64],
        keys: [UInt64]?
    )

    access(all) struct Opening {
        access(all) let dropId: UInt64
        access(all) let opener: Address
        access(all) let height: UInt64
        access(all) let size: Int
        /// Keys into the pool, of what is still to be delivered. Empty until it is drawn.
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

        access(contract) fun remove(_ key: UInt64) {
            self.drawn.remove(at: self.drawn.firstIndex(of: key) ?? panic("NFT_NOT_FOUND: the opening has no \(key)"))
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

    /// The keys between two positions. A key is its NFT's uuid.
    access(all) view fun getUndrawn(_ dropId: UInt64, from: Int, upTo: Int): [UInt64] {
        return self.borrowUndrawn(dropId).slice(from: from, upTo: upTo)
    }

    /// For scripts. In a transaction, a reference would let an NFT be changed, or grow at this account's cost.
    access(all) view fun borrowPooled(_ host: auth(Inspect) &Account, key: UInt64): &{NonFungibleToken.NFT}? {
        pre {
            host.address == self.account.address: "NOT_POOL_HOST: pass the account that holds this contract"
        }
        return &self.nfts[key]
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
                opening.add(self.pick(undrawn, position: Int(roll % UInt256(undrawn.length))))
            }
            left = left - opening.size
            emit Drawn(openingId: id, dropId: dropId, keys: *opening.drawn)
        }
    }

    /// Hands a drawn opening to its opener's collections, or to their inbox. Anyone may, also while paused.
    access(all) fun deliver(
        _ signer: auth(Deliver) &Account,
        openingId: UInt64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let keys = *self.borrowDrawn(openingId).drawn
        self.deliverPieces(signer, openingId: openingId, keys: keys, toInbox: false, rent: rent)
    }

    /// Delivers some of an opening's NFTs, and touches none of its others.
    /// `toInbox` asks nothing of their contracts, and does not look at the opener's account.
    access(all) fun deliverPieces(
        _ signer: auth(Deliver) &Account,
        openingId: UInt64,
        keys: [UInt64],
        toInbox: Bool,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        assert(keys.length > 0, message: "NFT_NOT_FOUND: name at least one of the opening's keys")
        let opening = self.borrowDrawn(openingId)
        let opener = opening.opener
        let dropId = opening.dropId
        // All before the first deposit, which runs the code of an NFT's contract.
        for key in keys {
            opening.remove(key)
        }
        if opening.drawn.length == 0 {
            self.openings.remove(key: openingId)
            self.borrowOpenings(opener)?.remove(id: openingId)
            FindRent.settle(opener, bytes: -500, rent: nil)
        }
        let types: [String] = []
        let ids: [UInt64] = []
        for key in keys {
            let bytes = UInt64(self.deposits[key]?.bytes ?? 0)
            let nft <- self.take(key)
            let id = nft.id
            types.append(nft.getType().identifier)
            ids.append(id)
            if toInbox {
                FindInbox.hold(<-nft, recipient: opener, amount: nil, nftId: id, payer: signer.address, rent: rent)
            } else {
                FindInbox.deliverNFT(<-nft, to: opener, bytes: bytes, payer: signer.address, rent: rent)
            }
        }
        emit Delivered(openingId: openingId, dropId: dropId, opener: opener, types: types, ids: ids, keys: keys)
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
        assert(bytes <= 1_000_000, message: "NFT_TOO_LARGE: an NFT in a pack takes at most 1,000,000 bytes")
        // What a move costs depends on an NFT's shape. One that can go out and in again here can be delivered too.
        if bytes > 5000 {
            let moved <- self.nfts.remove(key: key)
            self.nfts[key] <-! moved
        }
        self.deposits[key] = Deposit(creator: creator, bytes: bytes)
        self.borrowUndrawn(dropId).append(key)
        FindRent.charge(creator, bytes: bytes, rent: rent)
    }

    /// Only when no pack has a claim on the pool. The last key takes the position.
    access(account) fun takeAt(_ position: Int, dropId: UInt64): @{NonFungibleToken.NFT} {
        return <-self.take(self.pick(self.borrowUndrawn(dropId), position: position))
    }

    /// The first release's `FindPack` calls this, and must go on compiling until its own turn in an upgrade.
    access(account) fun takeLast(dropId: UInt64): @{NonFungibleToken.NFT} {
        return <-self.takeAt(self.getUndrawnCount(dropId) - 1, dropId: dropId)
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

    access(self) fun pick(_ keys: auth(Mutate) &[UInt64], position: Int): UInt64 {
        let key = keys[position]
        keys[position] = keys[keys.length - 1]
        keys.removeLast()
        return key
    }

    access(self) fun take(_ key: UInt64): @{NonFungibleToken.NFT} {
        if let deposit = self.deposits.remove(key: key) {
            FindRent.settle(deposit.creator, bytes: -deposit.bytes, rent: nil)
        }
        return <-(self.nfts.remove(key: key) ?? panic("NFT_NOT_FOUND: the pool has no NFT under \(key)"))
    }

    access(self) view fun borrowDrawn(_ openingId: UInt64): &Opening {
        let opening = (&self.openings[openingId] as &Opening?)
            ?? panic("OPENING_NOT_FOUND: opening \(openingId) does not exist, or has been delivered")
        assert(opening.drawn.length > 0, message: "PACK_NOT_READY: opening \(openingId) has not been drawn")
        return opening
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
