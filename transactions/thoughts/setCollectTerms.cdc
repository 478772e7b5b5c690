import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindPayout"
import "FindThoughtCollect"

/// Opens one of the signer's thoughts for collecting. With no recipients, the signer gets the proceeds.
transaction(
    id: UInt64,
    price: UFix64,
    token: String,
    limit: UInt64?,
    endsAt: UFix64?,
    followersOnly: Bool,
    soulBound: Bool,
    recipients: [String],
    shares: [UFix64],
    referralRate: UFix64
) {
    prepare(signer: auth(BorrowValue, FindThoughtCollect.Offer) &Account) {
        let split: [FindPayout.Share] = []
        for index, user in recipients {
            split.append(FindPayout.Share(kind: "recipient", receiver: FIND.resolveOrPanic(user), rate: shares[index]))
        }
        let terms = FindThoughtCollect.Terms(
            price: price,
            token: token,
            limit: limit,
            endsAt: endsAt,
            followersOnly: followersOnly,
            soulBound: soulBound,
            recipients: split.length > 0
                ? split
                : [FindPayout.Share(kind: "recipient", receiver: signer.address, rate: 1.0)],
            referralRate: referralRate
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindThoughtCollect.setTerms(signer, thoughtId: id, terms: terms, rent: rent)
    }
}
