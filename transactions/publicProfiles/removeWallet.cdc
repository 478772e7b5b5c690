#include("publicWallets")

/// Sends the signer's payments in one token to its standard path again. That takes a wallet too, since a profile
/// without one refuses most tokens, and so would refuse a refund.
transaction(token: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let info = tradedToken(token)
        let profile = setUpProfile(signer)
        if walletsWithout(info.type, of: profile).length == profile.getWallets().length {
            panic("WALLET_NOT_FOUND: \(signer.address) has set no wallet for \(info.alias)")
        }
        routePayments(profile, token: info, name: info.alias, to: signer.address, path: info.receiverPath, tags: [])
    }
}
