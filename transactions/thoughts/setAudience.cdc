import "FungibleToken"
import "FlowToken"
import "FindThoughtAudience"
import "FindThoughtRules"
import "FindThoughts"

/// Replaces who may respond to a thought. The rule tables are keyed by "reply", "quote" and "mirror".
transaction(
    id: UInt64,
    ruleHosts: {String: Address},
    rulePaths: {String: String},
    ruleSettings: {String: {String: String}},
    replyInterval: UInt32
) {
    prepare(signer: auth(BorrowValue, FindThoughts.Post) &Account) {
        let conditions = FindThoughtRules.makeConditions(hosts: ruleHosts, paths: rulePaths, settings: ruleSettings)
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindThoughts.setAudience(
            signer,
            id: id,
            audience: FindThoughtAudience.Audience(conditions: conditions, replyInterval: replyInterval),
            rent: rent
        )
    }
}
