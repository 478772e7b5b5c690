import "FIND"
import "FindPack"
import "FTRegistry"

access(all) struct PackQuote {
    /// Its place among the drop's phases, from 0.
    access(all) let phase: Int
    /// For all the packs. Pass it as `maxAmount`.
    access(all) let amount: UFix64
    access(all) let token: String

    view init(phase: Int, amount: UFix64, token: String) {
        self.phase = phase
        self.amount = amount
        self.token = token
    }
}

/// What so many packs would cost a user in one phase now. Aborts as buying in it would.
access(all) fun main(dropId: UInt64, phase: Int, user: String, count: Int, nftId: UInt64?): PackQuote {
    FindPack.checkPhase(dropId: dropId, phase: phase, buyer: FIND.resolveOrPanic(user), count: count, nftId: nftId)
    let drop = FindPack.borrowDrop(dropId)
    return PackQuote(
        phase: phase,
        amount: drop.phases[phase].price * UFix64(count),
        token: FTRegistry.borrowToken(drop.token).alias
    )
}
