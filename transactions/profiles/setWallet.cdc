import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindWallets"
import "FTRegistry"

/// Routes the signer's payments in one token to a vault, by default their own at the token's standard path.
transaction(token: String, name: String?, receiver: String?, path: String?, tags: [String]) {
    prepare(signer: auth(BorrowValue, FindWallets.Route) &Account) {
        let currency = FTRegistry.borrowToken(token)
        var receiverPath = currency.receiverPath
        if let identifier = path {
            receiverPath = PublicPath(identifier: identifier) ?? panic("NO_RECEIVER: the path is not valid")
        }
        let wallet = FindWallets.Wallet(
            name: name ?? currency.alias,
            type: currency.type,
            receiver: FIND.resolveIfGiven(receiver) ?? signer.address,
            path: receiverPath,
            tags: tags
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindWallets.setWallet(signer, wallet: wallet, rent: rent)
    }
}
