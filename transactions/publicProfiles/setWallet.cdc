import "FungibleToken"

#include("publicLimits")
#include("publicRecipient")
#include("publicWallets")

/// Routes the signer's payments in one token to a vault, by default their own at the token's standard path.
transaction(token: String, name: String?, receiver: String?, path: String?, tags: [String]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        capText(name, "name", at: 64)
        capText(path, "path", at: 120)
        capTags(tags, at: 8)
        let info = tradedToken(token)
        let holder = resolveRecipient(receiver ?? signer.address.toString())
        var at = info.receiverPath
        if let identifier = path {
            at = PublicPath(identifier: identifier) ?? panic("NO_RECEIVER: the path is not valid")
        }
        let found = getAccount(holder).capabilities.borrow<&{FungibleToken.Receiver}>(at)?.getType()
        // A Dapper user has a forwarder at their standard path.
        let isOwnStandard = found != nil && holder == signer.address && at == info.receiverPath
        if found != info.type && !isOwnStandard {
            panic("NO_RECEIVER: \(holder) has no plain \(info.alias) vault at \(at)")
        }
        routePayments(setUpProfile(signer), token: info, name: name ?? info.alias, to: holder, path: at, tags: tags)
    }
}
