import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindPack"
import "FindPackPhases"

/// `launchDrop` in which a phase's gate on FindForgeNFT can name the creator.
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
    requireAll: [Bool],
    forgedBy: [String?]
) {
    prepare(signer: auth(BorrowValue, FindPack.Create) &Account) {
        let phases: [FindPackPhases.Phase] = []
        let creators: {Int: String} = {}
        for index, name in names {
            creators[index] = forgedBy[index]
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
        FindPack.launchGated(signer, dropId: dropId, phases: phases, forgedBy: creators, rent: rent)
    }
}
