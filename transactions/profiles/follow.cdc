import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindFollows"
import "FTRegistry"

/// Follows users, each with their tags. Any fees are paid in one token, up to `maxAmount` in all.
transaction(follows: {String: [String]}, onBehalfOf: String?, renew: Bool, token: String?, maxAmount: UFix64) {
    prepare(signer: auth(BorrowValue, FindFollows.Follow) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let follower = FIND.resolveIfGiven(onBehalfOf) ?? signer.address
        var from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}? = nil
        if let alias = token {
            from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(
                from: FTRegistry.borrowToken(alias).vaultPath
            )
                ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(alias)")
        }
        var budget = maxAmount
        for user in follows {
            budget = budget - FindFollows.follow(
                signer,
                follower: follower,
                following: FIND.resolveOrPanic(user),
                tags: follows[user] ?? [],
                renew: renew,
                from: from,
                maxAmount: budget,
                rent: rent
            )
        }
    }
}
