import "FindWallets"
import "FTRegistry"

/// Sends the signer's payments in one token to its standard path again.
transaction(token: String) {
    prepare(signer: auth(FindWallets.Route) &Account) {
        FindWallets.removeWallet(signer, type: FTRegistry.borrowToken(token).type)
    }
}
