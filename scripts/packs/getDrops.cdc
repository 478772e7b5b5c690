import "FindPack"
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
