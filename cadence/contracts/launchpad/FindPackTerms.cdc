import "Clock"
import "FindForgeNFT"
import "FindHoldings"
import "FindRegistry"

/// What a drop's buyers can rely on beside its phases: which NFTs pass a gate, and until when a pack opens.
access(all) contract FindPackTerms {

    access(all) event Fixed(dropId: UInt64, gates: [{String: String}])
    access(all) event LapseAnnounced(dropId: UInt64, lapsesAt: UFix64)
    access(all) event LapseRuledOut(dropId: UInt64)

    /// By drop, one for each phase, and empty for a phase with no gate. The first release's drops have none.
    access(self) let gates: {UInt64: [{String: String}]}
    access(self) let lapses: {UInt64: UFix64}
    /// Drops of which a pack has gone into a pool.
    access(self) let lasting: {UInt64: Bool}

    /// What `FindHoldings.describeGate` gave at the launch. "forgedBy" and "generation" narrow it to one creator.
    access(all) view fun getGate(dropId: UInt64, phase: Int): {String: String}? {
        if let gates = &self.gates[dropId] as &[{String: String}]? {
            return *gates[phase]
        }
        return nil
    }

    /// `nftId` is the buyer's proof at a gate that names a creator.
    access(all) fun admits(_ buyer: Address, dropId: UInt64, phase: Int, collection: String, nftId: UInt64?): Bool {
        if let gate = self.getGate(dropId: dropId, phase: phase) {
            if let generation = UInt64.fromString(gate["generation"] ?? "") {
                return nftId != nil && FindForgeNFT.holds(buyer, id: nftId ?? 0, generation: generation)
            }
            return FindHoldings.countHeld(buyer, gate: gate) > 0
        }
        return FindHoldings.countNFTs(buyer, collection: collection) > 0
    }

    access(all) view fun getLapse(_ dropId: UInt64): UFix64? {
        return self.lapses[dropId]
    }

    access(all) view fun hasLapsed(_ dropId: UInt64): Bool {
        if let lapsesAt = self.lapses[dropId] {
            return Clock.time() >= lapsesAt
        }
        return false
    }

    access(all) view fun assertNotLapsed(_ dropId: UInt64) {
        if self.hasLapsed(dropId) {
            panic("PACK_LAPSED: drop \(dropId)'s packs could be opened until @\(UInt64(self.lapses[dropId] ?? 0.0))")
        }
    }

    /// It runs the code of the NFT's contract, which no purchase then has to.
    access(account) fun describeGate(holdsNft: String?, forgedBy: String?): {String: String} {
        let gate = holdsNft == nil ? {} as {String: String} : FindHoldings.describeGate(collection: holdsNft ?? "")
        if let name = forgedBy {
            assert(
                holdsNft == Type<@FindForgeNFT.NFT>().identifier,
                message: "PHASE_INVALID: only a gate on FindForgeNFT can name a creator"
            )
            gate["forgedBy"] = name
            gate["generation"] = FindRegistry.borrowTakenLease(name).generation.toString()
        }
        return gate
    }

    /// Returns the bytes that it takes, with room for a lapse.
    access(account) fun fix(dropId: UInt64, gates: [{String: String}]): Int {
        var bytes = 200
        for gate in gates {
            bytes = bytes + 100
            for value in gate.values {
                bytes = bytes + 64 + value.utf8.length
            }
        }
        self.gates[dropId] = gates
        emit Fixed(dropId: dropId, gates: gates)
        return bytes
    }

    access(account) fun announceLapse(dropId: UInt64) {
        pre {
            self.gates.containsKey(dropId): "LAPSE_REFUSED: the packs of drop \(dropId) were sold as never lapsing"
            !self.lapses.containsKey(dropId): "LAPSE_REFUSED: drop \(dropId) has its date already"
            !self.lasting.containsKey(dropId): "LAPSE_REFUSED: a pack of drop \(dropId) has gone into another drop"
        }
        let lapsesAt = Clock.time() + 365.0 * 86_400.0
        self.lapses[dropId] = lapsesAt
        emit LapseAnnounced(dropId: dropId, lapsesAt: lapsesAt)
    }

    /// A pack cannot be opened while it is in a pool, and whoever buys from there sees no date.
    /// The note takes the room that was paid for a lapse.
    access(account) fun ruleOutLapse(dropId: UInt64) {
        pre {
            !self.lapses.containsKey(dropId): "DROP_INVALID: packs of drop \(dropId) lapse, so they cannot go in a pack"
        }
        if self.gates.containsKey(dropId) && self.lasting.insert(key: dropId, true) == nil {
            emit LapseRuledOut(dropId: dropId)
        }
    }

    init() {
        self.lasting = {}
        self.gates = {}
        self.lapses = {}
    }
}
