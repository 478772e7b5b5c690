import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindPack"
import "FindPackPhases"

/// Puts the signer's drop on sale. Each position of the lists is a phase. One with no start is open at once.
transaction(
    dropId: UInt64,
    names: [String],
    startsAt: [UFix64?],
    endsAt: [UFix64?],
    prices: [UFix64],
    limits: [UInt32?],
    allowList: [Bool],
    holdsName: [Bool],
    holdsNft: [String?],
    requireAll: [Bool]
) {
    prepare(signer: auth(BorrowValue, FindPack.Create) &Account) {
        let phases: [FindPackPhases.Phase] = []
        for index, name in names {
            phases.append(FindPackPhases.Phase(
                name: name,
                startsAt: startsAt[index] ?? Clock.time(),
                endsAt: endsAt[index],
                price: prices[index],
                limitPerAccount: limits[index],
                allowList: allowList[index],
                holdsName: holdsName[index],
                holdsNft: holdsNft[index],
                requireAll: requireAll[index]
            ))
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindPack.launch(signer, dropId: dropId, phases: phases, rent: rent)
    }
}
